package gf

import (
	"math/bits"

	"diq/algebra/internal/arith/kernel"
)

// AddMul adds c*src to the start of dst.
func (f *Field) AddMul(dst, src []uint64, c uint64) {
	dst = dst[:len(src)]
	switch {
	case c == 0:
	case f.K == 1:
		kernel.AddMul(dst, src, c, f.P)
	case f.log != nil:
		f.addMulByTables(dst, src, c)
	default:
		for i, x := range src {
			dst[i] = f.addExtension(dst[i], f.mulExtension(c, x))
		}
	}
}

// Scaled returns c*a.
func (f *Field) Scaled(a []uint64, c uint64) []uint64 {
	scaled := make([]uint64, len(a))
	f.AddMul(scaled, a, c)
	return scaled
}

// Dot returns the sum of the a[i]*b[i], for i below len(a).
func (f *Field) Dot(a, b []uint64) (sum uint64) {
	b = b[:len(a)]
	if f.K > 1 {
		for i, x := range a {
			sum = f.addExtension(sum, f.mulExtension(x, b[i]))
		}
		return sum
	}
	if 2*bits.Len64(f.P)+bits.Len(uint(len(a))) <= 64 {
		for i, x := range a {
			sum += x * b[i]
		}
		return sum % f.P
	}
	var high, top, carry uint64
	for i, x := range a {
		hi, lo := bits.Mul64(x, b[i])
		sum, carry = bits.Add64(sum, lo, 0)
		high, carry = bits.Add64(high, hi, carry)
		top += carry
	}
	return f.prime.Reduce128(f.prime.Reduce128(top, high), sum)
}

// MulSum multiplies each a[i] by b[i] in place, and returns their sum.
func (f *Field) MulSum(a, b []uint64) (sum uint64) {
	b = b[:len(a)]
	if f.K > 1 {
		var sums [8]uint64 // each addition waits for its tables, so several are under way at once
		for i, x := range a {
			a[i] = f.mulExtension(x, b[i])
			sums[i&7] = f.addExtension(sums[i&7], a[i])
		}
		for _, x := range sums[:min(len(a), len(sums))] {
			sum = f.addExtension(sum, x)
		}
		return sum
	}
	for i, x := range a {
		a[i] = f.prime.Mul(x, b[i])
		sum = f.prime.Add(sum, a[i])
	}
	return sum
}
