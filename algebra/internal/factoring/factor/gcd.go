package factor

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// GCD returns the normalized greatest common divisor of f and g.
func GCD(t *task.Task, r *poly.Ring, f, g poly.Poly) poly.Poly {
	if f.IsZero() {
		return r.Normalize(g)
	}
	h, _, _ := ring{Ring: r, t: t}.cofactors(f, g)
	return h
}

// cofactors returns the normalized gcd h of a nonzero f and g, with f/h and g/h.
func (r ring) cofactors(f, g poly.Poly) (h, overF, overG poly.Poly) {
	if g.IsZero() {
		h = r.Normalize(f)
		return h, r.scaleAs(r.One(), f, h), g
	}
	m, a := r.strip(f)
	n, b := r.strip(g)
	h, a, b = r.plainGCD(a, b)
	h = r.Shift(h, m.Colon(m.Colon(n)))
	if r.IsConstant(h) {
		return h, f, g
	}
	return h, r.scaleAs(r.Shift(a, m.Colon(n)), f, h), r.scaleAs(r.Shift(b, n.Colon(m)), g, h)
}

// scaleAs returns the multiple of q that has the leading coefficient of f/h.
func (r ring) scaleAs(q, f, h poly.Poly) poly.Poly {
	c := new(big.Rat).Mul(r.Coefficient(q, 0), r.Coefficient(h, 0))
	return r.Scale(q, c.Quo(r.Coefficient(f, 0), c))
}

// plainGCD is cofactors for polynomials that are plain or 1.
func (r ring) plainGCD(f, g poly.Poly) (h, overF, overG poly.Poly) {
	inF, inG := r.Degrees(f), r.Degrees(g)
	switch {
	case inF.Coprime(inG):
		return r.One(), f, g
	case f.Equal(g):
		return f, r.One(), r.One()
	case len(inF.LCM(inG).Support()) > len(inF.Support()):
		return r.coefficientGCD(f, g)
	case len(inF.Support()) > len(inG.Support()) || f.Len() > g.Len():
		h, overG, overF = r.plainGCD(g, f)
		return h, overF, overG
	}
	strides := r.strides(f, g)
	if slices.Max(strides) > 1 {
		if h, overF, overG = r.plainGCD(r.deflate(f, strides), r.deflate(g, strides)); r.IsConstant(h) {
			return h, f, g
		}
		return r.inflate(h, strides), r.inflate(overF, strides), r.inflate(overG, strides)
	}
	if part, a, b := r.unfoldedDivisor(f, g); !r.IsConstant(part) {
		h, overF, overG = r.plainGCD(a, b)
		return r.Mul(r.t, h, part), overF, overG
	}
	return r.modularGCD(f, g)
}

// coefficientGCD is cofactors for plain polynomials, where g has variables that f lacks.
// The gcd divides each coefficient of g in those, and the shortest few tell it.
func (r ring) coefficientGCD(f, g poly.Poly) (h, overF, overG poly.Poly) {
	h, overF = f, r.One()
	for i, c := range r.coefficients(g, r.Degrees(f)) {
		var lost poly.Poly
		if h, lost, _ = r.cofactors(h, c); i > 0 && r.IsConstant(lost) {
			continue
		}
		overF = r.Mul(r.t, overF, lost)
		if overG, _ = r.divide(g, h); !overG.IsZero() {
			break
		}
	}
	return h, overF, overG
}

// coefficients returns those of g in the variables that the monomial lacks, each times
// its power of them, from the shortest up.
func (r ring) coefficients(g poly.Poly, m monomial.Mono) (parts []poly.Poly) {
	index, outer := map[string]int{}, make(monomial.Mono, r.N)
	for i := range g.Len() {
		r.t.Check()
		for v, e := range r.Mono(g, i) {
			if m[v] == 0 {
				outer[v] = e
			}
		}
		at, known := index[outer.Key()]
		if !known {
			at, index[outer.Key()] = len(parts), len(parts)
			parts = append(parts, poly.Poly{Den: g.Den})
		}
		part := &parts[at]
		if part.Exp = append(part.Exp, r.Mono(g, i)...); r.P > 0 {
			part.Mod = append(part.Mod, g.Mod[i])
		} else {
			part.Num = append(part.Num, g.Num[i])
		}
	}
	slices.SortStableFunc(parts, func(a, b poly.Poly) int { return a.Len() - b.Len() })
	return parts
}

// modularGCD is cofactors for plain polynomials.
//
// After the shear, f's leading coefficient in x is a monomial that vanishes at none of
// our points. So the gcd keeps its degree in x there, and an image bounds that degree.
// A common divisor that meets the bound is the gcd, as no divisor of f is free of x.
func (r ring) modularGCD(f, g poly.Poly) (h, overF, overG poly.Poly) {
	v, sheared := r.shear(0, f, g)
	lead := commonLead(sheared[0], sheared[1])
	var current sparse.Split
	images := v.newCandidates(f, g)
	for attempt := 0; ; attempt++ {
		field := r.field(attempt, sheared...)
		a := sheared[0].over(field)
		if a.Coefs[sheared[0].top()] == 0 {
			continue
		}
		split, part := field.GCD(a, sheared[1].over(field), lead.over(field))
		if split.Degree == 0 {
			return r.One(), f, g
		}
		if part == nil {
			continue
		}
		if split != current || images.exhausted() {
			current, images = split, v.newCandidates(f, g)
		}
		if candidates := images.add(field, part); candidates != nil {
			h, overF, overG, ok := r.divideBoth(f, g, split.Part, candidates[0])
			if !ok || v.degree(h) < split.Degree {
				continue
			}
			return h, overF, overG
		}
	}
}

// commonLead returns a term that the leading coefficient in x of a common divisor of
// f and g divides.
func commonLead(f, g sheared) sheared {
	top, degree := f.top(), g.Degree(0)
	lead := sheared{Support: sparse.Support{slices.Clone(f.Support[top])}, mod: []uint64{1}}
	if f.num != nil {
		lead.num = []*big.Int{new(big.Int).Set(f.num[top])}
	}
	for i, e := range g.Support {
		if e[0] < degree {
			continue
		}
		for v, x := range e {
			lead.Support[0][v] = min(lead.Support[0][v], x)
		}
		if f.num != nil {
			lead.num[0].GCD(nil, nil, lead.num[0], g.num[i])
		}
	}
	lead.Support[0][0] = 0
	return lead
}

// divideBoth returns the common divisor and the cofactors of which the candidate is
// that part, and whether there are such.
func (r ring) divideBoth(f, g poly.Poly, part sparse.Part, candidate poly.Poly) (h, overF, overG poly.Poly, ok bool) {
	switch part {
	case sparse.OfSecond:
		h, overG, overF, ok = r.divideBoth(g, f, sparse.OfFirst, candidate)
		return h, overF, overG, ok
	case sparse.OfFirst:
		overF = candidate
		h, ok = r.divide(f, overF)
	default:
		h = candidate
		overF, ok = r.divide(f, h)
	}
	if !ok {
		return h, overF, overG, false
	}
	overG, ok = r.divide(g, h)
	return h, overF, overG, ok
}

// divide returns f/g for normalized polynomials, or 0 and false unless g divides f.
func (r ring) divide(f, g poly.Poly) (poly.Poly, bool) {
	if r.IsConstant(g) {
		return f, true
	}
	if r.over != nil {
		return r.over.Quotient(f, g)
	}
	return r.Quotient(r.t, f, g)
}
