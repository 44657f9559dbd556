package presented

import (
	"errors"
	"math"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// The route over a finite extension itself: Buchberger's algorithm in machine words. Upstairs,
// a polynomial has as many times the terms as the field has degree, and the generator counts in each degree.

var errUnfit = errors.New("an exponent is too large for the work in machine words")

// inWords reports whether that route is open. A lesson and the direct route go upstairs.
func (r *Ring) inWords(t *task.Task) bool {
	return !t.Steps && t.Route != task.Direct && r.Field.InWords() != nil
}

// wordShare is its share of the time. F4 upstairs wins on large inputs over a field of low degree.
func (r *Ring) wordShare() float64 { return min(float64(r.Field.Degree())/4, 2) }

// byWords returns the reduced basis upstairs of what work finds in s, which compares the generator last.
func (r *Ring) byWords(t *task.Task, s *poly.Ring, work func(*small.Attempt) []poly.Poly) []poly.Poly {
	a := small.Over(t, s, r.Field.InWords(), math.MaxInt64)
	basis := work(a)
	if a.Failed() {
		task.Fail(errUnfit)
	}
	leads := s.Leads(basis)
	for _, m := range s.Multiples(r.Times(r.Field.Minimal, nil)) {
		if !s.Lead(m).In(leads) {
			basis = append(basis, m)
		}
	}
	slices.SortFunc(basis, s.Compare)
	return basis
}

// basisUpstairs returns that of U, which holds the minimal polynomial and whose ring compares the generator last.
func (r *Ring) basisUpstairs(t *task.Task, U *ideal.Ideal) []poly.Poly {
	if !r.inWords(t) {
		return U.Basis(t)
	}
	return U.BasisOr(t, task.Way[[]poly.Poly]{Share: r.wordShare(), Work: func(t *task.Task) []poly.Poly {
		return r.byWords(t, U.Ring, func(a *small.Attempt) []poly.Poly { return a.Basis(U.Gens) })
	}})
}

// words is an attempt over the field itself under dp, with the ring of its operands.
type words struct {
	*small.Attempt
	t    *task.Task
	ring *Ring
}

// basis returns that of an ideal upstairs, less the minimal polynomial.
func (w words) basis(U *ideal.Ideal) []poly.Poly {
	s := w.ring.Up
	basis := w.ring.basisUpstairs(w.t.Quiet(), U.In(w.t, s))
	return slices.DeleteFunc(slices.Clone(basis), func(f poly.Poly) bool { return s.Lead(f)[s.N-1] > 0 })
}

// generators returns the nonzero ones of a module, or of an ideal that acts on the ring.
func (w words) generators(J *Ideal) []poly.Poly {
	r, gens := w.ring, poly.Nonzero(J.Ring.ClearedAll(w.t, J.Gens))
	if r.Up.Tagged && !J.Ring.Up.Tagged {
		return poly.Each(gens, func(f poly.Poly) poly.Poly { return withTags(w.t, r.Up, J.Ring.Up, f) })
	}
	return r.Up.ConvertAll(w.t, J.Ring.Up, gens)
}

// orInWords returns an ideal of the engine's ring result, which up and work both find from operands in r. Their
// generators differ, which only a reduced basis hides. So other rings than global ones come by way of leavesToGlobal.
func (r *Ring) orInWords(t *task.Task, result *poly.Ring, work func(words) []poly.Poly, up func(*task.Task) *ideal.Ideal) *ideal.Ideal {
	if !r.inWords(t) || !r.IsGlobal() {
		return up(t)
	}
	graded := r.global()
	s := result.WithOrder(graded.Up.Order)
	return task.Turns(t, task.Way[*ideal.Ideal]{Share: 2 * r.wordShare(), Work: func(t *task.Task) *ideal.Ideal {
		return ideal.FromBasis(t, s, r.byWords(t, s, func(a *small.Attempt) []poly.Poly { return work(words{a, t, graded}) })).In(t, result)
	}}, task.Way[*ideal.Ideal]{Share: 1, Work: up})
}
