// Package gf is arithmetic in finite fields. A small prime field has too few
// points to evaluate at, so gcds and factors are sought in an extension.
package gf

import (
	"math/rand/v2"

	"diq/algebra/internal/arith/zp"
)

// Field is F_Q, Q = P^K. Its elements are the integers in [0, Q), whose digits
// in base P are the coefficients of a polynomial modulo an irreducible one. So
// the elements below P are the prime field.
type Field struct {
	P, Q  uint64
	K     int
	prime zp.Field
	// An extension's z^K, as digits and as an element.
	wrapDigits []uint64
	wrap       uint64
	// A small extension multiplies by logarithms; zech[i] is 1+g^i.
	log, exp, zech []uint32
}

// Prime returns F_p.
func Prime(p uint64) *Field { return &Field{P: p, Q: p, K: 1, prime: zp.New(p)} }

// Add returns a+b.
func (f *Field) Add(a, b uint64) uint64 {
	if f.K == 1 {
		return f.prime.Add(a, b)
	}
	return f.addExtension(a, b)
}

// Neg returns -a.
func (f *Field) Neg(a uint64) uint64 {
	if f.K == 1 {
		return f.prime.Neg(a)
	}
	return f.mulExtension(a, f.P-1)
}

// Sub returns a-b.
func (f *Field) Sub(a, b uint64) uint64 { return f.Add(a, f.Neg(b)) }

// Mul returns a*b.
func (f *Field) Mul(a, b uint64) uint64 {
	if f.K == 1 {
		return f.prime.Mul(a, b)
	}
	return f.mulExtension(a, b)
}

// Pow returns a^e.
func (f *Field) Pow(a, e uint64) uint64 {
	r := uint64(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			r = f.Mul(r, a)
		}
		if e > 1 {
			a = f.Mul(a, a)
		}
	}
	return r
}

// Inv returns 1/a for a nonzero a.
func (f *Field) Inv(a uint64) uint64 {
	switch {
	case a == 1:
		return 1
	case f.K == 1:
		return f.prime.Inv(a)
	case f.log != nil:
		return uint64(f.exp[uint32(f.Q-1)-f.log[a]])
	}
	return f.Pow(a, f.Q-2)
}

// Unit returns a random nonzero element.
func (f *Field) Unit(random *rand.Rand) uint64 { return 1 + random.Uint64N(f.Q-1) }

// Units returns n random nonzero elements.
func (f *Field) Units(random *rand.Rand, n int) []uint64 {
	units := make([]uint64, n)
	for i := range units {
		units[i] = f.Unit(random)
	}
	return units
}
