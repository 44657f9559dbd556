package presented

import (
	"errors"
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// The route over a finite extension itself: Buchberger's algorithm in machine words. Upstairs,
// a polynomial has as many times the terms as the field has degree, and the generator counts in each degree.

// galoisBudget bounds that route where it cannot take turns: about a second.
const galoisBudget = 300_000_000

var errUnfinished = errors.New("the work over the finite field is past its budget, or an exponent too large")

// inWords reports whether that route is open. A lesson and the direct route go upstairs.
func (r *Ring) inWords(t *task.Task) bool {
	return !t.Steps && t.Route != task.Direct && r.Field.InWords() != nil
}

// wordShare is its share of the time. F4 upstairs wins on large inputs over a field of low degree.
func (r *Ring) wordShare() float64 { return float64(r.Field.Degree()) / 4 }

// byWords returns the reduced basis upstairs of what work finds in s, which compares the generator last.
func (r *Ring) byWords(t *task.Task, s *poly.Ring, budget int64, work func(*small.Attempt) []poly.Poly) []poly.Poly {
	a := small.Over(t, s, r.Field.InWords(), budget)
	basis := work(a)
	if a.Failed() {
		task.Fail(errUnfinished)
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
		return r.byWords(t, U.Ring, math.MaxInt64, func(a *small.Attempt) []poly.Poly { return a.Basis(U.Gens) })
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

// orInWords returns an ideal of the engine's ring result, which up and work both find from operands in r.
// Their generators differ. A standard basis that is not reduced would show that, so there a count of steps chooses.
func (r *Ring) orInWords(t *task.Task, result *poly.Ring, work func(words) []poly.Poly, up func(*task.Task) *ideal.Ideal) (U *ideal.Ideal) {
	if !r.inWords(t) {
		return up(t)
	}
	graded := r.global()
	s := result.WithOrder(graded.Up.Order)
	within := func(t *task.Task, budget int64) *ideal.Ideal {
		basis := r.byWords(t, s, budget, func(a *small.Attempt) []poly.Poly { return work(words{a, t, graded}) })
		return ideal.FromBasis(t, s, basis).In(t, result)
	}
	if r.IsGlobal() {
		return task.Turns(t,
			task.Way[*ideal.Ideal]{Share: 2 * r.wordShare(), Work: func(t *task.Task) *ideal.Ideal { return within(t, math.MaxInt64) }},
			task.Way[*ideal.Ideal]{Share: 1, Work: up})
	}
	if task.Catch(errUnfinished, func() { U = within(t, galoisBudget) }) {
		return up(t)
	}
	return U
}

// cofactorsOf is ideal.Cofactors for gens that hold the minimal polynomial. They are not unique, so a count of steps chooses the route.
func (r *Ring) cofactorsOf(t *task.Task, source, target *poly.Ring, gens, members []poly.Poly) []poly.Poly {
	if r.inWords(t) {
		s := source.WithOrder(slices.Concat(monomial.DegRevLex(0, source.N-1), monomial.Lex(source.N-1, source.N)))
		a := small.Over(t, s, r.Field.InWords(), galoisBudget)
		if vectors := a.Cofactors(s.ConvertAll(t, target, gens), s.ConvertAll(t, target, members)); !a.Failed() {
			return source.ConvertAll(t, s, vectors)
		}
	}
	return ideal.Cofactors(t, source, target, gens, members)
}
