package decomposition

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/intermediate"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// checkOverNumbers holds the decomposition over a number field against that with the root as a variable.
func checkOverNumbers(t *testing.T, seed uint64, r *poly.Ring, minimal poly.Poly, gens []poly.Poly) {
	t.Helper()
	run, plain := task.New(context.Background(), task.Options{Seed: seed + 1}), r.Wider(r.N, r.Order)
	list := func(ideals ...*ideal.Ideal) (texts []string) {
		for _, I := range ideals {
			texts = append(texts, r.Show(I.Basis(run)...).String())
		}
		slices.Sort(texts)
		return texts
	}
	describe := func(s *poly.Ring) string {
		I := ideal.New(s, append(slices.Clip(gens), minimal)...)
		return fmt.Sprintf("%q", [][]string{list(AssociatedPrimes(run, I)...), list(MinimalPrimes(run, I)...), list(Radical(run, I)), list(Hull(run, I))})
	}
	if got, want := describe(r), describe(plain); got != want {
		t.Fatalf("(%v) with %v:\n got %s\nwant %s", r.Show(gens...), r.Show(minimal), got, want)
	}
	I, components, parts := ideal.New(r, gens...), []*ideal.Ideal{ideal.Unit(run, r)}, []*ideal.Ideal{ideal.Unit(run, r)}
	for _, c := range Decompose(run, I) {
		if Q := c.Primary.In(run, plain); !IsPrimary(run, Q) || !Radical(run, Q).Equal(run, c.Prime.In(run, plain)) {
			t.Errorf("(%v) is not primary for (%v)", r.Show(Q.Gens...), r.Show(c.Prime.Gens...))
		}
		components = append(components, c.Primary)
	}
	for _, p := range intermediate.Decompose(run, I, 0) {
		if parts = append(parts, p.Q); p.J.Dim(run) != len(p.U) || !p.J.Eliminate(run, r.Complement(p.U)).IsZero() {
			t.Errorf("%v is no maximal independent set of (%v)", p.U, r.Show(p.J.Gens...))
		}
	}
	if !ideal.Meet(run, components).Equal(run, I) || !ideal.Meet(run, parts).Equal(run, I) {
		t.Errorf("the components of (%v) with %v do not intersect to it", r.Show(gens...), r.Show(minimal))
	}
}

func TestDecompositionOverNumberFields(t *testing.T) {
	for _, c := range []struct{ minimal, gens string }{
		{"a^2+1", "x^2+y^2, z^2+1"},
		{"a^2+1", "x^2+z^2, y^2+z^2*x^2, x*y*z"},
		{"a^2-2", "x^2-3, y^2-6, z-a*x"},
		{"a^2-2", "x^2-z, y^2-2*z"},
		{"a^2-2", "x^2-a*z, y^2-3*a*z"},
		{"a^2+a+1", "x^3-1, y^3-x, z^2-a*y"},
		{"a^2+1", "x^20-a*x-1, y-x^2, z^2-2*a"},
		{"a^3-2", "x^3-2*y^3, z^2, x*z-a*y*z"},
		{"3*a^2-5", "x*y-a*z^2, x^2, y^3*x"},
		{"a^2+1", "x-a*y^2-z^2, x^2+z^4"},
		{"a^2+1", "x-a*y"},
		{"a^4+1", "x^2, x*y"},
	} {
		r, m := polytest.Rooted("x,y,z", monomial.DegRevLex(0, 3), c.minimal)
		checkOverNumbers(t, 0, r, m, polytest.List(r, c.gens))
	}
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 5))
		r, m := polytest.Rooted("x,y,z", monomial.DegRevLex(0, 3), []string{"a^2+1", "2*a^2-a+3", "a^3-2"}[seed%3])
		draw := func() poly.Poly { return polytest.Random(r, random, 2, 2, 2, false) }
		f, g := draw(), draw()
		gens := polytest.Products(r, []poly.Poly{f, draw()}[:1+random.IntN(2)], []poly.Poly{f, g, draw()}[random.IntN(2):])
		checkOverNumbers(t, seed, r, m, gens)
	}
}
