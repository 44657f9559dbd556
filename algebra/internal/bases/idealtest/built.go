package idealtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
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

// Built is an ideal made from known primary pieces.
type Built struct {
	Ideal *ideal.Ideal
	parts []piece // irredundant
}

// build intersects pieces along two chains, in skew coordinates.
func build(p, seed uint64) Built {
	r, work, random := polytest.Ring(p, "x,y,z"), task.Background(), rand.New(rand.NewPCG(seed, p))
	small := func() poly.Poly { return r.Int(random.Int64N(5) - 2) }
	images := r.Vars(random.Perm(3))
	images[0] = r.Add(images[0], r.Add(r.Mul(work, small(), images[1]), small()))
	images[1] = r.Add(images[1], r.Mul(work, small(), images[2]))
	var parts []piece
	for _, k := range random.Perm(len(chains[p]))[:2] {
		chain := poly.Each(polytest.List(r, chains[p][k]), func(f poly.Poly) poly.Poly { return r.Evaluate(work, r, f, images) })
		from := 1 + random.IntN(3)
		for depth, n := int64(1), from; n <= min(from+1, 3); depth, n = depth+1, n+1 {
			powers := poly.Each(chain[:n], func(f poly.Poly) poly.Poly { return r.Pow(work, f, 1+random.Int64N(5)/4) })
			powers[0] = r.Pow(work, chain[0], depth)
			parts = append(parts, piece{ideal.New(r, powers...), ideal.New(r, chain[:n]...)})
		}
	}
	I := ideal.Meet(work, primaries(parts))
	for i := len(parts) - 1; i >= 0 && len(parts) > 1; i-- {
		if rest := slices.Delete(slices.Clone(parts), i, i+1); ideal.Meet(work, primaries(rest)).Equal(work, I) {
			parts = rest
		}
	}
	return Built{I, parts}
}

// Primes returns the distinct primes of the parts that pass.
func (b Built) Primes(pass func(P *ideal.Ideal) bool) []*ideal.Ideal {
	var primes []*ideal.Ideal
	for _, c := range b.parts {
		if pass(c.Prime) && !slices.ContainsFunc(primes, func(P *ideal.Ideal) bool { return Show(P) == Show(c.Prime) }) {
			primes = append(primes, c.Prime)
		}
	}
	return primes
}

// Meet returns the intersection of the components whose primes pass.
func (b Built) Meet(pass func(P *ideal.Ideal) bool) *ideal.Ideal {
	return ideal.Meet(task.Background(), primaries(slices.DeleteFunc(slices.Clone(b.parts), func(c piece) bool { return !pass(c.Prime) })))
}

// ForBuilt runs a check on some built ideals over each of a few fields.
func ForBuilt(t *testing.T, check func(t *testing.T, work *task.Task, b Built)) {
	for p := range chains {
		for seed := range uint64(8) {
			t.Run(fmt.Sprintf("p=%d,seed=%d", p, seed), func(t *testing.T) { check(t, Seeded(seed+1), build(p, seed)) })
		}
	}
}

type piece struct{ Primary, Prime *ideal.Ideal }

func primaries(parts []piece) (ideals []*ideal.Ideal) {
	for _, c := range parts {
		ideals = append(ideals, c.Primary)
	}
	return ideals
}
