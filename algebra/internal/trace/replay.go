package trace

import (
	"slices"

	"diq/algebra/internal/kernel"
	"diq/algebra/internal/matrix"
	"diq/algebra/internal/rns"
	"diq/algebra/internal/task"
)

// Program is the part of a tape that leads to some results.
type Program struct {
	steps   []step
	slots   int32
	outputs []int32 // the slots that a replay returns
	results []int32 // the slots of the results' monic tails
}

// Compile returns the program for the tails of the results' monic multiples. The tape must hold them.
func (tape *Tape) Compile(results []Poly) *Program {
	p, steps := &Program{slots: tape.slots + 1}, slices.Clone(tape.steps)
	for _, f := range results {
		steps, p.results = append(steps, &gather{p.slots, f.Cells[0], f.Cells[1:]}), append(p.results, p.slots)
		p.slots++
	}
	wanted := make([]bool, p.slots)
	for _, slot := range p.results {
		wanted[slot] = true
	}
	for _, s := range slices.Backward(steps) {
		if s.needs(wanted) {
			p.steps = append(p.steps, s)
		}
	}
	slices.Reverse(p.steps)
	p.outputs = p.results
	return p
}

// Outputs returns the number of vectors that a replay yields.
func (p *Program) Outputs() int { return len(p.outputs) }

// Cost returns about how many multiplications a replay takes per prime.
func (p *Program) Cost() (cost int) {
	for _, s := range p.steps {
		if s, ok := s.(*reduction); ok {
			cost += len(s.results) * s.matrix.Entries()
		}
	}
	return cost
}

func (s *input) needs(wanted []bool) bool { return wanted[s.slot] }

func (s *gather) needs(wanted []bool) bool {
	if wanted[s.slot] {
		wanted[s.lead.Slot] = true
		for _, c := range s.cells {
			wanted[c.Slot] = true
		}
	}
	return wanted[s.slot]
}

func (s *reduction) needs(wanted []bool) bool {
	if !slices.ContainsFunc(s.results, func(r Result) bool { return wanted[s.base+r.Poly] }) {
		return false
	}
	s.matrix.Uses(func(f int32) { wanted[s.base+f] = true })
	return true
}

// machine is the state of a replay.
type machine struct {
	batch  *rns.Batch
	acc    *matrix.Accumulator[kernel.Packed]
	values [][]kernel.Packed
	failed rns.Lanes
}

// Replay runs the program modulo a batch. A lane stays live if its zeros are
// where the first prime had them.
func (p *Program) Replay(t *task.Task, batch *rns.Batch) rns.Images {
	m := &machine{batch: batch, acc: matrix.ForPrimes(), values: make([][]kernel.Packed, p.slots)}
	m.acc.Moduli, m.values[0] = batch.Moduli, []kernel.Packed{{}}
	for _, s := range p.steps {
		t.Check()
		if s.replay(t, m); m.failed == rns.AllLanes {
			break
		}
	}
	images := rns.Images{Batch: batch, Live: ^m.failed}
	for _, slot := range p.outputs {
		images.Vectors = append(images.Vectors, m.values[slot])
	}
	return images
}

func (m *machine) value(c Cell) kernel.Packed {
	if c.Index < 0 {
		return matrix.Ones()
	}
	return m.values[c.Slot][c.Index]
}

func (m *machine) divide(values []kernel.Packed, by kernel.Packed) {
	m.failed |= rns.Zeros(&by)
	inverse := m.batch.Inverse(by)
	m.batch.Scale(values, &inverse)
}

func (s *input) replay(_ *task.Task, m *machine) {
	m.values[s.slot] = make([]kernel.Packed, len(s.values))
	m.batch.Residues(m.values[s.slot], s.values...)
}

func (s *gather) replay(_ *task.Task, m *machine) {
	if slot, ok := s.alias(); ok && len(m.values[slot]) == len(s.cells) {
		m.values[s.slot] = m.values[slot]
		return
	}
	values := make([]kernel.Packed, len(s.cells))
	for k, c := range s.cells {
		values[k] = m.value(c)
	}
	if s.lead.Index >= 0 {
		m.divide(values, m.value(s.lead))
	}
	m.values[s.slot] = values
}

// alias returns the slot whose start the step copies unchanged, if there is one.
func (s *gather) alias() (int32, bool) {
	if s.lead.Index >= 0 || len(s.cells) == 0 {
		return 0, false
	}
	for k, c := range s.cells {
		if c != (Cell{s.cells[0].Slot, int32(k)}) {
			return 0, false
		}
	}
	return s.cells[0].Slot, true
}

// tail is a monic row in the free columns.
type tail struct {
	cols   []uint32
	values []kernel.Packed
}

func (s *reduction) replay(t *task.Task, m *machine) {
	a, tails, free := m.acc, m.values[s.base:], len(s.matrix.Pivots)
	a.Resize(len(s.matrix.Monos))
	rows := make([]tail, len(s.results))
	for i, r := range s.results {
		t.Check()
		matrix.LoadPrimes(a, s.matrix.Rows[i], tails)
		a.Sweep(t, s.matrix, tails)
		cancel(a, s.results[:i], rows[:i])
		var lead kernel.Packed
		cols := a.Nonzero(free)
		rows[i] = tail{make([]uint32, 0, len(cols)), make([]kernel.Packed, len(cols))}
		for _, c := range cols {
			if c == r.Cols[0] {
				lead.Pack(&a.Vecs[c])
			} else {
				rows[i].values[len(rows[i].cols)].Pack(&a.Vecs[c])
				rows[i].cols = append(rows[i].cols, c)
			}
		}
		m.divide(rows[i].values, lead)
		a.Clear()
	}
	minusOne := matrix.Ones()
	by := minusOne.Vec()
	a.Negate(&by)
	for i, r := range slices.Backward(s.results) {
		t.Check()
		a.Add(rows[i].cols, rows[i].values, &by)
		cancel(a, s.results[i+1:], rows[i+1:])
		rows[i] = m.drain(free, r.Cols[1:], rows[i].values)
		tails[r.Poly] = matrix.Spread(r.Placement, rows[i].values)
	}
}

// cancel clears the leading columns of the results, in turn.
func cancel(a *matrix.Accumulator[kernel.Packed], results []Result, rows []tail) {
	for j := range results {
		if c := results[j].Cols[0]; a.Take(c) {
			a.Add(rows[j].cols, rows[j].values, &a.Vecs[c])
			a.Vecs[c] = kernel.Vec{}
		}
	}
}

// drain empties the accumulator, which should be zero outside cols. It reuses space.
func (m *machine) drain(from int, cols []uint32, space []kernel.Packed) tail {
	a := m.acc
	found := a.Nonzero(from)
	row := tail{cols, slices.Grow(space[:0], len(cols))[:len(cols)]}
	for k, c := range cols {
		row.values[k].Pack(&a.Vecs[c])
	}
	if !slices.Equal(found, cols) {
		for _, c := range found {
			if _, expected := slices.BinarySearch(cols, c); !expected {
				var stray kernel.Packed
				stray.Pack(&a.Vecs[c])
				m.failed |= ^rns.Zeros(&stray)
			}
		}
	}
	a.Clear()
	return row
}
