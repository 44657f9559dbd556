package funcfield

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// peel splits a few points over Q, of degree up to small, from very many that are reduced. It returns nil if it
// finds nothing to split off. Such points often have a coordinate 0, and otherwise a likely minimal polynomial shows them.
func (g *Ideal) peel(t *task.Task, small int) []*ideal.Ideal {
	if primes := g.peelBy(t, g.ring.Vars(VanishingVariables(t, g.Contraction))); primes != nil {
		return primes
	}
	m := MinimalPolynomial(t.Likely(), g.Contraction, g.bound, g.ring.Var(g.bound[len(g.bound)-1]))
	var values []poly.Poly
	for _, f := range m.factors(t) {
		if m.Degree(f.Base) <= small {
			values = append(values, m.Value(t, f.Base))
		}
	}
	return g.peelBy(t, values)
}

// peelBy is peel for the zeros of any values. The ideal is radical, so the quotient by some of its primes has just the others.
func (g *Ideal) peelBy(t *task.Task, values []poly.Poly) (primes []*ideal.Ideal) {
	I := g.Contraction
	for _, f := range values {
		part := I.Extend(t, f)
		if part.Equal(t, I) {
			return nil
		} else if part.IsUnit(t) {
			continue
		}
		for _, P := range extend(t, part, nil).maximal(t, 0) {
			if !slices.ContainsFunc(primes, func(Q *ideal.Ideal) bool { return P.Equal(t, Q) }) {
				primes = append(primes, P)
			}
		}
	}
	if primes == nil {
		return nil
	}
	if rest := I.Quotient(t, ideal.Meet(t, primes)); !rest.IsUnit(t) {
		primes = append(primes, extend(t, rest, nil).maximal(t, 0)...)
	}
	return primes
}
