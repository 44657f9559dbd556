package primary

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/arith/polytest"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// checkIntermediate holds parts against the definition, given the associated primes.
func checkIntermediate(t *testing.T, I *ideal.Ideal, parts []Part, primes []*ideal.Ideal) {
	t.Helper()
	work := task.Background()
	var components []*ideal.Ideal
	for _, part := range parts {
		having := slices.DeleteFunc(slices.Clone(primes), func(P *ideal.Ideal) bool {
			return P.Dim(work) != len(part.U) || !P.Eliminate(work, complement(I.Ring, part.U)).IsZero()
		})
		if len(having) == 0 || !meet(work, having).Equal(work, part.J) {
			t.Fatalf("%s: J is %s for U = %v, but the primes are %s", show(I), show(part.J), part.U, show(having...))
		}
		if show(AssociatedPrimes(work, part.Q)...) != show(having...) || !IsComponent(work, I, part.Q) {
			t.Errorf("%s: %s is no intersection of components for %s", show(I), show(part.Q), show(having...))
		}
		components = append(components, part.Q)
	}
	if !meet(work, components).Equal(work, I) {
		t.Errorf("%s: the parts do not intersect to it", show(I))
	}
	for i := range components {
		if rest := slices.Delete(slices.Clone(components), i, i+1); len(rest) > 0 && meet(work, rest).Equal(work, I) {
			t.Errorf("%s: part %d can be dropped", show(I), i)
		}
	}
}

func TestIntermediateOfBuiltIdeals(t *testing.T) {
	forBuilt(t, func(t *testing.T, work *task.Task, b built) {
		checkIntermediate(t, b.ideal, Intermediate(work, b.ideal), b.primes(every))
	})
}

func TestIntermediateOfKnownIdeals(t *testing.T) {
	for _, c := range known {
		r := polytest.Ring(c.p, c.variables)
		I := parse(r, c.ideal)
		checkIntermediate(t, I, Intermediate(seeded(1), I), parseAll(r, c.primes))
	}
}

// Modulo 3, 5 and 7 primes merge, an embedded one appears or goes, or one has other independent sets.
func TestIntermediateAfterUnluckyPrimes(t *testing.T) {
	r := polytest.Ring(0, "x,y,z")
	for _, text := range []string{"x^2-105*x,y", "x^2,x*y+105*x*z,x*z^2+105*x", "x^2-105*y^2,x*y", "x*y+105*x*z", "x^2+105*z,x*y", "x*z+105*y*z,y*z^2"} {
		I := parse(r, text)
		want := Intermediate(seeded(1), I)
		for _, probabilistic := range []bool{false, true} {
			got := Intermediate(task.New(context.Background(), task.Options{Primes: []uint64{3, 5, 7}, Probabilistic: probabilistic}), I)
			if !slices.EqualFunc(got, want, func(a, b Part) bool { return slices.Equal(a.U, b.U) && show(a.Q, a.J) == show(b.Q, b.J) }) {
				t.Errorf("%s: the first primes change the result", text)
			}
		}
		checkIntermediate(t, I, want, AssociatedPrimes(seeded(1), I))
	}
}

func TestIntermediateRefusesWrongLists(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), task.Background()
	I := parse(r, "x^3*y+x*y,x^5+x^3").Std(work)
	lists := func(texts ...string) (all [][]poly.Poly) {
		for _, text := range texts {
			all = append(all, poly.Nonzero(polytest.List(r, text)))
		}
		return all
	}
	if prove(work, I, lists("y", "x^3+x", "0", "y,x")) == nil {
		t.Error("the right lists are refused")
	}
	for name, wrong := range map[string][][]poly.Poly{
		"a part is missing":         lists("y", "x^3+x"),
		"a prime is missing":        lists("y", "x", "0", "y,x"),
		"a prime is not over I":     lists("y", "x^4-x^3+x^2-x", "0", "y,x"),
		"a prime is not associated": lists("y", "x^3+x", "0", "x,y^2-y"),
		"a set is wrong":            lists("x", "x^3+x", "0", "y,x"),
		"a part is split":           lists("y", "x", "y", "x^2+1", "0", "y,x"),
		"a part is mixed":           lists("y", "x^2*y+y,x^3+x", "y", "x"),
		"a basis is not reduced":    lists("y", "x^3+x", "0", "y,x+y"),
	} {
		if prove(work, I, wrong) != nil {
			t.Errorf("%s, and the lists pass", name)
		}
	}
}
