package zp

import "math/bits"

// Factor is a residue c that is ready for many products. With c/p known, the quotient
// of a product by p is off by at most one (Shoup).
type Factor struct {
	Value uint64
	Ratio uint64 // c * 2^64 / p
}

// NewFactor returns the factor c modulo p < 2^63, which is reduced.
func NewFactor(c, p uint64) Factor {
	ratio, _ := bits.Div64(c, 0, p)
	return Factor{c, ratio}
}

// Times returns its product with x, modulo the same p.
func (c Factor) Times(x, p uint64) uint64 {
	q, _ := bits.Mul64(x, c.Ratio)
	x = x*c.Value - q*p
	return min(x, x-p)
}
