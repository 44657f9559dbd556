package primary

import (
	"math/big"
	"slices"
	"sort"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// torsion is the module S/I, for S = I:J^inf and an unmixed radical ideal J. It has
// finite length at each prime of J, and is not 0 there if that prime is associated.
//
// An unmixed L over I with radical J is an intersection of components of I exactly
// when S meets L in I at those primes: this is the paper's criterion primarycri_gen.
// It says that S/I maps onto (S+L)/L without loss of length, and Hilbert series
// measure both. So the test needs no intersection and no hull, and it also serves
// for an L that holds powers of only some of J's generators.
type torsion struct {
	I, S   *ideal.Ideal
	codim  int      // of J
	length *big.Int // the sum of length times degree over the primes of J
}

func newTorsion(t *task.Task, I, S *ideal.Ideal, codim int) torsion {
	return torsion{I, S, codim, I.Series(t).Minus(0, S.Series(t)).Multiplicity(codim)}
}

// plus returns the image of m modulo fs, and whether no length is lost.
func (m torsion) plus(t *task.Task, fs ...poly.Poly) (torsion, bool) {
	sums := []*ideal.Ideal{m.I, m.S}
	t.Each(2, func(t *task.Task, i int) { sums[i] = sums[i].Extend(t, fs...) })
	image := newTorsion(t, sums[0], sums[1], m.codim)
	return image, image.length.Cmp(m.length) == 0
}

// leastPowers adds to I the least power of each generator of J in turn that loses
// no length. There is one by the Artin-Rees lemma (Kawazoe and Noro 2011).
func (m torsion) leastPowers(t *task.Task, gens []poly.Poly) (exponents []int, L *ideal.Ideal) {
	// Most generators need no power, so runs of them are tried together.
	for run := 1; len(exponents) < len(gens); {
		next := gens[len(exponents):min(len(exponents)+run, len(gens))]
		if image, ok := m.plus(t, next...); ok {
			m, exponents, run = image, append(exponents, slices.Repeat([]int{1}, len(next))...), 2*run
		} else if len(next) > 1 {
			run = 1
		} else {
			var e int
			m, e = m.leastPower(t, next[0])
			exponents, run = append(exponents, e), 1
		}
	}
	return exponents, m.I
}

// leastPower returns the image for the least exponent above 1 with which g loses no length.
func (m torsion) leastPower(t *task.Task, g poly.Poly) (torsion, int) {
	var exponent int
	suffices := func(e int) bool {
		image, ok := m.plus(t, m.I.Ring.Pow(t, g, int64(e)))
		if ok {
			m, exponent = image, e // lower powers can start from here
		}
		return ok
	}
	low, high := 1, 2
	for !suffices(high) {
		low, high = high, high+high/2
	}
	sort.Search(high-low-1, func(i int) bool { return suffices(low + 1 + i) })
	return m, exponent
}

// guessExponents returns those of powers of the elements of J's basis that most likely pass the
// criterion. It searches in a fibre modulo a prime, which is far cheaper. Neither is
// drawn from the task's seed, since the component must not depend on that. The fibre
// shows the primes of J for which its free variables are an independent set.
func guessExponents(t *task.Task, I, S, J *ideal.Ideal, at funcfield.Point) []int {
	in := func(K *ideal.Ideal) *ideal.Ideal {
		switch {
		case at.Ring.N < K.Ring.N:
			return at.Ideal(t, K.Basis(t))
		case K.Ring.P == 0:
			return K.Project(t, at.Ring)
		}
		return K.Std(t)
	}
	fibre, prime := in(I), in(J)
	if S == nil || I.Ring.P == 0 {
		S = fibre.Saturate(t, prime.Std(t))
	} else {
		S = in(S)
	}
	m := newTorsion(t, fibre, S, at.Ring.N-prime.Dim(t))
	exponents, _ := m.leastPowers(t, prime.Gens)
	return exponents
}

func powers(t *task.Task, r *poly.Ring, fs []poly.Poly, exponents []int) []poly.Poly {
	raised := make([]poly.Poly, len(fs))
	for i, f := range fs {
		raised[i] = r.Pow(t, f, int64(exponents[i]))
	}
	return raised
}

// LikelyExponents returns those of the powers of J's basis that most likely make
// components of I for J's primes, which all have the maximal independent set free.
// If S is not nil, it is I:J^inf but for smaller components, which saves work over F_p.
func LikelyExponents(t *task.Task, I, S, J *ideal.Ideal, free []int) []int {
	return guessExponents(t, I, S, J, funcfield.FixedPoint(t, I, J, free))
}

// LeastExponents returns those that LikelyExponents guesses, by the criterion itself.
func LeastExponents(t *task.Task, I, J *ideal.Ideal) []int {
	exponents, _ := newTorsion(t, I, I.Saturate(t, J), I.Ring.N-J.Dim(t)).leastPowers(t, J.Basis(t))
	return exponents
}

// likelyComponent returns a P-primary ideal over I, and most likely a component.
func likelyComponent(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	return funcfield.Hull(t, I.Extend(t, powers(t, I.Ring, P.Basis(t), LikelyExponents(t, I, nil, P, funcfield.FreeSet(t, P)))...))
}

// embeddedComponent returns the intersection of components of I for the primes of
// J, which are associated, given S = I:J^inf. It is the hull of I plus powers of J's
// generators that pass the criterion (the paper's hullpm_gen).
//
// At a point on a far component the powers may be too high, and the result would not be
// the same as for an ideal that lacks it. So in a finite field a second point has to agree.
func embeddedComponent(t *task.Task, I, S, J *ideal.Ideal, free []int) *ideal.Ideal {
	m, at := newTorsion(t, I, S, I.Ring.N-J.Dim(t)), funcfield.FixedPoint(t, I, J, free)
	guess := guessExponents(t, I, nil, J, at)
	if I.Ring.P == 0 || at.Ring.N == I.Ring.N || slices.Equal(guess, guessExponents(t, I, nil, J, at.Other(t, 1))) {
		if image, ok := m.plus(t, powers(t, I.Ring, J.Basis(t), guess)...); ok {
			return funcfield.Hull(t, image.I)
		}
	}
	_, L := m.leastPowers(t, J.Basis(t))
	return funcfield.Hull(t, L)
}
