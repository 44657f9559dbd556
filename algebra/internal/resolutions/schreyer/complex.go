package schreyer

import (
	"errors"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/rank"
	"diq/algebra/internal/task"
)

// The failures that leave a Complex at its level.
var (
	ErrBudget   = errors.New("the resolution's work is past its budget")
	ErrIntegers = errors.New("the resolution's coefficients are no small integers")
)

// Complex climbs the frame, and holds the tails of one level at a time.
//
// Over Q it works modulo a prime p, and needs a monic basis of small integers. Take each residue
// as the integer nearest to 0. A reduction is an equation for each column, and that holds over Z too if the sum
// of the multipliers' sizes times the largest coefficient below is less than p.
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

func (c *Complex) overQ() bool { return c.module.Ring.P == 0 }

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
		m.Exact = func(row matrix.Sparse) (entries []*big.Rat) {
			for _, x := range row.Values {
				entries = append(entries, big.NewRat(r.field.Symmetric(x), 1))
			}
			return entries
		}
	}
	return m
}

// keep returns the terms of a tail that some multiple makes reducible: those of elements with children.
func (c *Complex) keep(columns []term, row matrix.Sparse) tail {
	level, n := c.here, 0
	matters := func(col uint32) bool { return c.families[level[columns[col].element].family].support != 0 }
	for _, col := range row.Cols {
		if matters(col) {
			n++
		}
	}
	kept := tail{make([]term, 0, n), make([]uint64, 0, n)}
	for k, col := range row.Cols {
		if matters(col) {
			kept.terms, kept.values = append(kept.terms, columns[col]), append(kept.values, row.Values[k])
		}
	}
	return kept
}

// measure returns the size of a tail's largest coefficient over Q, and fails unless those are certain.
func (c *Complex) measure(values []uint64) (largest int64) {
	if !c.overQ() {
		return 0
	}
	room := int64(c.field.P-1)/max(c.largest, 1) - 1
	for _, x := range values {
		size := int64(min(x, c.field.P-x))
		if largest, room = max(largest, size), room-size; room < 0 {
			task.Fail(ErrIntegers)
		}
	}
	return largest
}

// load is reduce for level 1, which is given.
func (r *reducer) load(t *task.Task, elements []int32, visit func([]term, matrix.Sparse)) {
	ring := r.module.Ring
	for i, k := range elements {
		t.Check()
		f, row := r.module.Basis[r.order[k]], matrix.Sparse{Row: i}
		if r.overQ() {
			if f.Num[0].BitLen() > 1 || f.Bits() > bits.Len64(r.field.P)-2 {
				task.Fail(ErrIntegers)
			}
			f = ring.Modulo(r.field.P).Project(f)
		}
		terms := make([]term, f.Len()-1)
		for c := range terms {
			m := ring.Mono(f, c+1)
			terms[c], row.Cols = term{uint32(m[0]), r.monos.insert(m[poly.Tags:])}, append(row.Cols, uint32(c))
		}
		row.Values = f.Mod[1:]
		visit(terms, row)
	}
}
