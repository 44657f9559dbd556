package f4

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// finish reduces the tails of the elements that are asked for.
func (r *run) finish() []trace.Poly {
	s, basis := r.store, r.pairs.Basis()
	s.SetReducers(r.reducers())
	r.Saturate = false
	var done []int32
	var rows []matrix.Source
	reducible := make([]int8, s.Len()) // 0 until known
	for _, f := range basis {
		r.t.Check()
		switch {
		case r.Keep != nil && !r.Keep(s.Mono(s.Lead(f))):
		case !r.Mora && r.tailReducible(f, reducible):
			rows = append(rows, matrix.Reserved(f, s.Lead(f)))
		default:
			done = append(done, f)
		}
	}
	if len(rows) > 0 {
		done = append(done, r.reduce(s.RowDegree(rows[len(rows)-1]), rows, len(rows))...)
	}
	slices.SortFunc(done, func(f, g int32) int { return s.Compare(s.Lead(f), s.Lead(g)) })
	return r.export(done)
}

// Rewrite returns each monomial less its normal form by a basis. They are distinct, and in its leading ideal.
func Rewrite(t *task.Task, mode Mode, ring *poly.Ring, basis []trace.Poly, monos []monomial.Mono) []trace.Poly {
	r := start(t, Problem{Mode: mode, Ring: ring, Known: basis})
	r.store.SetReducers(r.pairs.Basis())
	rows, place, scratch := make([]matrix.Source, len(monos)), map[packed.ID]int{}, make(monomial.Mono, ring.N+1)
	for i, m := range monos {
		id := r.store.Insert(m)
		rows[i], place[id] = matrix.Reserved(r.store.Reducer(id, scratch), id), i
	}
	done := make([]int32, len(monos))
	for _, f := range r.reduce(r.store.RowDegree(rows[0]), rows, len(rows)) {
		done[place[r.store.Lead(f)]] = f
	}
	return r.export(done)
}

func (r *run) export(done []int32) []trace.Poly {
	r.solver = nil // the results need its memory
	r.store.Trim()
	polys := make([]trace.Poly, len(done))
	r.t.Chunks(len(done), 64, func(_, from, to int) {
		for i := from; i < to; i++ {
			polys[i] = r.section.Export(r.store, done[i], r.tails[done[i]])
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
