package primary

import (
	"math/big"
	"slices"
	"sort"

	"diq/algebra/internal/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
	"diq/algebra/internal/zp"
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
	I, S  *ideal.Ideal
	gens  []poly.Poly // of J
	codim int         // of J
}

// length returns the sum of length times degree of N/L at the primes of J.
func (m torsion) length(t *task.Task, L, N *ideal.Ideal) *big.Int {
	return series(t, L).Minus(0, series(t, N)).Multiplicity(m.codim)
}

// plus returns the image of m modulo fs, and whether no length is lost.
func (m torsion) plus(t *task.Task, fs ...poly.Poly) (torsion, bool) {
	image := m
	image.I, image.S = with(t, m.I, fs...), with(t, m.S, fs...)
	return image, m.length(t, image.I, image.S).Cmp(m.length(t, m.I, m.S)) == 0
}

// embeddedComponent returns the intersection of components of I for the primes of
// J, which are associated. S is I:J^inf. It is the hull of I plus powers of the
// elements of J's basis (the paper's hullpm_gen).
func embeddedComponent(t *task.Task, I, S, J *ideal.Ideal) *ideal.Ideal {
	m := torsion{I: I, S: S, gens: J.Basis(t), codim: I.Ring.N - J.Dim(t)}
	if I.Ring.P == 0 {
		// The search is far cheaper modulo a prime, and only its outcome needs proof.
		exponents, _ := m.modulo(t).leastPowers(t)
		powers := make([]poly.Poly, len(m.gens))
		for i, g := range m.gens {
			powers[i] = I.Ring.Pow(t, g, int64(exponents[i]))
		}
		if image, ok := m.plus(t, powers...); ok {
			return hull(t, image.I)
		}
	}
	_, L := m.leastPowers(t)
	return hull(t, L)
}

// leastPowers adds to I the least power of each generator in turn that loses no
// length. There is one by the Artin-Rees lemma (Kawazoe and Noro 2011).
func (m torsion) leastPowers(t *task.Task) (exponents []int, L *ideal.Ideal) {
	// Most generators need no power, so runs of them are tried together.
	for run := 1; len(exponents) < len(m.gens); {
		next := m.gens[len(exponents):min(len(exponents)+run, len(m.gens))]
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

// leastPower returns the least exponent above 1 with which g loses no length, and the image.
func (m torsion) leastPower(t *task.Task, g poly.Poly) (best torsion, exponent int) {
	suffices := func(e int) bool {
		image, ok := m.plus(t, m.I.Ring.Pow(t, g, int64(e)))
		if ok {
			best, exponent = image, e
		}
		return ok
	}
	low, high := 1, 2
	for !suffices(high) {
		low, high = high, high+high/2
	}
	sort.Search(high-low-1, func(i int) bool { return suffices(low + 1 + i) })
	return best, exponent
}

// modulo returns m modulo the first prime that suits it. That prime is not drawn at
// random, because the component must not depend on the seed. An unlucky one costs time only.
func (m torsion) modulo(t *task.Task) torsion {
	r := m.I.Ring.Modulo(permissiblePrime(1<<30, slices.Concat(m.I.Basis(t), m.S.Basis(t), m.gens)))
	m.I, m.S, m.gens = project(t, r, m.I), project(t, r, m.S), poly.Each(m.gens, r.Project)
	return m
}

// permissiblePrime returns the largest prime below limit that divides no leading
// coefficient of the normalized fs.
func permissiblePrime(limit uint64, fs []poly.Poly) uint64 {
	for p := limit - 1; ; p-- {
		if zp.IsPrime(p) && !slices.ContainsFunc(fs, func(f poly.Poly) bool { return zp.New(p).FromBig(f.Num[0]) == 0 }) {
			return p
		}
	}
}

// project returns I modulo a prime that is permissible for its basis, which stays a basis.
func project(t *task.Task, r *poly.Ring, I *ideal.Ideal) *ideal.Ideal {
	return ideal.FromBasis(t, r, poly.Each(I.Basis(t), func(f poly.Poly) poly.Poly { return r.Monic(r.Project(f)) }))
}
