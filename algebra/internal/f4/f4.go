// Package f4 computes Groebner bases of ideals and modules over F_p by Faugere's
// F4: it takes all pairs of the lowest degree at once, and reduces them as the
// rows of one matrix.
package f4

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"diq/algebra/internal/event"
	"diq/algebra/internal/kernel"
	"diq/algebra/internal/matrix"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
	"diq/algebra/internal/trace"
)

// Mode says how the linear algebra is done. The zero value is exact and records nothing.
type Mode struct {
	Tape *trace.Tape
	// Sample reduces random combinations of rows. That is faster, and now and then
	// misses an element, so it needs a large prime and proves nothing.
	Sample bool
}

// Problem is a basis to compute.
type Problem struct {
	Mode
	// Ring's ordering starts with a weighted degree.
	Ring *poly.Ring
	Gens []trace.Poly
	// Known holds more generators, which among themselves are a minimal basis.
	Known []trace.Poly
	// Units is the number of last variables that stand for a module's unit vectors.
	Units int
	// Excess, if set, is the Hilbert numerator of Known less that of the result, or
	// less one that is lower where the two first differ. It spares zero reductions.
	Excess *monomial.Series
	// Saturate divides each new element by the last variable as far as it goes. With
	// homogeneous input under a reverse lexicographic ordering, that saturates by it.
	Saturate bool
	// Keep, if set, chooses the elements to return.
	Keep func(lead monomial.Mono) bool
}

// Result is a reduced basis, monic and by rising leading monomial.
type Result struct {
	Basis []trace.Poly
	// Fell says that some reduction lowered the degree. If none did, the basis
	// homogenises to that of the homogenised generators.
	Fell bool
}

type run struct {
	Problem
	t       *task.Task
	store   *matrix.Store
	solver  *matrix.Solver
	section trace.Section
	pairs   *matrix.Pairs
	tails   [][]uint64
	waiting []int32 // generators not yet used, by rising degree
	hilbert *hilbertBound
	fell    bool
}

// Basis solves a problem.
func Basis(t *task.Task, p Problem) Result {
	r := &run{Problem: p, t: t, store: matrix.NewStore(p.Ring), solver: matrix.NewSolver(p.Ring.F), section: p.Tape.Begin()}
	r.pairs, r.hilbert = matrix.NewPairs(r.store, p.Units), newHilbertBound(p)
	for _, f := range r.load(p.Known) {
		r.pairs.Assume(f)
	}
	r.waiting = r.load(p.Gens)
	slices.SortStableFunc(r.waiting, func(f, g int32) int { return cmp.Compare(r.degree(f), r.degree(g)) })
	for r.step() {
	}
	return Result{r.finish(), r.fell}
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
	degree := r.pairs.LowestDegree()
	if len(r.waiting) > 0 {
		degree = min(degree, r.degree(r.waiting[0]))
	}
	if degree == math.MaxInt64 {
		return false
	}
	rows := r.pairs.Take(degree)
	for ; len(r.waiting) > 0 && r.degree(r.waiting[0]) == degree; r.waiting = r.waiting[1:] {
		rows = append(rows, matrix.Whole(r.waiting[0]))
	}
	limit := r.hilbert.missing(r.t, r.store, degree)
	if limit == 0 {
		return true
	}
	r.store.SetReducers(r.pairs.Basis())
	fresh := r.reduce(degree, rows, limit)
	// From the top down, so that a leading monomial never meets a divisor of its own.
	slices.SortFunc(fresh, func(f, g int32) int { return r.store.Compare(r.store.Lead(g), r.store.Lead(f)) })
	for _, f := range fresh {
		r.t.Check()
		if r.degree(f) < degree {
			r.fell = true
			r.hilbert.giveUp()
		}
		r.hilbert.note(degree, r.pairs.Insert(f))
		if r.store.Lead(f) == packed.One {
			return false
		}
	}
	return true
}

// reduce adds the echelon form of rows to the store, in the order found. It has at most limit rows.
func (r *run) reduce(degree int64, rows []matrix.Source, limit int) []int32 {
	m := r.store.Build(r.t, rows)
	r.t.Emit(event.Matrix{Degree: int(degree), Rows: len(m.Rows) + len(m.Pivots), Columns: len(m.Monos)})
	e := r.solver.Echelon(m, r.tails, limit)
	// Combinations that reach the limit have provably found everything.
	mixed := len(rows) > 4*kernel.Lanes && !r.section.Recording() && limit != len(rows) &&
		(r.Sample || limit < len(rows)/2)
	if mixed {
		e.AddCombinations(r.t)
	}
	if !mixed || !r.Sample {
		e.AddRows(r.t)
	}
	found := e.Rows(r.t)
	places := r.place(m, found)
	fresh := make([]int32, len(found))
	r.tails = append(r.tails, make([][]uint64, len(found))...)
	for i, place := range places {
		fresh[i], r.tails[place.Poly] = place.Poly, matrix.Spread(place, found[i].Values[1:])
	}
	if r.section.Recording() && len(found) > 0 {
		r.record(m, rows, found, places)
	} else {
		r.store.Release(m)
	}
	return fresh
}

// place adds the rows' shapes to the store.
func (r *run) place(m *matrix.Matrix, found []matrix.Sparse) []matrix.Placement {
	last := r.Ring.N - 1
	byPower := map[int32][]int{}
	for i, row := range found {
		var power int32
		if r.Saturate {
			power = r.store.Exponent(m.Monos[row.Cols[0]], last)
		}
		byPower[power] = append(byPower[power], i)
	}
	places := make([]matrix.Placement, len(found))
	for _, power := range slices.Sorted(maps.Keys(byPower)) {
		var supports [][]uint32
		for _, i := range byPower[power] {
			supports = append(supports, found[i].Cols)
		}
		for k, place := range r.store.Add(r.t, r.divided(m.Monos, supports, power), supports) {
			places[byPower[power][k]] = place
		}
	}
	return places
}

// divided returns monos, with those in the supports divided by a power of the last variable.
func (r *run) divided(monos []packed.ID, supports [][]uint32, power int32) []packed.ID {
	if power == 0 {
		return monos
	}
	m := make(monomial.Mono, r.Ring.N)
	m[r.Ring.N-1] = power
	by, quotients := r.store.Insert(m), make([]packed.ID, len(monos))
	for _, support := range supports {
		for _, c := range support {
			if quotients[c] == packed.One {
				quotients[c] = r.store.Div(monos[c], by)
			}
		}
	}
	return quotients
}

// record puts on the tape the matrix of only those rows that brought something new.
func (r *run) record(m *matrix.Matrix, rows []matrix.Source, found []matrix.Sparse, places []matrix.Placement) {
	useful := make([]int, len(found))
	for i, row := range found {
		useful[i] = row.Row
	}
	small := *m
	if small.Rows = poly.Gather(m.Rows, useful); len(found) < len(rows) && len(m.Pivots) > 64 {
		small = *r.store.Build(r.t, poly.Gather(rows, useful))
		defer r.store.Release(m)
	}
	// The smaller matrix's free columns are some of the larger one's, in the same order.
	column, next := make([]uint32, len(m.Monos)), len(small.Pivots)
	for c := len(m.Pivots); c < len(m.Monos) && next < len(small.Monos); c++ {
		if column[c] = uint32(next); m.Monos[c] == small.Monos[next] {
			next++
		}
	}
	results := make([]trace.Result, len(found))
	for i, row := range found {
		for k, c := range row.Cols {
			row.Cols[k] = column[c]
		}
		results[i] = trace.Result{Placement: places[i], Cols: row.Cols}
	}
	r.section.Reduce(&small, results)
}

// finish reduces the tails of the elements that are asked for.
func (r *run) finish() []trace.Poly {
	s, basis := r.store, r.pairs.Basis()
	s.SetReducers(basis)
	r.Saturate = false
	var done []int32
	var rows []matrix.Source
	reducible := make([]int8, s.Len()) // 0 until known
	for _, f := range basis {
		r.t.Check()
		switch {
		case r.Keep != nil && !r.Keep(s.Mono(s.Lead(f))):
		case r.tailReducible(f, reducible):
			rows = append(rows, matrix.Reserved(f))
		default:
			done = append(done, f)
		}
	}
	if len(rows) > 0 {
		done = append(done, r.reduce(s.RowDegree(rows[len(rows)-1]), rows, len(rows))...)
	}
	slices.SortFunc(done, func(f, g int32) int { return s.Compare(s.Lead(f), s.Lead(g)) })
	polys := make([]trace.Poly, len(done))
	r.t.Chunks(len(done), 64, func(_, from, to int) {
		for i := from; i < to; i++ {
			polys[i] = r.section.Export(s, done[i], r.tails[done[i]])
		}
	})
	return polys
}

func (r *run) tailReducible(f int32, reducible []int8) bool {
	for k, m := range r.store.Tail(f) {
		if reducible[m] == 0 {
			if reducible[m] = -1; r.store.Reducer(m, make(monomial.Mono, r.Ring.N+1)) >= 0 {
				reducible[m] = 1
			}
		}
		if reducible[m] > 0 && r.tails[f][k] != 0 {
			return true
		}
	}
	return false
}
