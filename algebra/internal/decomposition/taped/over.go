package taped

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Generic is an ideal of dimension at most |U| over the field K(U). See funcfield.Ideal, whose work
// this does on a tape and with no factoring.
type Generic struct {
	Free        []int
	Contraction Basis
	Basis       []poly.Poly  // a minimal one over K(U), with its terms in any order
	Initials    []trace.Poly // its leading coefficients
	Degree      *big.Int
}

// Over returns I over K(free).
func (w Work) Over(I Basis, free []int) Generic {
	r, G, bound := w.Ring, I, w.Ring.Complement(free)
	if w.leadsInvolve(I, free) {
		r = r.WithOrder(BoundFirst(r.N, bound))
		G = w.Convert(I, r.Order)
	}
	g := Generic{Free: free, Contraction: I}
	var leads []monomial.Mono
	var divided []trace.Poly
	for _, f := range G {
		lead := monomial.Mono(poly.Gather(r.Lead(f.Poly), bound))
		if lead.In(leads) {
			continue
		}
		if content := content(r, f.Poly, free); content.Degree() > 0 {
			f = w.divide(r, r, f, content)
			divided = append(divided, w.divide(w.Ring, r, f, nil))
		}
		if leads, g.Basis = append(leads, lead), append(g.Basis, f.Poly); Involves(r.Lead(f.Poly), free) {
			g.Initials = append(g.Initials, w.initial(r, f, bound))
		}
	}
	if g.Degree = monomial.Hilbert(w.T, leads, monomial.Ones(len(bound))).Multiplicity(len(bound)); g.Degree.Sign() == 0 {
		g.Contraction = w.Unit()
		return g
	}
	if len(divided) > 0 {
		g.Contraction = w.Extend(I, divided...)
	}
	if len(g.Initials) > 0 {
		for _, h := range w.Apply(g.Initials, CoprimeParts) {
			g.Contraction = w.SaturateBy(g.Contraction, h)
		}
	}
	return g
}

// content returns the largest monomial in some variables that divides f.
func content(r *poly.Ring, f poly.Poly, vars []int) monomial.Mono {
	m := make(monomial.Mono, r.N)
	for _, v := range vars {
		m[v] = r.Lead(f)[v]
		for i := 1; i < f.Len() && m[v] > 0; i++ {
			m[v] = min(m[v], r.Mono(f, i)[v])
		}
	}
	return m
}

// divide returns f/m under another ordering.
func (w Work) divide(to, from *poly.Ring, f trace.Poly, m monomial.Mono) trace.Poly {
	return trace.Assemble(w.T, to, trace.Piece{Poly: f, From: from, Rewrite: func(dst, src monomial.Mono) {
		copy(dst, src)
		for v, e := range m {
			dst[v] -= e
		}
	}})
}

func (w Work) leadsInvolve(I Basis, vars []int) bool {
	return slices.ContainsFunc(w.Leads(I), func(m monomial.Mono) bool { return Involves(m, vars) })
}

// Involves reports whether one of vars divides m.
func Involves(m monomial.Mono, vars []int) bool {
	return slices.ContainsFunc(vars, func(v int) bool { return m[v] > 0 })
}

// initial returns the leading coefficient of f, whose ring compares the bound variables first.
func (w Work) initial(r *poly.Ring, f trace.Poly, bound []int) trace.Poly {
	n, lead := 1, poly.Gather(r.Lead(f.Poly), bound)
	for n < f.Len() && slices.Equal(poly.Gather(r.Mono(f.Poly, n), bound), lead) {
		n++
	}
	top := trace.Poly{Poly: r.Slice(f.Poly, 0, n), Cells: f.Cells[:min(n, len(f.Cells))]}
	m := make(monomial.Mono, r.N)
	for i, v := range bound {
		m[v] = lead[i]
	}
	return w.divide(w.Ring, r, top, m)
}

// CoprimeParts returns squarefree and coprime polynomials with the same zeros, together, as fs.
func CoprimeParts(t *task.Task, r *poly.Ring, fs []poly.Poly) (parts []poly.Poly) {
	for _, f := range r.Distinct(fs) {
		for _, power := range factor.Squarefree(t, r, f) {
			g := power.Base
			for _, part := range parts {
				if !r.IsConstant(g) {
					g, _ = r.Quotient(t, g, factor.GCD(t, r, g, part))
				}
			}
			if !r.IsConstant(g) {
				parts = append(parts, g)
			}
		}
	}
	slices.SortStableFunc(parts, func(f, g poly.Poly) int { return f.Len()*int(r.Degree(f)) - g.Len()*int(r.Degree(g)) })
	return parts
}

// BoundFirst is dp on the bound variables, and then dp on the others.
func BoundFirst(n int, bound []int) monomial.Order {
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
