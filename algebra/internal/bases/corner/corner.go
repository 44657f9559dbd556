// Package corner finds the standard basis of an ideal of finite colength in the local ring at the
// origin, under an ordering that starts with a negative degree. Variables of weight 0 are not
// local: they are a module's tags, or the root of a minimal polynomial among the generators.
//
// Let T(d) be the ideal of the monomials of degree d and above. Modulo T(d) finitely many monomials
// are left, so F4 ends, and the leading monomials that it finds are I's own below that degree. If
// they leave no standard monomial from some degree h on, the height, then I holds T(h) by
// Nakayama's lemma. So nothing was lost, and the cut may fall to h as soon as that shows.
package corner

import (
	"math"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// infinite is the height of a leading ideal that leaves infinitely many monomials.
const infinite = math.MaxInt64

// weights returns the sizes of those by which r's ordering starts, for all its variables.
func weights(r *poly.Ring) []int64 {
	w, first := make([]int64, r.N), r.Order[0]
	for i, x := range first.Weights {
		w[first.From+i] = -x
	}
	return w
}

// Height returns the least positive degree from which on each monomial is a multiple of one of leads.
func Height(t *task.Task, r *poly.Ring, leads []monomial.Mono) int64 {
	w, height := weights(r)[r.TagCount():], int64(1)
	for _, stairs := range r.Staircases(leads) {
		if !monomial.Finite(len(w), stairs) {
			return infinite
		}
		height = max(height, monomial.Highest(t, stairs, w)+1)
	}
	return height
}

// below returns fs without their terms from a degree on.
func below(r *poly.Ring, fs []poly.Poly, cut int64) []poly.Poly {
	w := weights(r)
	return poly.Each(fs, func(f poly.Poly) poly.Poly {
		return r.Filter(f, func(m monomial.Mono) bool { return m.Weight(w) < cut })
	})
}
