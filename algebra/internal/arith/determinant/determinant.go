// Package determinant has determinants and resultants of polynomials.
package determinant

import (
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Of returns the determinant, and may change the matrix. With entries in several variables,
// elimination swells far beyond the result, and expansion by minors does not.
func Of(t *task.Task, r *poly.Ring, rows [][]poly.Poly) poly.Poly {
	const mostExpanded = 14
	variables := map[int]bool{}
	for _, row := range rows {
		for _, f := range row {
			t.Check()
			for _, v := range r.Degrees(f).Support() {
				variables[v] = true
			}
		}
	}
	if len(rows) <= 3 || len(rows) <= mostExpanded && len(variables) > 2 {
		return expansion(t, r, rows)
	}
	return bareiss(t, r, rows)
}

// expansion builds the minors of the first rows, for each set of columns, a row at a time.
func expansion(t *task.Task, r *poly.Ring, rows [][]poly.Poly) poly.Poly {
	minors := map[uint]poly.Poly{0: r.One()}
	for _, row := range rows {
		next := map[uint]poly.Poly{}
		for columns, minor := range minors {
			negative := false
			for j, entry := range slices.Backward(row) {
				t.Check()
				if columns>>j&1 == 1 {
					negative = !negative
				} else if !entry.IsZero() {
					if negative {
						entry = r.Neg(entry)
					}
					next[columns|1<<j] = r.Add(next[columns|1<<j], r.Mul(t, entry, minor))
				}
			}
		}
		minors = next
	}
	return minors[1<<len(rows)-1]
}

// bareiss eliminates without fractions: each entry stays a minor of the matrix,
// so the division by the previous pivot is exact.
func bareiss(t *task.Task, r *poly.Ring, rows [][]poly.Poly) poly.Poly {
	previous, negative := r.One(), false
	for k := range rows {
		best := -1
		for i := k; i < len(rows); i++ {
			if n := rows[i][k].Len(); n > 0 && (best < 0 || n < rows[best][k].Len()) {
				best = i
			}
		}
		if best < 0 {
			return poly.Poly{}
		}
		rows[k], rows[best], negative = rows[best], rows[k], negative != (best != k)
		for _, row := range rows[k+1:] {
			for j := k + 1; j < len(row); j++ {
				t.Check()
				row[j], _ = r.Quotient(t, r.Sub(r.Mul(t, row[j], rows[k][k]), r.Mul(t, row[k], rows[k][j])), previous)
			}
		}
		previous = rows[k][k]
	}
	if negative {
		return r.Neg(previous)
	}
	return previous
}
