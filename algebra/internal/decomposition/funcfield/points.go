package funcfield

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Over Q, the proof of a minimal polynomial of high degree costs far more than finding it. So in
// dimension 0 it is only guessed. The split that it suggests is proven by degrees, and it is evaluated
// only in a part that it is to show prime.

func (g *Ideal) isRationalPoints() bool {
	return len(g.free) == 0 && g.ring.P == 0 && g.ring.Root == nil
}

// primesBy returns the primes by way of a likely minimal polynomial, or nil if that is
// irreducible of too low a degree, or turns out wrong.
func (g *Ideal) primesBy(t *task.Task, m Minimal, settled, try int) []*ideal.Ideal {
	factors := m.factors(t)
	if len(factors) == 1 && factors[0].Exp == 1 && !g.hasDegree(m.Degree(m.Poly)) {
		return nil
	}
	parts := []*ideal.Ideal{g.Contraction}
	if len(factors) > 1 {
		if parts = m.parts(t, factors); parts == nil {
			return nil
		}
	}
	found := make([][]*ideal.Ideal, len(parts))
	t.Each(len(parts), func(t *task.Task, i int) {
		f, part, in := factors[i], extend(t, parts[i], nil), m
		in.ideal = parts[i]
		next := settled
		if try == settled && try < len(g.bound) {
			next++
		}
		switch {
		case f.Exp > 1 && in.Value(t, m.ring.Pow(t, f.Base, int64(f.Exp))).IsZero():
			if part = extend(t, parts[i].Extend(t, in.Value(t, f.Base)), nil); part.hasDegree(m.Degree(f.Base)) {
				found[i] = []*ideal.Ideal{part.Contraction}
				return
			}
		case f.Exp > 1:
			next = settled
		case part.hasDegree(m.Degree(f.Base)):
			if in.Value(t, f.Base).IsZero() {
				found[i] = []*ideal.Ideal{part.Contraction}
				return
			}
			next = settled
		}
		found[i] = part.maximal(t, next)
	})
	return slices.Concat(found...)
}

// parts returns the ideal's parts for the factors, or nil.
func (m Minimal) parts(t *task.Task, factors []factor.Power) []*ideal.Ideal {
	r, I, powers := m.ideal.Ring, m.ideal, make([]poly.Poly, len(factors))
	for i, f := range factors {
		powers[i] = m.ring.Pow(t, f.Base, int64(f.Exp))
	}
	if m.ring == r {
		return I.Parts(t, m.variable, powers)
	}
	parts := graph(t, I, m.element).Parts(t, m.variable, powers)
	for i, part := range parts { // the new variable leads one linear element, and is in no other
		rest := slices.DeleteFunc(slices.Clone(part.Basis(t)), func(f poly.Poly) bool { return m.ring.Lead(f)[0] > 0 })
		parts[i] = ideal.FromBasis(t, r, poly.Each(rest, func(f poly.Poly) poly.Poly {
			return r.Map(t, m.ring, f, func(dst, src monomial.Mono) bool { copy(dst, src[1:]); return true })
		}))
	}
	return parts
}
