package trace

import (
	"slices"
	"sync/atomic"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Program is the part of a tape that leads to some results.
type Program struct {
	steps   []step
	slots   int32
	outputs []int32 // the slots that a replay returns
	results []int32 // the slots of the results' monic tails
	field   numberfield.Field
}

// Compile returns the program for the tails of the results' monic multiples. The tape must hold them.
func (tape *Tape) Compile(results []Poly) *Program {
	p, steps := &Program{slots: tape.slots + 1, field: tape.field}, slices.Clone(tape.steps)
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

// Wide reports whether most of the work is in matrices whose rows keep several threads busy.
func (p *Program) Wide() bool {
	balance := 0
	for _, s := range p.steps {
		switch s, ok := s.(*reduction); {
		case !ok:
		case s.wide():
			balance += s.cost()
		default:
			balance -= 4 * s.cost()
		}
	}
	return balance > 0
}

// Cost returns about how many entries a replay works on.
func (p *Program) Cost() (entries int) {
	for _, s := range p.steps {
		if s, ok := s.(*reduction); ok {
			entries += s.cost()
		}
	}
	return entries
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

func (s *call) needs(wanted []bool) bool {
	if !slices.Contains(poly.Gather(wanted, s.results), true) {
		return false
	}
	for _, slot := range s.arguments {
		wanted[slot] = true
	}
	return true
}

// machine is the state of a replay.
type machine struct {
	batch  *rns.Batch
	accs   []*matrix.Accumulator[kernel.Packed] // by worker
	values [][]kernel.Packed
	failed atomic.Uint32 // lanes
}

// Replay runs the program modulo a batch. A lane stays live if its zeros are
// where the first prime had them. Over a number field the vectors hold coordinates.
func (p *Program) Replay(t *task.Task, batch *rns.Batch) rns.Images {
	m := &machine{batch: batch, values: make([][]kernel.Packed, p.slots)}
	if p.field.Degree() > 1 {
		return p.replayByPoints(t, m)
	}
	return p.run(t, m)
}

func (p *Program) run(t *task.Task, m *machine) rns.Images {
	batch := m.batch
	m.values[0] = []kernel.Packed{{}}
	work, gathers := p.steps[:len(p.steps)-len(p.results)], p.steps[len(p.steps)-len(p.results):]
	for _, s := range work {
		t.Check()
		if s.replay(t, m); m.live() == 0 {
			return rns.Images{Batch: batch}
		}
	}
	t.Chunks(len(gathers), 32, func(_, from, to int) {
		for _, s := range gathers[from:to] {
			s.replay(t, m)
		}
	})
	images := rns.Images{Batch: batch, Live: m.live()}
	for _, slot := range p.outputs {
		images.Vectors = append(images.Vectors, m.values[slot])
	}
	return images
}

func (m *machine) fail(lanes rns.Lanes) { m.failed.Or(uint32(lanes)) }
func (m *machine) live() rns.Lanes      { return ^rns.Lanes(m.failed.Load()) }

func (m *machine) value(c Cell) kernel.Packed {
	if c.Index < 0 {
		return matrix.Ones()
	}
	return m.values[c.Slot][c.Index]
}

func (m *machine) divide(values []kernel.Packed, by kernel.Packed) {
	inverse := m.batch.Inverse(by)
	m.fail(rns.Zeros(&inverse))
	m.batch.Scale(values, &inverse)
}

func (s *input) replay(_ *task.Task, m *machine) {
	if m.values[s.slot] == nil {
		m.values[s.slot] = make([]kernel.Packed, len(s.values))
		m.batch.Residues(m.values[s.slot], s.values...)
	}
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

func (s *call) replay(t *task.Task, m *machine) {
	tails, failed := s.function(t, m.batch, poly.Gather(m.values, s.arguments))
	for i, slot := range s.results {
		m.values[slot] = tails[i]
	}
	m.fail(failed)
}
