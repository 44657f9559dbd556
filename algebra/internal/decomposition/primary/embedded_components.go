package primary

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/task"
)

// LikelyExponents returns those of the powers of J's basis that most likely make
// components of I for J's primes, which all have the maximal independent set free.
// If S is not nil, it is I:J^inf but for smaller components, which saves work over F_p.
func LikelyExponents(t *task.Task, I, S, J *ideal.Ideal, free []int) []int {
	return torsionAt(t, I, S, J, funcfield.FixedPoint(t, I, J, free)).exponents(t)
}

// LeastExponents returns those that LikelyExponents guesses, by the criterion itself.
func LeastExponents(t *task.Task, I, J *ideal.Ideal) []int {
	exponents, _ := newTorsion(t, I, I.Saturate(t, J), I.Ring.N-J.Dim(t)).leastPowers(t, J.Basis(t))
	return exponents
}

// embeddedComponent returns the intersection of components of I for the primes of
// J, which are associated, given S = I:J^inf. It is the hull of I plus powers of J's
// generators that pass the criterion (the paper's hullpm_gen).
//
// At a point on a far component the powers may be too high, and the result would not be
// the same as for an ideal that lacks it. So a second point has to agree.
func embeddedComponent(t *task.Task, I, S, J *ideal.Ideal, free []int) *ideal.Ideal {
	m, at := newTorsion(t, I, S, I.Ring.N-J.Dim(t)), funcfield.FixedPoint(t, I, J, free)
	guess := torsionAt(t, I, nil, J, at).exponents(t)
	if at.Ring.N == I.Ring.N || slices.Equal(guess, torsionAt(t, I, nil, J, at.Other(t, 1)).exponents(t)) {
		if image, ok := m.plus(t, powers(t, I.Ring, J.Basis(t), guess)...); ok {
			return funcfield.Hull(t, image.I)
		}
	}
	_, image := m.leastPowers(t, J.Basis(t))
	return funcfield.Hull(t, image.I)
}
