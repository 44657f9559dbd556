package bivariate

import (
	"math/big"
	"slices"

	"diq/algebra/internal/factoring/upoly"
)

// series is a power series in y that grows a row at a time. Each row takes part in many
// products, so it is packed into an integer once.
type series struct {
	rows   Poly
	packed []*big.Int
}

func (s *series) add(row upoly.Poly) { s.rows = append(s.rows, row) }

// batch is how many packed products are added up before they are unpacked.
const batch = 64

// convolution returns the sum of the a[j]*b[k-j] that there are. No row is longer than f's.
func (l *lifting) convolution(a, b *series, k int) upoly.Poly {
	if l.width > 0 {
		for _, s := range []*series{a, b} {
			for _, row := range s.rows[len(s.packed):] {
				s.packed = append(s.packed, upoly.Pack(row, l.width))
			}
		}
	}
	var sum []uint64
	last := min(k, len(a.rows)-1)
	for j, count := max(0, k-len(b.rows)+1), 1; j <= last; j, count = j+1, count+1 {
		if u, v := a.rows[j], b.rows[k-j]; len(u) > 0 && len(v) > 0 {
			if missing := len(u) + len(v) - 1 - len(sum); missing > 0 {
				sum = slices.Grow(sum, missing)[:len(sum)+missing]
			}
			if l.width == 0 {
				l.AddProduct(sum, u, v)
			} else {
				l.T.Check()
				l.sum.Add(&l.sum, l.product.Mul(a.packed[j], b.packed[k-j]))
			}
		}
		if l.width > 0 && (count%batch == 0 || j == last) {
			l.AddUnpacked(sum, &l.sum, l.width)
			l.sum.SetInt64(0)
		}
	}
	return upoly.Trim(sum)
}
