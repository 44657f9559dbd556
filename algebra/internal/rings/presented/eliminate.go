package presented

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Eliminate returns the ideal that I's polynomials in the other variables generate.
func (I *Ideal) Eliminate(t *task.Task, vars []int) *Ideal {
	r := I.Ring
	vars = fieldpoly.Each(vars, func(v int) int { return v + r.tags() })
	upstairs := func(t *task.Task) *ideal.Ideal { return I.eliminable(t).Eliminate(t, vars) }
	if len(r.Relations) > 0 {
		return r.extend(t, upstairs(t).Plus(r.upstairs(t, nil)...))
	}
	return r.either(t,
		func(t *task.Task) *parametric.Ideal { return I.overField(t).Eliminate(t, vars) },
		func(t *task.Task) *Ideal { return r.extend(t, upstairs(t)) })
}

// eliminable returns I upstairs in a form from which variables may be eliminated. A component
// that a local ring does not see may project onto one that it does, so those must go first.
func (I *Ideal) eliminable(t *task.Task) *ideal.Ideal {
	if I.Ring.IsGlobal() {
		return I.upstairs(t)
	}
	if I.Ring.scalars != nil {
		task.Fail(errors.New("elimination from a module needs a global ordering"))
	}
	return I.contract(t)
}

// Preimage returns the ideal of the polynomials of r that land in J under the map that sends
// variable i to images[i], over the same field. It eliminates J's variables from J and the graph.
func (r *Ring) Preimage(t *task.Task, images []Poly, J *Ideal) *Ideal {
	target, n := J.Ring, r.N+J.Ring.N
	both := NewRing(fieldpoly.NewRing(r.Field, n, monomial.DegRevLex(0, n), slices.Concat(r.Names(), target.Names())))
	shift := func(f Poly) Poly {
		return both.Map(t, target.Ring, f, func(dst, src monomial.Mono) bool { copy(dst[r.N:], src); return true })
	}
	graph := fieldpoly.Each(target.DownAll(t, target.engine, J.eliminable(t).Gens), shift)
	for v, f := range images {
		graph = append(graph, both.Sub(t, both.Var(v), shift(f)))
	}
	var vars []int
	places := make([]int, both.Up.N)
	for v := range places {
		if places[v] = v; v >= n {
			places[v] -= target.N
		} else if v >= r.N {
			vars = append(vars, v)
		}
	}
	if both.staysDown(t) {
		return New(r, fieldpoly.Each(New(both, graph...).Eliminate(t, vars).Gens, func(f Poly) Poly {
			return r.Map(t, both.Ring, f, func(dst, src monomial.Mono) bool { copy(dst, src[:r.N]); return true })
		})...).Std(t)
	}
	kernel, flat := New(both, graph...).upstairs(t).Graded(t).Eliminate(t, vars), r.engine.Graded()
	basis := slices.Clone(kernel.Gens)
	for i, f := range basis {
		basis[i] = flat.Rename(t, kernel.Ring, f, places)
	}
	up := ideal.New(flat, basis...)
	if len(flat.Root) == len(kernel.Ring.Root) { // a local ring takes a root as a variable, so its dp is another
		up = ideal.FromBasis(t, flat, basis)
	}
	up = up.In(t, r.engine).Std(t)
	if len(r.Relations) > 0 {
		up = up.Plus(r.upstairs(t, nil)...)
	}
	return r.extend(t, up)
}
