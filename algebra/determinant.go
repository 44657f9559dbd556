package algebra

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/task"
)

// Minors returns the determinants of the k by k submatrices of a matrix, by their
// rows and then their columns in lexicographic order.
func (r *Ring) Minors(ctx context.Context, rows [][]Poly, k int) ([]Poly, error) {
	if k <= 0 {
		return nil, errors.New("the size of a minor must be positive")
	}
	if len(rows) < k || len(rows[0]) < k {
		return nil, nil
	}
	height, width := len(rows), len(rows[0])
	count := new(big.Int).Binomial(int64(height), int64(k))
	if count.Mul(count, new(big.Int).Binomial(int64(width), int64(k))).Cmp(big.NewInt(maxGenerators)) > 0 {
		return nil, errGenerators
	}
	return run(ctx, func(t *task.Task) (minors []Poly) {
		matrix := make([][]poly.Poly, height)
		for i, row := range rows {
			if matrix[i] = r.ownAll(row); len(row) != width {
				task.Fail(errors.New("the rows of the matrix differ in length"))
			}
		}
		subsets(height, k, func(down []int) {
			subsets(width, k, func(across []int) {
				square := make([][]poly.Poly, k)
				for i, row := range down {
					square[i] = poly.Gather(matrix[row], across)
				}
				minors = append(minors, r.wrap(determinant(t, r.ring, square)))
			})
		})
		return minors
	})
}

// subsets visits the subsets of size k of 0, ..., n-1.
func subsets(n, k int, visit func([]int)) {
	var extend func(chosen []int, from int)
	extend = func(chosen []int, from int) {
		if len(chosen) == k {
			visit(chosen)
			return
		}
		for i := from; i+k-len(chosen) <= n; i++ {
			extend(append(chosen, i), i+1)
		}
	}
	extend(make([]int, 0, k), 0)
}

// determinant may change the matrix. With entries in several variables,
// elimination swells far beyond the result, and expansion by minors does not.
func determinant(t *task.Task, r *poly.Ring, rows [][]poly.Poly) poly.Poly {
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

// Resultant returns the determinant of the Sylvester matrix of f and g in variable v.
//
// It follows the subresultant remainder sequence, whose divisions are exact
// because each remainder's coefficients are minors of that matrix (Collins 1967).
func (f Poly) Resultant(ctx context.Context, g Poly, v int) (Poly, error) {
	r := f.ring.ring
	return f.ring.compute(ctx, func(t *task.Task) poly.Poly {
		a, b := f.poly, f.ring.own(g)
		if a.IsZero() || b.IsZero() {
			return poly.Poly{}
		}
		over := func(f, g poly.Poly) poly.Poly {
			q, _ := r.Quotient(t, f, g)
			return q
		}
		sign, lead, h := r.One(), r.One(), r.One()
		for {
			m, n := int64(r.Degrees(a)[v]), int64(r.Degrees(b)[v])
			if m&n&1 == 1 {
				sign = r.Neg(sign)
			}
			switch {
			case m < n:
				a, b = b, a
				continue
			case n == 0:
				return r.Mul(t, sign, over(r.Pow(t, b, m), r.Pow(t, h, max(m-1, 0))))
			}
			a, b = b, over(pseudoRemainderIn(t, r, a, b, v), r.Mul(t, lead, r.Pow(t, h, m-n)))
			if b.IsZero() {
				return b
			}
			if lead = r.Split(a, v)[0].Coefficient; m > n {
				h = over(r.Pow(t, lead, m-n), r.Pow(t, h, m-n-1))
			}
		}
	})
}

// pseudoRemainderIn divides lead(b)^(1 + deg a - deg b) * a by b, in variable v.
func pseudoRemainderIn(t *task.Task, r *poly.Ring, a, b poly.Poly, v int) poly.Poly {
	divisor := r.Split(b, v)[0]
	unused := int64(r.Degrees(a)[v]-divisor.Exponent) + 1
	for ; !a.IsZero() && r.Degrees(a)[v] >= divisor.Exponent; unused-- {
		t.Check()
		top := r.Split(a, v)[0]
		shift := r.Pow(t, r.Var(v), int64(top.Exponent-divisor.Exponent))
		a = r.Sub(r.Mul(t, a, divisor.Coefficient), r.Product(t, top.Coefficient, shift, b))
	}
	return r.Mul(t, a, r.Pow(t, divisor.Coefficient, unused))
}
