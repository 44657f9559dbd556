package poly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// Adjoin returns r, which is over Q, with a root of an irreducible polynomial as one more
// variable. That has coprime integer coefficients, by rising degree. For nil it returns r.
func (r *Ring) Adjoin(minimal []*big.Int) *Ring {
	if minimal == nil {
		return r
	}
	s := r.Wider(r.N+1, slices.Concat(r.Order, monomial.Lex(r.N, r.N+1)))
	s.Root = minimal
	return s
}

// Ground is the inverse of Adjoin.
func (r *Ring) Ground() *Ring {
	if r.Root == nil {
		return r
	}
	return r.Wider(r.N-1, slices.Clip(r.Order[:len(r.Order)-1]))
}

// Flat returns the ring under dp in which a root is a variable like the others.
func (r *Ring) Flat() *Ring { return r.WithOrder(monomial.DegRevLex(0, r.N)) }

// Grading returns the positive weights, on all variables but a root, that the ordering compares first, or nil.
func (r *Ring) Grading() []int64 { return r.Order.Grading(r.Ground().N) }

// GroundDegree returns the total degree in the variables other than a root, and -1 for 0.
func (r *Ring) GroundDegree(f Poly) int64 {
	n, d := r.N-min(1, len(r.Root)), int64(-1)
	for i := range f.Len() {
		d = max(d, r.Mono(f, i)[:n].Degree())
	}
	return d
}
