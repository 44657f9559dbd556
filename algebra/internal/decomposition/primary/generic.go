package primary

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/task"
)

// generic is an ideal I of dimension at most |U|, seen over the field K(U) of its
// free variables. There it is zero-dimensional in the other, bound variables, and
// keeps just the components for which U is a maximal independent set.
//
// A basis under an ordering that compares the bound variables first is also a
// basis over K(U). Division by it needs no other denominators than its leading
// coefficients, so inverting those leads back to the polynomial ring
// (Gianni, Trager and Zacharias 1988).
type generic struct {
	free, bound []int
	ideal       *ideal.Ideal    // the intersection of the components kept
	ring        *poly.Ring      // the ring of basis and initials
	basis       []poly.Poly     // a minimal basis over K(U)
	initials    []poly.Poly     // its leading coefficients, in K[U]
	leads       []monomial.Mono // its leading monomials, in the bound variables alone
	degree      *big.Int        // the dimension of the quotient ring over K(U)
}

// over returns I over K(free).
func over(t *task.Task, I *ideal.Ideal, free []int) *generic {
	g := extend(t, I, free)
	if g.degree.Sign() == 0 {
		g.ideal = ideal.Unit(t, I.Ring)
		return g
	}
	// Other components leave factors in the leading coefficients. If those are large,
	// it is cheaper to divide them out of the basis than to saturate by them.
	const small = 4
	r, large := I.Ring, func(c poly.Poly) bool { return c.Len() > 1 && I.Ring.Degree(c) > small }
	if before := g.initials; slices.ContainsFunc(before, large) {
		reduced := *g
		reduced.interreduce(t)
		if 2*totalDegree(r, reduced.initials) <= totalDegree(r, before) {
			g, I = &reduced, I.Extend(t, r.ConvertAll(t, g.ring, reduced.basis)...)
		}
	}
	var denominators []poly.Poly
	for _, c := range distinct(r, r.ConvertAll(t, g.ring, g.initials)) {
		denominators = append(denominators, irreducibles(t, r, c)...)
	}
	g.ideal = invert(t, I, distinct(r, denominators))
	return g
}

func totalDegree(r *poly.Ring, fs []poly.Poly) (sum int64) {
	for _, f := range fs {
		sum += r.Degree(f)
	}
	return sum
}

// extend is over for an ideal that loses no component.
func extend(t *task.Task, I *ideal.Ideal, free []int) *generic {
	g := &generic{free: free, bound: complement(I.Ring, free), ideal: I, ring: I.Ring}
	if len(free) > 0 {
		g.ring = I.Ring.WithOrder(boundFirst(I.Ring.N, g.bound))
	}
	for _, f := range I.In(t, g.ring).Basis(t) {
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

// boundFirst is dp on the bound variables, and then dp on the others.
func boundFirst(n int, bound []int) monomial.Order {
	w := make([]int64, n)
	var runs monomial.Order
	for _, v := range slices.Backward(bound) {
		w[v] = 1
		if last := len(runs) - 1; last >= 0 && runs[last].From == v+1 {
			runs[last].From = v
		} else {
			runs = append(runs, monomial.Rule{Kind: monomial.ByRevLex, From: v, To: v + 1})
		}
	}
	return slices.Concat(monomial.Order{monomial.Weighted(0, w)}, runs, monomial.DegRevLex(0, n))
}

// coefficient returns that over K(U) of the bound part of m in f.
func (g *generic) coefficient(t *task.Task, f poly.Poly, m monomial.Mono) poly.Poly {
	return g.ring.Map(t, g.ring, f, func(dst, src monomial.Mono) bool {
		for _, v := range g.free {
			dst[v] = src[v]
		}
		return g.sameBound(src, m)
	})
}

func (g *generic) sameBound(a, b monomial.Mono) bool {
	return !slices.ContainsFunc(g.bound, func(v int) bool { return a[v] != b[v] })
}

// freeSet returns a maximal independent set of the proper ideal I. Of those that
// its leading ideal shows, it takes one over which that ideal has the least degree.
func freeSet(t *task.Task, I *ideal.Ideal) []int {
	const fewSets = 1000 // the degree bounds their number
	n, leads := I.Ring.N, I.Leads(t)
	best, _ := monomial.Independent(t, n, leads)
	if len(best) == 0 || degree(t, I).Cmp(big.NewInt(fewSets)) > 0 {
		return best
	}
	var least *big.Int
	for _, free := range monomial.AllIndependent(t, n, leads, false) {
		bound := complement(I.Ring, free)
		restricted := make([]monomial.Mono, len(leads))
		for i, m := range leads {
			restricted[i] = poly.Gather(m, bound)
		}
		d := monomial.Hilbert(t, restricted, monomial.Ones(len(bound))).Multiplicity(len(bound))
		if least == nil || d.Cmp(least) < 0 {
			best, least = free, d
		}
	}
	return best
}

// hull returns the intersection of the components of top dimension of the proper
// ideal I. Each independent set gives some of them, and the degree counts them all.
func hull(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if plainlyUnmixed(t, I) {
		return I
	}
	c := coreOf(t, I)
	var parts []*ideal.Ideal
	for rest := c.ideal; ; {
		part := over(t, rest, freeSet(t, rest)).ideal
		if parts = append(parts, part); degree(t, part).Cmp(degree(t, rest)) == 0 {
			return c.expand(t, meet(t, parts))
		}
		rest = rest.Saturate(t, part)
	}
}

// irreducibles returns the distinct irreducible factors of the nonzero f, simplest first.
func irreducibles(t *task.Task, r *poly.Ring, f poly.Poly) []poly.Poly {
	var bases []poly.Poly
	switch r.Degree(f) {
	case 0:
	case 1:
		bases = []poly.Poly{f}
	default:
		for _, power := range factor.Factor(t, r, f) {
			bases = append(bases, power.Base)
		}
	}
	return distinct(r, bases)
}

// distinct returns fs normalized, without repeats and simplest first.
func distinct(r *poly.Ring, fs []poly.Poly) []poly.Poly {
	fs = poly.Each(fs, r.Normalize)
	slices.SortFunc(fs, simpler(r))
	return slices.CompactFunc(fs, poly.Poly.Equal)
}
