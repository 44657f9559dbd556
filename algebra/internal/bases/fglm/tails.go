package fglm

import "diq/algebra/internal/arith/kernel"

// tailGroup is up to 16 of the border's tails, side by side. If they have few terms, the table has only the columns that occur.
type tailGroup struct {
	table        []kernel.Packed
	cols, values []uint32 // nil if it has all
}

func newTailGroup(n int, rows [][]uint32, coefficient func(row, term int) uint32) tailGroup {
	terms := 0
	for _, cols := range rows {
		terms += len(cols)
	}
	if 4*terms >= n {
		dense := tailGroup{table: make([]kernel.Packed, n)}
		for row, cols := range rows {
			for term, c := range cols {
				dense.table[c][row] = coefficient(row, term)
			}
		}
		return dense
	}
	// A first column of zeros keeps the table from being empty.
	sparse := tailGroup{make([]kernel.Packed, terms+1), make([]uint32, 1, terms+1), make([]uint32, terms+1)}
	for row, cols := range rows {
		for term, c := range cols {
			sparse.table[len(sparse.cols)][row] = coefficient(row, term)
			sparse.cols = append(sparse.cols, c)
		}
	}
	return sparse
}

// gather returns the values of a functional at the table's columns.
func (s tailGroup) gather(l []uint32) []uint32 {
	if s.cols == nil {
		return l
	}
	for i, c := range s.cols {
		s.values[i] = l[c]
	}
	return s.values
}
