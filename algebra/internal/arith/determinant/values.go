package determinant

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/poly"
)

// row bounds a row of a matrix. A determinant's degrees are at most the sums of its rows'.
// Each coefficient is at most its largest value on the unit torus, and so by Hadamard's
// inequality at most the product of the rows' lengths, with the norm for each entry.
type row struct {
	whole   []poly.Poly // the entries times den
	den     *big.Int
	degrees []int64
	total   int64
	square  *big.Int // of the length
}

func newRow(r *poly.Ring, entries []poly.Poly) row {
	w := row{whole: slices.Clone(entries), den: big.NewInt(1), degrees: make([]int64, r.N), square: new(big.Int)}
	for _, f := range entries {
		for v, d := range r.Degrees(f) {
			w.degrees[v] = max(w.degrees[v], int64(d))
		}
		if w.total = max(w.total, r.Degree(f)); len(f.Num) > 0 {
			common := new(big.Int).GCD(nil, nil, w.den, f.Den)
			w.den.Mul(w.den, common.Quo(f.Den, common))
		}
	}
	for j, f := range entries {
		if len(f.Num) > 0 {
			if f.Den.Cmp(w.den) != 0 {
				w.whole[j] = r.Scale(f, new(big.Rat).SetInt(w.den))
			}
			norm := w.whole[j].Norm()
			w.square.Add(w.square, norm.Mul(norm, norm))
		}
	}
	return w
}

// addTo takes the row's entries as inputs, and counts it so many times in the bounds.
func (w row) addTo(f *poly.Formula, times int) {
	f.Inputs = append(f.Inputs, w.whole...)
	for v, d := range w.degrees {
		f.Degrees[v] += int64(times) * d
	}
	f.Total += int64(times) * w.total
	f.Bits += (times*w.square.BitLen() + 1) / 2
}

// ofNumbers returns the determinant of an n by n matrix, which it spoils.
func ofNumbers(check func(), field *zp.Field, entries []uint64, n int) uint64 {
	det := uint64(1)
	for k := range n {
		check()
		at := k
		for at < n && entries[at*n+k] == 0 {
			at++
		}
		if at == n {
			return 0
		}
		pivot := entries[k*n+k : k*n+n]
		if at != k {
			det = field.Neg(det)
			for j := range pivot {
				pivot[j], entries[at*n+k+j] = entries[at*n+k+j], pivot[j]
			}
		}
		det = field.Mul(det, pivot[0])
		minus := field.Neg(field.Inv(pivot[0]))
		for i := k + 1; i < n; i++ {
			kernel.AddMul(entries[i*n+k+1:], pivot[1:], field.Mul(entries[i*n+k], minus), field.P)
		}
	}
	return det
}

// resultantOfNumbers returns Sylvester's determinant for two lists of coefficients, which it
// spoils. They start with the leading ones, which may be 0, so that no point is unlucky.
func resultantOfNumbers(check func(), field *zp.Field, a, b []uint64) uint64 {
	det := uint64(1)
	for len(b) > 1 {
		check()
		if b[0] == 0 { // the first column has one entry
			det, b = field.Mul(det, a[0]), b[1:]
			continue
		}
		for minus := field.Neg(field.Inv(b[0])); len(a) >= len(b); a = a[1:] {
			kernel.AddMul(a[1:], b[1:], field.Mul(a[0], minus), field.P)
			if det = field.Mul(det, b[0]); len(b)%2 == 0 {
				det = field.Neg(det)
			}
		}
		if a, b = b, a; len(a)%2 == 0 && len(b)%2 == 0 {
			det = field.Neg(det)
		}
	}
	return field.Mul(det, field.Pow(b[0], uint64(len(a)-1)))
}
