package primary

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// core is a proper ideal without the linear elements of its basis, in the ring of
// the variables that the others use. The whole quotient ring is a polynomial ring
// over the core's, so their primes and components correspond.
type core struct {
	ideal  *ideal.Ideal // nil if nothing is left: the whole ideal is linear
	whole  *poly.Ring
	linear []poly.Poly
	vars   []int
}

func coreOf(t *task.Task, I *ideal.Ideal) core {
	r := I.Ring
	c := core{whole: r}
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
	case 0:
	case r.N:
		c.ideal = I
	default:
		small, to := subring(r, c.vars), make([]int, r.N)
		for i, v := range c.vars {
			to[v] = i
		}
		c.ideal = ideal.FromBasis(t, small, poly.Each(rest, func(f poly.Poly) poly.Poly { return small.Rename(t, r, f, to) }))
	}
	return c
}

// expand returns the ideal of the whole ring that corresponds to J.
func (c core) expand(t *task.Task, J *ideal.Ideal) *ideal.Ideal {
	r := c.whole
	if J.Ring.N == r.N {
		return J
	}
	if J.IsUnit(t) {
		return ideal.Unit(t, r)
	}
	basis := poly.Each(J.Basis(t), func(f poly.Poly) poly.Poly { return r.Rename(t, J.Ring, f, c.vars) })
	linear := c.linear
	if len(linear) > 0 && len(basis) > 0 && r.Lead(basis[0]).Degree() == 1 {
		linear = poly.Each(buchberger.Remainders(t, r, basis, linear), r.Normalize)
	}
	basis = slices.Concat(basis, linear)
	slices.SortFunc(basis, r.Compare)
	return ideal.FromBasis(t, r, basis)
}
