package factor

import (
	"math/big"
	"slices"

	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
)

// problem is a plain squarefree polynomial to be factored in a view.
//
// There each factor involves x, and keeps its degree in x at each point without a
// zero coordinate. So an image has at least as many factors, and if that many
// polynomials multiply to the whole, they are irreducible.
type problem struct {
	view
	whole poly.Poly
	f     sheared
}

// general returns the factors of any plain squarefree f.
func (r ring) general(f poly.Poly) []poly.Poly {
	if r.indecomposable(f) {
		return []poly.Poly{f}
	}
	for _, route := range []func(poly.Poly) []poly.Poly{r.unfoldedFactors, r.slanted} {
		if factors := route(f); factors != nil {
			return factors
		}
	}
	v, images := r.shear(r.P, f)
	p := problem{v, f, images[0]}
	if p.f.Degree(0) == 1 || p.noDegreeFits() {
		return []poly.Poly{f}
	}
	if r.P == 0 {
		return p.overIntegers()
	}
	if len(v.vars) == 1 {
		return p.univariate()
	}
	for attempt := 0; ; attempt++ {
		if factors := p.overField(r.field(attempt, p.f), attempt); factors != nil {
			return factors
		}
	}
}

// noDegreeFits reports whether it can show f irreducible because no degree in x is
// possible for a divisor at all of a few points. It tries only where the other degrees
// are so high that this is much cheaper than lifting.
func (p problem) noDegreeFits() bool {
	if p.f.otherDegree() < 50+4*p.f.Degree(0) {
		return false
	}
	field := p.field(0, p.f)
	f, possible := p.f.over(field), big.NewInt(-1)
	for range 40 {
		image := field.Image(f, field.F.Units(p.t.Rand(), len(p.vars)-1))
		if image.Degree() == f.Degree(0) && field.IsSeparable(image) {
			if _, degrees := upoly.Degrees(field.Parts(image)); possible.And(possible, degrees).Sign() == 0 {
				return true
			}
		}
	}
	return false
}

// univariate factors f over a finite field if it has one variable.
func (p problem) univariate() []poly.Poly {
	field := p.field(0, p.f)
	var factors []sparse.Poly
	for _, g := range field.Factor(field.Image(p.f.over(field), nil)) {
		factors = append(factors, sparse.Poly{Support: powers(len(g)), Coefs: g})
	}
	return p.newCandidates().add(field, factors)
}

// powers returns the support of a dense polynomial in x with n coefficients.
func powers(n int) sparse.Support {
	s := make(sparse.Support, n)
	for i := range s {
		s[i] = []int{i}
	}
	return s
}

// overField tries to factor f over a finite field by way of a larger one, and returns nil if it
// is unlucky. The first attempt counts the factors on a cheap line, parallel to an axis.
func (p problem) overField(field sparse.Ring, attempt int) []poly.Poly {
	f, n := p.f.over(field), len(p.vars)-1
	anchor, direction := field.F.Units(p.t.Rand(), n), field.F.Units(p.t.Rand(), n)
	if !field.IsSeparable(field.Image(f, anchor)) {
		return p.splitInseparable()
	}
	if attempt == 0 {
		clear(direction[1:])
	}
	images := field.Pattern(f, anchor, direction, (attempt+1)/2)
	if len(images) == 1 {
		return []poly.Poly{p.whole}
	}
	return p.accept(p.newCandidates().add(field, field.Descend(field.Factors(f, anchor, images))))
}

// splitInseparable factors f if some of its factors have the derivative 0 by x, and
// else returns nil. By the choice of the shear, not all do.
func (p problem) splitInseparable() []poly.Poly {
	derivative := poly.Poly{Exp: p.whole.Exp, Mod: make([]uint64, p.whole.Len())}
	for i, e := range p.shear.Apply(p.support(p.whole)) {
		derivative.Mod[i] = p.F.Mul(p.whole.Mod[i], p.F.FromInt(int64(e[0])))
	}
	inseparable := p.gcd(p.whole, p.Collect(p.t, derivative))
	if p.IsConstant(inseparable) {
		return nil
	}
	rest, _ := p.divide(p.whole, inseparable)
	return append(p.irreducibles(inseparable), p.irreducibles(rest)...)
}

// accept returns the candidates if none is constant and their product is the whole.
func (p problem) accept(candidates []poly.Poly) []poly.Poly {
	if slices.ContainsFunc(candidates, p.IsConstant) || !p.multiply(candidates).Equal(p.whole) {
		return nil
	}
	return candidates
}
