package funcfield

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// interreduce makes g's basis the reduced one over K(U), with coprime coefficients in K[U].
func (g *Ideal) interreduce(t *task.Task) {
	g.basis, g.initials = slices.Clone(g.basis), slices.Clone(g.initials)
	for i, f := range g.basis {
		for reduced := true; reduced; {
			f, reduced = g.reduceOnce(t, f, i)
		}
		g.basis[i] = g.primitivePart(t, f)
		g.initials[i] = g.coefficient(t, g.basis[i], g.ring.Lead(f))
	}
}

// reduceOnce cancels the highest term of f over K(U) that one of the first n elements can, if any.
func (g *Ideal) reduceOnce(t *task.Task, f poly.Poly, n int) (poly.Poly, bool) {
	r := g.ring
	for i := range f.Len() {
		m := monomial.Mono(poly.Gather(r.Mono(f, i), g.bound))
		k := slices.IndexFunc(g.leads[:n], func(lead monomial.Mono) bool { return lead.Divides(m) })
		if k < 0 {
			continue
		}
		shift := make(monomial.Mono, r.N)
		for j, v := range g.bound {
			shift[v] = m[j] - g.leads[k][j]
		}
		a, c := g.initials[k], g.coefficient(t, f, r.Mono(f, i))
		common := factor.GCD(t, r, a, c)
		a, _ = r.Quotient(t, a, common)
		c, _ = r.Quotient(t, c, common)
		return r.Sub(r.Mul(t, a, f), r.Mul(t, r.Shift(c, shift), g.basis[k])), true
	}
	return f, false
}

// primitivePart returns f without the common factor of its coefficients in K[U].
func (g *Ideal) primitivePart(t *task.Task, f poly.Poly) poly.Poly {
	r := g.ring
	content := g.coefficient(t, f, r.Lead(f))
	for i := 1; i < f.Len() && !r.IsConstant(content); i++ {
		if !g.sameBound(r.Mono(f, i), r.Mono(f, i-1)) {
			content = factor.GCD(t, r, content, g.coefficient(t, f, r.Mono(f, i)))
		}
	}
	f, _ = r.Quotient(t, f, content)
	return r.Normalize(f)
}
