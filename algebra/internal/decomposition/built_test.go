package decomposition

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func every(*ideal.Ideal) bool { return true }

func TestBuiltIdealsGiveTheirPrimesBack(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		parts := Decompose(work, b.Ideal)
		checkDecomposition(t, b.Ideal, parts, b.Primes(every))
		// Neither the seed nor the generators may show in the result.
		again := Decompose(idealtest.Seeded(99), b.Ideal.Plus(b.Ideal.Ring.Sum(work, b.Ideal.Gens)))
		if !slices.EqualFunc(parts, again, func(a, b primary.Component) bool { return idealtest.Show(a.Primary) == idealtest.Show(b.Primary) }) {
			t.Errorf("%s: a second run gives other components", idealtest.Show(b.Ideal))
		}
	})
}

func TestBuiltIdealsGiveRadicalAndHull(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		minimal := b.Primes(func(P *ideal.Ideal) bool {
			return len(b.Primes(func(Q *ideal.Ideal) bool { return P.Contains(work, Q) })) == 1
		})
		top := func(P *ideal.Ideal) bool { return P.Dim(work) == b.Ideal.Dim(work) }
		for name, pair := range map[string][2]string{
			"minimal primes":    {idealtest.Show(MinimalPrimes(work, b.Ideal)...), idealtest.Show(minimal...)},
			"associated primes": {idealtest.Show(AssociatedPrimes(work, b.Ideal)...), idealtest.Show(b.Primes(every)...)},
			"radical":           {idealtest.Show(Radical(work, b.Ideal)), idealtest.Show(ideal.Meet(work, minimal))},
			"hull":              {idealtest.Show(Hull(work, b.Ideal)), idealtest.Show(b.Meet(top))},
		} {
			if pair[0] != pair[1] {
				t.Errorf("%s of %s: got %s, want %s", name, idealtest.Show(b.Ideal), pair[0], pair[1])
			}
		}
	})
}

func TestBuiltIdealsLocalize(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		for _, P := range b.Primes(every) {
			local := b.Meet(func(Q *ideal.Ideal) bool { return P.Contains(work, Q) })
			if got := Localize(work, b.Ideal, P); !got.Equal(work, local) {
				t.Errorf("%s at %s: got %s, want %s", idealtest.Show(b.Ideal), idealtest.Show(P), idealtest.Show(got), idealtest.Show(local))
			}
			Q := ComponentOf(work, b.Ideal, P)
			if !IsPrimary(work, Q) || !Q.Intersect(work, local.Saturate(work, P)).Equal(work, local) || !IsComponent(work, b.Ideal, Q) {
				t.Errorf("%s at %s: %s is no component", idealtest.Show(b.Ideal), idealtest.Show(P), idealtest.Show(Q))
			}
		}
	})
}

// A change of coordinates takes a monomial ideal off the combinatorial route.
func TestMonomialRouteAgreesWithTheGeneralOne(t *testing.T) {
	r, work, random := polytest.Ring(32003, "x,y,z,w"), idealtest.Seeded(1), rand.New(rand.NewPCG(1, 1))
	skew := func(I *ideal.Ideal, text string) *ideal.Ideal {
		return ideal.New(r, poly.Each(I.Gens, func(f poly.Poly) poly.Poly { return r.Evaluate(work, r, f, polytest.List(r, text)) })...)
	}
	for range 25 {
		I := ideal.New(r)
		for range 2 + random.IntN(4) {
			I = I.Plus(polytest.Random(r, random, 1, 2+random.IntN(3), 1000, true))
		}
		primes := AssociatedPrimes(work, skew(I, "x+w,y+1,z+1,w+1"))
		for i, P := range primes {
			primes[i] = skew(P, "x-w+1,y-1,z-1,w-1")
		}
		checkDecomposition(t, I, Decompose(work, I), primes)
	}
}
