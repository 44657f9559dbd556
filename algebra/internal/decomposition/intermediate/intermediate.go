// Package intermediate has the paper's intermediate primary decomposition.
package intermediate

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/task"
)

// Part is a part of an intermediate primary decomposition. J is the intersection of
// the associated primes for which U is a maximal independent set, and Q that of
// primary components for them.
type Part struct {
	Q, J *ideal.Ideal
	U    []int
}

// Decompose returns parts whose Q intersect to I, and of which none can be dropped. Each U
// ends in that many last variables, which must be independent for each of I's primes.
func Decompose(outer *task.Task, I *ideal.Ideal, parameters int) []Part {
	t, tell, I := story.Begin(outer, I)
	if I.IsUnit(t) {
		return nil
	}
	defer tell.Phase("intermediate decomposition")()
	var parts []Part
	switch {
	case I.IsZero():
		parts = []Part{{I, I, I.Ring.Complement(nil)}}
	case I.IsMonomial(t):
		parts = monomialParts(t, I)
	default:
		parts = soonest(outer, t, I, parameters)
	}
	for i, part := range parts {
		tell.Found("U", I.Ring, I.Ring.Vars(part.U)...)
		tell.FoundIdeal(t, "J(U)", part.J)
		tell.FoundIdeal(t, "Q(U)", part.Q)
		parts[i].Q, parts[i].J = tell.Result(t, part.Q), tell.Result(t, part.J)
	}
	return parts
}

// monomialParts needs no prime number: each associated prime has one set, which no other has.
func monomialParts(t *task.Task, I *ideal.Ideal) (parts []Part) {
	r := I.Ring
	for _, c := range monomial.Components(t, r.N, I.Leads(t)) {
		used := make(monomial.Mono, r.N)
		for _, x := range c.Prime {
			used[x.Support()[0]] = 1
		}
		parts = append(parts, Part{ideal.FromMonomials(t, r, c.Primary), ideal.FromMonomials(t, r, c.Prime), r.Complement(used.Support())})
	}
	slices.SortFunc(parts, func(a, b Part) int { return cmp.Or(len(b.U)-len(a.U), slices.Compare(b.U, a.U)) })
	return parts
}
