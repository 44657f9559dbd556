package intermediate

import (
	"errors"
	"sync/atomic"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// Budgets for the paper's way alone, in entries of matrices.
const (
	longBudget  = 5_000_000 // about a tenth of a second
	shortBudget = 50_000    // for binomials, which gain nothing modulo a prime, and where turns may start at once
)

var (
	errCostly   = errors.New("the budget is spent")
	errEmbedded = errors.New("a prime is embedded")
)

// soonest lets the paper's way take turns with that by the primes, since factors often lead past a costly basis over K(U).
// The two choose different embedded components, so the clock must not choose between those. A count at a fixed
// prime does: past its budget, the paper's way goes on only while it meets no embedded prime.
func soonest(outer, t *task.Task, I *ideal.Ideal, parameters int) (parts []Part) {
	if I.Dim(t) == 0 {
		return lifted(outer, t, I, goal{})
	}
	budget, binomial, unmixed := int64(longBudget), ideal.Binomials(I.Basis(t)), I.PlainlyUnmixed(t)
	if binomial || unmixed && !outer.Steps {
		budget = shortBudget
	}
	var embedded atomic.Bool
	thrifty := goal{parameters, within(budget), func() { embedded.Store(true) }}
	if !task.Catch(errCostly, func() { parts = lifted(outer, t, I, thrifty) }) {
		return parts
	}
	ways := []task.Way[[]Part]{{Share: 1, Work: func(t *task.Task) []Part { return grouped(t, I, parameters) }}}
	if unmixed || !binomial && !embedded.Load() {
		ways = append(ways, task.Way[[]Part]{Share: 0.15, Work: func(t *task.Task) []Part { return withoutEmbedded(t, I, parameters) }})
	}
	return task.Turns(t, ways...)
}

// within returns a function that adds up costs, and fails past the budget.
func within(budget int64) func(cost int) {
	var spent atomic.Int64
	return func(cost int) {
		if spent.Add(int64(cost)) > budget {
			task.Fail(errCostly)
		}
	}
}

func withoutEmbedded(t *task.Task, I *ideal.Ideal, parameters int) []Part {
	return lifted(t, t, I, goal{parameters: parameters, onEmbedded: func() { task.Fail(errEmbedded) }})
}
