package gf

import "slices"

// Echelon brings a matrix into its reduced row echelon form, with pivots in the first so many columns. It returns those
// columns, and the determinant if the first columns are as many as the rows. It calls check between the steps.
func (f *Field) Echelon(check func(), rows [][]uint64, columns int) (pivots []int, det uint64) {
	det = 1
	for j := range columns {
		k := len(pivots)
		at := slices.IndexFunc(rows[k:], func(row []uint64) bool { return row[j] != 0 })
		if at < 0 {
			det = 0
			continue
		}
		if at > 0 {
			rows[k], rows[k+at], det = rows[k+at], rows[k], f.Neg(det)
		}
		pivot := rows[k][j:]
		det, pivots = f.Mul(det, pivot[0]), append(pivots, j)
		copy(pivot, f.Scaled(pivot, f.Inv(pivot[0])))
		for i, row := range rows {
			if check(); i != k {
				f.AddMul(row[j:], pivot, f.Neg(row[j]))
			}
		}
	}
	return pivots, det
}
