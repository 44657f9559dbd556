// Package algebraic finds gcds and factors over a simple algebraic extension K = k(a) of Q or F_p.
//
// Over a finite field that fits a word it mostly uses the methods for F_p. Otherwise, in one variable
// it goes by Euclid's algorithm and by norms, and in several it restricts to a line and lifts from there.
// Images only suggest a divisor, and bound its degree: exact division proves it.
// The functions on a poly.Ring serve those with a root and those without.
package algebraic

import (
	"slices"

	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Factor is factor.Factor, also in a ring with a root.
func Factor(t *task.Task, r *poly.Ring, f poly.Poly) []factor.Power {
	if r.Root == nil {
		return factor.Factor(t, r, f)
	}
	return Over(t, r, numberfield.Minimal(r)).Factor(numberfield.Lower(t, r, f))
}

// Squarefree is factor.Squarefree, also in a ring with a root.
func Squarefree(t *task.Task, r *poly.Ring, f poly.Poly) []factor.Power {
	if r.Root == nil {
		return factor.Squarefree(t, r, f)
	}
	return Factor(t, r, f)
}

// Irreducibles is factor.Irreducibles, also in a ring with a root.
func Irreducibles(t *task.Task, r *poly.Ring, f poly.Poly) (bases []poly.Poly) {
	if r.Root == nil {
		return factor.Irreducibles(t, r, f)
	}
	for _, power := range Factor(t, r, f) {
		bases = append(bases, power.Base)
	}
	slices.SortStableFunc(bases, func(f, g poly.Poly) int { return int(r.GroundDegree(f) - r.GroundDegree(g)) })
	return bases
}

// IsIrreducible reports whether f, below the degree of any root, is so, given its Irreducibles.
func IsIrreducible(r *poly.Ring, f poly.Poly, factors []poly.Poly) bool {
	return len(factors) == 1 && r.GroundDegree(factors[0]) == r.GroundDegree(f)
}
