package modp

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
)

// reorder returns some of the basis in r of homogeneous generators, whose Hilbert numerator is known.
func (e Engine) reorder(r *poly.Ring, gens []trace.Poly, series monomial.Series, keep func(monomial.Mono) bool) Basis {
	excess := e.hilbert(nil).Minus(0, series)
	return f4.Basis(e.t, f4.Problem{Mode: e.Mode, Ring: r, Gens: gens, Excess: &excess, Keep: keep}).Basis
}

// suitsFGLM reports whether R/I is small and I's basis dense enough.
func (e Engine) suitsFGLM(I Basis) bool {
	if e.ring.Tagged || !monomial.Finite(e.ring.N, leads(e.ring, I)) || e.isUnit(I) {
		return false
	}
	size := e.hilbert(I).Multiplicity(e.ring.N)
	sparse := !slices.ContainsFunc(I, func(f trace.Poly) bool { return f.Len() > 2 })
	return size.Cmp(big.NewInt(fglm.MaxDimension)) <= 0 && (!sparse || size.Int64() <= 100)
}

// Convert returns I's basis under another ordering.
func (e Engine) Convert(I Basis, order monomial.Order) Basis {
	n, to := e.ring.N, e.ring.WithOrder(order)
	if e.suitsFGLM(I) {
		return e.ConvertFinite(I, e.ring.Order, order)
	}
	wide := e.wider(0, append(monomial.Order{monomial.Weighted(0, monomial.Ones(n+1))}, order...))
	// With the last variable set to 1 this is a basis, though not a reduced one.
	basis := e.move(to, wide, e.reorder(wide, e.homogenizeAll(wide, I, -1), e.hilbert(I), nil))
	slices.SortStableFunc(basis, func(f, g trace.Poly) int { return order.Compare(to.Lead(f.Poly), to.Lead(g.Poly)) })
	basis = poly.Gather(basis, monomial.Undivided(e.t, leads(to, basis)))
	return f4.Basis(e.t, f4.Problem{Mode: e.Mode, Ring: to, Known: basis}).Basis
}

// ConvertForms is Convert for an ideal that is homogeneous under the positive weights w, if those are set.
// It needs no new variable, and so meets no element that the result lacks.
func (e Engine) ConvertForms(I Basis, order monomial.Order, w []int64) Basis {
	if w == nil || e.suitsFGLM(I) {
		return e.Convert(I, order)
	}
	graded := e.ring.WithOrder(append(monomial.Order{monomial.Weighted(0, w)}, order...))
	basis := e.reorder(graded, e.move(graded, e.ring, I), e.ring.Series(e.t, leads(e.ring, I), w), nil)
	slices.SortFunc(basis, func(f, g trace.Poly) int { return order.Compare(graded.Lead(f.Poly), graded.Lead(g.Poly)) })
	return basis
}

// ConvertFinite takes a minimal basis of a proper zero-dimensional ideal from one ordering to another.
func (e Engine) ConvertFinite(I Basis, from, to monomial.Order) Basis {
	return fglm.Convert(e.t, e.Mode, e.ring.WithOrder(from), e.ring.WithOrder(to), I, e.ring.Complement(nil))
}

// Eliminate returns the part of I that is free of the given variables.
func (e Engine) Eliminate(I Basis, vars []int) Basis {
	n := e.ring.N
	if e.suitsFGLM(I) {
		return fglm.Convert(e.t, e.Mode, e.ring, e.ring, I, e.ring.Complement(slices.Sorted(slices.Values(vars))))
	}
	weights := monomial.Marks(n, vars)
	wide := e.wider(0, slices.Insert(monomial.DegRevLex(0, n+1), 1, monomial.Weighted(0, weights)))
	free := func(lead monomial.Mono) bool { return lead.Weight(weights) == 0 }
	return e.move(e.ring, wide, e.reorder(wide, e.homogenizeAll(wide, I, -1), e.hilbert(I), free))
}
