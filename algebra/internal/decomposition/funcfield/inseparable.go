package funcfield

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// primesOverRoots returns the primes when m is irreducible but inseparable. Taking
// p-th roots of the free variables is a purely inseparable extension, so it keeps
// the primes apart and splits none, and it makes m a p-th power (Kemper 2002).
func (g *Ideal) primesOverRoots(t *task.Task, m Minimal) []*ideal.Ideal {
	r := g.Contraction.Ring
	images := r.Vars(r.Complement(nil))
	for _, u := range g.free {
		images[u] = r.Pow(t, images[u], int64(r.P))
	}
	raise := func(f poly.Poly) poly.Poly { return r.Evaluate(t, r, f, images) }
	root := m.ring.Map(t, m.ring, m.Poly, func(dst, src monomial.Mono) bool {
		copy(dst, src)
		dst[m.variable] /= int32(r.P)
		return true
	})
	raised := Minimal{ideal: ideal.New(r, poly.Each(g.Contraction.Basis(t), raise)...), element: raise(m.element), ring: m.ring, variable: m.variable}
	primes := Over(t, raised.ideal.Plus(raised.Value(t, root)), g.free).maximal(t, 0)
	for i, P := range primes {
		primes[i] = g.preimage(t, P)
	}
	return primes
}

// preimage returns the polynomials that lie in P once the free variables are
// raised to the p-th power.
func (g *Ideal) preimage(t *task.Task, P *ideal.Ideal) *ideal.Ideal {
	r, n := P.Ring, P.Ring.N+len(g.free)
	s, to := poly.NewRing(r.P, n, monomial.DegRevLex(0, n), nil), r.Complement(nil)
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
