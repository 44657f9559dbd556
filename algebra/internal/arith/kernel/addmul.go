package kernel

import "math/bits"

// AddMul adds c*src to the start of dst, modulo p < 2^63. All are reduced, and src may
// be a later part of the same array.
//
// By Shoup's method: with c/p known, a product's quotient is off by at most one.
func AddMul(dst, src []uint64, c, p uint64) { addMul(best, dst, src, c, p) }

func addMul(l level, dst, src []uint64, c, p uint64) {
	dst = dst[:len(src)]
	ratio, _ := bits.Div64(c, 0, p)
	if n := len(src) &^ 3; l != portable && n > 4 && p < 1<<31 {
		addMulVector(&dst[0], src[:n], c, ratio>>32, p)
		dst, src = dst[n:], src[n:]
	}
	for i, x := range src {
		q, _ := bits.Mul64(x, ratio)
		dst[i] = fold(fold(x*c-q*p, p)+dst[i], p)
	}
}
