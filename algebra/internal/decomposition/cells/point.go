package cells

import (
	"cmp"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A point has coordinates in a finite field. It lies on a tower, at simple roots and with no initial 0,
// so the tower is etale there over its free variables, and over Q the point lifts (Hensel).
// A polynomial that is not 0 at it is thus not 0 on the tower's component.
type point struct {
	upoly.Ring
	from   *poly.Ring
	values []uint64
}

// randomPoint gives each variable a value.
func randomPoint(t *task.Task, r *poly.Ring) point {
	const roomy = 1 << 12
	p := r.P
	if p == 0 {
		p = rns.RandomPrime(t.Rand())
	}
	field := upoly.Over(t, p, roomy)
	return point{field, r, field.F.Units(t.Rand(), r.N)}
}

// at returns f as a polynomial in x, with the point's values for the other variables. For x = -1 that is a constant.
// Over Q it has integer coefficients.
func (p point) at(f poly.Poly, x int) upoly.Poly {
	var coefficients []uint64
	prime := zp.New(p.F.P)
	for i := range f.Len() {
		var c uint64
		if p.from.P > 0 {
			c = f.Mod[i]
		} else {
			c = prime.FromBig(f.Num[i])
		}
		degree := 0
		for v, e := range p.from.Mono(f, i) {
			if v == x {
				degree = int(e)
			} else if e > 0 {
				c = p.F.Mul(c, p.F.Pow(p.values[v], uint64(e)))
			}
		}
		coefficients = append(coefficients, make([]uint64, max(degree+1-len(coefficients), 0))...)
		coefficients[degree] = p.F.Add(coefficients[degree], c)
	}
	return upoly.Trim(coefficients)
}

func (p point) value(f poly.Poly) uint64 { return p.at(f, -1).Coef(0) }

// parts sorts the pivot's factors at the point by degree, or returns nil if it is not separable and of its full degree there.
func (p point) parts(level pivot) []upoly.Part {
	if f := p.at(level.poly, level.x); f.Degree() == int(level.degree) && p.IsSeparable(f) {
		return p.Parts(f)
	}
	return nil
}

// climb moves the point onto a tower, which is given from the top down, and reports whether it could.
func (p point) climb(tower []pivot) bool {
	for _, level := range slices.Backward(tower) {
		parts := p.parts(level)
		at := slices.IndexFunc(parts, func(part upoly.Part) bool { return part.Degree == 1 })
		if at < 0 {
			return false
		}
		p.values[level.x] = p.F.Neg(p.SplitParts(parts[at : at+1])[0].Coef(0))
	}
	return true
}

// follow moves the point through links, and reports whether no initial was 0.
func (p point) follow(links []link) bool {
	for _, l := range slices.Backward(links) {
		a := p.value(l.a)
		if a == 0 {
			return false
		}
		p.values[l.x] = p.F.Mul(p.F.Neg(p.value(l.b)), p.F.Inv(a))
	}
	return true
}

// tries is how many points are drawn for a tower. About one in its degree lies on it, at worst.
func tries(tower []pivot) int {
	n := 12
	for _, level := range tower {
		n = min(n*int(level.degree), 400)
	}
	return n
}

// isIrreducibleOver reports whether points show that of a pivot over the field of an irreducible tower.
// The local ring of such a point is normal, so it holds the coefficients of the pivot's monic factors,
// and the degree of each is a sum of degrees of factors at the point.
func (d *descent) isIrreducibleOver(level pivot, tower []pivot) bool {
	var possible *big.Int
	for patience, left := 12, tries(tower)*4; patience > 0 && left > 0; left-- {
		if p := randomPoint(d.t, d.r); p.climb(tower) {
			patience--
			if parts := p.parts(level); parts != nil {
				_, degrees := upoly.Degrees(parts)
				if possible = degrees.And(degrees, cmp.Or(possible, degrees)); possible.Sign() == 0 {
					return true
				}
			}
		}
	}
	return false
}
