// Package koszul has the Koszul complex of a standard graded module M, whose homology counts M's Betti numbers.
//
// At level i and in degree d it has a cell for each set of i variables and each standard monomial of
// degree d-i. The map takes out each variable in turn, with alternating signs, and multiplies the monomial by it. That needs
// no syzygy, and the rows are short however dense M's equations are. But all sets occur, so M should have few variables.
package koszul

import (
	"maps"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/task"
)

// MaxVariables is the most that a set can hold.
const MaxVariables = 32

// Complex is the Koszul complex of a module. One goroutine uses it at a time.
type Complex struct {
	module  *graded.Module
	image   *poly.Ring // modulo the prime
	leads   [][]monomial.Mono
	grades  graded.Grades
	reducer *exact.Reducer
	pieces  map[int64]*piece
}

// New returns the complex. The prime is the module's characteristic, or over Q permissible for its basis.
func New(t *task.Task, M *graded.Module, p uint64) *Complex {
	c := &Complex{M, M.Ring.Modulo(p), make([][]monomial.Mono, len(M.Degrees)), M.Grades(t), exact.NewReducer(t, M.Ring, M.Basis), map[int64]*piece{}}
	for _, m := range M.Ring.Leads(M.Basis) {
		c.leads[m[0]] = append(c.leads[m[0]], m)
	}
	return c
}

// Rank returns that of the map from a level, in a degree.
//
// The map above has its image in this one's kernel, so the cells in which that image leads add nothing to
// the rank. Nor do the cells below that the map from there keeps independent.
func (c *Complex) Rank(t *task.Task, level int, degree int64) (sum int) {
	if c.Dim(t, level, degree) == 0 || c.Dim(t, level-1, degree) == 0 {
		return 0
	}
	var ds [3]differential // below, this one, and above
	to := c.cells(t, level-2, degree)
	for k := range ds {
		from := c.cells(t, level-1+k, degree)
		ds[k], to = c.differential(t, from, to, level-1+k, degree), from
	}
	grades := slices.Collect(maps.Keys(ds[1].from.blocks))
	ranks, solvers := make([]int, len(grades)), make([]*matrix.Solver, t.Threads)
	t.EachWorker(len(grades), func(t *task.Task, worker, i int) {
		if solvers[worker] == nil {
			solvers[worker] = matrix.NewSolver(c.image.F)
		}
		below, _ := ds[0].leaders(t, grades[i])
		if c.module.Ring.P == 0 { // each column that is left beyond the rank has to be lifted
			below = ds[0].matrix(t, grades[i], nil, nil).Independent(t, solvers[worker])
		}
		_, above := ds[2].leaders(t, grades[i])
		m := ds[1].matrix(t, grades[i], above, below)
		ranks[i] = m.Rank(t, len(m.Independent(t, solvers[worker])))
	})
	for _, r := range ranks {
		sum += r
	}
	return sum
}
