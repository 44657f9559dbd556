package matrix

import (
	"slices"
	"sync"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/task"
)

// Given returns the matrix with these entries, whose columns stand for no monomials, and its tails.
// Pivot c has a 1 in column c that it does not list, and its other entries in later columns.
func Given(columns int, pivots, rows []Sparse) (*Matrix, [][]uint64) {
	m := &Matrix{Monos: make([]packed.ID, columns), Pivots: make([]Pivot, len(pivots)), Rows: make([]Row, len(rows))}
	tails, parts := make([][]uint64, 0, len(pivots)+len(rows)), make([]Part, len(rows))
	for c, p := range pivots {
		m.Pivots[c] = Pivot{Cols: p.Cols, Poly: int32(c), head: int32(len(p.Cols)), bundle: -1}
		m.entries, tails = m.entries+1+len(p.Cols), append(tails, p.Values)
	}
	for i, row := range rows {
		parts[i] = Part{Poly: int32(len(tails)), Scale: Plus, Cols: row.Cols}
		m.Rows[i], tails = Row{Parts: parts[i : i+1], By: -1}, append(tails, row.Values)
	}
	return m, tails
}

// Multipliers shows to visit, for each row, the multiples of the pivots that cancel its entries in
// their columns. The lists are valid during the call, and calls may run at the same time.
func (s *Solver) Multipliers(t *task.Task, m *Matrix, tails [][]uint64, visit func(Sparse)) {
	s.each(t, m, batches(len(m.Rows)), func(t *task.Task, a *Accumulator[uint64], i int) {
		first := i * kernel.Lanes
		s.reduceBatch(t, a, m, tails, first)
		rows := lanePool.Get().(*[kernel.Lanes]Sparse)
		defer lanePool.Put(rows)
		for lane := range rows {
			rows[lane] = Sparse{rows[lane].Cols[:0], rows[lane].Values[:0], first + lane}
		}
		for _, c := range a.Taken {
			for lane, x := range &a.Vecs[c] {
				if row := &rows[lane]; x != 0 {
					row.Cols, row.Values = append(row.Cols, c), append(row.Values, x)
				}
			}
		}
		a.Nonzero(len(m.Pivots))
		a.Clear()
		for _, row := range rows[:min(kernel.Lanes, len(m.Rows)-first)] {
			visit(row)
		}
	})
}

var lanePool = sync.Pool{New: func() any { return new([kernel.Lanes]Sparse) }}

// Sources returns the matrix's rows that the echelon form was made from. They are independent.
func (e *Echelon) Sources() (rows []int) {
	for _, st := range e.stages {
		rows = append(rows, st.sources...)
	}
	slices.Sort(rows)
	return rows
}
