package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Project returns I modulo a prime that is permissible for its basis, which stays a basis.
// If I's ring has a root, r is its ground ring modulo a prime with a place.
func (I *Ideal) Project(t *task.Task, r *poly.Ring) *Ideal {
	at, _ := numberfield.Whole(I.Ring).At(t, r.P)
	return FromBasis(t, r, poly.Each(numberfield.Strip(I.Ring, I.Basis(t)), func(f poly.Poly) poly.Poly { return r.Monic(at.Project(at.Split(I.Ring, f))) }))
}

// FromMonomials returns the ideal of monomials of which none divides another.
func FromMonomials(t *task.Task, r *poly.Ring, gens []monomial.Mono) *Ideal {
	basis := make([]poly.Poly, len(gens))
	for i, m := range gens {
		basis[i] = r.Monomial(m)
	}
	slices.SortFunc(basis, r.Compare)
	return FromBasis(t, r, basis)
}

// Plus returns the ideal with the generators of I and then fs.
func (I *Ideal) Plus(fs ...poly.Poly) *Ideal {
	sum := New(I.Ring, slices.Concat(I.Gens, fs)...)
	sum.start = I.start
	if _, ok := I.graded.Proven(); ok {
		sum.start = &Ideal{Gens: I.Gens, graded: I.graded}
	}
	return sum
}

// GeneratedBy returns I with what the caller has shown to be other generators of it, in a ring with no root.
func (I *Ideal) GeneratedBy(gens []poly.Poly) *Ideal {
	return &Ideal{Ring: I.Ring, Gens: slices.Clip(gens), own: I.own, graded: I.graded}
}
