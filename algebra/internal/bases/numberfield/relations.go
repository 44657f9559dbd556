package numberfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Minimal returns the minimal polynomial of r's root, in one variable.
func Minimal(r *poly.Ring) poly.Poly { return sparse(rns.Vector{Num: r.Root, Den: big.NewInt(1)}) }

// Relations returns the minimal polynomial times each unit vector, or nothing if r has no root.
func Relations(r *poly.Ring) []poly.Poly {
	if r.Root == nil {
		return nil
	}
	return r.Multiples(r.InLast(Minimal(r)))
}

// isRelation reports whether f is the minimal polynomial times a monomial.
func isRelation(r *poly.Ring, f poly.Poly) bool {
	return r.Root != nil && !f.IsZero() && int(f.Exp[r.N-1]) == len(r.Root)-1 &&
		r.EndOfRun(f, 0) == f.Len() && r.LeadInLast(f).Equal(Minimal(r))
}

// Strip returns a list without the relations.
func Strip(r *poly.Ring, fs []poly.Poly) []poly.Poly {
	if r.Root == nil {
		return fs
	}
	return slices.DeleteFunc(slices.Clone(fs), func(f poly.Poly) bool { return isRelation(r, f) })
}

// Complete is the inverse of Strip: it makes a monic basis over K one over Q, and sorts it.
func Complete(r *poly.Ring, basis []poly.Poly) []poly.Poly {
	if r.Root == nil {
		return basis
	}
	leads, all := r.Leads(basis), slices.Clone(basis)
	for _, f := range Relations(r) {
		if !r.Lead(f).In(leads) {
			all = append(all, f)
		}
	}
	slices.SortStableFunc(all, r.Compare)
	return all
}

// Lower returns the remainder of f by the minimal polynomial.
func Lower(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	if r.Root == nil {
		return f
	}
	return r.Lower(t, f, Minimal(r))
}

// Normalize returns the normalized multiple of f over K that is monic.
func Normalize(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	if f = r.Normalize(Lower(t, r, f)); f.IsZero() || IsMonic(r, f) {
		return f
	}
	return r.Normalize(Lower(t, r, r.Mul(t, f, r.Normalize(r.InLast(Invert(t, 0, r.LeadInLast(f), Minimal(r)))))))
}
