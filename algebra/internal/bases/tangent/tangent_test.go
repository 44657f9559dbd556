package tangent

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// lazardRing orders by degree, and then by ds on the variables before the last.
func lazardRing(variables string) *poly.Ring {
	r := polytest.Ring(0, variables)
	ds := monomial.WeightedRevLex(0, slices.Repeat([]int64{-1}, r.N-1))
	return r.WithOrder(slices.Concat(monomial.Order{monomial.Weighted(0, monomial.Ones(r.N))}, ds))
}

// shadows returns the leading monomials without the last variable.
func shadows(r *poly.Ring, forms []poly.Poly) (leads []monomial.Mono) {
	for _, f := range forms {
		leads = append(leads, r.Lead(f)[:r.N-1])
	}
	return leads
}

func covers(a, b []monomial.Mono) bool {
	return !slices.ContainsFunc(b, func(m monomial.Mono) bool { return !m.In(a) })
}

func TestUnluckyPrimes(t *testing.T) {
	r := lazardRing("x,y,z,h")
	for why, text := range map[string]string{
		"a generator reduces to 0":    "x+y, x+106*y",
		"a pair reduces to 0":         "x*y*h+y*z^2, x^2*h+106*x*z^2",
		"a step of Mora's ends early": "x*h+y^2, x*h^2+y^2*h+x*z^2+106*y^2*z, x*z*h^2+z^4",
		"a unit is lost":              "x+h, x+106*h",
		"a tail's term vanishes":      "x*y*h+105*z^3, y^2*h+x^3",
	} {
		forms, tried := poly.Each(polytest.List(r, text), r.Normalize), false
		run := task.New(context.Background(), task.Options{Primes: []uint64{3, 5, 7}, Observer: func(e event.Event) {
			used, _ := e.(event.Prime)
			tried = tried || used.P == 3
		}})
		bases, _ := modular.Run(run, basisOperation(r, forms))
		lucky, _ := modular.Run(task.Background(), basisOperation(r, forms))
		got, want := shadows(r, bases[0]), shadows(r, ideal.New(r, forms...).Basis(task.Background()))
		if !covers(got, want) || !covers(want, got) || !slices.EqualFunc(bases[0], lucky[0], poly.Poly.Equal) || !tried {
			t.Errorf("where %s, the basis is %s", why, r.Show(bases[0]...))
		}
	}
}

// The whole basis of these forms takes seconds. They are from the benchmarks of Singular's authors.
func TestMoraWinsWhereHomogenisingWastes(t *testing.T) {
	r := lazardRing("t,x,y,z,h")
	forms := polytest.List(r, "t*z*h^2+4*t^2*z*h+3*z^3*h+6*t*z^3, 3*t^7*h^6+5*t^3*x^2*y*z^4*h^3+5*t^2*x*y^3*z^7, 6*t^2*y*z*h^4+2*y^5*h^3+6*t*y^2*z^2*h^3+2*x^8")
	run := task.Background()
	G := Basis(run, r, forms)
	if got := monomial.Hilbert(run, shadows(r, G), monomial.Ones(4)).Multiplicity(3); G == nil || got.Int64() != 102 {
		t.Errorf("the multiplicity is %v, want 102", got)
	}
}
