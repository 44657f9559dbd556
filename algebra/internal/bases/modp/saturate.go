package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
)

// Saturate returns I:J^inf for nonzero generators J. That is the intersection of
// the I:g^inf, and a g is skipped if a low power of it takes the result so far into I.
func (e Engine) Saturate(I Basis, J []trace.Poly) Basis {
	S, patience := e.unit(), 3
	reducer := exact.NewReducer(e.t, e.ring, trace.Plain(I))
	for _, g := range e.simplestFirst(J) {
		if e.same(S, I) {
			break
		}
		limit := patience
		if e.isUnit(S) {
			limit = 1
		}
		if _, ok := reducer.Exponent(e.t, trace.Plain(e.Beyond(S, I)), []poly.Poly{g.Poly}, limit); ok {
			continue
		}
		switch T := e.SaturateBy(I, g); {
		case e.same(T, I) || e.isUnit(S):
			S = T
		case e.Contains(T, e.Beyond(S, I)):
			patience *= 2
		default:
			S = e.Intersect(I, S, T)
		}
	}
	return S
}

// SaturateBy returns I:g^inf. It takes a monomial's variables one at a time.
func (e Engine) SaturateBy(I Basis, g trace.Poly) Basis {
	if g.Len() > 1 {
		return e.saturateByPoly(I, nil, g)
	}
	for _, v := range e.ring.Lead(g.Poly).Support() {
		I = e.saturateByPoly(I, nil, e.constants([]poly.Poly{e.ring.Var(v)})[0])
	}
	return I
}

// StdSaturated returns the basis of (gens):g^inf. For forms it saturates on the way,
// and never meets most of their own basis, which may be far larger.
func (e Engine) StdSaturated(gens []trace.Poly, g trace.Poly) Basis {
	ones := monomial.Ones(e.ring.N)
	if e.ring.IsConstant(g.Poly) || !e.ring.IsHomogeneous(g.Poly, ones) || slices.ContainsFunc(gens, func(f trace.Poly) bool { return !e.ring.IsHomogeneous(f.Poly, ones) }) {
		return e.SaturateBy(e.Std(gens).Basis, g)
	}
	return e.saturateByPoly(nil, gens, g)
}

// saturateByPoly adds some forms to I, and adjoins a variable y = -g as the last one under a reverse
// lexicographic ordering. There y divides a homogeneous polynomial if it divides
// its leading term, so a basis with no such element is saturated (Bayer 1982).
// Then y is eliminated again.
func (e Engine) saturateByPoly(I Basis, forms []trace.Poly, g trace.Poly) Basis {
	if e.isUnit(I) || forms == nil && e.plainlyRegular(I, g) {
		return I
	}
	y := e.ring.N + 1
	weights := append(monomial.Ones(y), e.ring.Lead(g.Poly).Degree())
	wide := e.wider(1, monomial.WeightedRevLex(0, weights))
	gens := e.homogenizeAll(wide, forms, -1)
	for _, unit := range e.ring.Units() {
		multiple, plain := product{g, unit.Exp}, product{trace.Unit(e.ring), unit.Exp}
		gens = append(gens, trace.Assemble(e.t, wide, e.homogenized(multiple, e.degree(multiple), -1), e.homogenized(plain, e.degree(plain), y)))
	}
	problem := f4.Problem{Mode: e.Mode, Ring: wide, Known: e.homogenizeAll(wide, I, -1), Gens: gens, Saturate: true}
	if forms == nil && !e.ring.Tagged { // until a division, the new generator is regular
		excess := monomial.Series{}.Plus(weights[y], e.hilbert(I))
		problem.Excess = &excess
	}
	saturated := f4.Basis(e.t, problem)
	if !saturated.Fell && forms == nil {
		return I
	}
	eliminating := wide.WithOrder(slices.Insert(slices.Clone(wide.Order), 1, monomial.Weighted(y, monomial.Ones(1))))
	series := wide.Series(e.t, leads(wide, saturated.Basis), weights)
	basis := e.reorder(eliminating, e.move(eliminating, wide, saturated.Basis), series, func(lead monomial.Mono) bool { return lead[y] == 0 })
	return e.move(e.ring, eliminating, basis)
}

// plainlyRegular reports whether g's leading monomial divides no zero modulo the leading ideal, and so g none modulo I.
func (e Engine) plainlyRegular(I Basis, g trace.Poly) bool {
	return !slices.ContainsFunc(leads(e.ring, I), func(m monomial.Mono) bool { return !m.Coprime(e.ring.Lead(g.Poly)) })
}
