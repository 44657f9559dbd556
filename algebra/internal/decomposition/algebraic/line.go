package algebraic

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

// line is a change of the variables y to y + slope*x + offset, after which y = 0 is a line.
//
// If f keeps its degree on the line, so does each divisor. That is then monic in x, and by
// Hensel's lemma the only such divisor with its restriction, if this is prime to its cofactor's.
type line struct {
	Ring
	x      int
	others []int
	moves  []poly.Poly // slope*x + offset, for each of the others
}

// suitsLines reports whether a dense polynomial of that degree in those variables is not too long.
func suitsLines(vars []int, degree int) bool {
	const manyTerms = 100_000
	return new(big.Int).Binomial(int64(degree+len(vars)), int64(len(vars))).Cmp(big.NewInt(manyTerms)) < 0
}

// newLine draws a line, and reports whether f keeps its degree there. Later tries draw larger numbers.
func (r Ring) newLine(f poly.Poly, vars []int, try int) (line, bool) {
	degrees, degree := r.up.Degrees(f), r.degree(f)
	l := line{Ring: r, x: slices.MaxFunc(vars, func(v, w int) int { return int(degrees[v] - degrees[w]) })}
	for _, y := range vars {
		if y == l.x {
			continue
		}
		move := r.number(2 + try*try)
		if int(degrees[l.x]) < degree || try > 1 {
			move = r.up.Add(move, r.mul(r.number(1+try), r.up.Var(l.x)))
		}
		l.others, l.moves = append(l.others, y), append(l.moves, move)
	}
	return l, r.degree(l.restrict(f)) == degree
}

func (l line) restrict(f poly.Poly) poly.Poly {
	for i, y := range l.others {
		f = l.substitute(f, y, l.moves[i])
	}
	return f
}

// change applies the change of variables for the sign 1, and its inverse for -1.
func (l line) change(f poly.Poly, sign int64) poly.Poly {
	for i, y := range l.others {
		f = l.substitute(f, y, l.up.Add(l.up.Var(y), l.up.Scale(l.moves[i], big.NewRat(sign, 1))))
	}
	return f
}

// forms returns the parts of the changed f by their degree in the y.
func (l line) forms(f poly.Poly) []poly.Poly {
	f = l.change(f, 1)
	forms := make([]poly.Poly, l.degree(f)+1)
	for k := range forms {
		forms[k] = l.up.Filter(f, func(m monomial.Mono) bool { return int(m[:len(m)-1].Degree())-int(m[l.x]) == k })
	}
	return forms
}

// lift returns the only polynomial that could be a divisor of f with the restriction g0, or 0 if there is none.
// It reports whether g0 is prime to its cofactor, without which it knows nothing.
func (l line) lift(f []poly.Poly, g0 poly.Poly) (_ poly.Poly, coprime bool) {
	up, n := l.up, l.degree(g0)
	h0, _ := l.divide(f[0], g0, l.x)
	inverse, coprime := l.invertModulo(h0, g0, l.x)
	if !coprime {
		return poly.Poly{}, false
	}
	g, h := []poly.Poly{g0}, []poly.Poly{h0}
	for k := 1; k <= n; k++ {
		// The part of degree k of f = g*h, less what is known, is g0*h[k] + h0*g[k].
		var known []poly.Poly
		for i := 1; i < k; i++ {
			known = append(known, up.Mul(l.t, g[i], h[k-i]))
		}
		e := up.Sub(f[k], up.Lower(l.t, up.Sum(l.t, known), l.minimal))
		_, rest := l.divide(e, g0, l.x)
		if _, rest = l.divide(l.mul(rest, inverse), g0, l.x); l.degree(rest) > n {
			return poly.Poly{}, true
		}
		if g = append(g, rest); k < n {
			next, _ := l.divide(up.Sub(e, l.mul(h0, rest)), g0, l.x)
			h = append(h, next)
		}
	}
	return l.normalize(l.change(up.Sum(l.t, g), -1)), true
}

// invertModulo returns 1/f modulo m, for polynomials in the variable x, if they are coprime.
func (r Ring) invertModulo(f, m poly.Poly, x int) (poly.Poly, bool) {
	_, g := r.divide(f, m, x)
	f = m
	u, v := poly.Poly{}, r.up.One() // modulo m, f and g are these multiples of the given f
	for !g.IsZero() {
		by := r.overLead(g)
		if g, v = r.mul(g, by), r.mul(v, by); r.degree(g) == 0 {
			return v, true
		}
		q, rest := r.divide(f, g, x)
		f, g, u, v = g, rest, v, r.up.Sub(u, r.mul(q, v))
	}
	return poly.Poly{}, false
}
