package f4

import (
	"maps"
	"math"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
)

// stepWork is what even an empty matrix costs.
const stepWork = 2000

// reduce adds the echelon form of rows to the store, in the order found. It has at most limit rows.
func (r *run) reduce(degree int64, rows []matrix.Source, limit int) []int32 {
	m := r.store.Build(r.t, rows)
	r.t.Emit(event.Matrix{Degree: int(degree), Rows: len(m.Rows) + len(m.Pivots), Columns: len(m.Monos)})
	cost := stepWork + m.Entries()*(2+len(rows)/kernel.Lanes)
	if r.work += cost; r.Spend != nil {
		r.Spend(cost)
	}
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
	if !r.section.Recording() || !r.record(m, rows, found, places) {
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
		} else if r.Mora {
			power = math.MaxInt32
			for _, c := range row.Cols {
				power = min(power, r.store.Exponent(m.Monos[c], last))
			}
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

// record puts on the tape the matrix of only those rows that brought something new, and for Mora
// the others after it. It reports whether the tape needs m's memory.
func (r *run) record(m *matrix.Matrix, rows []matrix.Source, found []matrix.Sparse, places []matrix.Placement) bool {
	useful, results := make([]int, len(found)), make([]trace.Result, len(found))
	for i, row := range found {
		useful[i], results[i] = row.Row, trace.Result{Placement: places[i], Cols: row.Cols}
	}
	small := *m
	small.Rows = poly.Gather(m.Rows, useful)
	rebuilt := !r.Mora && len(found) > 0 && len(found) < len(rows) && len(m.Pivots) > 64
	if rebuilt {
		small = *r.store.Build(r.t, poly.Gather(rows, useful))
		renumber(results, m, &small)
	}
	if len(found) > 0 {
		r.section.Reduce(&small, results)
	}
	if r.Mora {
		r.section.Span(m, useful, results)
	}
	return r.Mora || len(found) > 0 && !rebuilt
}

// renumber moves the results' columns to a smaller matrix, whose free columns are some of m's in the same order.
func renumber(results []trace.Result, m, small *matrix.Matrix) {
	column, next := make([]uint32, len(m.Monos)), len(small.Pivots)
	for c := len(m.Pivots); c < len(m.Monos) && next < len(small.Monos); c++ {
		if column[c] = uint32(next); m.Monos[c] == small.Monos[next] {
			next++
		}
	}
	for _, row := range results {
		for k, c := range row.Cols {
			row.Cols[k] = column[c]
		}
	}
}
