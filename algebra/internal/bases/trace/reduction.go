package trace

import (
	"slices"
	"sync"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/task"
)

type accumulator = matrix.Accumulator[kernel.Packed]

// tail is a monic row in the free columns, which is reduced by those before it.
type tail struct {
	cols   []uint32
	values []kernel.Packed
	ready  sync.WaitGroup
}

func (s *reduction) cost() int  { return len(s.results) * s.matrix.Entries() }
func (s *reduction) wide() bool { return len(s.results) > 1 && s.cost() > 200_000 }

// replay reduces each row by the pivots and the rows before it, and then by those after it.
func (s *reduction) replay(t *task.Task, m *machine) {
	if !s.wide() {
		t = t.Serial()
	}
	for len(m.accs) < min(t.Threads, len(s.results)) {
		a := matrix.ForPrimes()
		a.Moduli, m.accs = m.batch.Moduli, append(m.accs, a)
	}
	for _, a := range m.accs {
		a.Resize(len(s.matrix.Monos))
	}
	rows := make([]tail, len(s.results))
	for i := range rows {
		rows[i].ready.Add(1)
	}
	// Rows are begun in order, so one waits only for rows that are under way.
	t.EachWorker(len(rows), func(t *task.Task, worker, i int) {
		defer rows[i].ready.Done()
		s.forward(t, m, m.accs[worker], rows, i)
	})
	t.EachWorker(len(rows), func(_ *task.Task, worker, i int) { s.backward(m, m.accs[worker], rows, i) })
}

func (s *reduction) forward(t *task.Task, m *machine, a *accumulator, rows []tail, i int) {
	matrix.LoadPrimes(a, s.matrix.Rows[i], m.values[s.base:])
	a.Sweep(t, s.matrix, m.values[s.base:])
	cancel(a, s.results[:i], rows[:i])
	var lead kernel.Packed
	found := a.Nonzero(len(s.matrix.Pivots))
	cols, values := make([]uint32, 0, len(found)), make([]kernel.Packed, len(found))
	for _, c := range found {
		if c == s.results[i].Cols[0] {
			lead.Pack(&a.Vecs[c])
		} else {
			values[len(cols)].Pack(&a.Vecs[c])
			cols = append(cols, c)
		}
	}
	m.divide(values, lead)
	a.Clear()
	rows[i].cols, rows[i].values = cols, values
}

// cancel clears the leading columns of the results, in turn.
func cancel(a *accumulator, results []Result, rows []tail) {
	for j := range results {
		if c := results[j].Cols[0]; a.Take(c) {
			rows[j].ready.Wait()
			a.Add(rows[j].cols, rows[j].values, &a.Vecs[c])
			a.Vecs[c] = kernel.Vec{}
		}
	}
}

func (s *reduction) backward(m *machine, a *accumulator, rows []tail, i int) {
	r, one := s.results[i], matrix.Ones()
	by := one.Vec()
	a.Negate(&by)
	a.Add(rows[i].cols, rows[i].values, &by)
	cancel(a, s.results[i+1:], rows[i+1:])
	found, cols := a.Nonzero(len(s.matrix.Pivots)), r.Cols[1:]
	values := make([]kernel.Packed, r.Len)
	for k, c := range cols {
		values[r.At[k]].Pack(&a.Vecs[c])
	}
	if !slices.Equal(found, cols) {
		for _, c := range found {
			if _, expected := slices.BinarySearch(cols, c); !expected {
				var stray kernel.Packed
				stray.Pack(&a.Vecs[c])
				m.fail(^rns.Zeros(&stray))
			}
		}
	}
	a.Clear()
	m.values[s.base+r.Poly] = values
}
