package parametric

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

type way = task.Way[*reducer]

// The shares of time for the ways to a basis.
const (
	likelyShare   = 1
	unlikelyShare = 0.25
)

// ways returns those to a reduced basis, each under an ordering of its own.
func (I *Ideal) ways(t *task.Task) []way {
	r := I.Ring
	gens := r.downAll(t, I.Up.Gens)
	upstairs := way{Share: unlikelyShare, Work: func(t *task.Task) *reducer {
		return r.interreduced(t, I.Up.In(t, r.blocks()).Basis(t))
	}}
	if !slices.ContainsFunc(gens, r.parametersLead) {
		upstairs.Share = 2 * likelyShare
	}
	return append(r.waysDown(gens, false), upstairs)
}

// waysDown returns those that stay over the parameters' field. They take no shortcut if they are to derive the basis.
func (r *Ring) waysDown(gens []vector, derive bool) (ways []way) {
	under := func(share float64, vars *poly.Ring) {
		ways = append(ways, way{Share: share, Work: func(t *task.Task) *reducer {
			k := newField(t, r.Base)
			k.derives = derive
			return k.basis(t, vars, sortedAll(gens, vars), k.choosePoint(t, 0))
		}})
	}
	if order, blocks := constructionOrder(r.Vars.N, gens); blocks > 1 && !r.Vars.Tagged {
		under(likelyShare, r.Vars.WithOrder(order))
	}
	if r.Vars.Order.Grading(r.Vars.N) != nil {
		under(likelyShare, r.Vars)
	} else {
		under(likelyShare, r.Vars.Graded())
		under(unlikelyShare, r.Vars)
	}
	return ways
}

// parametersLead reports whether a term of f's top degree has a parameter. If none has, few are
// divided by, and the basis upstairs tends to be no larger than this one.
func (r *Ring) parametersLead(f vector) bool {
	degree := f.degree()
	return slices.ContainsFunc(f, func(a term) bool { return a.mono.Degree() == degree && !r.Base.IsConstant(a.Poly) })
}

// blocks returns the ring upstairs with dp on the free variables. A basis there is one over their field
// (Gianni, Trager and Zacharias 1988).
func (r *Ring) blocks() *poly.Ring {
	if n := r.Vars.N; len(r.free) > 0 && r.free[0] == n {
		return r.Up.WithOrder(slices.Concat(r.Vars.Order, monomial.DegRevLex(n, r.Up.N)))
	}
	return r.Up
}
