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

// ringMap has one image for each variable of from, and then for each parameter.
type ringMap struct {
	from, to *algebra.Ring
	images   []algebra.Poly
	lacking  []int // the parameters that have no image, and so must not occur
}

// transfer returns v in the base ring, with images for the variables of its own and then for the parameters.
// Variables beyond those go to 0, and parameters keep their names.
func (in *Interpreter) transfer(v Value, images []algebra.Poly) Value {
	from := RingOf(v)
	if from == nil {
		return v
	}
	r := in.basering()
	n, parameters := from.NumVariables(), len(from.Field().Parameters())
	images = append(slices.Clip(images), slices.Repeat([]algebra.Poly{r.Zero()}, max(n-len(images), 0))...)
	m := ringMap{from: from, to: r, images: images}
	for i := len(images) - n; i < parameters; i++ {
		image := namesakes(from, r)[n+i]
		if image.IsZero() && from.Field().Equal(r.Field()) {
			image = r.Variable(r.NumVariables() + i)
		} else if root, ok := in.heldRoot(from); ok {
			image = root
		} else if image.IsZero() {
			m.lacking = append(m.lacking, n+i)
		}
		m.images = append(m.images, image)
	}
	m.images = m.images[:n+parameters]
	return v.(ringBound).mapped(in, m)
}

// namesakes returns for each variable and parameter of from the one of that name in to, or 0.
func namesakes(from, to *algebra.Ring) (images []algebra.Poly) {
	byName := map[string]int{}
	for i, name := range namesOf(to) {
		byName[name] = i
	}
	for _, name := range namesOf(from) {
		if i, ok := byName[name]; ok {
			images = append(images, to.Variable(i))
		} else {
			images = append(images, to.Zero())
		}
	}
	return images
}

func (m ringMap) apply(in *Interpreter, fs ...algebra.Poly) []algebra.Poly {
	for _, v := range m.lacking {
		if slices.ContainsFunc(fs, func(f algebra.Poly) bool { return f.DegreeIn(v) > 0 }) {
			failf("the parameter %s has no counterpart in the current ring", namesOf(m.from)[v])
		}
	}
	reserve[algebra.Poly](3 * len(fs)) // the engine's copy, its images, and theirs
	return must(m.to.Map(in.context(), m.images, fs...))
}

// keepsVariables reports whether the map changes at most the ordering and the names.
func (m ringMap) keepsVariables() bool {
	if !m.from.Field().Equal(m.to.Field()) || m.from.NumVariables() != m.to.NumVariables() {
		return false
	}
	for v, f := range m.images {
		if !f.Equal(m.to.Variable(v)) {
			return false
		}
	}
	return true
}

// heldRoot returns the number that stands for from's algebraic parameter in a base ring over real
// or complex, where a ring of solutions holds it under the parameter's name.
func (in *Interpreter) heldRoot(from *algebra.Ring) (algebra.Poly, bool) {
	_, algebraic := from.Field().MinimalPolynomial()
	if digits, _ := in.basering().Field().Digits(); !algebraic || digits == 0 {
		return algebra.Poly{}, false
	}
	name := from.Field().Parameters()[0]
	held := in.ring.globals[name]
	if _, taken := in.ring.index[name]; taken || held == nil || held.value.Type() != NumberType {
		return algebra.Poly{}, false
	}
	return in.poly(held.value), true
}
