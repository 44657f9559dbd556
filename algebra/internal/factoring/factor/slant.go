package factor

import (
	"math"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

// slant adds k times the exponent of y to that of x. It is an automorphism of the
// Laurent polynomials, so up to monomials it keeps factors.
type slant struct {
	x, y int
	k    int64
}

// slanted factors a plain squarefree f whose exponents lie near a slanted line or plane, and
// returns nil for another. Such an f has far lower degrees in other monomials than the variables.
// Euclid's algorithm on the degrees finds those, a step in each call.
func (r ring) slanted(f poly.Poly) []poly.Poly {
	const lowDegree = 16
	degrees := r.Degrees(r.packed(f))
	vars := degrees.Support()
	for _, x := range vars {
		for _, y := range vars {
			high, low := int64(degrees[x]), int64(degrees[y])
			if x == y || high <= lowDegree || high < low {
				continue
			}
			r.t.Check()
			k := (high + low/2) / low
			for _, s := range []slant{{x, y, -k}, {x, y, k}} {
				if least, most := r.span(f, s); 2*(most-least) <= high {
					return poly.Each(r.irreducibles(r.apply(f, s)), func(g poly.Poly) poly.Poly { return r.apply(g, slant{x, y, -s.k}) })
				}
			}
		}
	}
	return nil
}

func (s slant) exponent(m monomial.Mono) int64 { return int64(m[s.x]) + s.k*int64(m[s.y]) }

// span returns the least and the highest exponent of x in the slanted f.
func (r ring) span(f poly.Poly, s slant) (least, most int64) {
	least, most = math.MaxInt64, math.MinInt64
	for i := range f.Len() {
		e := s.exponent(r.Mono(f, i))
		least, most = min(least, e), max(most, e)
	}
	return least, most
}

// apply returns the plain polynomial that a slant makes of a plain f.
func (r ring) apply(f poly.Poly, s slant) poly.Poly {
	least, _ := r.span(f, s)
	return r.plain(r.rewrite(r.Ring, f, func(dst, src monomial.Mono) {
		copy(dst, src)
		dst[s.x] = int32(s.exponent(src) - least)
	}))
}
