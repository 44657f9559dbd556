package neighbourhood

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// agrees reports whether L is proven to have the same localization at P as the ideal I of gens.
//
// If I lies in L, it remains that L/I vanishes at P. It does if it vanishes at a maximal ideal
// over P, and by Nakayama's lemma that follows from L = I + A*L, for a proper ideal A over P.
// Over Q that maximal ideal may hold a prime p that is permissible for the bases of L and P:
// they then generate the integral elements, and L modulo p is an ideal of F_p[X].
func agrees(t *task.Task, gens []poly.Poly, L, P *ideal.Ideal) bool {
	const tries = 4 // a point of a small field may well lie on another component
	if !L.Has(t, gens...) {
		return false
	}
	free := funcfield.FreeSet(t, P)
	for range tries {
		at := randomPoint(t, P.Ring, free, slices.Concat(L.Basis(t), P.Basis(t)))
		if at.shows(t, gens, L, P) {
			return true
		}
	}
	return false
}

// shows reports whether L = I + A*L modulo the point's prime, where A is P's fibre at the point.
func (at point) shows(t *task.Task, gens []poly.Poly, L, P *ideal.Ideal) bool {
	r := at.ring
	A := ideal.New(r, at.fibre(t, P.Basis(t))...).Std(t)
	for i, u := range at.vars {
		A = A.Plus(r.Sub(r.Var(u), r.Int(at.values[i])))
	}
	if A.IsUnit(t) {
		return false
	}
	_, ok := generating(t, len(gens), func(i int) poly.Poly { return at.project(gens[i]) }, ideal.FromBasis(t, r, poly.Each(L.Basis(t), at.project)), A)
	return ok
}

// generating returns the numbers of few of n elements of L that generate it modulo A*L, if all do.
func generating(t *task.Task, n int, element func(i int) poly.Poly, L, A *ideal.Ideal) (few []int, ok bool) {
	M := product(t, A, L)
	for i := 0; i < n && !M.Equal(t, L); {
		var batch []poly.Poly
		for k := i; k < min(n, i+1+i/2); k++ {
			batch = append(batch, element(k))
		}
		rests := M.Reduce(t, batch...)
		for _, rest := range rests {
			if !rest.IsZero() {
				few = append(few, i)
			}
			i++
		}
		M = M.Extend(t, rests...)
	}
	return few, M.Equal(t, L)
}

func product(t *task.Task, A, B *ideal.Ideal) *ideal.Ideal {
	return ideal.New(A.Ring, products(t, A.Ring, A.ShorterList(t), B.ShorterList(t))...).Std(t)
}

func products(t *task.Task, r *poly.Ring, fs, gs []poly.Poly) (all []poly.Poly) {
	for _, f := range fs {
		for _, g := range gs {
			all = append(all, r.Mul(t, f, g))
		}
	}
	return r.Distinct(all)
}
