// Package trace records the linear algebra of a computation modulo one prime,
// and replays it modulo 16 others at once.
//
// A tape is a straight-line program. Its slots hold lists of coefficients, and
// its steps fill slots from the inputs over Q, from other slots, and by reducing
// a matrix. It may span many Groebner bases, and a replay runs only the steps
// that lead to the results. It leaves out the rows that reduced to zero, so a
// replay is only as good as the first prime was lucky, and proves nothing.
package trace

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Cell names a coefficient on a tape. The zero value is the constant 0. A
// negative Index is the leading 1 of the slot's polynomial, which ties even a
// monomial to the steps that made it.
type Cell struct{ Slot, Index int32 }

// One is the constant 1.
var One = Cell{Index: -1}

// Poly is a polynomial over F_p that knows where its coefficients are on a tape.
type Poly struct {
	poly.Poly
	Cells []Cell // nil if nothing is recorded
}

// Tape is a recording. A nil tape records nothing.
type Tape struct {
	steps  []step
	slots  int32 // taken so far, beside the constants' slot 0
	broken bool
	field  numberfield.Field
}

// step is an input, a gather, a reduction, a span or a call.
type step interface {
	// needs marks the slots that the step reads, if it fills a marked one.
	needs(wanted []bool) bool
	replay(t *task.Task, m *machine)
	code(c *checkpoint.Codec)
}

// input takes numbers with integer coordinates modulo the primes.
type input struct {
	slot   int32
	values []*big.Int
}

// gather copies cells and divides them by the lead.
type gather struct {
	slot  int32
	lead  Cell
	cells []Cell
}

// reduction brings a matrix's rows to reduced echelon form.
type reduction struct {
	matrix  *matrix.Matrix
	base    int32
	results []Result
}

// Result is what became of a row: a polynomial with these columns.
type Result struct {
	matrix.Placement
	Cols []uint32
}

// Holds reports whether the tape has all that led to the results.
func (tape *Tape) Holds(results []Poly) bool {
	return tape != nil && !tape.broken && !slices.ContainsFunc(results, func(f Poly) bool { return f.Cells == nil })
}

// Input returns the images at a place of polynomials of r with integer coefficients.
func (tape *Tape) Input(at numberfield.Place, r *poly.Ring, fs []poly.Poly) []Poly {
	images := make([]Poly, len(fs))
	for i := range fs {
		f := at.Split(r, fs[i])
		images[i].Poly = at.Project(f)
		if tape == nil {
			continue
		}
		tape.slots++
		tape.steps, tape.field = append(tape.steps, &input{tape.slots, f.Num}), at.Field
		tape.broken = tape.broken || images[i].Len()*at.Degree() != len(f.Num)
		images[i].Cells = make([]Cell, images[i].Len())
		for k := range images[i].Cells {
			images[i].Cells[k] = Cell{tape.slots, int32(k)}
		}
	}
	return images
}

// Function computes the tails of some monic polynomials from those of others,
// modulo a batch. It also returns the lanes in which it took another course.
type Function func(t *task.Task, batch *rns.Batch, tails [][]kernel.Packed) ([][]kernel.Packed, rns.Lanes)

// Portable is a Function that another process can read.
type Portable interface {
	Run(t *task.Task, batch *rns.Batch, tails [][]kernel.Packed) ([][]kernel.Packed, rns.Lanes)
	Code(c *checkpoint.Codec)
}

// call applies a function to slots.
type call struct {
	function           Function
	portable           Portable // the same, or nil
	arguments, results []int32
}

// Call records that a function makes the monic results of the arguments.
func (tape *Tape) Call(arguments []Poly, results []poly.Poly, function Function) []Poly {
	return tape.call(arguments, results, &call{function: function})
}

// CallPortable is Call for a function that workers can run too.
func (tape *Tape) CallPortable(arguments []Poly, results []poly.Poly, function Portable) []Poly {
	return tape.call(arguments, results, &call{function: function.Run, portable: function})
}

func (tape *Tape) call(arguments []Poly, results []poly.Poly, c *call) []Poly {
	traced := Untraced(results)
	if !tape.Holds(arguments) {
		return traced
	}
	for _, f := range arguments {
		tape.slots++
		tape.steps, c.arguments = append(tape.steps, &gather{tape.slots, f.Cells[0], f.Cells[1:]}), append(c.arguments, tape.slots)
	}
	for i, f := range results {
		tape.slots++
		c.results = append(c.results, tape.slots)
		for k := range f.Len() {
			traced[i].Cells = append(traced[i].Cells, Cell{tape.slots, int32(k - 1)})
		}
	}
	tape.steps = append(tape.steps, c)
	return traced
}

// Section records the work on one store. It must end before the next begins.
type Section struct {
	tape *Tape
	base int32 // the slot of the store's polynomial 0
}

// Begin starts a section.
func (tape *Tape) Begin() Section {
	if tape == nil {
		return Section{}
	}
	return Section{tape, tape.slots + 1}
}

// Recording reports whether there is a tape.
func (s Section) Recording() bool { return s.tape != nil }

// Import records that the store took in the monic multiple of f.
func (s Section) Import(f Poly, place matrix.Placement) {
	switch {
	case s.tape == nil:
	case f.Cells == nil:
		s.tape.broken = true
	default:
		s.tape.slots = max(s.tape.slots, s.base+place.Poly)
		s.tape.steps = append(s.tape.steps, &gather{s.base + place.Poly, f.Cells[0], matrix.Spread(place, f.Cells[1:])})
	}
}

// Reduce records that each row of m, reduced by those before it, led where its result does.
func (s Section) Reduce(m *matrix.Matrix, results []Result) {
	for _, r := range results {
		s.tape.slots = max(s.tape.slots, s.base+r.Poly)
	}
	s.tape.steps = append(s.tape.steps, &reduction{m, s.base, results})
}

// span is a claim that no replay looks at, and that a derivation checks.
type span reduction

// Span records that the rows of m other than the useful ones lie in the span of its pivots and the results.
func (s Section) Span(m *matrix.Matrix, useful []int, results []Result) {
	others := *m
	others.Rows = nil
	for i, row := range m.Rows {
		if !slices.Contains(useful, i) {
			others.Rows = append(others.Rows, row)
		}
	}
	s.tape.steps = append(s.tape.steps, &span{&others, s.base, results})
}

func (s *span) needs(wanted []bool) bool {
	s.matrix.Uses(func(f int32) { wanted[s.base+f] = true })
	for _, r := range s.results {
		wanted[s.base+r.Poly] = true
	}
	return true
}

func (*span) replay(*task.Task, *machine) {}

// Export returns the store's polynomial f, given its padded tail.
func (s Section) Export(store *matrix.Store, f int32, tail []uint64) Poly {
	g := Poly{Poly: store.Poly(f, tail)}
	if s.tape != nil {
		g.Cells = append(make([]Cell, 0, g.Len()), Cell{s.base + f, -1})
		for k, c := range tail {
			if c != 0 {
				g.Cells = append(g.Cells, Cell{s.base + f, int32(k)})
			}
		}
	}
	return g
}
