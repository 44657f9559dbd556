package numberfield

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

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

// Dividing by the leading coefficient in the lanes and over Q gives the same.
func TestPointsMultiplyAndInvert(t *testing.T) {
	run, random := task.Background(), rand.New(rand.NewPCG(1, 1))
	for _, minimal := range []string{"a^2+1", "2*a^3-a-3", "a^4+1", "a^5-a-1", "7*a^6+3*a-2", "a^7-7*a+3", "a^8-a-1"} {
		r, _ := polytest.Rooted("x", monomial.Lex(0, 1), minimal)
		k, primes := Field{r.Root}, make([]uint64, kernel.Lanes)
		for i := range primes {
			primes[i] = rns.RandomPrime(random)
		}
		batch, d := rns.NewBatch(primes), k.Degree()
		for range 20 {
			f := Poly{[]int32{1, 0}, rns.Vector{Num: make([]*big.Int, 2*d), Den: big.NewInt(1)}}
			for range 1 + random.IntN(d) {
				f.Num[random.IntN(d)], f.Num[d+random.IntN(d)] = big.NewInt(1+random.Int64N(9)), big.NewInt(-1-random.Int64N(9))
			}
			given, got, want := make([]kernel.Packed, 2*d), make([]kernel.Packed, d), make([]kernel.Packed, d)
			batch.Residues(given, f.Num...)
			for _, p := range k.Spread(batch) {
				values := p.Values(given)
				quotient := p.Times(p.Inverse(values[0]), &values[1])
				p.Store(got, &quotient)
			}
			monic := Normalize(run, r, k.Join(r, f))
			batch.Residues(want, k.Split(r, monic).Num[d:]...)
			inverse := batch.Inverse(batch.Residue(monic.Num[0]))
			batch.Scale(want, &inverse)
			if !IsMonic(r, monic) || !slices.Equal(got, want) {
				t.Fatalf("%s with %s", r.Show(k.Join(r, f)), minimal)
			}
		}
	}
}
