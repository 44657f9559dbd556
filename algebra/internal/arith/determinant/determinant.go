// Package determinant has determinants and resultants of polynomials.
package determinant

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/zp"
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
	if len(rows) <= 3 {
		return expansion(unlimited(t, r), rows)
	}
	method := bareiss
	if len(rows) <= mostExpanded && len(variables) > 2 {
		method = expansion
	}
	plan, den := planOf(t, r, rows)
	b := before(t, r, plan)
	if det := method(b, rows); !b.spent() {
		return det
	}
	return plan.Over(t, den)
}

// planOf returns the interpolation of a determinant's numerator, and its denominator.
func planOf(t *task.Task, r *poly.Ring, rows [][]poly.Poly) (poly.Interpolation, *big.Int) {
	const inversion = 100 // products
	n, den := len(rows), big.NewInt(1)
	f := poly.Formula{
		Degrees: make([]int64, r.N), Steps: float64(n) * (float64(n)*float64(n+12)/4 + inversion),
		Value: func(field *zp.Field, xs []uint64) uint64 { return ofNumbers(t.Check, field, xs, n) },
	}
	for _, entries := range rows {
		t.Check()
		w := newRow(r, entries)
		w.addTo(&f, 1)
		den.Mul(den, w.den)
	}
	return r.Plan(f), den
}

// expansion builds the minors of the first rows, for each set of columns, a row at a time.
func expansion(r *budget, rows [][]poly.Poly) poly.Poly {
	minors := map[uint]poly.Poly{0: r.One()}
	for _, row := range rows {
		next := map[uint]poly.Poly{}
		for columns, minor := range minors {
			if r.spent() {
				return poly.Poly{}
			}
			negative := false
			for j, entry := range slices.Backward(row) {
				r.t.Check()
				if columns>>j&1 == 1 {
					negative = !negative
				} else if !entry.IsZero() {
					if negative {
						entry = r.Neg(entry)
					}
					next[columns|1<<j] = r.Add(next[columns|1<<j], r.mul(entry, minor))
				}
			}
		}
		minors = next
	}
	return minors[1<<len(rows)-1]
}

// bareiss eliminates without fractions: each entry stays a minor of the matrix,
// so the division by the previous pivot is exact.
func bareiss(r *budget, rows [][]poly.Poly) poly.Poly {
	previous, negative := r.One(), false
	for k := range rows {
		best := -1
		for i := k; i < len(rows); i++ {
			if n := rows[i][k].Len(); n > 0 && (best < 0 || n < rows[best][k].Len()) {
				best = i
			}
		}
		if best < 0 || r.spent() {
			return poly.Poly{}
		}
		rows[k], rows[best], negative = rows[best], rows[k], negative != (best != k)
		for _, row := range rows[k+1:] {
			for j := k + 1; j < len(row); j++ {
				r.t.Check()
				row[j] = r.over(r.Sub(r.mul(row[j], rows[k][k]), r.mul(row[k], rows[k][j])), previous)
			}
		}
		previous = rows[k][k]
	}
	if negative {
		return r.Neg(previous)
	}
	return previous
}
