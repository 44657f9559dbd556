package presented

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Basis returns the normalized standard basis, less the elements whose leading monomials the
// relations have. It is reduced if the ordering is global, or local with R/I of finite dimension.
func (I *Ideal) Basis(t *task.Task) []Poly {
	if basis, ok := I.basis.Get(t); ok {
		return basis
	}
	r, standard := I.Ring, I.standardBasis(t)
	if !r.IsGlobal() {
		standard = I.reducedBasis(t.Quiet())
	}
	relations := r.Leads(r.Relations)
	return I.basis.Set(t, slices.Clip(slices.DeleteFunc(slices.Clone(standard), func(f Poly) bool { return r.Lead(f).In(relations) })))
}

// standardBasis returns a minimal one of I with the relations.
//
// With a minimal polynomial, the basis upstairs less that polynomial is the monic one: the
// leading coefficients of the ideal's elements with one leading monomial are an ideal of a field.
func (I *Ideal) standardBasis(t *task.Task) []Poly {
	if basis, ok := I.standard.Get(t); ok {
		return basis
	}
	I.Ring.Field.RequireExact()
	switch r := I.Ring; {
	case !r.IsGlobal():
		return I.standard.Set(t, I.localBasis(t))
	case r.Field.Free() > 0:
		return I.standard.Set(t, I.genericBasis(t))
	default:
		return I.standard.Set(t, r.DownAll(t, r.engine, r.basisUpstairs(t, I.upstairs(t))))
	}
}

// minimal returns some of fs with the minimal leading monomials, the first that has each. They come
// by rising leading monomial, and as in Singular from 1 outwards if the ordering is not global.
func (r *Ring) minimal(t *task.Task, fs []Poly) []Poly {
	fs = slices.SortedStableFunc(slices.Values(fs), r.outwards)
	return poly.Gather(fs, monomial.Undivided(t, r.Leads(fs)))
}

// outwards orders polynomials so that the divisors of a leading monomial come before it.
func (r *Ring) outwards(f, g Poly) int {
	a, b := r.Lead(f), r.Lead(g)
	switch order := r.Order.Compare(a, b); {
	case r.IsGlobal():
		return order
	case r.IsLocal():
		return -order
	default:
		return cmp.Or(cmp.Compare(a.Degree(), b.Degree()), -order)
	}
}

// reducedBasis reduces the tails of the standard basis as far as that ends.
func (I *Ideal) reducedBasis(t *task.Task) []Poly {
	r, d := I.Ring, I.divider(t)
	basis, reduced := d.divisors, make([]Poly, len(d.divisors))
	t.Each(len(basis), func(t *task.Task, i int) { reduced[i] = r.Normalize(t, r.withoutUnit(d.reduceTail(t, basis[i]))) })
	return reduced
}

// Interreduce returns I with generators of which no leading monomial divides another, nor
// under a global ordering any other term. They are normalized.
func (I *Ideal) Interreduce(t *task.Task) *Ideal {
	r, fs := I.Ring, fieldpoly.Nonzero(I.Gens)
	for moved := true; moved; {
		moved = false
		slices.SortFunc(fs, func(f, g Poly) int { return cmp.Or(r.outwards(f, g), r.Compare(f, g)) })
		kept := slices.Clone(r.Relations)
		for _, f := range fs {
			g := (&divider{Ring: r, divisors: kept}).normalForm(t, f, nil).Rest
			if t.Steps && r.IsGlobal() && !g.Equal(f) { // the others are not worth telling
				r.Divide(t, f, kept)
			}
			if !g.IsZero() {
				moved = moved || !r.Lead(g).Equal(r.Lead(f))
				kept = append(kept, r.Normalize(t, r.withoutUnit(g)))
			}
		}
		fs = kept[len(r.Relations):]
	}
	return New(r, fs...)
}
