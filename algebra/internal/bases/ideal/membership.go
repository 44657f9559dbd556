package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Reduce returns the normal forms of fs. One call for many is far cheaper than many calls.
func (I *Ideal) Reduce(t *task.Task, fs ...poly.Poly) []poly.Poly {
	basis := I.Basis(t.Quiet())
	if t.Route == task.Direct {
		return buchberger.Remainders(t, I.Ring, basis, fs)
	}
	if rests, ok := smallRemainders(t, I.Ring, basis, fs); ok {
		return rests
	}
	return exact.NewReducer(t, I.Ring, basis).Remainders(t, fs)
}

// Has reports whether all of fs lie in I.
func (I *Ideal) Has(t *task.Task, fs ...poly.Poly) bool {
	J := I.anyOrder(t)
	fs = J.Ring.ConvertAll(t, I.Ring, fs)
	if t.Route == task.Direct {
		return len(poly.Nonzero(J.Reduce(t, fs...))) == 0
	}
	basis := J.Basis(t.Quiet())
	if rests, ok := smallRemainders(t, J.Ring, basis, fs); ok {
		return len(poly.Nonzero(rests)) == 0
	}
	return exact.NewReducer(t, J.Ring, basis).Vanish(t, fs)
}

// Holds reports whether the nonzero f lies in I. Its leading monomial mostly tells.
func (I *Ideal) Holds(t *task.Task, f poly.Poly) bool {
	return I.Ring.Lead(f).In(I.Leads(t)) && I.Has(t, f)
}

// Contains reports whether J lies in I.
func (I *Ideal) Contains(t *task.Task, J *Ideal) bool { return I.Has(t, J.Gens...) }

// Inside reports whether I lies in J. Most pairs are told apart by their leading ideals.
func (I *Ideal) Inside(t *task.Task, J *Ideal) bool {
	leads := J.Leads(t)
	if slices.ContainsFunc(I.Leads(t), func(m monomial.Mono) bool { return !m.In(leads) }) {
		return false
	}
	return J.Has(t, I.Basis(t)...)
}

// Equal reports whether I and J are the same ideal.
func (I *Ideal) Equal(t *task.Task, J *Ideal) bool {
	_, known := I.own.Get(t)
	if _, alsoKnown := J.own.Get(t); !known || !alsoKnown {
		I, J = I.Graded(t), J.Graded(t)
	}
	return slices.EqualFunc(I.Basis(t.Quiet()), J.Basis(t.Quiet()), poly.Poly.Equal)
}
