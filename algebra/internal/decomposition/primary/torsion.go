package primary

import (
	"math/big"
	"slices"
	"sort"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modp"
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
	image := newTorsion(t, L, m.S.Extend(t, fs...), m.codim)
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

// beyond returns generators of D/I, for an ideal D over I.
func beyond(t *task.Task, I, D *ideal.Ideal) []poly.Poly {
	return poly.Gather(D.Basis(t), modp.Beyond(D.Leads(t), I.Leads(t)))
}

// dimOver returns the dimension of D/I, or 0 if that is 0.
func dimOver(t *task.Task, I, D *ideal.Ideal) int {
	n, difference := I.Ring.N, I.Series(t).Minus(0, D.Series(t))
	for codim := range n {
		if difference.Multiplicity(codim).Sign() != 0 {
			return n - codim
		}
	}
	return 0
}
