package kernel

import "diq/algebra/internal/arith/zp"

// AddMul adds c*src to the start of dst, modulo p < 2^63. All are reduced, and src may
// be a later part of the same array.
func AddMul(dst, src []uint64, c, p uint64) { addMul(best, dst, src, c, p) }

func addMul(l level, dst, src []uint64, c, p uint64) {
	dst = dst[:len(src)]
	by := zp.NewFactor(c, p)
	if n := len(src) &^ 3; l != portable && n > 4 && p < 1<<31 {
		addMulVector(&dst[0], src[:n], c, by.Ratio>>32, p)
		dst, src = dst[n:], src[n:]
	}
	for i, x := range src {
		dst[i] = fold(by.Times(x, p)+dst[i], p)
	}
}
