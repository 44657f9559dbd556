package interp

import (
	"slices"

	"diq/algebra"
)

// A ringBound value may belong to a ring, and ring maps act on it.
type ringBound interface {
	owner() *algebra.Ring // nil if it is free of any
	mapped(in *Interpreter, m ringMap) Value
}

// RingOf returns the ring that v belongs to, or nil if it is free of any.
func RingOf(v Value) *algebra.Ring {
	if v, ok := v.(ringBound); ok {
		return v.owner()
	}
	return nil
}

// ringMap has one image for each variable of from.
type ringMap struct {
	from, to *algebra.Ring
	images   []algebra.Poly
}

// transfer returns v in the base ring, with images for the variables of its own.
func (in *Interpreter) transfer(v Value, images []algebra.Poly) Value {
	from := RingOf(v)
	if from == nil {
		return v
	}
	r := in.basering()
	padding := slices.Repeat([]algebra.Poly{r.Zero()}, max(from.NumVariables()-len(images), 0))
	return v.(ringBound).mapped(in, ringMap{from, r, append(slices.Clip(images), padding...)[:from.NumVariables()]})
}

func (m ringMap) apply(in *Interpreter, fs ...algebra.Poly) []algebra.Poly {
	reserve[algebra.Poly](3 * len(fs)) // the engine's copy, its images, and theirs
	return must(m.to.Map(in.context(), m.images, fs...))
}

// keepsVariables reports whether the map changes at most the ordering and the names.
func (m ringMap) keepsVariables() bool {
	if m.from.Characteristic() != m.to.Characteristic() || m.from.NumVariables() != m.to.NumVariables() {
		return false
	}
	for v, f := range m.images {
		if !f.Equal(m.to.Variable(v)) {
			return false
		}
	}
	return true
}
