package matrix

import (
	"slices"
	"sync"
	"sync/atomic"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// Solver does a matrix's linear algebra modulo one prime, 16 rows at a time.
type Solver struct {
	field   zp.Field
	moduli  *kernel.Moduli
	workers []*Accumulator[uint64]
}

// Sparse is a row in the free columns.
type Sparse struct {
	Cols   []uint32
	Values []uint64
	Row    int // the matrix's row that it came from
}

// NewSolver returns a solver over a field.
func NewSolver(field zp.Field) *Solver { return &Solver{field: field, moduli: kernel.Uniform(field)} }

// each runs n jobs on the matrix, in parallel if that is worth a goroutine's start.
func (s *Solver) each(t *task.Task, m *Matrix, n int, job func(t *task.Task, a *Accumulator[uint64], i int)) {
	if n > 1 && t.Threads > 1 && n*(m.Entries()+len(m.Monos)) < 50_000 {
		t = t.Serial()
	}
	for len(s.workers) < min(t.Threads, n) {
		s.workers = append(s.workers, ForRows(s.moduli))
	}
	t.EachWorker(n, func(t *task.Task, worker, i int) {
		a := s.workers[worker]
		a.Resize(len(m.Monos))
		job(t, a, i)
	})
}

func batches(rows int) int { return (rows + kernel.Lanes - 1) / kernel.Lanes }

func (s *Solver) reduceBatch(t *task.Task, a *Accumulator[uint64], m *Matrix, tails [][]uint64, first int) {
	for lane, row := range m.Rows[first:min(first+kernel.Lanes, len(m.Rows))] {
		loadLane(a, s.field, lane, row, tails)
	}
	a.Sweep(t, m, tails)
}

// drain moves the first lanes to rows, after what these hold.
func (s *Solver) drain(a *Accumulator[uint64], m *Matrix, rows []Sparse) {
	cols := a.Nonzero(len(m.Pivots))
	var counts [kernel.Lanes]int
	for _, c := range cols {
		for lane, x := range &a.Vecs[c] {
			counts[lane] += int(min(x, 1))
		}
	}
	for lane := range rows {
		row := &rows[lane]
		row.Cols, row.Values = slices.Grow(row.Cols, counts[lane]), slices.Grow(row.Values, counts[lane])
		for _, c := range cols {
			if x := a.Vecs[c][lane]; x != 0 {
				row.Cols, row.Values = append(row.Cols, c), append(row.Values, s.field.P-x)
			}
		}
	}
	a.Clear()
}

// Remainders returns each row reduced by the pivots.
func (s *Solver) Remainders(t *task.Task, m *Matrix, tails [][]uint64) []Sparse {
	rows := make([]Sparse, len(m.Rows))
	s.each(t, m, batches(len(rows)), func(t *task.Task, a *Accumulator[uint64], i int) {
		first := i * kernel.Lanes
		s.reduceBatch(t, a, m, tails, first)
		s.drain(a, m, rows[first:min(first+kernel.Lanes, len(rows))])
	})
	return rows
}

// Echelon is the reduced echelon form of a matrix's remainders, as it grows.
//
// Each batch of rows is reduced by the pivots and the earlier stages, and what
// is left of it becomes a stage. Threads may change the order of the stages, but
// not the result: a row space has one reduced echelon form.
type Echelon struct {
	*Solver
	matrix *Matrix
	tails  [][]uint64
	limit  int64
	rank   atomic.Int64
	lock   sync.Mutex
	stages []stage
}

// stage is up to 16 monic rows, which are zero in each other's and all earlier leading columns.
type stage struct {
	leads   []uint32
	cols    []uint32 // of all the tails
	tails   [][]uint64
	sources []int
}

// Echelon starts an echelon form, which stops when it has limit rows.
func (s *Solver) Echelon(m *Matrix, tails [][]uint64, limit int) *Echelon {
	return &Echelon{Solver: s, matrix: m, tails: tails, limit: int64(min(limit, len(m.Monos)-len(m.Pivots)))}
}

// Full reports whether the limit is reached.
func (e *Echelon) Full() bool { return e.rank.Load() >= e.limit }

// Rank returns the number of rows so far.
func (e *Echelon) Rank() int { return int(e.rank.Load()) }

// AddRows takes in each of the matrix's rows. With a checkpoint the stages come in
// the rows' order, so that another process makes the same tape and can use the files.
func (e *Echelon) AddRows(t *task.Task) {
	n := batches(len(e.matrix.Rows))
	var queue task.Queue
	if t.Checkpoint != nil {
		queue = task.NewQueue(n)
	}
	e.each(t, e.matrix, n, func(t *task.Task, a *Accumulator[uint64], i int) {
		defer queue.Leave(i)
		if !e.Full() {
			e.reduceBatch(t, a, e.matrix, e.tails, i*kernel.Lanes)
			e.absorb(t, a, i*kernel.Lanes, func() { queue.Wait(i) })
		}
	})
}

// AddCombinations takes in random combinations of blocks of rows, until two of
// a block bring nothing new. It misses a row with a chance of about 1/p^2 per block.
func (e *Echelon) AddCombinations(t *task.Task) {
	rows, length := e.matrix.Rows, 0
	for _, row := range rows {
		for _, part := range row.Parts {
			length += len(part.Cols) + 8
		}
	}
	// Blocks are as large as they can be while mixing costs much less than reducing.
	blocks := max(2, min(len(rows)/(4*kernel.Lanes), 24*length/(e.matrix.Entries()+1)))
	e.each(t, e.matrix, blocks, func(t *task.Task, a *Accumulator[uint64], block int) {
		for fresh := kernel.Lanes; fresh > kernel.Lanes-2 && !e.Full(); fresh = e.absorb(t, a, 0, func() {}) {
			for i := block; i < len(rows); i += blocks {
				var by kernel.Vec
				for lane := range by {
					by[lane] = t.Rand().Uint64N(e.field.P)
				}
				loadMultiple(a, e.field, &by, rows[i], e.tails)
			}
			a.Sweep(t, e.matrix, e.tails)
		}
	})
}

// absorb makes a stage of what is new in the lanes once wait returns, and returns its size.
func (e *Echelon) absorb(t *task.Task, a *Accumulator[uint64], first int, wait func()) int {
	e.lock.Lock()
	known := e.stages
	e.lock.Unlock()
	apply(t, a, known)
	wait()
	e.lock.Lock()
	defer e.lock.Unlock()
	apply(t, a, e.stages[len(known):])
	st := e.eliminate(a, a.Nonzero(len(e.matrix.Pivots)), first)
	a.Clear()
	if len(st.leads) > 0 {
		e.stages = append(e.stages, st)
		e.rank.Add(int64(len(st.leads)))
	}
	return len(st.leads)
}

func apply(t *task.Task, a *Accumulator[uint64], stages []stage) {
	for i := range stages {
		st, live := &stages[i], false
		for _, c := range st.leads {
			live = a.Take(c) || live
		}
		if !live {
			continue
		}
		t.Check()
		r := 0
		for ; r+4 <= len(st.leads) && len(st.cols) > 0; r += 4 {
			for k := range 4 {
				a.four.By[k] = &a.Vecs[st.leads[r+k]]
			}
			a.addTogether(st.cols, (*[4][]uint64)(st.tails[r:]))
		}
		for ; r < len(st.leads); r++ {
			a.Add(st.cols, st.tails[r], &a.Vecs[st.leads[r]])
		}
		for _, c := range st.leads {
			a.Vecs[c] = kernel.Vec{}
		}
	}
}

// eliminate is Gauss-Jordan between the lanes, which are nonzero only in cols.
func (e *Echelon) eliminate(a *Accumulator[uint64], cols []uint32, first int) (st stage) {
	f, values := e.field, make([]uint64, len(cols))
	var lanes []int
	for lane := range kernel.Lanes {
		at := slices.IndexFunc(cols, func(c uint32) bool { return f.Reduce(a.Vecs[c][lane]) != 0 })
		if at < 0 {
			continue
		}
		for k := at; k < len(cols); k++ {
			values[k] = f.Reduce(a.Vecs[cols[k]][lane])
		}
		inverse := f.Inv(values[at])
		for i, x := range &a.Vecs[cols[at]] {
			a.scale[i] = f.Mul(f.Neg(f.Reduce(x)), inverse)
		}
		a.scale[lane] = f.Sub(inverse, 1) // makes the lane itself monic
		a.Add(cols[at:], values[at:], &a.scale)
		lanes, st.leads, st.sources = append(lanes, lane), append(st.leads, cols[at]), append(st.sources, first+lane)
	}
	st.cols = slices.DeleteFunc(slices.Clone(cols), func(c uint32) bool { return slices.Contains(st.leads, c) || !a.Take(c) })
	for _, lane := range lanes {
		tail := make([]uint64, len(st.cols))
		for k, c := range st.cols {
			tail[k] = f.Neg(a.Vecs[c][lane])
		}
		st.tails = append(st.tails, tail)
	}
	return st
}

// Rows returns the reduced echelon form, in the order in which its rows were found.
func (e *Echelon) Rows(t *task.Task) []Sparse {
	type place struct{ stage, row int }
	var places []place
	var rows []Sparse
	for i, st := range e.stages {
		for r, lead := range st.leads {
			places, rows = append(places, place{i, r}), append(rows, Sparse{[]uint32{lead}, []uint64{1}, st.sources[r]})
		}
	}
	e.each(t, e.matrix, batches(len(rows)), func(t *task.Task, a *Accumulator[uint64], i int) {
		first, end := i*kernel.Lanes, min((i+1)*kernel.Lanes, len(rows))
		for lane, p := range places[first:end] {
			addToLane(a, e.field, lane, e.stages[p.stage].cols, e.stages[p.stage].tails[p.row], 1)
		}
		apply(t, a, e.stages[places[first].stage+1:])
		e.drain(a, e.matrix, rows[first:end])
	})
	return rows
}
