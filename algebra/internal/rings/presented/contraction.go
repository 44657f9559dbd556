package presented

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// contract returns the largest ideal upstairs that extends to I: the intersection of the components
// that meet no inverted element. Its primes and components correspond to those of I one by one.
func (I *Ideal) contract(t *task.Task) *ideal.Ideal {
	r := I.Ring
	if !r.inverts() {
		return I.upstairs(t)
	}
	if C, ok := I.contraction.Get(t); ok {
		return C
	}
	if I.isFinite(t) {
		return I.near(t)
	}
	t = t.Quiet()
	C := I.generic(t)
	if !r.IsGlobal() && !r.seesAll(t, C) {
		C = decomposition.Restrict(t, C, func(P *ideal.Ideal) bool { return r.sees(t, P) })
	}
	return I.contraction.Set(t, C)
}

// near returns an ideal upstairs that extends to I. If R is local and R/I finite, that is
// the contraction: with powers of the variables, its basis vanishes only at the origin.
func (I *Ideal) near(t *task.Task) *ideal.Ideal {
	r := I.Ring
	if t = t.Quiet(); !I.isFinite(t) {
		return r.withoutUnits(t, I.upstairs(t))
	}
	if C, ok := I.contraction.Get(t); ok {
		return C
	}
	J := I.byDegree(t)
	origin := ideal.New(r.engine, r.engine.ConvertAll(t, r.Up, slices.Concat(I.powers(t), r.upstairsLocal(t, nil)))...)
	return I.contraction.Set(t, origin.Extend(t, r.engine.ConvertAll(t, J.Ring.Up, J.Ring.ClearedAll(t, J.standardBasis(t)))...))
}

// generic returns I upstairs without the components that meet the free parameters' ring. Division by a
// basis needs no other denominators than its leading coefficients, so it is enough to invert those.
// The reduced basis has the fewest, but may be far longer than the generators.
func (I *Ideal) generic(t *task.Task) *ideal.Ideal {
	up, r := I.upstairs(t), I.Ring.global()
	if r.Field.Free() == 0 {
		return up
	}
	J := New(r)
	J.up.Set(t, up)
	invert := func(t *task.Task, up *ideal.Ideal, basis []Poly) *ideal.Ideal {
		return up.Invert(t, poly.Each(r.irreducibles(t, r.initials(basis)), func(c poly.Poly) poly.Poly {
			return r.engine.Convert(t, r.Up, r.Times(c, nil))
		}))
	}
	upstairs := func(t *task.Task) *ideal.Ideal { return invert(t, up, J.blockBasis(t)) }
	if t = t.Quiet(); !r.staysDown(t) {
		return upstairs(t)
	}
	if I.Ring.isGeneric() {
		J.over.Set(t, I.overField(t).In(r.parametric()))
	}
	return task.Turns(t, task.Way[*ideal.Ideal]{Share: 1, Work: func(t *task.Task) *ideal.Ideal {
		return invert(t, ideal.New(r.engine, r.upstairs(t, J.Basis(t))...), J.Basis(t))
	}}, task.Way[*ideal.Ideal]{Share: 1, Work: upstairs})
}

// support returns an ideal upstairs that extends to one with I's radical.
func (I *Ideal) support(t *task.Task) *ideal.Ideal {
	r := I.Ring
	if !I.isAtOrigin(t) {
		return I.generic(t)
	}
	vars := make([]Poly, r.N)
	for v := range vars {
		vars[v] = r.Var(v)
	}
	return New(r, vars...).upstairs(t)
}

// sees reports whether the prime P upstairs meets no inverted element.
func (r *Ring) sees(t *task.Task, P *ideal.Ideal) bool {
	I := New(r)
	I.up.Set(t, P)
	return !I.IsUnit(t)
}

// seesAll reports whether r is local and U homogeneous, so that all its primes pass through the origin.
func (r *Ring) seesAll(t *task.Task, U *ideal.Ideal) bool {
	w := r.ecartWeights()
	return r.IsLocal() && !slices.ContainsFunc(r.DownAll(t, r.engine, U.Gens), func(f Poly) bool { return !r.IsHomogeneous(f, w) })
}
