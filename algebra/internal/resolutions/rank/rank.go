// Package rank finds the ranks of large sparse matrices, over F_p and over Q.
package rank

import (
	"maps"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Matrix is a sparse matrix modulo a prime, which may be the image of one over Q.
type Matrix struct {
	Field   zp.Field
	Columns int
	Rows    []matrix.Sparse // their entries are in any order
	// Exact is set over Q. It returns a row's entries there, in the same order.
	Exact func(row matrix.Sparse) []*big.Rat
}

// Compact returns the matrix of the nonzero rows, in only the columns that they use. The last
// of those comes first. It takes the rows over.
func Compact(field zp.Field, rows []matrix.Sparse) *Matrix {
	m := &Matrix{Field: field, Rows: slices.DeleteFunc(rows, func(row matrix.Sparse) bool { return len(row.Cols) == 0 })}
	place := map[uint32]uint32{}
	for _, row := range m.Rows {
		for _, c := range row.Cols {
			place[c] = 0
		}
	}
	m.Columns = len(place)
	for k, c := range slices.Sorted(maps.Keys(place)) {
		place[c] = uint32(m.Columns - 1 - k)
	}
	for _, row := range m.Rows {
		for k, c := range row.Cols {
			row.Cols[k] = place[c]
		}
	}
	return m
}

// Leaders returns for each column the shortest row whose first nonzero entry lies in it, or -1.
// Those rows are independent, and so are those columns.
func (m *Matrix) Leaders() []int {
	leaders := slices.Repeat([]int{-1}, m.Columns)
	for i, row := range m.Rows {
		if k := first(row); k >= 0 {
			if at := &leaders[row.Cols[k]]; *at < 0 || len(row.Cols) < len(m.Rows[*at].Cols) {
				*at = i
			}
		}
	}
	return leaders
}

// first returns the place of a row's first nonzero entry, or -1.
func first(row matrix.Sparse) int {
	at := -1
	for k, c := range row.Cols {
		if row.Values[k] != 0 && (at < 0 || c < row.Cols[at]) {
			at = k
		}
	}
	return at
}

// Independent returns a largest set of rows that are independent modulo the prime.
// The leaders are pivots as they stand (Faugere and Lachartre), and the other rows are reduced by them.
func (m *Matrix) Independent(t *task.Task, s *matrix.Solver) (independent []int) {
	leaders, leads := m.Leaders(), make([]bool, len(m.Rows))
	column, free := make([]uint32, m.Columns), m.Columns
	for c, i := range leaders {
		if i >= 0 {
			column[c], independent, leads[i] = uint32(len(independent)), append(independent, i), true
		}
	}
	for c, i := range slices.Backward(leaders) {
		if i < 0 {
			free--
			column[c] = uint32(free)
		}
	}
	var pivots, rows []matrix.Sparse
	for i, row := range m.Rows {
		if !leads[i] && len(row.Cols) > 0 {
			rows = append(rows, matrix.Sparse{Cols: poly.Gather(column, row.Cols), Values: row.Values, Row: i})
		}
	}
	if len(rows) == 0 || len(independent) == m.Columns {
		return independent
	}
	for _, i := range independent {
		pivots = append(pivots, m.monicTail(m.Rows[i], column))
	}
	given, tails := matrix.Given(m.Columns, pivots, rows)
	e := s.Echelon(given, tails, len(rows))
	e.AddRows(t)
	for _, k := range e.Sources() {
		independent = append(independent, rows[k].Row)
	}
	return independent
}

// monicTail returns a row over its first entry and without it, in other columns.
func (m *Matrix) monicTail(row matrix.Sparse, column []uint32) matrix.Sparse {
	lead, n := first(row), len(row.Cols)-1
	tail, inverse := matrix.Sparse{Cols: make([]uint32, 0, n), Values: make([]uint64, 0, n)}, m.Field.Inv(row.Values[lead])
	for k, x := range row.Values {
		if k != lead && x != 0 {
			tail.Cols, tail.Values = append(tail.Cols, column[row.Cols[k]]), append(tail.Values, m.Field.Mul(x, inverse))
		}
	}
	return tail
}

// Rank returns the rank over the matrix's own field, given that modulo the prime. A minor
// that is not 0 modulo the prime is not 0, so a full rank needs no more work.
func (m *Matrix) Rank(t *task.Task, modular int) int {
	if m.Exact == nil || modular == min(m.Columns, len(m.Rows)) {
		return modular
	}
	return m.overQ(t)
}
