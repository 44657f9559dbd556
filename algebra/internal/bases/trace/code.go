package trace

import (
	"reflect"
	"slices"

	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/poly"
)

// Field returns that of the inputs.
func (p *Program) Field() numberfield.Field { return p.field }

// Lengths returns those of the vectors that a replay yields.
func (p *Program) Lengths() []int {
	bySlot := make([]int, p.slots)
	for _, s := range p.steps {
		switch s := s.(type) {
		case *gather:
			bySlot[s.slot] = len(s.cells) * p.field.Degree()
		case *reduction:
			for _, r := range s.results {
				bySlot[s.base+r.Poly] = r.Len * p.field.Degree()
			}
		}
	}
	return poly.Gather(bySlot, p.outputs)
}

// HasSpans reports whether a derivation from the tape also shows that some rows reduce to 0.
func (tape *Tape) HasSpans() bool {
	return slices.ContainsFunc(tape.steps, func(s step) bool { _, ok := s.(*span); return ok })
}

// IsPortable reports whether Code can write the program.
func (p *Program) IsPortable() bool {
	return !slices.ContainsFunc(p.steps, func(s step) bool { c, ok := s.(*call); return ok && c.portable == nil })
}

// Code writes or reads a portable program. blank returns a function to read into.
func (p *Program) Code(c *checkpoint.Codec, blank func() Portable) {
	checkpoint.List(c, &p.steps, func(s *step) {
		kinds := []step{new(input), new(gather), new(reduction), new(span), &call{portable: blank()}}
		kind := slices.IndexFunc(kinds, func(k step) bool { return reflect.TypeOf(k) == reflect.TypeOf(*s) })
		checkpoint.Int(c, &kind)
		known := kind >= 0 && kind < len(kinds)
		if c.Require(known); !known {
			return
		}
		if c.Reading() {
			*s = kinds[kind]
		}
		(*s).code(c)
	})
	checkpoint.Int(c, &p.slots)
	checkpoint.Raw(c, &p.outputs)
	checkpoint.Raw(c, &p.results)
	p.field.Code(c)
}

func (s *input) code(c *checkpoint.Codec) {
	checkpoint.Int(c, &s.slot)
	checkpoint.List(c, &s.values, c.Big)
}

func (s *gather) code(c *checkpoint.Codec) {
	checkpoint.Int(c, &s.slot, &s.lead.Slot, &s.lead.Index)
	checkpoint.List(c, &s.cells, func(cell *Cell) { checkpoint.Int(c, &cell.Slot, &cell.Index) })
}

func (s *reduction) code(c *checkpoint.Codec) {
	if c.Reading() {
		s.matrix = new(matrix.Matrix)
	}
	s.matrix.Code(c)
	checkpoint.Int(c, &s.base)
	checkpoint.List(c, &s.results, func(r *Result) {
		checkpoint.Int(c, &r.Poly)
		checkpoint.Int(c, &r.Len)
		checkpoint.Raw(c, &r.At)
		checkpoint.Raw(c, &r.Cols)
	})
}

// code is empty, since no replay looks at a span. One that is read back makes no claim.
func (s *span) code(*checkpoint.Codec) {}

func (s *call) code(c *checkpoint.Codec) {
	if s.portable.Code(c); c.Reading() {
		s.function = s.portable.Run
	}
	checkpoint.Raw(c, &s.arguments)
	checkpoint.Raw(c, &s.results)
}
