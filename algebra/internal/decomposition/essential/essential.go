// Package essential takes the linear equations and the unused variables out of an ideal.
package essential

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Part is a proper ideal without the linear elements of its basis, in the ring of
// the variables that the others use. The whole quotient ring is a polynomial ring
// over the part's, so their primes and components correspond.
type Part struct {
	Ideal  *ideal.Ideal // nil if nothing is left: the whole ideal is linear
	whole  *poly.Ring
	linear []poly.Poly
	vars   []int
}

// Of returns the essential part of the proper ideal I.
func Of(t *task.Task, I *ideal.Ideal) Part {
	r := I.Ring
	c := Part{whole: r}
	var rest []poly.Poly
	used := make(monomial.Mono, r.N)
	for _, f := range I.Basis(t) {
		if r.Lead(f).Degree() == 1 {
			c.linear = append(c.linear, f)
		} else {
			rest, used = append(rest, f), used.LCM(r.Degrees(f))
		}
	}
	switch c.vars = used.Support(); len(c.vars) {
	case r.N - r.Ground().N: // a root at most
	case r.N:
		c.Ideal = I
	default:
		small, to := r.Subring(c.vars), make([]int, r.N)
		for i, v := range c.vars {
			to[v] = i
		}
		c.Ideal = ideal.FromBasis(t, small, poly.Each(rest, func(f poly.Poly) poly.Poly { return small.Rename(t, r, f, to) }))
		// A few generators show what a long basis hides. Their images generate, as the small ring is a retract.
		if gens := poly.Nonzero(I.Gens); r.Root == nil && len(gens) < len(rest) {
			c.Ideal = c.Ideal.GeneratedBy(small.Distinct(poly.Nonzero(poly.Each(buchberger.Remainders(t, r, c.linear, gens), func(f poly.Poly) poly.Poly {
				return small.Rename(t, r, r.Filter(f, func(m monomial.Mono) bool { return monomial.Mono(poly.Gather(m, c.vars)).Degree() == m.Degree() }), to)
			}))))
		}
	}
	return c
}

// Variable returns the number in the whole ring of one of the part's variables.
func (c Part) Variable(v int) int { return c.vars[v] }

// Expand returns the ideal of the whole ring that corresponds to J.
func (c Part) Expand(t *task.Task, J *ideal.Ideal) *ideal.Ideal {
	r := c.whole
	if J.Ring.N == r.N {
		return J
	}
	if J.IsUnit(t) {
		return ideal.Unit(t, r)
	}
	basis := poly.Each(J.Basis(t), func(f poly.Poly) poly.Poly { return r.Rename(t, J.Ring, f, c.vars) })
	linear := c.linear
	if len(linear) > 0 && slices.ContainsFunc(basis, func(f poly.Poly) bool { return r.Lead(f).Degree() == 1 }) {
		linear = poly.Each(buchberger.Remainders(t, r, basis, linear), r.Normalize)
	}
	basis = slices.Concat(basis, linear)
	slices.SortFunc(basis, r.Compare)
	return ideal.FromBasis(t, r, basis)
}
