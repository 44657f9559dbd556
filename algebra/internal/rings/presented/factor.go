package presented

import (
	"maps"
	"slices"

	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Factors and gcds are those of the polynomials, whatever the ordering and the relations. Free
// parameters are more variables, and by Gauss's lemma only the factors in them alone are units.

// Power is Base^Exp.
type Power struct {
	Base Poly
	Exp  int
}

// flat returns the ring under a global ordering and with no relations.
func (r *Ring) flat() *Ring {
	r.Field.RequireExact()
	if r.IsGlobal() {
		return NewRing(r.Ring)
	}
	return r.global()
}

// GCD returns the normalized greatest common divisor of f and g.
func (r *Ring) GCD(t *task.Task, f, g Poly) Poly {
	s := r.flat()
	f, g = s.Convert(t, r.Ring, f), s.Convert(t, r.Ring, g)
	if r.Field.IsAlgebraic() {
		f = s.Down(t, s.algebraic(t).GCD(s.Cleared(t, f), s.Cleared(t, g)))
	} else {
		f = s.Down(t, factor.GCD(t, s.Up, s.Cleared(t, f), s.Cleared(t, g)))
	}
	return r.Normalize(t, r.Convert(t, s.Ring, f))
}

// algebraic returns r, which is flat and over an algebraic extension, for its gcds and factors.
func (r *Ring) algebraic(t *task.Task) algebraic.Ring {
	s := algebraic.Over(t, r.Up, r.Field.Minimal)
	s.Primes = func(f poly.Poly) []poly.Poly {
		t := t.Quiet().Proving()
		return fieldpoly.Each(New(r, r.Down(t, f)).MinimalPrimes(t), func(P *Ideal) poly.Poly { return r.Cleared(t, P.Gens[0]) })
	}
	return s
}

// Factor returns the irreducible factors of f, normalized and in rising order.
func (r *Ring) Factor(t *task.Task, f Poly) []Power {
	powers := r.factorBy(t, f, factor.Factor)
	slices.SortFunc(powers, func(a, b Power) int { return r.Compare(a.Base, b.Base) })
	return powers
}

// Squarefree returns, for each multiplicity in f from the least up, the normalized product of the factors that have it.
func (r *Ring) Squarefree(t *task.Task, f Poly) (powers []Power) {
	products := map[int]Poly{}
	for _, p := range r.factorBy(t, f, factor.Squarefree) {
		if before, ok := products[p.Exp]; ok {
			p.Base = r.Normalize(t, r.Mul(t, before, p.Base))
		}
		products[p.Exp] = p.Base
	}
	for _, e := range slices.Sorted(maps.Keys(products)) {
		powers = append(powers, Power{products[e], e})
	}
	return powers
}

// factorBy splits f upstairs by the given method, or over an algebraic extension into irreducibles.
func (r *Ring) factorBy(t *task.Task, f Poly, split func(*task.Task, *poly.Ring, poly.Poly) []factor.Power) (powers []Power) {
	s := r.flat()
	if r.Field.IsAlgebraic() {
		split = func(t *task.Task, _ *poly.Ring, f poly.Poly) []factor.Power { return s.algebraic(t).Factor(f) }
	}
	if f = s.Convert(t, r.Ring, f); s.IsConstant(f) {
		return nil
	}
	for _, p := range split(t, s.Up, s.Cleared(t, f)) {
		if g := s.Down(t, p.Base); !s.IsConstant(g) {
			powers = append(powers, Power{r.Normalize(t, r.Convert(t, s.Ring, g)), p.Exp})
		}
	}
	return powers
}
