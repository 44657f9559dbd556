package numberfield

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestPlacesAreUnramified(t *testing.T) {
	for _, c := range []struct {
		minimal string
		p       uint64
		want    bool
	}{{"a^2+1", 13, true}, {"a^2+1", 7, false}, {"a^2+1", 2, false}, {"a^2-75", 5, false}, {"5*a^2+a-1", 5, false}, {"a^3-2", 5, true}} {
		r, _ := polytest.Rooted("x", monomial.Lex(0, 1), c.minimal)
		if _, ok := (Field{r.Root}).At(task.Background(), c.p); ok != c.want {
			t.Errorf("%s modulo %d: found a place: %t", c.minimal, c.p, ok)
		}
	}
}

func TestSplitPrimes(t *testing.T) {
	for _, c := range []struct {
		minimal string
		p       uint64
		want    bool
	}{{"a^2+1", 13, true}, {"a^2+1", 7, false}, {"a^2-75", 5, false}, {"5*a^2+a-1", 5, false}, {"a^3-2", 5, false}, {"a^3-2", 31, true}, {"a^8+1", 1073741441, true}} {
		r, _ := polytest.Rooted("x", monomial.Lex(0, 1), c.minimal)
		if got := (Field{r.Root}).modulo(c.p).splits(); got != c.want {
			t.Errorf("%s splits modulo %d: %t", c.minimal, c.p, got)
		}
	}
}

// Modulo 3 the first has a double root and the second loses its degree. Modulo 5 the third is irreducible.
func TestPiecesAreCoprimeAndShort(t *testing.T) {
	for minimal, p := range map[string]uint64{"a^9-a^2-3": 3, "3*a^10+a^2-a-3": 3, "a^16+2": 5} {
		r, _ := polytest.Rooted("x", monomial.Lex(0, 1), minimal)
		if divisors := (Field{r.Root}).modulo(p).divisors(task.Background()); divisors != nil {
			t.Errorf("%s has the pieces %v", minimal, divisors)
		}
	}
}

func TestLongFieldsAreServedIfPrimesAreAtHand(t *testing.T) {
	for minimal, want := range map[string]bool{"a^16-a-1": true, "a^17-a-1": true, "a^37-2": true, "a^64+1": true, "a^48-a-1": false, "a^65-2": false} {
		if r, _ := polytest.Rooted("x", monomial.Lex(0, 1), minimal); Serves(r.Root) != want {
			t.Errorf("%s is served: %t", minimal, !want)
		}
	}
}

// Dividing by the leading coefficient in the lanes and over Q gives the same. The
// search for split primes gives up if the Galois group is large.
func TestPointsMultiplyAndInvert(t *testing.T) {
	const long = manyMisses
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second) // roots that are not there would be sought for ever
	defer cancel()
	run, random := task.New(ctx, task.Options{Seed: 1}), rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		minimal      string
		misses, runs int
	}{
		{"a^2+1", 0, 4}, {"2*a^3-a-3", 0, 6}, {"a^4+1", 0, 8}, {"a^5-a-1", 0, 16}, {"7*a^6+3*a-2", 0, 16}, {"a^7-7*a+3", 0, 16},
		{"a^2+1", long, 2}, {"2*a^3-a-3", long, 3}, {"a^5-a-1", long, 5}, {"a^8+1", long, 8}, {"a^8-a-1", long, 16},
		{"3*a^9-a-1", 0, 32}, {"a^16+1", 0, 32}, {"a^16+1", long, 16},
		{"a^32+1", long, 32}, {"a^32+1", 0, 64},
	} {
		r, _ := polytest.Rooted("x", monomial.Lex(0, 1), c.minimal)
		k := Field{r.Root}
		batch, d := k.draw(run, rns.Top, random, c.misses, func(uint64) bool { return true }), k.Degree()
		points := k.Spread(run, batch)
		if len(points) != c.runs {
			t.Errorf("%+v takes %d runs", c, len(points))
		}
		for range 20 {
			f := Poly{[]int32{1, 0}, rns.Vector{Num: make([]*big.Int, 2*d), Den: big.NewInt(1)}}
			for range 1 + random.IntN(d) {
				f.Num[random.IntN(d)], f.Num[d+random.IntN(d)] = big.NewInt(1+random.Int64N(9)), big.NewInt(-1-random.Int64N(9))
			}
			given, got, want := make([]kernel.Packed, 2*d), make([]kernel.Packed, d), make([]kernel.Packed, d)
			batch.Residues(given, f.Num...)
			for _, p := range points {
				values := p.Values(given)
				quotient := p.Lanes().Times(p.Lanes().Inverse(values[0]), &values[1])
				sum := quotient.Vec()
				p.Collect(got, &sum)
			}
			monic := Normalize(run, r, k.Join(r, f))
			batch.Residues(want, k.Split(r, monic).Num[d:]...)
			inverse := batch.Inverse(batch.Residue(monic.Num[0]))
			batch.Scale(want, &inverse)
			if !IsMonic(r, monic) || !slices.Equal(got, want) {
				t.Fatalf("%s with %s", r.Show(k.Join(r, f)), c.minimal)
			}
		}
	}
}
