package rns

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/task"
)

func randomInt(random *rand.Rand, bits int) *big.Int {
	x := big.NewInt(1)
	for x.BitLen() < bits {
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(random.Uint64()))
	}
	if x.Rsh(x, uint(x.BitLen()-bits)); random.IntN(2) == 0 {
		x.Neg(x)
	}
	return x
}

func randomBatch(random *rand.Rand, drawn map[uint64]bool) *Batch {
	var primes []uint64
	for len(primes) < kernel.Lanes {
		if p := RandomPrime(random); !drawn[p] {
			drawn[p], primes = true, append(primes, p)
		}
	}
	return NewBatch(primes)
}

func TestLiftAndSmall(t *testing.T) {
	random, drawn := rand.New(rand.NewPCG(1, 4)), map[uint64]bool{}
	var s System
	var l Lifter
	for n := 1; n <= 40; n++ {
		s.Append(randomBatch(random, drawn), AllLanes&^Lanes(n%3))
		base := s.Base(n)
		for range 10 {
			z, ys := randomInt(random, 1+random.IntN(base.Modulus.BitLen()-8)), make([]kernel.Packed, n)
			for i, b := range base.Batches {
				ys[i] = b.Times(b.Residue(z), &base.Weights[i])
			}
			if got := l.Lift(base, ys); got.Cmp(z) != 0 {
				t.Fatalf("%d batches: got %v, want %v", n, got, z)
			}
			if size := z.BitLen(); base.Small(ys, size-2) || !base.Small(ys, size+3) {
				t.Fatalf("%d batches: wrong about the size of a number of %d bits", n, size)
			}
		}
	}
}

// The fractions are unbalanced, have unrelated denominators, and one prime lies about them.
func TestLiftingFindsFractions(t *testing.T) {
	for seed := range uint64(20) {
		random, drawn := rand.New(rand.NewPCG(seed, 5)), map[uint64]bool{}
		want := make([]*big.Rat, 6)
		for k := range want {
			want[k] = new(big.Rat).SetFrac(randomInt(random, 1+random.IntN(3000)), randomInt(random, 1+random.IntN(1000)))
		}
		var l Lifting
		var got []Vector
		for ok := false; !ok; got, ok = l.Lift(task.Background()) {
			if l.Primes > 200 {
				t.Fatalf("seed %d: %d primes should be enough", seed, l.Primes)
			}
			b, values := randomBatch(random, drawn), make([]kernel.Packed, len(want))
			for k, c := range want {
				num := b.Residue(c.Num())
				if values[k] = b.Times(b.Inverse(b.Residue(c.Denom())), &num); l.Primes == 0 {
					values[k][0] = 1
				}
			}
			l.Add(Images{Batch: b, Live: AllLanes, Vectors: [][]kernel.Packed{values}})
		}
		for k, c := range want {
			if new(big.Rat).SetFrac(got[0].Num[k], got[0].Den).Cmp(c) != 0 {
				t.Fatalf("seed %d: entry %d is wrong", seed, k)
			}
		}
	}
}
