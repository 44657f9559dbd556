package modp

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
)

// wider returns a ring with the engine's variables, then the homogenising one, and then extra more.
func (e Engine) wider(extra int, order monomial.Order) *poly.Ring {
	return e.ring.Wider(e.ring.N+1+extra, order)
}

// product is a nonzero polynomial times a monomial, which may be nil for 1.
type product struct {
	trace.Poly
	by monomial.Mono
}

func (e Engine) degree(f product) int64 { return e.ring.Lead(f.Poly.Poly).Degree() + f.by.Degree() }

// homogenized is f made homogeneous of a degree in a wider ring, times a variable unless that is negative.
func (e Engine) homogenized(f product, degree int64, times int) trace.Piece {
	return trace.Piece{Poly: f.Poly, From: e.ring, Rewrite: func(dst, src monomial.Mono) {
		dst[copy(dst, src)] = int32(degree - src.Degree() - f.by.Degree())
		for v, x := range f.by {
			dst[v] += x
		}
		if times >= 0 {
			dst[times] = 1
		}
	}}
}

func (e Engine) homogenizeAll(wide *poly.Ring, I Basis, times int) []trace.Poly {
	fs := make([]trace.Poly, len(I))
	for i, f := range I {
		fs[i] = trace.Assemble(e.t, wide, e.homogenized(product{Poly: f}, e.degree(product{Poly: f}), times))
	}
	return fs
}

// move takes fs to another ring. Variables that it lacks become 1, which must merge no terms.
func (e Engine) move(to, from *poly.Ring, fs []trace.Poly) []trace.Poly {
	return e.rewrite(to, from, fs, func(dst, src monomial.Mono) { copy(dst, src) })
}

// rewrite is move by a one-to-one map of the monomials.
func (e Engine) rewrite(to, from *poly.Ring, fs []trace.Poly, image func(dst, src monomial.Mono)) []trace.Poly {
	moved := make([]trace.Poly, len(fs))
	for i, f := range fs {
		e.t.Check()
		moved[i] = trace.Assemble(e.t, to, trace.Piece{Poly: f, From: from, Rewrite: image})
	}
	return moved
}
