package matrix

import (
	"math/bits"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/task"
)

// Coefficient is one residue for all lanes, or one for each.
type Coefficient interface{ uint64 | kernel.Packed }

// Accumulator is a dense row in each lane, to which sparse rows are added.
//
// It marks the columns that it touches, so that a sparse row of a wide matrix
// costs little. Once the marking has cost as much as a scan, it marks them all.
type Accumulator[C Coefficient] struct {
	*kernel.Moduli
	Vecs    []kernel.Vec
	addOne  func(m *kernel.Moduli, acc []kernel.Vec, cols []uint32, row []C, by *kernel.Vec)
	addFour func(m *kernel.Moduli, acc []kernel.Vec, cols []uint32, f *kernel.Four[C])
	four    kernel.Four[C]
	scale   kernel.Vec
	written int // columns, since Vecs was made
	marks   []uint64
	budget  int      // for marking; negative once all are marked
	Taken   []uint32 // the pivots' columns that the last Sweep found nonzero
	found   []uint32
}

// ForRows returns an accumulator for 16 rows modulo one prime.
func ForRows(m *kernel.Moduli) *Accumulator[uint64] {
	return &Accumulator[uint64]{Moduli: m, addOne: (*kernel.Moduli).AddRow, addFour: (*kernel.Moduli).AddRows4}
}

// ForPrimes returns an accumulator for one row modulo 16 primes, which the caller sets.
func ForPrimes() *Accumulator[kernel.Packed] {
	return &Accumulator[kernel.Packed]{addOne: (*kernel.Moduli).AddLanes, addFour: (*kernel.Moduli).AddLanes4}
}

// Resize sets the number of columns of an accumulator that is all zero.
func (a *Accumulator[C]) Resize(columns int) {
	if columns > cap(a.Vecs) {
		size := max(columns, cap(a.Vecs)*3/2)
		a.Vecs, a.four, a.written = nil, kernel.Four[C]{}, 0 // so that the old one can go first
		a.Vecs, a.marks = make([]kernel.Vec, size), make([]uint64, (size+63)/64)
	}
	if columns > a.written {
		// A fresh page that is read first faults twice, and the second time stops all threads.
		clear(a.Vecs[a.written:columns])
		a.written = columns
	}
	a.Vecs, a.marks, a.budget = a.Vecs[:columns], a.marks[:(columns+63)/64], columns
}

// Clear makes the accumulator zero, given that only the columns that Sweep and
// Nonzero last returned are not.
func (a *Accumulator[C]) Clear() {
	for _, list := range [...][]uint32{a.Taken, a.found} {
		for _, c := range list {
			a.Vecs[c] = kernel.Vec{}
		}
	}
	clear(a.marks)
	a.Taken, a.found, a.budget = a.Taken[:0], a.found[:0], len(a.Vecs)
}

// Touch notes that the caller writes to these columns.
func (a *Accumulator[C]) Touch(cols []uint32) {
	if a.budget < 0 {
		return
	}
	if a.budget -= len(cols); a.budget >= 0 {
		for _, c := range cols {
			a.marks[c>>6] |= 1 << (c & 63)
		}
		return
	}
	for i := range a.marks {
		a.marks[i] = ^uint64(0)
	}
}

// next returns the first marked column in [from, to), or to.
func (a *Accumulator[C]) next(from, to int) int {
	for from < to {
		if word := a.marks[from>>6] >> (from & 63); word != 0 {
			return min(to, from+bits.TrailingZeros64(word))
		}
		from = (from | 63) + 1
	}
	return to
}

// Add adds by times a row.
func (a *Accumulator[C]) Add(cols []uint32, row []C, by *kernel.Vec) {
	a.Touch(cols)
	a.addOne(a.Moduli, a.Vecs, cols, row, by)
}

// Take reduces and negates a column, and reports whether it is nonzero. The
// column then holds the multiplier that cancels it.
func (a *Accumulator[C]) Take(c uint32) bool {
	return a.marks[c>>6]>>(c&63)&1 == 1 && a.Negate(&a.Vecs[c])
}

// Nonzero reduces and negates the columns from the given one on, and returns
// those that are not zero. The list is valid until the next Clear.
func (a *Accumulator[C]) Nonzero(from int) []uint32 {
	a.found = a.found[:0]
	for c := a.next(from, len(a.Vecs)); c < len(a.Vecs); c = a.next(c+1, len(a.Vecs)) {
		if a.Negate(&a.Vecs[c]) {
			a.found = append(a.found, uint32(c))
		}
	}
	return a.found
}

// Sweep cancels the pivots' columns, and leaves in each its pivot's multiplier.
// tails holds the polynomials' padded tails.
func (a *Accumulator[C]) Sweep(t *task.Task, m *Matrix, tails [][]C) {
	n := len(m.Pivots)
	for c := a.next(0, n); c < n; c = a.next(c+1, n) {
		p, by := &m.Pivots[c], &a.Vecs[c]
		if a.Negate(by) {
			if a.Taken = append(a.Taken, uint32(c)); len(a.Taken)&1023 == 0 {
				t.Check()
			}
			if p.head > 0 {
				a.Add(p.Cols[:p.head], tails[p.Poly], by)
			}
			if p.bundle >= 0 {
				a.Touch(m.bundles[p.bundle][3:])
			}
		}
		if p.bundle >= 0 && m.bundles[p.bundle][3] == uint32(c) {
			a.addBundle(m, &m.bundles[p.bundle], tails)
		}
	}
}

func (a *Accumulator[C]) addBundle(m *Matrix, b *bundle, tails [][]C) {
	var rows [4][]C
	for r, c := range b {
		p := &m.Pivots[c]
		rows[r], a.four.By[r] = tails[p.Poly][p.head:], &a.Vecs[c]
	}
	last := &m.Pivots[b[3]]
	a.addTogether(last.Cols[last.head:], &rows)
}

// addTogether adds four rows with the same columns, times the multipliers in a.four.
func (a *Accumulator[C]) addTogether(cols []uint32, rows *[4][]C) {
	var live uint
	for r, by := range a.four.By {
		if by[0] != 0 || *by != (kernel.Vec{}) {
			live |= 1 << r
		}
	}
	if bits.OnesCount(live) < 3 {
		for ; live != 0; live &= live - 1 {
			r := bits.TrailingZeros(live)
			a.Add(cols, rows[r], a.four.By[r])
		}
		return
	}
	for r, row := range rows {
		a.four.Rows[r] = &row[:len(cols)][0]
	}
	a.Touch(cols)
	a.addFour(a.Moduli, a.Vecs, cols, &a.four)
}
