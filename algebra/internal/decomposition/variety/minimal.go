// Package variety finds the minimal primes and the radical of an ideal under dp.
package variety

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/cells"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// MinimalPrimes returns the minimal primes of I in the fixed order.
func MinimalPrimes(t *task.Task, tell story.Teller, I *ideal.Ideal) []*ideal.Ideal {
	primes := minimalPrimes(t, tell, I, 0)
	ideal.SortBy(t, primes, func(P *ideal.Ideal) *ideal.Ideal { return P })
	return primes
}

// LargePrimes returns I's minimal primes of at least some dimension.
func LargePrimes(t *task.Task, I *ideal.Ideal, least int) []*ideal.Ideal {
	return slices.DeleteFunc(minimalPrimes(t, story.Teller{}, I, least), func(P *ideal.Ideal) bool { return P.Dim(t) < least })
}

// minimalPrimes lets the search by bases take turns with the descent to cells, which needs none. Where that
// ends first, it has shown the shape of the answer, and only the cells' ideals are left to compute.
// Primes of a dimension below least may be missing.
func minimalPrimes(t *task.Task, tell story.Teller, I *ideal.Ideal, least int) []*ideal.Ideal {
	r := I.Ring
	if r.Root != nil || tell.Steps() || t.Route == task.Direct || len(t.Primes) > 0 || I.IsKnownFinite(t) {
		return byBases(t, tell, I, least)
	}
	type outcome struct {
		primes []*ideal.Ideal
		cover  []*cells.Cell
	}
	gens := r.Distinct(poly.Nonzero(I.Gens))
	first := task.Turns(t,
		task.Way[outcome]{Share: 1, Work: func(t *task.Task) outcome { return outcome{primes: byBases(t, tell, I, least)} }},
		task.Way[outcome]{Share: 0.5, Work: func(t *task.Task) outcome {
			return outcome{cover: cells.Cover(t, r, gens, least)}
		}})
	if first.cover == nil {
		return first.primes
	}
	return task.Turns(t,
		task.Way[[]*ideal.Ideal]{Share: 2, Work: func(t *task.Task) []*ideal.Ideal { return ofCells(t, I, first.cover) }},
		task.Way[[]*ideal.Ideal]{Share: 0.25, Work: func(t *task.Task) []*ideal.Ideal { return byBases(t, tell, I, least) }})
}

func byBases(t *task.Task, tell story.Teller, I *ideal.Ideal, least int) (primes []*ideal.Ideal) {
	if !I.IsMonomial(t) {
		s := newSearch(t, tell, I)
		s.least = least
		return s.run(branch{ideal: I})
	}
	for _, c := range monomial.Components(t, I.Ring.N, monomial.Radical(t, I.Leads(t))) {
		primes = append(primes, ideal.FromMonomials(t, I.Ring, c.Prime))
	}
	return primes
}
