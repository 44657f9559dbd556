package decomposition

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/decomposition/intermediate"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// checkIntermediate holds parts against the definition, given the associated primes.
func checkIntermediate(t *testing.T, I *ideal.Ideal, parts []intermediate.Part, primes []*ideal.Ideal) {
	t.Helper()
	work := task.Background()
	var components []*ideal.Ideal
	for _, part := range parts {
		having := slices.DeleteFunc(slices.Clone(primes), func(P *ideal.Ideal) bool {
			return P.Dim(work) != len(part.U) || !P.Eliminate(work, I.Ring.Complement(part.U)).IsZero()
		})
		if len(having) == 0 || !ideal.Meet(work, having).Equal(work, part.J) {
			t.Fatalf("%s: J is %s for U = %v, but the primes are %s", idealtest.Show(I), idealtest.Show(part.J), part.U, idealtest.Show(having...))
		}
		if idealtest.Show(AssociatedPrimes(work, part.Q)...) != idealtest.Show(having...) || !IsComponent(work, I, part.Q) {
			t.Errorf("%s: %s is no intersection of components for %s", idealtest.Show(I), idealtest.Show(part.Q), idealtest.Show(having...))
		}
		components = append(components, part.Q)
	}
	if !ideal.Meet(work, components).Equal(work, I) {
		t.Errorf("%s: the parts do not intersect to it", idealtest.Show(I))
	}
	for i := range components {
		if rest := slices.Delete(slices.Clone(components), i, i+1); len(rest) > 0 && ideal.Meet(work, rest).Equal(work, I) {
			t.Errorf("%s: part %d can be dropped", idealtest.Show(I), i)
		}
	}
}

func TestIntermediateOfBuiltIdeals(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		checkIntermediate(t, b.Ideal, intermediate.Decompose(work, b.Ideal, 0), b.Primes(every))
	})
}

func TestIntermediateOfKnownIdeals(t *testing.T) {
	for _, c := range known {
		r := polytest.Ring(c.p, c.variables)
		I := idealtest.Parse(r, c.ideal)
		checkIntermediate(t, I, intermediate.Decompose(idealtest.Seeded(1), I, 0), idealtest.ParseAll(r, c.primes))
	}
}

// Modulo 3, 5 and 7 primes merge, an embedded one appears or goes, or one has other independent sets.
func TestIntermediateAfterUnluckyPrimes(t *testing.T) {
	r := polytest.Ring(0, "x,y,z")
	for _, text := range []string{"x^2-105*x,y", "x^2,x*y+105*x*z,x*z^2+105*x", "x^2-105*y^2,x*y", "x*y+105*x*z", "x^2+105*z,x*y", "x*z+105*y*z,y*z^2"} {
		I := idealtest.Parse(r, text)
		want := intermediate.Decompose(idealtest.Seeded(1), I, 0)
		for _, probabilistic := range []bool{false, true} {
			got := intermediate.Decompose(task.New(context.Background(), task.Options{Primes: []uint64{3, 5, 7}, Probabilistic: probabilistic}), I, 0)
			if !slices.EqualFunc(got, want, func(a, b intermediate.Part) bool {
				return slices.Equal(a.U, b.U) && idealtest.Show(a.Q, a.J) == idealtest.Show(b.Q, b.J)
			}) {
				t.Errorf("%s: the first primes change the result", text)
			}
		}
		checkIntermediate(t, I, want, AssociatedPrimes(idealtest.Seeded(1), I))
	}
}
