package poly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Tags is the number of first variables u, v, w that spell a unit vector in a tagged ring.
//
// The i-th of n is u^i * v^(n-i) * w^shift. No two divide each other, so a vector is a polynomial,
// and division, products with scalars and orderings work as they are, at any rank. Under dp the
// shift adds to the degree, the monomial decides next, and then the later unit vector wins.
const Tags = 3

// Free returns the tagged ring r for the free module with these shifts, or for nil its scalars.
func (r *Ring) Free(shifts []int32) *Ring {
	s := *r
	s.Tagged, s.Shifts = true, shifts
	return &s
}

// Unit returns unit vector i.
func (r *Ring) Unit(i int) monomial.Mono {
	m := make(monomial.Mono, r.N)
	m[0], m[1], m[2] = int32(i), int32(len(r.Shifts)-i), r.Shifts[i]
	return m
}

// Units returns the generators of the whole module, or for a ring of scalars 1.
func (r *Ring) Units() []Poly {
	if r.Shifts == nil {
		return []Poly{r.One()}
	}
	units := make([]Poly, len(r.Shifts))
	for i := range units {
		units[i] = r.Monomial(r.Unit(i))
	}
	return units
}

// Multiples returns the product of each of fs, which are scalars, with each of the Units.
func (r *Ring) Multiples(fs ...Poly) (products []Poly) {
	for _, e := range r.Units() {
		products = append(products, Each(fs, func(f Poly) Poly { return r.Shift(f, e.Exp) })...)
	}
	return products
}

// Meet reports whether two monomials have the same unit vector, or none, so that they form a pair.
func (r *Ring) Meet(a, b monomial.Mono) bool { return !r.Tagged || a[0] == b[0] }

// Place returns f, of the tagged ring from, with its unit vector i replaced by r's i+offset.
func (r *Ring) Place(t *task.Task, from *Ring, f Poly, offset int) Poly {
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool {
		i := int(src[0]) + offset
		copy(dst, src)
		dst[0], dst[1], dst[2] = int32(i), int32(len(r.Shifts)-i), r.Shifts[i]
		return true
	})
}

// ByUnit sorts monomials by their unit vector, and takes that off.
func (r *Ring) ByUnit(monos []monomial.Mono) [][]monomial.Mono {
	if r.Shifts == nil {
		return [][]monomial.Mono{monos}
	}
	groups := make([][]monomial.Mono, len(r.Shifts))
	for _, m := range monos {
		groups[m[0]] = append(groups[m[0]], append(make(monomial.Mono, Tags), m[Tags:]...))
	}
	return groups
}

// TagCount returns the number of first variables that are no true ones.
func (r *Ring) TagCount() int {
	if r.Tagged {
		return Tags
	}
	return 0
}

// Staircases is ByUnit in the true variables alone.
func (r *Ring) Staircases(monos []monomial.Mono) [][]monomial.Mono {
	groups := r.ByUnit(slices.Clone(monos))
	for _, group := range groups {
		for i, m := range group {
			group[i] = m[r.TagCount():]
		}
	}
	return groups
}

// Colength counts the monomials in n true variables outside a leading ideal or module. It is nil if they have no end.
func (r *Ring) Colength(t *task.Task, n int, leads []monomial.Mono) *big.Int {
	sum := new(big.Int)
	for _, stairs := range r.Staircases(leads) {
		count := monomial.CountStandard(t, n, stairs)
		if count == nil {
			return nil
		}
		sum.Add(sum, count)
	}
	return sum
}

// Series returns the numerator of the Hilbert series of the whole module modulo some monomials.
func (r *Ring) Series(t *task.Task, monos []monomial.Mono, w []int64) (sum monomial.Series) {
	groups := r.ByUnit(monos)
	for i, e := range r.Units() {
		sum = sum.Plus(r.Lead(e).Weight(w[:r.N]), monomial.Hilbert(t, groups[i], w))
	}
	return sum
}
