package primary

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// primesOverRoots returns the primes when m is irreducible but inseparable. Taking
// p-th roots of the free variables is a purely inseparable extension, so it keeps
// the primes apart and splits none, and it makes m a p-th power (Kemper 2002).
func (g *generic) primesOverRoots(t *task.Task, m minimal) []*ideal.Ideal {
	r := g.ideal.Ring
	images := variables(r, complement(r, nil))
	for _, u := range g.free {
		images[u] = r.Pow(t, images[u], int64(r.P))
	}
	raise := func(f poly.Poly) poly.Poly { return r.Evaluate(t, r, f, images) }
	root := m.ring.Map(t, m.ring, m.poly, func(dst, src monomial.Mono) bool {
		copy(dst, src)
		dst[m.variable] /= int32(r.P)
		return true
	})
	raised := minimal{ideal: ideal.New(r, poly.Each(g.ideal.Basis(t), raise)...), element: raise(m.element), ring: m.ring, variable: m.variable}
	primes := over(t, raised.ideal.Plus(raised.value(t, root)), g.free).primes(t, 0)
	for i, P := range primes {
		primes[i] = g.preimage(t, P)
	}
	return primes
}

// preimage returns the polynomials that lie in P once the free variables are
// raised to the p-th power.
func (g *generic) preimage(t *task.Task, P *ideal.Ideal) *ideal.Ideal {
	r, n := P.Ring, P.Ring.N+len(g.free)
	s, to := poly.NewRing(r.P, n, monomial.DegRevLex(0, n), nil), complement(r, nil)
	var gens []poly.Poly
	var roots []int
	for i, u := range g.free {
		to[u], roots = r.N+i, append(roots, r.N+i)
		gens = append(gens, s.Sub(s.Pow(t, s.Var(to[u]), int64(r.P)), s.Var(u)))
	}
	for _, f := range P.Basis(t) {
		gens = append(gens, s.Rename(t, r, f, to))
	}
	return ideal.FromBasis(t, r, r.ConvertAll(t, s, ideal.New(s, gens...).Eliminate(t, roots).Basis(t)))
}
