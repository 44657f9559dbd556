package corner

import (
	"errors"

	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

var errNoCorner = errors.New("no highest corner lies below the cut")

// Cut returns the least one that shows the basis which the search has found.
func (s *Search) Cut(t *task.Task) int64 {
	leads, w := s.ring.Leads(trace.Plain(s.last.basis)), weights(s.ring)
	cut := Height(t, s.ring, leads)
	for _, m := range leads {
		cut = max(cut, m.Weight(w)+1)
	}
	return cut
}

// Basis returns the reduced standard basis, normalized. The search has found its height.
func (s *Search) Basis(t *task.Task) []poly.Poly {
	r := s.ring
	if r.P > 0 {
		return trace.Plain(s.last.basis)
	}
	defer t.Phase("standard basis, up to the highest corner")()
	cut := s.Cut(t)
	return orSparse(t, r, s.gens, func(t *task.Task) []poly.Poly { return s.lift(t, cut) }, func(t *task.Task) []poly.Poly {
		basis := solveSparse(t, r, s.gens, cut).basis
		if len(basis) == 0 { // the search's prime was unlucky
			task.Fail(errNoCorner)
		}
		return trace.Plain(basis)
	})
}

// lift is Basis by the modular route. If a prime shows no corner, either it or the search's was unlucky.
func (s *Search) lift(t *task.Task, cut int64) []poly.Poly {
	r := s.ring
	var bases [][]poly.Poly
	for task.Catch(errNoCorner, func() { bases, _ = modular.Run(t, basisOperation(r, s.gens, cut)) }) {
		cut, t = higher(r, cut), t.With(func(o *task.Options) { o.Primes = nil })
	}
	return bases[0]
}

type none struct{}

// basisOperation lifts the basis G of the ideal I of F.
//
// The quotient by I+T(d) is the cokernel of a finite matrix, whose rank can only fall modulo p.
// That holds for each d, so I's colength is at most the witness's, which is the number of G's
// standard monomials. If G is a standard basis modulo T(h) and reduces F to 0, then G and T(h)
// generate an ideal of that colength which holds I. So it is I.
func basisOperation(r *poly.Ring, F []poly.Poly, cut int64) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: [][]poly.Poly{F},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			G := solve(t, p.Mode, p.Ring, p.Inputs[0], cut).basis
			if len(G) == 0 {
				t.Emit(event.Dropped{P: p.Ring.P, Reason: errNoCorner.Error()})
				task.Fail(errNoCorner)
			}
			return modular.Image[none]{Bases: [][]trace.Poly{G}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			G := NewFinite(t, r, c.Bases[0])
			return t.Test("the generators reduce to 0 by the candidate", G.reduces(t, F)) &&
				t.Test("the candidate's S-polynomials reduce to 0", G.reducer(t).IsBasis(t))
		},
	}
}
