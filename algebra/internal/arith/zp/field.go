// Package zp is arithmetic in the prime fields F_p, p < 2^63.
package zp

import (
	"math/big"
	"math/bits"
)

// Field is F_p. Its elements are the integers in [0, P).
type Field struct {
	P uint64
	// Division by P is a multiplication by a reciprocal (Moeller and Granlund 2011).
	shifted, reciprocal uint64
	shift               uint
}

// New returns F_p for a prime p < 2^63.
func New(p uint64) Field {
	shift := uint(bits.LeadingZeros64(p))
	d := p << shift
	v, _ := bits.Div64(^d, ^uint64(0), d)
	return Field{P: p, shifted: d, reciprocal: v, shift: shift}
}

// IsPrime reports whether n is prime. Baillie-PSW is exact below 2^64.
func IsPrime(n uint64) bool {
	if n >= 1<<32 {
		return new(big.Int).SetUint64(n).ProbablyPrime(0)
	}
	for _, q := range [...]uint32{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 61} {
		if uint32(n)%q == 0 {
			return n == uint64(q)
		}
	}
	// No composite below 2^32 is a strong probable prime to these three bases.
	return n > 1 && strongProbablePrime(n, 2) && strongProbablePrime(n, 7) && strongProbablePrime(n, 61)
}

func strongProbablePrime(n, base uint64) bool {
	f, twos := New(n), bits.TrailingZeros64(n-1)
	x := f.Pow(base%n, (n-1)>>twos)
	if x == 1 {
		return true
	}
	for range twos {
		if x == n-1 {
			return true
		}
		x = f.Mul(x, x)
	}
	return false
}

// Add returns a+b.
func (f Field) Add(a, b uint64) uint64 { return min(a+b, a+b-f.P) }

// Sub returns a-b.
func (f Field) Sub(a, b uint64) uint64 { return min(a-b, a-b+f.P) }

// Neg returns -a.
func (f Field) Neg(a uint64) uint64 { return f.Sub(0, a) }

// Mul returns a*b.
func (f Field) Mul(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a<<(f.shift&63), b)
	return f.remainder(hi, lo)
}

// Reduce returns x modulo P.
func (f Field) Reduce(x uint64) uint64 { return f.Reduce128(0, x) }

// Reduce128 returns hi*2^64+lo modulo P, for hi < P.
func (f Field) Reduce128(hi, lo uint64) uint64 {
	s := f.shift & 63
	return f.remainder(hi<<s|lo>>((64-s)&63), lo<<s)
}

func (f Field) remainder(hi, lo uint64) uint64 {
	q, low := bits.Mul64(hi, f.reciprocal)
	low, carry := bits.Add64(low, lo, 0)
	r := lo - (q+hi+carry+1)*f.shifted
	if r > low {
		r += f.shifted
	}
	return min(r, r-f.shifted) >> (f.shift & 63)
}

// Pow returns a^e.
func (f Field) Pow(a, e uint64) uint64 {
	r := uint64(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			r = f.Mul(r, a)
		}
		a = f.Mul(a, a)
	}
	return r
}

// Inv returns 1/a, and 0 for a = 0.
func (f Field) Inv(a uint64) uint64 {
	r0, r1 := f.P, a
	s0, s1 := int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, r1 = r1, r0-q*r1
		s0, s1 = s1, s0-int64(q)*s1
	}
	return f.FromInt(s0)
}

// FromInt returns x modulo P.
func (f Field) FromInt(x int64) uint64 {
	if x < 0 {
		return f.Neg(f.Reduce(uint64(-x)))
	}
	return f.Reduce(uint64(x))
}

// FromBig returns x modulo P.
func (f Field) FromBig(x *big.Int) uint64 {
	var r uint64
	words := x.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		if bits.UintSize == 64 {
			r = f.Reduce128(r, uint64(words[i]))
		} else {
			r = f.Reduce128(r>>32, r<<32|uint64(words[i]))
		}
	}
	if x.Sign() < 0 {
		return f.Neg(r)
	}
	return r
}

// Symmetric returns the representative of a in (-P/2, P/2].
func (f Field) Symmetric(a uint64) int64 {
	if a > f.P/2 {
		return int64(a) - int64(f.P)
	}
	return int64(a)
}
