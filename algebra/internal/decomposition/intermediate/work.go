package intermediate

import (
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

// goal says which parts are wanted. Its functions may be nil, and may end the work.
type goal struct {
	parameters int            // that many last variables are in each independent set
	spend      func(cost int) // is told of each matrix
	onEmbedded func()
}

func newWork(t *task.Task, r *poly.Ring, mode f4.Mode, g goal) work {
	mode.Spend = g.spend
	return work{taped.New(t, r, mode), g}
}

// each returns n ideals, and shares the work among the threads.
func (w work) each(n int, ideal func(w work, i int) basis) []basis {
	return w.Tape.Each(w.T, n, func(t *task.Task, tape *trace.Tape, i int) []basis {
		return []basis{ideal(newWork(t, w.Ring, f4.Mode{Tape: tape, Sample: w.Sample}, w.goal), i)}
	})
}

// meet returns the intersection of ideals over known.
func (w work) meet(known basis, ideals []basis) basis {
	if n := len(ideals); n > 2 {
		halves := [][]basis{ideals[:n/2], ideals[n/2:]}
		ideals = w.each(2, func(w work, i int) basis { return w.meet(known, halves[i]) })
	}
	return w.Intersect(known, ideals...)
}
