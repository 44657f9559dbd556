package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/tangent"
	"diq/algebra/internal/event"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// anyBasis returns a minimal standard basis under any ordering that is not global. The routes' results may
// differ, so the amount of work chooses between them: homogenising if that is quick, then Mora in exact
// arithmetic, then the quicker of the two on F4.
func (I *Ideal) anyBasis(t *task.Task) (basis []Poly) {
	const quick = 2000 // terms
	r, up := I.Ring, I.upstairs(t)
	gens := r.DownAll(t, r.engine, up.Gens)
	forms := r.homogenized(t, fieldpoly.Each(gens, r.withoutUnit)).upstairs(t)
	if _, small := buchberger.Basis(t.Quiet(), forms.Ring, forms.Gens, quick); small {
		return I.lazardBasis(t)
	}
	if lean := r.withoutUnits(t.Quiet(), up); lean != up {
		J := New(r)
		J.up.Set(t, lean)
		return J.anyBasis(t)
	}
	if !byMora(func(budget *int) { basis = r.newMora(nil).basis(t, gens, budget) }) {
		if basis = r.tangentBasis(t, gens); basis == nil {
			return I.lazardBasis(t)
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
	forms := poly.Each(r.upstairsLocal(t, fieldpoly.Each(gens, r.withoutUnit)), func(f poly.Poly) poly.Poly {
		var degree int64
		for i := range f.Len() {
			degree = max(degree, r.Up.Mono(f, i).Weight(w[:n]))
		}
		return wide.Map(t, r.Up, f, func(dst, src monomial.Mono) bool {
			dst[copy(dst, src)] = int32(degree - src.Weight(w[:n]))
			return true
		})
	})
	G := poly.Each(tangent.Basis(t, wide, forms), func(f poly.Poly) poly.Poly {
		return r.Up.Map(t, wide, f, func(dst, src monomial.Mono) bool { copy(dst, src); return true })
	})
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
func (I *Ideal) lazardBasis(t *task.Task) []Poly {
	defer t.Phase("standard basis, by homogenising")()
	r := I.Ring
	forms := r.homogenized(t, fieldpoly.Each(r.DownAll(t, r.engine, I.upstairs(t).Gens), r.withoutUnit))
	return r.dehomogenized(t, forms.Ring, forms.Basis(t))
}

// dehomogenized returns a minimal part of a standard basis, given as forms of Lazard's ring.
func (r *Ring) dehomogenized(t *task.Task, wide *Ring, forms []Poly) []Poly {
	return fieldpoly.Each(r.minimal(t, r.ConvertAll(t, wide.Ring, forms)), r.withoutUnit)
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

// withoutUnit returns f's leading term if that divides the others, since the quotient is then a unit.
func (r *Ring) withoutUnit(f Poly) Poly {
	for i := 1; i < f.Len(); i++ {
		if !r.Lead(f).Divides(r.Mono(f, i)) {
			return f
		}
	}
	return r.Slice(f, 0, min(1, f.Len()))
}

// withoutUnits returns U upstairs without the factors of its short generators that are units of r, or U if there are none.
func (r *Ring) withoutUnits(t *task.Task, U *ideal.Ideal) *ideal.Ideal {
	const terms, degree = 200, 40
	if r.IsGlobal() || r.Up.Tagged {
		return U
	}
	gens := poly.Each(U.Gens, func(f poly.Poly) poly.Poly {
		if f.Len() < 2 || f.Len() > terms || r.engine.Lead(f).Degree() > degree {
			return f
		}
		rest, found := r.engine.One(), false
		for _, p := range factor.Factor(t, r.engine, f) {
			if g := r.Down(t, r.Up.Convert(t, r.engine, p.Base)); g.Len() > 1 && r.Lead(g).Degree() == 0 {
				found = true
			} else {
				rest = r.engine.Mul(t, rest, r.engine.Pow(t, p.Base, int64(p.Exp)))
			}
		}
		if !found {
			return f
		}
		return rest
	})
	if slices.EqualFunc(gens, U.Gens, poly.Poly.Equal) {
		return U
	}
	return ideal.New(r.engine, gens...)
}

// hasByLeads reports whether f lies in I: two ideals, one inside the other, are equal if their leading ideals are.
func (I *Ideal) hasByLeads(t *task.Task, f Poly) bool {
	leads := I.Leads(t)
	return !slices.ContainsFunc(I.Plus(t, f).Leads(t), func(m monomial.Mono) bool { return !m.In(leads) })
}

// HighCorner returns the least monomial outside I's leading ideal, or nil if there are none or infinitely many.
func (I *Ideal) HighCorner(t *task.Task) monomial.Mono { return I.Ring.highCorner(t, I.Leads(t)) }

func (r *Ring) highCorner(t *task.Task, leads []monomial.Mono) (least monomial.Mono) {
	if !monomial.Finite(r.N, leads) {
		return nil
	}
	for _, m := range monomial.Socle(t, r.N, leads) {
		for v := range m {
			if !slices.Contains(r.local, v) {
				m[v] = 0
			}
		}
		if least == nil || r.Order.Compare(m, least) < 0 {
			least = m
		}
	}
	return least
}
