package algebraic

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
)

// These rings have no Primes to fall back on. Each factor is irreducible, as it has the degree 1 in a
// variable of its own, with a constant coefficient.
func TestManyVariablesOverSmallFields(t *testing.T) {
	for _, k := range fields[6:11] {
		for seed := range uint64(5) {
			r, random := newRing(k.p, k.minimal, seed), rand.New(rand.NewPCG(seed, 3))
			r.up = polytest.Ring(k.p, "x,y,z,s,t,u,v,a").WithOrder(slices.Concat(monomial.DegRevLex(0, 7), monomial.Lex(7, 8)))
			var want []poly.Poly
			for v := range 3 {
				rest := r.up.Filter(polytest.Random(r.up, random, 20, 5, 3, false), func(m monomial.Mono) bool { return m[v] == 0 })
				want = append(want, r.normalize(r.up.Lower(r.t, r.up.Add(r.up.Var(v), rest), r.minimal)))
			}
			f, g := r.mul(want[0], want[1]), r.mul(want[0], want[2])
			if got := r.GCD(f, g); !got.Equal(want[0]) {
				t.Errorf("%v: the gcd is %v, not %v", k, r.up.Show(got), r.up.Show(want[0]))
			}
			var got []poly.Poly
			for _, p := range r.Factor(r.mul(f, want[2])) {
				got = append(got, slices.Repeat([]poly.Poly{p.Base}, p.Exp)...)
			}
			if slices.SortFunc(want, r.up.Compare); !slices.EqualFunc(got, want, poly.Poly.Equal) {
				t.Errorf("%v: the factors are %v, not %v", k, r.up.Show(got...), r.up.Show(want...))
			}
		}
	}
}

// Whichever variable the images keep, some factor has the derivative 0 by it.
func TestInseparableFactorsOverASmallField(t *testing.T) {
	for seed := range uint64(8) {
		r := newRing(2, "a^2+a+1", seed)
		want, f := polytest.List(r.up, "x^2+a*y, y^2+a*x+1, x^2*y^2+a*z, x*y+a*z^2+x"), r.up.One()
		for _, g := range want {
			f = r.mul(f, g)
		}
		if got := r.irreducibles(f); !slices.EqualFunc(r.up.Distinct(got), r.up.Distinct(want), poly.Poly.Equal) {
			t.Errorf("the factors are %v", r.up.Show(got...))
		}
	}
}
