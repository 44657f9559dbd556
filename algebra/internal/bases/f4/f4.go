// Package f4 computes Groebner bases of ideals and modules over F_p by Faugere's
// F4: it takes all pairs of the lowest degree at once, and reduces them as the
// rows of one matrix.
package f4

import (
	"cmp"
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Mode says how the linear algebra is done. The zero value is exact and records nothing.
type Mode struct {
	Tape *trace.Tape
	// Sample reduces random combinations of rows. That is faster, and now and then
	// misses an element, so it needs a large prime and proves nothing.
	Sample bool
	// Spend, if set, is told the cost of each matrix before it is reduced. That depends on the problem alone.
	Spend func(cost int)
}

// Problem is a basis to compute.
type Problem struct {
	Mode
	// Ring's ordering starts with a weighted degree.
	Ring *poly.Ring
	Gens []trace.Poly
	// Known holds more generators, which among themselves are a minimal basis.
	Known []trace.Poly
	// Summands is the number of last variables that stand for those of a direct sum.
	Summands int
	// Excess, if set, is the Hilbert numerator of Known less that of the result, or
	// less one that is lower where the two first differ. It spares zero reductions.
	Excess *monomial.Series
	// Saturate divides each new element by the last variable as far as it goes. With
	// homogeneous input under a reverse lexicographic ordering, that saturates by it.
	Saturate bool
	// Keep, if set, chooses the elements to return.
	Keep func(lead monomial.Mono) bool
	// Until, if positive, is the first degree that is left undone.
	Until int64
	// Enough, if set, is shown the leading monomial of each new element, and may end the work there.
	Enough func(lead monomial.Mono) bool
	// Idle, if set, chooses new elements that reduce others but form no pairs. The result is then no basis.
	Idle func(lead monomial.Mono) bool
	// Height is set if the ordering is local. Terms are then dropped from the degree Until on, which
	// falls to what Height says of the leading monomials so far. Unless the ordering starts with a
	// negative degree, nothing may be dropped, and Known holds a power of each variable.
	Height func(leads []monomial.Mono) int64
	// Mora asks only for forms that are a standard basis with the last variable set to 1, with their tails
	// as they come. That variable has the weight 1. A tape then keeps the rows that reduce to 0 too.
	Mora bool
}

// Result is a reduced basis, monic and by rising leading monomial.
type Result struct {
	Basis []trace.Poly
	// Fell says that some reduction lowered the degree. If none did, the basis
	// homogenises to that of the homogenised generators.
	Fell bool
	// Cut says that the work ended at the degree Until, or when it was Enough.
	Cut bool
	// Degree is the highest one in which rows were reduced.
	Degree int64
}

// pairing is a growing basis with its open pairs, as in matrix.Pairs.
type pairing interface {
	Assume(f int32)
	Insert(f int32) []packed.Colon
	Basis() []int32
	LowestDegree() int64
	Take(degree int64) []matrix.Source
}

type run struct {
	Problem
	t         *task.Task
	store     *matrix.Store
	solver    *matrix.Solver
	section   trace.Section
	pairs     pairing
	tails     [][]uint64
	known     []int32
	waiting   []int32 // generators not yet used, by rising degree
	hilbert   *hilbertBound
	fell, cut bool
	highest   int64
	work      int // roughly, in entries of matrices
}

// Basis solves a problem.
func Basis(t *task.Task, p Problem) Result {
	r := start(t, p)
	for r.step() {
	}
	return Result{r.finish(), r.fell, r.cut, r.highest}
}

func start(t *task.Task, p Problem) *run {
	r := &run{Problem: p, t: t, store: matrix.NewStore(p.Ring), solver: matrix.NewSolver(p.Ring.F), section: p.Tape.Begin()}
	r.pairs, r.hilbert = matrix.NewPairs(r.store, p.Summands), newHilbertBound(p)
	if p.Mora {
		r.pairs = newMoraPairs(t, r.store)
	}
	r.known = r.load(p.Known)
	for _, f := range r.known {
		r.pairs.Assume(f)
	}
	r.waiting = r.load(p.Gens)
	slices.SortStableFunc(r.waiting, func(f, g int32) int { return cmp.Compare(r.degree(f), r.degree(g)) })
	return r
}

func (r *run) degree(f int32) int64 { return r.store.Degree(r.store.Lead(f)) }

func (r *run) load(fs []trace.Poly) []int32 {
	fs = slices.DeleteFunc(slices.Clone(fs), trace.Poly.IsZero)
	numbers := make([]int32, len(fs))
	for i, place := range r.store.Import(r.t, trace.Plain(fs)) {
		r.section.Import(fs[i], place)
		numbers[i], r.tails = place.Poly, append(r.tails, matrix.Spread(place, r.Ring.Monic(fs[i].Poly).Mod[1:]))
	}
	return numbers
}

// step treats the lowest degree, and reports whether there may be more to do.
func (r *run) step() bool {
	r.t.Check()
	r.truncate()
	degree := r.pairs.LowestDegree()
	if len(r.waiting) > 0 {
		degree = min(degree, r.degree(r.waiting[0]))
	}
	if degree == math.MaxInt64 {
		return false
	}
	if r.cut = r.Until > 0 && degree >= r.Until; r.cut {
		return false
	}
	rows := r.pairs.Take(degree)
	for ; len(r.waiting) > 0 && r.degree(r.waiting[0]) == degree; r.waiting = r.waiting[1:] {
		rows = append(rows, matrix.Whole(r.waiting[0]))
	}
	rows = r.fillLanes(rows)
	limit := r.hilbert.missing(r.t, r.store, degree)
	if limit == 0 {
		return true
	}
	r.store.SetReducers(r.reducers())
	r.highest = max(r.highest, degree)
	fresh := r.reduce(degree, rows, limit)
	// From the top down, so that a leading monomial never meets a divisor of its own.
	slices.SortFunc(fresh, func(f, g int32) int { return r.store.Compare(r.store.Lead(g), r.store.Lead(f)) })
	if r.Height != nil {
		r.multiplesFirst(fresh)
	} else if r.Mora {
		r.divisorsFirst(fresh)
	}
	if r.cut = r.isLast(degree, fresh); r.cut {
		for _, f := range fresh {
			r.pairs.Assume(f)
		}
		return false
	}
	for _, f := range fresh {
		if r.t.Check(); r.holds(r.Idle, f) {
			r.pairs.Assume(f)
			continue
		}
		if r.degree(f) < degree {
			r.fell = true
			r.hilbert.giveUp()
		}
		r.hilbert.note(degree, r.pairs.Insert(f))
		if r.store.Lead(f) == packed.One {
			return false
		}
	}
	r.cut = slices.ContainsFunc(fresh, func(f int32) bool { return r.holds(r.Enough, f) })
	return !r.cut
}

func (r *run) holds(test func(monomial.Mono) bool, f int32) bool {
	return test != nil && test(r.store.Mono(r.store.Lead(f)))
}

// isLast reports whether new elements would form only pairs that are left undone, and divide no earlier element.
func (r *run) isLast(degree int64, fresh []int32) bool {
	return degree+1 == r.Until && r.Height == nil && !r.fell && len(r.Known) == 0 &&
		!slices.ContainsFunc(fresh, func(f int32) bool { return r.degree(f) < degree })
}
