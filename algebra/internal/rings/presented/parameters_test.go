package presented

import (
	"fmt"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
)

// The routes take turns, so only a test of this one alone is sure to see it.
func TestPrimesBySplitting(t *testing.T) {
	for _, p := range []uint64{0, 2, 3} {
		r := NewRing(fieldpoly.NewRing(field.New(p, "s"), 2, monomial.DegRevLex(0, 2), []string{"x", "y"}))
		for i, text := range []string{"x*y, x^2", "x^2-s, y^2-s", "x^2-s, y^2-s*x^2", "x^2-y^2, x^3-s*x*y", "x^2-s*y^2", "s*x, x-1", "x^2+x+s, y^2+y+s"} {
			work := idealtest.Seeded(uint64(i + 1))
			I := New(r, r.DownAll(work, r.Up, polytest.List(r.Up, text))...)
			show := func(primes []*Ideal) string {
				return fmt.Sprint(fieldpoly.Each(r.sortedPrimes(work, slices.Clone(primes)), func(P *Ideal) string { return r.Show(P.Gens...).String() }))
			}
			if got, want := show(I.primesBySplitting(work)), show(I.primesUpstairs(work)); got != want {
				t.Errorf("%s in characteristic %d:\n got %s\nwant %s", text, p, got, want)
			}
		}
	}
}

// Each of the 27 products would part the branches again, unless a factor's multiples are dropped.
func TestProductsSplitOnceForEachFactor(t *testing.T) {
	r := NewRing(fieldpoly.NewRing(field.New(0, "s"), 3, monomial.DegRevLex(0, 3), []string{"x", "y", "z"}))
	work := idealtest.Seeded(1)
	P := New(r, r.DownAll(work, r.Up, polytest.List(r.Up, "x-s*y, y+s, z-1"))...)
	if branches := P.Times(work, P).Times(work, P).cover(work); len(branches) > 6 {
		t.Errorf("there are %d branches", len(branches))
	}
}
