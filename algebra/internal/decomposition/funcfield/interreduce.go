package funcfield

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// interreduce makes g's basis the reduced one over K(U), with coprime coefficients in K[U].
func (g *Ideal) interreduce(t *task.Task) {
	g.basis = parametric.NewRing(g.ring, g.free, monomial.DegRevLex(0, len(g.bound))).FromBasis(t, g.basis).Basis(t)
	g.initials = poly.Each(g.basis, func(f poly.Poly) poly.Poly { return g.coefficient(t, f, g.ring.Lead(f)) })
}
