// Package funcfield sees an ideal over the function field of an independent set, where it
// is zero-dimensional. That yields its hull, and its primes where no element factors.
package funcfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Ideal is an ideal I of dimension at most |U|, seen over the field K(U) of its
// free variables. There it is zero-dimensional in the other, bound variables, and
// keeps just the components for which U is a maximal independent set.
//
// A basis under an ordering that compares the bound variables first is also a
// basis over K(U). Division by it needs no other denominators than its leading
// coefficients, so inverting those leads back to the polynomial ring
// (Gianni, Trager and Zacharias 1988).
type Ideal struct {
	free, bound []int
	Contraction *ideal.Ideal    // the intersection of the components kept
	ring        *poly.Ring      // the ring of basis and initials
	basis       []poly.Poly     // a minimal basis over K(U)
	initials    []poly.Poly     // its leading coefficients, in K[U]
	leads       []monomial.Mono // its leading monomials, in the bound variables alone
	degree      *big.Int        // the dimension of the quotient ring over K(U)
}

// Over returns I over K(free).
func Over(t *task.Task, I *ideal.Ideal, free []int) *Ideal {
	g := extend(t, I, free)
	if g.degree.Sign() == 0 {
		g.Contraction = ideal.Unit(t, I.Ring)
		return g
	}
	// Other components leave factors in the leading coefficients. If those are large,
	// it is cheaper to divide them out of the basis than to saturate by them.
	const small = 4
	r, large := I.Ring, func(c poly.Poly) bool { return c.Len() > 1 && I.Ring.Degree(c) > small }
	if before := g.initials; r.Root == nil && slices.ContainsFunc(before, large) {
		reduced := *g
		reduced.interreduce(t)
		if 2*totalDegree(r, reduced.initials) <= totalDegree(r, before) {
			g, I = &reduced, I.Extend(t, r.ConvertAll(t, g.ring, reduced.basis)...)
		}
	}
	var denominators []poly.Poly
	for _, c := range r.Distinct(r.ConvertAll(t, g.ring, g.initials)) {
		denominators = append(denominators, algebraic.Irreducibles(t, r, c)...)
	}
	g.Contraction = I.Invert(t, r.Distinct(denominators))
	return g
}

func totalDegree(r *poly.Ring, fs []poly.Poly) (sum int64) {
	for _, f := range fs {
		sum += r.Degree(f)
	}
	return sum
}

// extend is Over for an ideal that loses no component.
func extend(t *task.Task, I *ideal.Ideal, free []int) *Ideal {
	g := &Ideal{free: free, bound: I.Ring.Complement(free), Contraction: I, ring: I.Ring}
	if len(free) > 0 {
		ground := I.Ring.Ground()
		g.ring = ground.WithOrder(taped.BoundFirst(ground.N, g.bound)).Adjoin(I.Ring.Root)
	}
	for _, f := range numberfield.Strip(g.ring, I.In(t, g.ring).Basis(t)) {
		// The basis rises, so divisors and small coefficients come first.
		if lead := monomial.Mono(poly.Gather(g.ring.Lead(f), g.bound)); !lead.In(g.leads) {
			g.basis, g.leads = append(g.basis, f), append(g.leads, lead)
			g.initials = append(g.initials, g.coefficient(t, f, g.ring.Lead(f)))
		}
	}
	n := len(g.bound)
	g.degree = monomial.Hilbert(t, g.leads, monomial.Ones(n)).Multiplicity(n)
	return g
}

// coefficient returns that over K(U) of the bound part of m in f.
func (g *Ideal) coefficient(t *task.Task, f poly.Poly, m monomial.Mono) poly.Poly {
	return g.ring.Map(t, g.ring, f, func(dst, src monomial.Mono) bool {
		copy(dst, src) // with the power of a root, which is neither free nor bound
		for _, v := range g.bound {
			dst[v] = 0
		}
		return g.sameBound(src, m)
	})
}

func (g *Ideal) sameBound(a, b monomial.Mono) bool {
	return !slices.ContainsFunc(g.bound, func(v int) bool { return a[v] != b[v] })
}
