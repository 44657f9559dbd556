package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/task"
)

// Project returns I modulo a prime that is permissible for its basis, which stays a basis.
func (I *Ideal) Project(t *task.Task, r *poly.Ring) *Ideal {
	return FromBasis(t, r, poly.Each(I.Basis(t), func(f poly.Poly) poly.Poly { return r.Monic(r.Project(f)) }))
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
	if sum.start = I.start; I.graded.proven.Load() != nil {
		sum.start = &Ideal{Gens: I.Gens, graded: I.graded}
	}
	return sum
}

// Times returns the ideal of the nonzero products of generators.
func (I *Ideal) Times(t *task.Task, J *Ideal) *Ideal {
	var gens []poly.Poly
	for _, f := range poly.Nonzero(I.Gens) {
		for _, g := range poly.Nonzero(J.Gens) {
			t.Check()
			gens = append(gens, I.Ring.Mul(t, f, g))
		}
	}
	return New(I.Ring, gens...)
}

// Power returns the ideal of the products of e generators, with each multiset taken once.
func (I *Ideal) Power(t *task.Task, e int64) *Ideal {
	r, factors := I.Ring, poly.Nonzero(I.Gens)
	var gens []poly.Poly
	var extend func(product poly.Poly, from int, left int64)
	extend = func(product poly.Poly, from int, left int64) {
		t.Check()
		if left == 0 {
			gens = append(gens, product)
			return
		}
		for i := from; i < len(factors); i++ {
			for k := left; k > 0 && (k == left || i+1 < len(factors)); k-- {
				extend(r.Mul(t, product, r.Pow(t, factors[i], k)), i+1, left-k)
			}
		}
	}
	extend(r.One(), 0, e)
	return New(r, gens...)
}
