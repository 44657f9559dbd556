package rank

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/task"
)

// rankOf returns the ranks modulo p and over Q.
func rankOf(tk *task.Task, p uint64, entries [][]int64) (modular, exact int) {
	m := &Matrix{Field: zp.New(p), Columns: len(entries[0])}
	for i, line := range entries {
		row := matrix.Sparse{Row: i}
		for c, x := range line {
			if x != 0 {
				row.Cols, row.Values = append(row.Cols, uint32(c)), append(row.Values, m.Field.FromInt(x))
			}
		}
		m.Rows = append(m.Rows, row)
	}
	m.Exact = func(row matrix.Sparse) (xs []*big.Rat) {
		for _, c := range row.Cols {
			xs = append(xs, big.NewRat(entries[row.Row][c], 1))
		}
		return xs
	}
	modular = len(m.Independent(tk, matrix.NewSolver(m.Field)))
	return modular, m.Rank(tk, modular)
}

func TestRanksOfProducts(t *testing.T) {
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 1))
		rank := 1 + random.IntN(40)
		// Each factor holds a unit matrix, so the product has that rank.
		factor := func() [][]int64 {
			rows := make([][]int64, rank+random.IntN(30))
			for i := range rows {
				if rows[i] = make([]int64, rank); i < rank {
					rows[i][i] = 1
					continue
				}
				for range 1 + seed {
					rows[i][random.IntN(rank)] = random.Int64N(2001) - 1000
				}
			}
			random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
			return rows
		}
		left, right := factor(), factor()
		product := make([][]int64, len(left))
		for i, a := range left {
			product[i] = make([]int64, len(right))
			for j, b := range right {
				for k := range rank {
					product[i][j] += a[k] * b[k]
				}
			}
		}
		p := []uint64{2, 32003, 1<<30 + 3, 1<<31 - 1, 1<<61 - 1}[seed%5]
		if modular, exact := rankOf(task.Background(), p, product); modular != rank || exact != rank {
			t.Errorf("seed %d: the ranks are %d modulo %d and %d over Q, want %d", seed, modular, p, exact, rank)
		}
	}
}

func TestUnluckyPrimesLeaveTheRank(t *testing.T) {
	const p, q = 32003, 1073741789
	tk := task.Background().With(func(o *task.Options) { o.Primes = []uint64{p, q} })
	for _, prime := range []uint64{p, q} {
		if modular, exact := rankOf(tk, prime, [][]int64{{1, 1, 2}, {1, 1 + p*q, 2}, {2, 2, 4}}); modular != 1 || exact != 2 {
			t.Errorf("the ranks are %d modulo %d and %d over Q, want 1 and 2", modular, prime, exact)
		}
	}
}
