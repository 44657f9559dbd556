package sparse

import (
	"diq/algebra/internal/factoring/bivariate"
	"diq/algebra/internal/factoring/upoly"
)

// Part names one of the three polynomials that give a gcd away.
type Part int

// The parts.
const (
	Common   Part = iota // the gcd
	OfFirst              // the first polynomial's cofactor
	OfSecond             // the second's
)

// Split describes the gcd of two polynomials.
type Split struct {
	// Degree is certain to be at least the gcd's degree in x.
	Degree int
	// Part is the one of least degree in x.
	Part Part
}

// GCD returns a candidate for a part of the gcd of f and g, or nil if it is
// unlucky or the split's degree is 0. The leading coefficient of f in x is a
// nonzero monomial. The monomial lead is a multiple of the gcd's, and is that of
// the part Common. A cofactor is that of the monic gcd.
func (r Ring) GCD(f, g, lead Poly) (Split, []Poly) {
	anchor := r.F.Units(r.T.Rand(), len(f.Support[0])-1)
	values := []upoly.Poly{r.Image(f, anchor), r.Image(g, anchor), r.Image(lead, anchor)}
	gcd := r.Ring.GCD(values[0], values[1])
	s := Split{Degree: gcd.Degree()}
	if s.Degree == 0 {
		return s, nil
	}
	least := s.Degree
	for part, whole := range []Poly{f, g} {
		if d := whole.Degree(0) - s.Degree; d < least && values[part].Degree() == whole.Degree(0) {
			least, s.Part = d, OfFirst+Part(part)
		}
	}
	if least == 0 && s.Part == OfFirst { // a monomial, which need not be known
		return s, []Poly{{Support{make([]int, len(anchor)+1)}, []uint64{1}}}
	}
	solve := func(planes []bivariate.Poly, a uint64, known []upoly.Poly) []bivariate.Poly {
		return r.planarPart(s, planes, a, known[0])
	}
	return s, r.interpolate([]Poly{f, g, lead}, anchor, []upoly.Poly{r.part(s, values, gcd)}, solve)
}

// part returns the split's part, from the values of f, g, lead and the monic gcd.
func (r Ring) part(s Split, values []upoly.Poly, gcd upoly.Poly) upoly.Poly {
	if s.Part == Common {
		return r.Mul(gcd, values[2])
	}
	return r.Quo(values[s.Part-OfFirst], gcd)
}

// planarPart interpolates the split's part in y, until a value brings no change.
func (r Ring) planarPart(s Split, planes []bivariate.Poly, a uint64, known upoly.Poly) []bivariate.Poly {
	const patience = 3
	n, values := r.Interpolate(), make([]upoly.Poly, len(planes))
	n.Add(a, known)
	most := len(planes[0])
	if s.Part == OfSecond {
		most = len(planes[1])
	}
	for points, unlucky := 1, 0; points < most; {
		y := n.Point()
		for k, plane := range planes {
			values[k] = r.At(plane, y)
		}
		gcd := r.Ring.GCD(values[0], values[1])
		if gcd.Degree() != s.Degree {
			if unlucky++; unlucky == patience {
				return nil
			}
			continue
		}
		if points++; !n.Add(y, r.part(s, values, gcd)) {
			break
		}
	}
	return []bivariate.Poly{n.Result()}
}
