package schreyer

import (
	"errors"
	"math"
	"slices"
	"sync/atomic"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/resolutions/rank"
	"diq/algebra/internal/task"
)

// The failures that leave a Complex at its level.
var (
	ErrBudget   = errors.New("the resolution's work is past its budget")
	ErrIntegers = errors.New("the resolution's coefficients are no small integers")
)

// Complex climbs the frame, and holds the tails of one level at a time.
type Complex struct {
	*Frame
	field             zp.Field
	level             int
	below, here, next []element // the levels around it
	tails             []tail
	largest           int64  // of the coefficients in those
	spanned           []bool // by element: whether it is one of a set whose constant parts are independent
	budget            atomic.Int64
	workers           []*reducer
}

// Complex returns the one at level 0. The prime is the module's characteristic, unless that is 0.
func (f *Frame) Complex(p uint64) *Complex {
	return &Complex{Frame: f, field: zp.New(p), here: slices.Clone(f.units), spanned: make([]bool, len(f.units))}
}

// Level returns the level that has been reached.
func (c *Complex) Level() int { return c.level }

// Allow sets the budget, in rough nanoseconds, for reaching a level. It fails at once if the elements on the way would use that up.
func (c *Complex) Allow(t *task.Task, work float64, level int) {
	c.budget.Store(int64(min(work, math.MaxInt64/2)))
	for _, counts := range c.counts[min(c.level, level)+1 : level+1] {
		for _, count := range counts {
			c.spend(t, elementCost*float64(count))
		}
	}
}

func (c *Complex) spend(t *task.Task, work float64) {
	if t.Check(); c.budget.Add(-int64(work)) < 0 {
		task.Fail(ErrBudget)
	}
}

// step is the next level, while it is being found.
type step struct {
	tails   []tail
	largest []int64
	spanned []bool
}

// Climb finds the next level up to the degree top, which may not rise from call to call. It returns
// for each wanted degree the rank of the constant part of the map from there.
func (c *Complex) Climb(t *task.Task, top int64, wanted func(degree int64) bool) map[int64]int {
	c.next = c.above(t, c.here)
	elements := c.next
	next := step{make([]tail, len(elements)), make([]int64, len(elements)), make([]bool, len(elements))}
	blocks := byGrade(elements, top)
	workers := c.workers
	c.workers = nil // a failure stops them midway, and leaves sums in their solvers
	for len(workers) < t.Threads {
		r := &reducer{calculator: calculator{shared: c.monos}, Complex: c, solver: matrix.NewSolver(c.field)}
		r.products.reset()
		r.quotients.reset()
		workers = append(workers, r)
	}
	found := make([]int, len(blocks))
	work := func(t *task.Task, worker, i int) {
		block, r := blocks[i], workers[worker]
		m := r.constants(t, block, &next)
		independent := m.Independent(t, r.solver)
		for _, row := range independent {
			next.spanned[block[m.Rows[row].Row]] = true
		}
		if wanted(elements[block[0]].degree) {
			found[i] = m.Rank(t, len(independent))
		}
	}
	// Threads share the matrices of the large blocks, and take the small ones whole.
	large := 0
	for ; large < len(blocks) && len(blocks[large]) > max(256, len(elements)/t.Threads); large++ {
		work(t, 0, large)
	}
	t.EachWorker(len(blocks)-large, func(t *task.Task, worker, i int) { work(t, worker, large+i) })
	ranks := map[int64]int{}
	for i, block := range blocks {
		ranks[elements[block[0]].degree] += found[i]
	}
	c.below, c.here, c.workers = c.here, c.next, workers
	c.level, c.tails, c.spanned, c.largest = c.level+1, next.tails, next.spanned, slices.Max(append(next.largest, 1))
	return ranks
}

// byGrade groups the elements up to the degree top, with the largest group first.
func byGrade(elements []element, top int64) (blocks [][]int32) {
	places := map[grade]int{}
	for k, e := range elements {
		if e.degree > top {
			continue
		}
		at, ok := places[e.grade]
		if !ok {
			at, places[e.grade], blocks = len(blocks), len(blocks), append(blocks, nil)
		}
		blocks[at] = append(blocks[at], int32(k))
	}
	slices.SortStableFunc(blocks, func(a, b []int32) int { return len(b) - len(a) })
	return blocks
}

// constants finds a block's tails, and returns the matrix of their constant entries.
//
// Its rows lie in the kernel of the constant part below, so they keep their rank
// without the columns of a set that is independent there.
func (r *reducer) constants(t *task.Task, block []int32, next *step) *rank.Matrix {
	rows := make([]matrix.Sparse, len(block))
	visit := func(columns []term, row matrix.Sparse) {
		k := block[row.Row]
		next.tails[k], next.largest[k] = r.keep(columns, row), r.measure(row.Values)
		constants := &rows[row.Row]
		add := func(x term, value uint64) {
			if x.mono == packed.One && !r.spanned[x.element] {
				constants.Cols, constants.Values, constants.Row = append(constants.Cols, x.element), append(constants.Values, value), row.Row
			}
		}
		e := &r.next[k]
		add(term{uint32(e.parent), e.lead}, 1)
		for i, c := range row.Cols {
			add(columns[c], row.Values[i])
		}
	}
	if r.level == 0 {
		r.load(t, block, visit)
	} else {
		r.reduce(t, block, visit)
	}
	m := rank.Compact(r.field, rows)
	if r.overQ() {
		m.Exact = r.integers
	}
	return m
}
