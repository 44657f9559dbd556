package primary

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/arith/polytest"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// chains lists regular sequences of which each initial part generates a prime, so
// that powers of its elements generate a primary ideal.
var chains = map[uint64][]string{
	0:     {"x^2-2,y^2-3,z", "x,y^2+1,z-y", "x*y-1,z^2-x,x-2", "x^2-y^3,z,y+1", "x-1,y,z^2-2", "x^2+1,z,y-1"},
	2:     {"x^2+x+1,z,y", "x^2+y,z^2+x,z+1", "x,y^2+z,y^2+y+1", "x*y+1,z,x^2+x+1"},
	3:     {"x^2+1,z,y-1", "x^3-y,z,x", "x,y*z-1,z^2+1", "x-1,z^3-y,z+1"},
	32003: {"x^2+1,y,z", "x*y-1,z^2-x,x+1", "x^2-y^3,z,y+1", "y,z-1,x"},
}

// built is an ideal made from known primary pieces.
type built struct {
	ideal *ideal.Ideal
	parts []Component // irredundant
}

// build intersects pieces along two chains, in skew coordinates.
func build(p, seed uint64) built {
	r, work, random := polytest.Ring(p, "x,y,z"), task.Background(), rand.New(rand.NewPCG(seed, p))
	small := func() poly.Poly { return r.Int(random.Int64N(5) - 2) }
	images := variables(r, random.Perm(3))
	images[0] = r.Add(images[0], r.Add(r.Mul(work, small(), images[1]), small()))
	images[1] = r.Add(images[1], r.Mul(work, small(), images[2]))
	var parts []Component
	for _, k := range random.Perm(len(chains[p]))[:2] {
		chain := poly.Each(polytest.List(r, chains[p][k]), func(f poly.Poly) poly.Poly { return r.Evaluate(work, r, f, images) })
		from := 1 + random.IntN(3)
		for depth, n := int64(1), from; n <= min(from+1, 3); depth, n = depth+1, n+1 {
			powers := poly.Each(chain[:n], func(f poly.Poly) poly.Poly { return r.Pow(work, f, 1+random.Int64N(5)/4) })
			powers[0] = r.Pow(work, chain[0], depth)
			parts = append(parts, Component{ideal.New(r, powers...), ideal.New(r, chain[:n]...)})
		}
	}
	I := meet(work, primaries(parts))
	for i := len(parts) - 1; i >= 0 && len(parts) > 1; i-- {
		if rest := slices.Delete(slices.Clone(parts), i, i+1); meet(work, primaries(rest)).Equal(work, I) {
			parts = rest
		}
	}
	return built{I, parts}
}

// primes returns the distinct primes of the parts that pass.
func (b built) primes(pass func(P *ideal.Ideal) bool) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for _, c := range b.parts {
		if pass(c.Prime) && !slices.ContainsFunc(primes, func(P *ideal.Ideal) bool { return show(P) == show(c.Prime) }) {
			primes = append(primes, c.Prime)
		}
	}
	return primes
}

// meet returns the intersection of the components whose primes pass.
func (b built) meet(pass func(P *ideal.Ideal) bool) *ideal.Ideal {
	return meet(task.Background(), primaries(slices.DeleteFunc(slices.Clone(b.parts), func(c Component) bool { return !pass(c.Prime) })))
}

func every(*ideal.Ideal) bool { return true }

func forBuilt(t *testing.T, check func(t *testing.T, work *task.Task, b built)) {
	for p := range chains {
		for seed := range uint64(8) {
			t.Run(fmt.Sprintf("p=%d,seed=%d", p, seed), func(t *testing.T) { check(t, seeded(seed+1), build(p, seed)) })
		}
	}
}

func TestBuiltIdealsGiveTheirPrimesBack(t *testing.T) {
	forBuilt(t, func(t *testing.T, work *task.Task, b built) {
		parts := Decompose(work, b.ideal)
		checkDecomposition(t, b.ideal, parts, b.primes(every))
		// Neither the seed nor the generators may show in the result.
		again := Decompose(seeded(99), b.ideal.Plus(b.ideal.Ring.Sum(work, b.ideal.Gens)))
		if !slices.EqualFunc(parts, again, func(a, b Component) bool { return show(a.Primary) == show(b.Primary) }) {
			t.Errorf("%s: a second run gives other components", show(b.ideal))
		}
	})
}

func TestBuiltIdealsGiveRadicalAndHull(t *testing.T) {
	forBuilt(t, func(t *testing.T, work *task.Task, b built) {
		minimal := b.primes(func(P *ideal.Ideal) bool {
			return len(b.primes(func(Q *ideal.Ideal) bool { return P.Contains(work, Q) })) == 1
		})
		top := func(P *ideal.Ideal) bool { return P.Dim(work) == b.ideal.Dim(work) }
		for name, pair := range map[string][2]string{
			"minimal primes":    {show(MinimalPrimes(work, b.ideal)...), show(minimal...)},
			"associated primes": {show(AssociatedPrimes(work, b.ideal)...), show(b.primes(every)...)},
			"radical":           {show(Radical(work, b.ideal)), show(meet(work, minimal))},
			"hull":              {show(Hull(work, b.ideal)), show(b.meet(top))},
		} {
			if pair[0] != pair[1] {
				t.Errorf("%s of %s: got %s, want %s", name, show(b.ideal), pair[0], pair[1])
			}
		}
	})
}

func TestBuiltIdealsLocalize(t *testing.T) {
	forBuilt(t, func(t *testing.T, work *task.Task, b built) {
		for _, P := range b.primes(every) {
			local := b.meet(func(Q *ideal.Ideal) bool { return P.Contains(work, Q) })
			if got := Localize(work, b.ideal, P); !got.Equal(work, local) {
				t.Errorf("%s at %s: got %s, want %s", show(b.ideal), show(P), show(got), show(local))
			}
			Q := ComponentOf(work, b.ideal, P)
			if !IsPrimary(work, Q) || !Q.Intersect(work, local.Saturate(work, P)).Equal(work, local) || !IsComponent(work, b.ideal, Q) {
				t.Errorf("%s at %s: %s is no component", show(b.ideal), show(P), show(Q))
			}
		}
	})
}

// A change of coordinates takes a monomial ideal off the combinatorial route.
func TestMonomialRouteAgreesWithTheGeneralOne(t *testing.T) {
	r, work, random := polytest.Ring(32003, "x,y,z,w"), seeded(1), rand.New(rand.NewPCG(1, 1))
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

// Guesses spare most ideals the saturations, so here they have to do all the work.
func TestSaturationIsolatesComponents(t *testing.T) {
	forBuilt(t, func(t *testing.T, work *task.Task, b built) {
		var parts []*Component
		for _, P := range MinimalPrimes(work, b.ideal) {
			parts = append(parts, &Component{Prime: P})
		}
		isolate(work, b.ideal, parts)
		for _, c := range parts {
			if want := b.meet(func(P *ideal.Ideal) bool { return P.Equal(work, c.Prime) }); !c.Primary.Equal(work, want) {
				t.Errorf("%s: got the component %s, want %s", show(b.ideal), show(c.Primary), show(want))
			}
		}
	})
}
