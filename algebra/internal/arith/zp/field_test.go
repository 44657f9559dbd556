package zp

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestAgainstBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	for _, p := range []uint64{2, 3, 32003, 1<<31 - 1, 4294967311, 1<<63 - 25} {
		f, modulus := New(p), new(big.Int).SetUint64(p)
		for range 2000 {
			a, b := random.Uint64N(p), p-1-random.Uint64N(min(p, 3))
			x := new(big.Int).Mul(new(big.Int).SetUint64(a), new(big.Int).SetUint64(b))
			want := new(big.Int).Mod(x, modulus).Uint64()
			if f.Mul(a, b) != want || f.FromBig(x.Neg(x)) != f.Neg(want) || f.Sub(f.Add(a, b), b) != a || a != 0 && f.Mul(a, f.Inv(a)) != 1 {
				t.Fatalf("p = %d: wrong arithmetic on %d and %d", p, a, b)
			}
		}
	}
}

func TestIsPrime(t *testing.T) {
	for _, start := range []uint64{0, 25326001 - 50, 3215031751 - 50, 1<<32 - 1000} {
		for n := start; n < start+5000; n++ {
			if IsPrime(n) != new(big.Int).SetUint64(n).ProbablyPrime(0) {
				t.Fatalf("wrong about %d", n)
			}
		}
	}
}
