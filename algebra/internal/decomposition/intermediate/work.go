package intermediate

import (
	"errors"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

type basis = taped.Basis

// work finds the parts over F_p.
type work struct {
	taped.Work
	goal
}

// goal says which parts are wanted, and when to give up.
type goal struct {
	parameters   int  // that many last variables are in each independent set
	budget       int  // if positive, what one cover may spend
	onlyIsolated bool // an embedded prime ends the work
}

var (
	errCostly   = errors.New("a basis over K(U) is costly")
	errEmbedded = errors.New("a prime is embedded")
)

func newWork(t *task.Task, r *poly.Ring, mode f4.Mode, g goal) work {
	return work{taped.New(t, r, mode), g}
}

// thrifty returns work that fails once it has spent the budget.
func (w work) thrifty() work {
	if left := w.budget; left > 0 {
		w.Spend = func(cost int) {
			if left -= cost; left < 0 {
				task.Fail(errCostly)
			}
		}
	}
	return w
}

// each returns n ideals, and shares the work among the threads.
func (w work) each(n int, ideal func(w work, i int) basis) []basis {
	ideals, forks := make([]basis, n), make([]trace.Fork, n)
	w.T.Each(n, func(t *task.Task, i int) {
		forks[i] = w.Tape.Fork()
		ideals[i] = ideal(newWork(t, w.Ring, f4.Mode{Tape: forks[i].Tape, Sample: w.Sample}, w.goal), i)
	})
	for i, fork := range forks {
		ideals[i] = w.Tape.Join(fork, ideals[i])
	}
	return ideals
}

// meet returns the intersection of ideals over known.
func (w work) meet(known basis, ideals []basis) basis {
	if n := len(ideals); n > 2 {
		halves := [][]basis{ideals[:n/2], ideals[n/2:]}
		ideals = w.each(2, func(w work, i int) basis { return w.meet(known, halves[i]) })
	}
	return w.Intersect(known, ideals...)
}
