package f4

import (
	"math"

	"diq/algebra/internal/matrix"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
	"diq/algebra/internal/trace"
)

// hilbertBound counts the leading monomials that a degree still lacks (Traverso 1996).
//
// It keeps the Hilbert numerator of the leading ideal so far, less the target's.
// If they agree below degree d, the coefficient of t^d is that count, or a bound
// on it if the target is only a lower bound. Once they differ in a finished
// degree, the target says no more.
type hilbertBound struct {
	excess  monomial.Series
	weights []int64 // nil once given up
}

func newHilbertBound(p Problem) *hilbertBound {
	if p.Excess == nil {
		return new(hilbertBound)
	}
	weights := make([]int64, p.Ring.N)
	copy(weights, p.Ring.Order[0].Weights)
	return &hilbertBound{*p.Excess, weights}
}

// RegularExcess returns the Excess for nonzero generators with nothing known: 1
// less the numerator of a regular sequence of their degrees. Each generator that
// is a zero divisor adds a series that starts with a positive term, so this
// target is lower than the true one where they first differ.
func RegularExcess(r *poly.Ring, gens []trace.Poly) *monomial.Series {
	if len(gens) > r.N+1 {
		return nil
	}
	target := monomial.Power(0)
	for _, f := range gens {
		if target = target.Minus(r.Lead(f.Poly).Weight(r.Order[0].Weights), target); len(target) > 1<<12 {
			return nil
		}
	}
	excess := monomial.Power(0).Minus(0, target)
	return &excess
}

func (h *hilbertBound) giveUp() { h.weights = nil }

// missing returns a bound on the new leading monomials of a degree.
func (h *hilbertBound) missing(degree int64) int {
	if len(h.excess) > 0 && h.excess[0].Degree < degree {
		h.giveUp()
	}
	switch {
	case h.weights == nil:
		return math.MaxInt
	case len(h.excess) == 0 || h.excess[0].Degree > degree:
		return 0
	case h.excess[0].Coefficient.BitLen() > 30:
		return math.MaxInt
	}
	return int(h.excess[0].Coefficient.Int64())
}

// count takes in a new leading monomial m, by N(I+m) = N(I) - t^deg(m) N(I:m).
func (h *hilbertBound) count(t *task.Task, s *matrix.Store, degree int64, colons []packed.Colon) {
	if h.weights == nil {
		return
	}
	monos := make([]monomial.Mono, len(colons))
	for i, c := range colons {
		monos[i] = s.Mono(c.Factor)
	}
	h.excess = h.excess.Minus(degree, monomial.Hilbert(t, monos, h.weights))
}
