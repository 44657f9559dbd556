package algebra

import (
	"context"
	"errors"
	"math/big"

	"diq/algebra/internal/arith/determinant"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/presented"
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
		matrix, dens := make([][]poly.Poly, height), make([]poly.Poly, height)
		for i, row := range rows {
			if matrix[i], dens[i] = r.ring.Fractions(t, r.ownAll(row)); len(row) != width {
				task.Fail(errors.New("the rows of the matrix differ in length"))
			}
		}
		subsets(height, k, func(down []int) {
			den := r.ring.Field.Base.Product(t, poly.Gather(dens, down)...)
			subsets(width, k, func(across []int) {
				square := make([][]poly.Poly, k)
				for i, row := range down {
					square[i] = poly.Gather(matrix[row], across)
				}
				minors = append(minors, r.wrap(r.ring.Over(t, r.ring.Determinant(t, square), den)))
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

// Resultant returns the determinant of the Sylvester matrix of f and g in variable v.
func (f Poly) Resultant(ctx context.Context, g Poly, v int) (Poly, error) {
	r, base := f.ring.ring, f.ring.ring.Field.Base
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly {
		a, c := r.Fraction(t, f.poly)
		b, d := r.Fraction(t, f.ring.own(g))
		den := base.Mul(t, base.Pow(t, c, int64(r.Up.Degrees(b)[v])), base.Pow(t, d, int64(r.Up.Degrees(a)[v])))
		return r.Over(t, determinant.Resultant(t, r.Up, a, b, v), den)
	})
}
