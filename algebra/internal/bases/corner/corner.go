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
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Infinite is the height of a leading ideal that leaves infinitely many monomials.
const Infinite = math.MaxInt64

// weights returns the sizes of those by which r's ordering starts, for all its variables.
func weights(r *poly.Ring) []int64 {
	w, first := make([]int64, r.N), r.Order[0]
	for i, x := range first.Weights {
		w[first.From+i] = -x
	}
	return w
}

func tags(r *poly.Ring) int {
	if r.Tagged {
		return poly.Tags
	}
	return 0
}

// staircases returns the leading ideal at each unit vector, without the tags.
func staircases(r *poly.Ring, leads []monomial.Mono) (all [][]monomial.Mono) {
	for _, group := range r.ByUnit(leads) {
		group = slices.Clone(group)
		for i, m := range group {
			group[i] = m[tags(r):]
		}
		all = append(all, group)
	}
	return all
}

// Height returns the least positive degree from which on each monomial is a multiple of one of leads.
func Height(t *task.Task, r *poly.Ring, leads []monomial.Mono) int64 {
	w, height := weights(r)[tags(r):], int64(1)
	for _, stairs := range staircases(r, leads) {
		if !monomial.Finite(len(w), stairs) {
			return Infinite
		}
		for _, m := range monomial.Socle(t, len(w), stairs) {
			height = max(height, m.Weight(w)+1)
		}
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
