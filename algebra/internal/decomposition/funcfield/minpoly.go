package funcfield

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Minimal is the minimal polynomial over K(U) of an element modulo an ideal. It is
// written in the element itself if that is a variable, and else in a new first variable.
type Minimal struct {
	ideal    *ideal.Ideal
	element  poly.Poly
	ring     *poly.Ring
	variable int
	Poly     poly.Poly
}

// MinimalPolynomial takes an ideal for all of whose associated primes the unbound
// variables are a maximal independent set. Elimination then leaves a principal
// ideal, whose generator has no factor in those variables alone.
func MinimalPolynomial(t *task.Task, I *ideal.Ideal, bound []int, x poly.Poly) Minimal {
	r := I.Ring
	m := Minimal{ideal: I, element: x, ring: r}
	var others []int
	if at := slices.IndexFunc(bound, func(v int) bool { return x.Equal(r.Var(v)) }); at >= 0 {
		m.variable, others = bound[at], slices.Delete(slices.Clone(bound), at, at+1)
	} else {
		I = graph(t, I, x)
		m.ring = I.Ring
		for _, v := range bound {
			others = append(others, v+1)
		}
	}
	if len(others) > 0 {
		I = I.Eliminate(t, others)
	}
	m.Poly = numberfield.Strip(m.ring, I.Basis(t))[0]
	return m
}

// graph returns I + (T - x), for a new first variable T.
func graph(t *task.Task, I *ideal.Ideal, x poly.Poly) *ideal.Ideal {
	r := I.Ring
	n := r.Ground().N + 1
	s := poly.NewRing(r.P, n, monomial.DegRevLex(0, n), nil).Adjoin(r.Root)
	shift := func(f poly.Poly) poly.Poly {
		return s.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst[1:], src); return true })
	}
	x = I.Reduce(t, x)[0]
	gens := append(poly.Each(I.Basis(t), shift), s.Normalize(s.Sub(s.Var(0), shift(x))))
	if r.GroundDegree(x) > 1 {
		return ideal.New(s, gens...)
	}
	slices.SortFunc(gens, s.Compare)
	return ideal.FromBasis(t, s, gens)
}

// Degree returns that of f in the element.
func (m Minimal) Degree(f poly.Poly) int { return int(m.ring.Degrees(f)[m.variable]) }

func (m Minimal) inseparable(f poly.Poly) bool { return m.ring.Derivative(f, m.variable).IsZero() }

// factors returns the irreducible factors by rising degree.
func (m Minimal) factors(t *task.Task) []factor.Power {
	factors := algebraic.Factor(t, m.ring, m.Poly)
	slices.SortStableFunc(factors, func(a, b factor.Power) int { return m.Degree(a.Base) - m.Degree(b.Base) })
	return factors
}

// factorDegrees returns those of the irreducible factors of a polynomial in the element alone, or nil if one is repeated.
func (m Minimal) factorDegrees(t *task.Task) (degrees []int) {
	if m.ring.P == 0 {
		for _, f := range m.factors(t) {
			if degrees = append(degrees, m.Degree(f.Base)); f.Exp > 1 {
				return nil
			}
		}
		return degrees
	}
	line, f := upoly.Over(t, m.ring.P, 0), upoly.Poly(m.ring.Dense(m.Poly, m.variable))
	if f.Degree() < 1 || !line.IsSeparable(f) {
		return nil
	}
	for _, part := range line.Parts(f) {
		degrees = append(degrees, slices.Repeat([]int{part.Degree}, part.Product.Degree()/part.Degree)...)
	}
	return degrees
}

// Value returns f at the element, modulo the ideal. Reducing at each step of
// Horner's rule keeps it small.
func (m Minimal) Value(t *task.Task, f poly.Poly) poly.Poly {
	r, parts := m.ideal.Ring, m.ring.Split(f, m.variable)
	if m.ring == r && m.ideal.Dim(t) > 0 {
		return f
	}
	var sum poly.Poly
	reducer := exact.NewReducer(t, r, m.ideal.Basis(t))
	for i, part := range parts {
		c := r.Map(t, m.ring, part.Coefficient, func(dst, src monomial.Mono) bool {
			copy(dst, src[m.ring.N-r.N:])
			return true
		})
		gap := part.Exponent
		if i+1 < len(parts) {
			gap -= parts[i+1].Exponent
		}
		sum = timesPower(t, r, reducer, r.Add(sum, c), m.element, int(gap))
	}
	return sum
}

// timesPower returns the remainder of f*x^e.
func timesPower(t *task.Task, r *poly.Ring, reducer *exact.Reducer, f, x poly.Poly, e int) poly.Poly {
	times := func(f, g poly.Poly) poly.Poly { return reducer.Remainders(t, []poly.Poly{r.Mul(t, f, g)})[0] }
	const fewSteps = 64
	for ; e > fewSteps; e /= 2 {
		if e%2 == 1 {
			f = times(f, x)
		}
		x = times(x, x)
	}
	for range e {
		f = times(f, x)
	}
	return f
}
