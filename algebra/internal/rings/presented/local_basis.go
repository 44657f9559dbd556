package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/corner"
	"diq/algebra/internal/bases/tangent"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// localBasis returns a minimal standard basis under an ordering that is not global. Where R/I is
// finite it is reduced later, so nothing shows which route was first.
func (I *Ideal) localBasis(t *task.Task) []Poly {
	r := I.Ring
	switch {
	case t.Steps && r.Field.Free() > 0: // from the generators as they are, so that the conditions told are I's own
		return r.lazardBasis(t, fieldpoly.Nonzero(slices.Concat(r.Relations, I.Gens)))
	case t.Route == task.Direct:
		return I.anyBasis(t)
	case r.Field.Free() > 0 && r.isByDegree() && !r.Up.Tagged:
		return I.genericLocalBasis(t)
	case !r.cuts():
		return I.anyBasis(t)
	}
	J := I.byDegree(t)
	search := corner.NewSearch(J.Ring.Up, J.localGens(t))
	if basis := I.takeTurns(t, search); !search.Found() {
		return basis
	}
	basis := J.Ring.minimal(t, J.Ring.DownAll(t, J.Ring.Up, search.Basis(t)))
	if J == I {
		return basis
	}
	J.standard.Set(t, basis)
	return r.minimal(t, r.DownAll(t, r.Up, J.Ring.finite(t, basis).Convert(t, r.Up, I.localGens(t))))
}

// anyBasis returns a minimal standard basis under any ordering that is not global. The routes' results may
// differ, so the amount of work chooses between them: homogenising if that is quick, then Mora in exact
// arithmetic, then the quicker of the two on F4.
func (I *Ideal) anyBasis(t *task.Task) (basis []Poly) {
	const quick = 2000 // terms
	r, up := I.Ring, I.upstairs(t)
	gens := fieldpoly.Each(r.DownAll(t, r.engine, up.Gens), r.withoutUnit)
	forms := r.homogenized(t, gens).upstairs(t)
	if _, small := buchberger.Basis(t.Quiet(), forms.Ring, forms.Gens, quick); small {
		return r.lazardBasis(t, gens)
	}
	if lean := r.withoutUnits(t.Quiet(), up); lean != up {
		J := New(r)
		J.up.Set(t, lean)
		return J.anyBasis(t)
	}
	if !byMora(func(budget *int) { basis = r.newMora(nil).basis(t, gens, budget) }) {
		if basis = r.tangentBasis(t, gens); basis == nil {
			return r.lazardBasis(t, gens)
		}
	}
	t.Emit(event.Found{Name: "a standard basis, by the tangent cone algorithm", Value: r.Show(basis...)})
	return basis
}

// tangentBasis returns a minimal standard basis by package tangent, or nil if that leaves it to Lazard's route.
// The root of a minimal polynomial is a variable of weight 0.
func (r *Ring) tangentBasis(t *task.Task, gens []Poly) []Poly {
	if r.Field.Free() > 0 {
		return nil
	}
	n := r.Up.N
	w := slices.Concat(r.ecartWeights(), make([]int64, n-r.N), []int64{1})
	wide := r.Up.Wider(n+1, slices.Concat(monomial.Order{monomial.Weighted(0, w)}, r.Up.Order))
	forms := poly.Each(r.upstairsLocal(t, gens), func(f poly.Poly) poly.Poly { return wide.Homogenize(t, r.Up, f, w[:n]) })
	G := r.Up.ConvertAll(t, wide, tangent.Basis(t, wide, forms))
	if len(G) == 0 {
		return nil
	}
	return fieldpoly.Each(r.minimal(t, r.DownAll(t, r.Up, G)), r.withoutUnit)
}

// lazardBasis returns a minimal standard basis under an ordering that is not global (Lazard 1983).
//
// Make the generators homogeneous with a new variable, and order by degree and then as the ring
// does. That ordering is global, and a form leads in the same term as it does with the new variable
// set to 1. Each element of I times a unit is such a form of their ideal, so its basis yields I's.
func (r *Ring) lazardBasis(t *task.Task, gens []Poly) []Poly {
	defer t.Phase("standard basis, by homogenising")()
	forms := r.homogenized(t, gens)
	return fieldpoly.Each(r.minimal(t, r.ConvertAll(t, forms.Ring.Ring, forms.Basis(t))), r.withoutUnit)
}

// homogenized returns the ideal of the nonzero fs made homogeneous, in Lazard's ring.
func (r *Ring) homogenized(t *task.Task, fs []Poly) *Ideal {
	w := r.ecartWeights()
	order := slices.Concat(monomial.Order{monomial.Weighted(0, append(slices.Clip(w), 1))}, r.Order)
	wide := NewRing(r.Wider(r.N+1, order))
	return New(wide, fieldpoly.Each(fs, func(f Poly) Poly {
		degree := r.Weight(f, w)
		poly.CheckDegree(degree)
		return wide.Map(t, r.Ring, f, func(dst, src monomial.Mono) bool {
			dst[copy(dst, src)] = int32(degree - src.Weight(w))
			return true
		})
	})...)
}

// ecartWeights returns the positive weights by which degrees are measured: the ordering's own if it has them.
func (r *Ring) ecartWeights() []int64 {
	w := monomial.Ones(r.N)
	if first := r.Order[0]; len(first.Weights) == r.N {
		for v, x := range first.Weights {
			w[v] = max(x, -x, 1)
		}
	}
	return w
}
