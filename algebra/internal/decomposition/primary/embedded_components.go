package primary

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"sort"

	"diq/algebra/internal/bases/exact"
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
	L := m.I.Extend(t, fs...)
	if L.Equal(t, m.I) {
		return m, true
	}
	image := newTorsion(t, L, L.Extend(t, beyond(t, m.I, m.S)...), m.codim)
	return image, image.length.Cmp(m.length) == 0
}

// leastPowers adds to I the least power of each generator of J in turn that loses
// no length. There is one by the Artin-Rees lemma (Kawazoe and Noro 2011).
func (m torsion) leastPowers(t *task.Task, gens []poly.Poly) (exponents []int, image torsion) {
	// Most generators need no power, so runs of them are tried together.
	for run := 1; len(exponents) < len(gens); {
		next := gens[len(exponents):min(len(exponents)+run, len(gens))]
		if image, ok := m.plus(t, next...); ok {
			m, exponents, run = image, append(exponents, slices.Repeat([]int{1}, len(next))...), 2*run
		} else if len(next) > 1 {
			run = 1
		} else {
			var e int
			m, e = m.leastPower(t, next[0], slices.Max(append(slices.Clip(exponents), 2)))
			exponents, run = append(exponents, e), 1
		}
	}
	return exponents, m
}

// leastPower returns the image for the least exponent above 1 with which g loses no length.
// The search starts from a guess at it.
func (m torsion) leastPower(t *task.Task, g poly.Poly, guess int) (torsion, int) {
	var exponent int
	suffices := func(e int) bool {
		image, ok := m.plus(t, m.I.Ring.Pow(t, g, int64(e)))
		if ok {
			m, exponent = image, e // lower powers can start from here
		}
		return ok
	}
	low, high := 1, guess
	for step := 1; !suffices(high); step += 1 + step/2 {
		low, high = high, high+step
	}
	if high == guess && high > 2 && !suffices(high-1) {
		return m, exponent
	}
	high = exponent
	sort.Search(high-low-1, func(i int) bool { return suffices(low + 1 + i) })
	return m, exponent
}

// fibreTorsion is the torsion at J in a fibre modulo a prime, where searches are far cheaper. Neither is
// drawn from the task's seed, since the component must not depend on that. The fibre
// shows the primes of J for which its free variables are an independent set.
type fibreTorsion struct {
	torsion
	prime *ideal.Ideal // the image of J's basis
}

func torsionAt(t *task.Task, I, S, J *ideal.Ideal, at funcfield.Point) fibreTorsion {
	fibre, prime := imageAt(t, at, I, I.ShorterList(t)), imageAt(t, at, J, J.Basis(t))
	if S == nil || I.Ring.P == 0 {
		S = fibre.Saturate(t, prime.Std(t))
	} else {
		S = imageAt(t, at, S, S.Basis(t))
	}
	return fibreTorsion{newTorsion(t, fibre, S, at.Ring.N-prime.Dim(t)), prime}
}

// torsionIn is torsionOf for a prime of the dimension of D/I, which then has finite length in most fibres. That
// spares the saturation. A high power of a likely general element of P takes D/I onto its part away from P.
func torsionIn(t *task.Task, I, D, P *ideal.Ideal) fibreTorsion {
	const smallField = 1000
	at := funcfield.FixedPoint(t, I, P, funcfield.FreeSet(t, P))
	r := at.Ring
	if r.P < smallField {
		return torsionAt(t, I, nil, P, at)
	}
	fibre, prime := imageAt(t, at, I, I.ShorterList(t)), imageAt(t, at, P, P.Basis(t))
	S := fibre.Extend(t, at.Values(t, beyond(t, I, D)...)...)
	if dimOver(t, fibre, S) > 0 {
		return torsionAt(t, I, nil, P, at)
	}
	length, g := int(newTorsion(t, fibre, S, r.N).length.Int64()), fixedCombination(r, prime.Basis(t))
	away, reducer := beyond(t, fibre, S), exact.NewReducer(t, r, fibre.Basis(t))
	for k := 0; k < length && len(away) > 0; k++ {
		away = poly.Nonzero(reducer.Remainders(t, poly.Each(away, func(f poly.Poly) poly.Poly { return r.Mul(t, f, g) })))
	}
	near := fibre.Extend(t, away...)
	// If g vanishes at another point too, each power of P would lose length there.
	left, reducer := beyond(t, near, S), exact.NewReducer(t, r, near.Basis(t))
	for _, f := range prime.Basis(t) {
		if _, nilpotent := reducer.Exponent(t, left, []poly.Poly{f}, length); !nilpotent {
			return torsionAt(t, I, nil, P, at)
		}
	}
	return fibreTorsion{newTorsion(t, near, S, r.N), prime}
}

func fixedCombination(r *poly.Ring, fs []poly.Poly) (sum poly.Poly) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range fs {
		sum = r.Add(sum, r.ScaleMod(f, 1+random.Uint64N(r.P-1)))
	}
	return sum
}

// imageAt returns the fibre of K, which has the generators gens.
func imageAt(t *task.Task, at funcfield.Point, K *ideal.Ideal, gens []poly.Poly) *ideal.Ideal {
	switch {
	case at.Ring.N < K.Ring.N:
		return at.Ideal(t, poly.Each(gens, K.Ring.Normalize))
	case K.Ring.P == 0:
		return K.Project(t, at.Ring)
	}
	return K.Std(t)
}

// exponents returns those of powers of the elements of J's basis that most likely pass the criterion.
func (m fibreTorsion) exponents(t *task.Task) []int {
	exponents, _ := m.leastPowers(t, m.prime.Gens)
	return exponents
}

// component returns a P-primary ideal over I, and most likely a component.
//
// Unless P is a complete intersection, powers of its basis have many embedded components, which cost far
// more than the hull. So the products of two elements join them, as far as those lose no length either.
func (m fibreTorsion) component(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	r, gens, images := I.Ring, P.Basis(t), m.prime.Gens
	exponents, last := m.leastPowers(t, images)
	more := powers(t, r, gens, exponents)
	for i := 0; i < len(gens) && len(gens) > r.N-P.Dim(t); i++ {
		var partners []int
		for j := range i {
			if min(exponents[i], exponents[j]) > 1 {
				partners = append(partners, j)
			}
		}
		var taken []int
		last, taken = last.harmless(t, images[i], images, partners)
		for _, j := range taken {
			more = append(more, r.Mul(t, gens[i], gens[j]))
		}
	}
	return funcfield.Primary(t, I, more, funcfield.FreeSet(t, P))
}

// harmless returns the image modulo each product of f and some of gs, in turn, that loses no length, and their places.
func (m torsion) harmless(t *task.Task, f poly.Poly, gs []poly.Poly, places []int) (torsion, []int) {
	if len(places) == 0 {
		return m, nil
	}
	if image, ok := m.plus(t, poly.Each(poly.Gather(gs, places), func(g poly.Poly) poly.Poly { return m.I.Ring.Mul(t, f, g) })...); ok {
		return image, places
	} else if len(places) == 1 {
		return m, nil
	}
	m, first := m.harmless(t, f, gs, places[:len(places)/2])
	m, second := m.harmless(t, f, gs, places[len(places)/2:])
	return m, slices.Concat(first, second)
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
	return torsionAt(t, I, S, J, funcfield.FixedPoint(t, I, J, free)).exponents(t)
}

// LeastExponents returns those that LikelyExponents guesses, by the criterion itself.
func LeastExponents(t *task.Task, I, J *ideal.Ideal) []int {
	exponents, _ := newTorsion(t, I, I.Saturate(t, J), I.Ring.N-J.Dim(t)).leastPowers(t, J.Basis(t))
	return exponents
}

// likelyComponent returns a P-primary ideal over I, and most likely a component.
func likelyComponent(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	return torsionOf(t, I, P).component(t, I, P)
}

func torsionOf(t *task.Task, I, P *ideal.Ideal) fibreTorsion {
	return torsionAt(t, I, nil, P, funcfield.FixedPoint(t, I, P, funcfield.FreeSet(t, P)))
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
