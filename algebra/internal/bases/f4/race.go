package f4

import (
	"slices"

	"diq/algebra/internal/task"
)

// Race solves the problems by turns, and returns the number of the first to end, with its result. Their
// work is counted in matrix entries times the handicaps, so the clock has no say.
func Race(t *task.Task, problems []Problem, handicaps []int) (int, Result) {
	runs, work := make([]*run, len(problems)), make([]int, len(problems))
	for i, p := range problems {
		runs[i] = start(t, p)
	}
	for {
		i := slices.Index(work, slices.Min(work))
		if r := runs[i]; !r.step() {
			return i, Result{Basis: r.finish()}
		}
		work[i] = runs[i].work * handicaps[i]
	}
}
