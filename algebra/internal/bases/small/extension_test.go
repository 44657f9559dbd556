package small

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// overExtension returns a ring whose last variable a is compared last, and the field in which a is a root of m.
func overExtension(p uint64, variables, m string) (*poly.Ring, poly.Poly, *Extension) {
	r := polytest.Ring(p, variables+",a")
	r = r.WithOrder(slices.Concat(monomial.DegRevLex(0, r.N-1), monomial.Lex(r.N-1, r.N)))
	minimal := polytest.Parse(r, m)
	return r, minimal, NewExtension(p, r.Dense(minimal, r.N-1))
}

// The fields have tables, words, and lists of digits.
func TestAttemptsOverExtensionsMatchTheBasisUpstairs(t *testing.T) {
	run, random := task.Background(), rand.New(rand.NewPCG(1, 4))
	for p, m := range map[uint64]string{2: "a^3+a+1", 7: "a^2+1", 1031: "a^2+1", 32003: "a^5+a+9", 1<<63 - 25: "a^2+1"} {
		r, minimal, k := overExtension(p, "x,y,z", m)
		for range 6 {
			gens := []poly.Poly{minimal}
			for range 3 {
				gens = append(gens, polytest.Random(r, random, 4, 3, 1<<40, false))
			}
			want, _ := buchberger.Basis(run, r, poly.Nonzero(poly.Each(gens, r.Normalize)), buchberger.Unlimited)
			want = slices.DeleteFunc(want, minimal.Equal)
			if got := Over(run, r, k, 1<<40).Basis(gens); !slices.EqualFunc(got, want, poly.Poly.Equal) {
				t.Fatalf("modulo %d the basis of %v is %v", p, r.Show(gens...), r.Show(got...))
			}
		}
	}
}

// The basis of (f*g, f*h) takes several sweeps, and is f*(g, h) for linear g and h.
func TestAttemptsKeepTheirDigitsThroughASweep(t *testing.T) {
	run := task.Background()
	r, minimal, k := overExtension(32003, "x,y,z", "a^5+a+9")
	reduced := func(f poly.Poly) poly.Poly {
		return buchberger.Remainders(run, r, []poly.Poly{minimal}, []poly.Poly{f})[0]
	}
	f := reduced(r.Pow(run, polytest.Parse(r, "x+a*y+a^2*z+a^3+1"), 12))
	lines := polytest.List(r, "y+a*z+a^4, x+a^2*z+a")
	gens := poly.Each(lines, func(g poly.Poly) poly.Poly { return reduced(r.Mul(run, f, g)) })
	got := Over(run, r, k, 1<<40).Quotient(Over(run, r, k, 1<<40).Basis(gens), []poly.Poly{f})
	if !slices.EqualFunc(got, lines, poly.Poly.Equal) {
		t.Errorf("the quotient is %v", r.Show(got...))
	}
}

func TestAttemptsOverExtensionsNoticeAnOverflow(t *testing.T) {
	r, _, k := overExtension(2, "x,y"+strings.Repeat(",w", 41), "a^2+a+1")
	a := Over(task.Background(), r, k, 1<<20)
	if a.Basis(polytest.List(r, "y^33+a*x")); a.Fits() {
		t.Error("an exponent of 33 fits")
	}
}
