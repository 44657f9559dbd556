package upoly

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra/internal/factoring/binary"
)

// Part is a product of distinct monic irreducible polynomials of one degree.
type Part struct {
	Product Poly
	Degree  int
}

var identity = Poly{0, 1}

// Factor returns the monic irreducible factors of a separable f.
func (r Ring) Factor(f Poly) (factors []Poly) {
	if r.F.Q > 2 || f.Degree() > binary.MaxDegree {
		return r.SplitParts(r.Parts(f))
	}
	for _, g := range binary.Factor(r.T, binary.Pack(f)) {
		factors = append(factors, g.Coefficients())
	}
	return factors
}

// Splits reports whether a monic f of a degree above 1 is a product of distinct linear factors.
func (r Ring) Splits(f Poly) bool { return slices.Equal(r.modulo(f).pow(identity, r.F.Q), identity) }

// Parts sorts the factors of a separable f of positive degree by their degrees.
//
// An irreducible polynomial divides x^(q^a) - x^(q^b) just if its degree divides
// a-b. With b below a stride and a its multiples, one gcd tests a whole stride
// of degrees (Kaltofen and Shoup).
func (r Ring) Parts(f Poly) []Part {
	f = r.Monic(f)
	if f.Degree() == 1 {
		return []Part{{f, 1}}
	}
	q := r.modulo(f)
	stride := int(math.Ceil(math.Sqrt(float64(f.Degree() / 2))))
	babies := []Poly{identity}
	giant := q.pow(identity, r.F.Q)
	for frobenius := q.frobenius(giant, stride-1); len(babies) < stride; {
		babies, giant = append(babies, giant), frobenius(giant)
	}
	var parts []Part
	var leap func(Poly) Poly
	for done := 0; f.Degree() >= 2*(done+1); done += stride {
		if done == stride {
			leap = q.substitution(giant, f.Degree()/2/stride)
		}
		if done > 0 {
			giant = leap(giant)
		}
		product := Poly{1}
		for _, baby := range babies {
			product = q.mul(product, r.Sub(giant, baby))
		}
		found := r.GCD(f, product)
		f = r.Quo(f, found)
		for i := stride - 1; found.Degree() > 0; i-- {
			if g := r.GCD(found, r.Sub(giant, babies[i])); g.Degree() > 0 {
				parts, found = append(parts, Part{g, done + stride - i}), r.Quo(found, g)
			}
		}
	}
	if f.Degree() > 0 {
		parts = append(parts, Part{f, f.Degree()})
	}
	return parts
}

// Degrees returns the number of the parts' factors, and a number whose bits are
// the degrees of the proper divisors of their product.
func Degrees(parts []Part) (count int, degrees *big.Int) {
	degrees = big.NewInt(1)
	for _, part := range parts {
		for range part.Product.Degree() / part.Degree {
			degrees.Or(degrees, new(big.Int).Lsh(degrees, uint(part.Degree)))
			count++
		}
	}
	return count, degrees.SetBit(degrees, degrees.BitLen()-1, 0).SetBit(degrees, 0, 0)
}

// SplitParts returns the irreducible factors of the parts.
func (r Ring) SplitParts(parts []Part) (factors []Poly) {
	for _, part := range parts {
		factors = r.split(factors, part.Product, part.Degree, nil)
	}
	return factors
}

// split appends the factors of f, all of degree d (Cantor and Zassenhaus).
// Unless it is nil, xq is congruent to x^q.
func (r Ring) split(factors []Poly, f Poly, d int, xq Poly) []Poly {
	if f.Degree() == d {
		return append(factors, f)
	}
	q := r.modulo(f)
	var frobenius func(Poly) Poly
	if d > 1 {
		if xq == nil {
			xq = q.pow(identity, r.F.Q)
		}
		xq = r.Rem(xq, f)
		frobenius = q.frobenius(xq, d)
	}
	for {
		a := make(Poly, f.Degree())
		for i := range a {
			a[i] = r.T.Rand().Uint64N(r.F.Q)
		}
		a = Trim(a)
		trace := a // modulo each factor, a random constant
		for range d - 1 {
			trace = r.Add(frobenius(trace), a)
		}
		if g := r.GCD(f, q.coin(trace)); g.Degree() > 0 && g.Degree() < f.Degree() {
			return r.split(r.split(factors, g, d, xq), r.Quo(f, g), d, xq)
		}
	}
}

// coin applies to a a polynomial that vanishes on about half of the field.
func (q residues) coin(a Poly) Poly {
	if q.F.P != 2 {
		return q.Sub(q.pow(a, q.F.Q/2), Poly{1})
	}
	trace := a
	for range q.F.K - 1 {
		trace = q.Add(q.mul(trace, trace), a)
	}
	return trace
}
