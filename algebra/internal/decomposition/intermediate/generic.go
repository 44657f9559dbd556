package intermediate

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// generic is an ideal of dimension at most |U| over the field K(U). See funcfield.Ideal, whose work
// this does on a tape and with no factoring.
type generic struct {
	free        []int
	contraction basis
	basis       []poly.Poly  // a minimal one over K(U), with its terms in any order
	initials    []trace.Poly // its leading coefficients
	degree      *big.Int
}

// over returns I over K(free).
func (w work) over(I basis, free []int) generic {
	r, G, bound := w.r, I, w.r.Complement(free)
	if w.leadsInvolve(I, free) {
		r = r.WithOrder(funcfield.BoundFirst(r.N, bound))
		G = w.Convert(I, r.Order)
	}
	g := generic{free: free, contraction: I}
	var leads []monomial.Mono
	var divided []trace.Poly
	for _, f := range G {
		lead := monomial.Mono(poly.Gather(r.Lead(f.Poly), bound))
		if lead.In(leads) {
			continue
		}
		if content := content(r, f.Poly, free); content.Degree() > 0 {
			f = w.divide(r, r, f, content)
			divided = append(divided, w.divide(w.r, r, f, nil))
		}
		if leads, g.basis = append(leads, lead), append(g.basis, f.Poly); involves(r.Lead(f.Poly), free) {
			g.initials = append(g.initials, w.initial(r, f, bound))
		}
	}
	if g.degree = monomial.Hilbert(w.t, leads, monomial.Ones(len(bound))).Multiplicity(len(bound)); g.degree.Sign() == 0 {
		g.contraction = w.unit()
		return g
	}
	if len(divided) > 0 {
		g.contraction = w.extend(I, divided...)
	}
	if len(g.initials) > 0 {
		for _, h := range w.apply(g.initials, coprimeParts) {
			// h divides no zero if its leading monomial divides none modulo the leading ideal.
			if vars := w.r.Lead(h.Poly).Support(); w.leadsInvolve(g.contraction, vars) {
				g.contraction = w.Saturate(g.contraction, []trace.Poly{h})
			}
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
func (w work) divide(to, from *poly.Ring, f trace.Poly, m monomial.Mono) trace.Poly {
	return trace.Assemble(w.t, to, trace.Piece{Poly: f, From: from, Rewrite: func(dst, src monomial.Mono) {
		copy(dst, src)
		for v, e := range m {
			dst[v] -= e
		}
	}})
}

func (w work) leadsInvolve(I basis, vars []int) bool {
	return slices.ContainsFunc(w.leads(I), func(m monomial.Mono) bool { return involves(m, vars) })
}

func involves(m monomial.Mono, vars []int) bool {
	return slices.ContainsFunc(vars, func(v int) bool { return m[v] > 0 })
}

// initial returns the leading coefficient of f, whose ring compares the bound variables first.
func (w work) initial(r *poly.Ring, f trace.Poly, bound []int) trace.Poly {
	n, lead := 1, poly.Gather(r.Lead(f.Poly), bound)
	for n < f.Len() && slices.Equal(poly.Gather(r.Mono(f.Poly, n), bound), lead) {
		n++
	}
	top := trace.Poly{Poly: r.Slice(f.Poly, 0, n), Cells: f.Cells[:min(n, len(f.Cells))]}
	m := make(monomial.Mono, r.N)
	for i, v := range bound {
		m[v] = lead[i]
	}
	return w.divide(w.r, r, top, m)
}

// coprimeParts returns squarefree and coprime polynomials with the same zeros, together, as fs.
func coprimeParts(t *task.Task, r *poly.Ring, fs []poly.Poly) (parts []poly.Poly) {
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
	return parts
}

// radical returns that of g's contraction.
//
// Where no initial vanishes, a fibre has g's degree and at most as many points as g. So an ideal
// between g and its radical is the radical once its degree is the number of those points. The
// squarefree parts of the variables' minimal polynomials lead there (Seidenberg).
func (w work) radical(g generic) basis {
	t, I := w.t, w.view(g.contraction)
	if g.degree.Cmp(big.NewInt(1)) == 0 || I.SquarefreeLeads(t) {
		return g.contraction
	}
	if len(g.free) == 0 {
		return w.finiteRadical(g)
	}
	bound, at := w.r.Complement(g.free), funcfield.FixedPoint(t, I, I, g.free)
	if at.Ring.N == len(bound) && !slices.ContainsFunc(at.Values(t, trace.Plain(g.initials)...), poly.Poly.IsZero) {
		fibre := at.Ideal(t, g.basis)
		points := variety.Radical(t, fibre).VectorDim(t)
		for i := len(bound) - 1; i >= 0 && g.degree.Cmp(points) != 0; i-- {
			if isRepeated(t, at.Ring, funcfield.MinimalPolynomial(t, fibre, at.Ring.Complement(nil), at.Ring.Var(i)).Poly) {
				g, _ = w.withSquarefree(g, bound[i])
			}
		}
		if g.degree.Cmp(points) == 0 {
			return g.contraction
		}
	}
	// The field is small, or the point special.
	J := variety.Radical(t, w.view(g.contraction)).Basis(t)
	if len(J) == len(g.contraction) && slices.EqualFunc(w.r.Leads(J), w.leads(g.contraction), monomial.Mono.Equal) {
		return g.contraction
	}
	return trace.Untraced(J)
}

// finiteRadical needs no fibre, since F_p is perfect. It ends early where a variable generates the quotient ring.
// Once one was squarefree, the others likely are too, and the threads share them.
func (w work) finiteRadical(g generic) basis {
	for v := w.r.N - 1; v >= 0; v-- {
		next, degree := w.withSquarefree(g, v)
		switch {
		case next.degree.Cmp(big.NewInt(degree)) == 0:
			return next.contraction
		case next.degree.Cmp(g.degree) == 0:
			return w.withOthers(g, v)
		}
		g = next
	}
	return g.contraction
}

// withOthers adds the squarefree parts for the first n variables.
func (w work) withOthers(g generic, n int) basis {
	I, repeated := w.view(g.contraction), make([]bool, n)
	w.t.Each(n, func(t *task.Task, v int) {
		repeated[v] = isRepeated(t, w.r, funcfield.MinimalPolynomial(t, I, w.r.Complement(nil), w.r.Var(v)).Poly)
	})
	for v := n - 1; v >= 0; v-- {
		if repeated[v] {
			g, _ = w.withSquarefree(g, v)
		}
	}
	return g.contraction
}

func isRepeated(t *task.Task, r *poly.Ring, f poly.Poly) bool {
	return slices.ContainsFunc(factor.Squarefree(t, r, f), func(p factor.Power) bool { return p.Exp > 1 })
}

// withSquarefree adds to g the squarefree part of a variable's minimal polynomial, and returns its degree too.
func (w work) withSquarefree(g generic, v int) (generic, int64) {
	others := slices.DeleteFunc(w.r.Complement(g.free), func(u int) bool { return u == v })
	minimal := g.contraction
	if len(others) > 0 {
		minimal = w.Eliminate(minimal, others)
	}
	part := w.apply(minimal[:1], func(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
		return []poly.Poly{r.Product(t, coprimeParts(t, r, fs)...)}
	})
	degree := int64(w.r.Degrees(part[0].Poly)[v])
	if w.same(part, minimal[:1]) {
		return g, degree
	}
	if len(g.free) == 0 && part[0].Len() > 2 && g.degree.Cmp(big.NewInt(fglm.MaxDimension)) <= 0 {
		part = fglm.Values(w.t, w.Mode, w.r, g.contraction, v, part)
	}
	return w.over(w.extend(g.contraction, part...), g.free), degree
}
