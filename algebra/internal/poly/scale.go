package poly

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
)

// Fraction returns the polynomial over Q with the coefficients num[i]/den, in
// lowest terms. The monomials must fall and no numerator be 0. It keeps its arguments.
func Fraction(exp []int32, num []*big.Int, den *big.Int) Poly {
	if len(num) == 0 {
		return Poly{}
	}
	g := content(den, num)
	if den.Sign() < 0 {
		g = new(big.Int).Neg(g)
	}
	if isOne(g) {
		return Poly{Exp: exp, Num: num, Den: den}
	}
	return Poly{Exp: exp, Num: mapInts(num, g, (*big.Int).Quo), Den: new(big.Int).Quo(den, g)}
}

// content returns the positive gcd of start, which is not 0, and xs.
func content(start *big.Int, xs []*big.Int) *big.Int {
	if isOne(start) {
		return one
	}
	g := new(big.Int).Abs(start)
	var quotient, rest big.Int
	for i := len(xs) - 1; i >= 0 && !isOne(g); i-- {
		if quotient.QuoRem(xs[i], g, &rest); rest.Sign() != 0 {
			g.GCD(nil, nil, g, &rest)
		}
	}
	return g
}

func mapInts(xs []*big.Int, y *big.Int, op func(z, x, y *big.Int) *big.Int) []*big.Int {
	store, out := make([]big.Int, len(xs)), make([]*big.Int, len(xs))
	for i, x := range xs {
		out[i] = op(&store[i], x, y)
	}
	return out
}

func timesInt(xs []*big.Int, c *big.Int) []*big.Int {
	if isOne(c) {
		return xs
	}
	return mapInts(xs, c, (*big.Int).Mul)
}

// Scale returns c*f.
func (r *Ring) Scale(f Poly, c *big.Rat) Poly {
	if r.P > 0 {
		return r.ScaleMod(f, r.Residue(c))
	}
	if f.IsZero() || c.Sign() == 0 {
		return Poly{}
	}
	return Fraction(f.Exp, timesInt(f.Num, c.Num()), new(big.Int).Mul(f.Den, c.Denom()))
}

// ScaleMod returns c*f over F_p.
func (r *Ring) ScaleMod(f Poly, c uint64) Poly {
	switch c {
	case 0:
		return Poly{}
	case 1:
		return f
	}
	mod := make([]uint64, len(f.Mod))
	for i, x := range f.Mod {
		mod[i] = r.F.Mul(x, c)
	}
	return Poly{Exp: f.Exp, Mod: mod}
}

// Neg returns -f.
func (r *Ring) Neg(f Poly) Poly {
	if r.P > 0 {
		return r.ScaleMod(f, r.P-1)
	}
	return Poly{Exp: f.Exp, Num: mapInts(f.Num, nil, func(z, x, _ *big.Int) *big.Int { return z.Neg(x) }), Den: f.Den}
}

// Monic returns f over its leading coefficient, and 0 for 0.
func (r *Ring) Monic(f Poly) Poly {
	switch {
	case f.IsZero():
		return f
	case r.P > 0:
		return r.ScaleMod(f, r.F.Inv(f.Mod[0]))
	}
	return Fraction(f.Exp, f.Num, f.Num[0])
}

// Normalize returns the standard multiple of f: monic over F_p, and over Q with
// coprime integer coefficients and a positive leading one.
func (r *Ring) Normalize(f Poly) Poly {
	if f = r.Monic(f); len(f.Num) > 0 {
		f.Den = one
	}
	return f
}

// Shift returns m*f.
func (r *Ring) Shift(f Poly, m monomial.Mono) Poly {
	d := m.Degree()
	if d == 0 {
		return f
	}
	CheckDegree(d + r.Degree(f))
	exp := make([]int32, len(f.Exp))
	for at := 0; at < len(exp); at += r.N {
		for v, e := range m {
			exp[at+v] = f.Exp[at+v] + e
		}
	}
	f.Exp = exp
	return f
}

// Slice returns the terms from, ..., to-1 of f.
func (r *Ring) Slice(f Poly, from, to int) Poly {
	exp := f.Exp[from*r.N : to*r.N : to*r.N]
	if r.P > 0 {
		return Poly{Exp: exp, Mod: f.Mod[from:to:to]}
	}
	return Fraction(exp, f.Num[from:to:to], f.Den)
}

// Project returns the image in r, over F_p, of f over Q under the same
// ordering. It fails if p divides f's denominator.
func (r *Ring) Project(f Poly) Poly {
	if f.IsZero() {
		return f
	}
	inverse := r.invert(f.Den)
	g := Poly{Exp: f.Exp, Mod: make([]uint64, len(f.Num))}
	whole := true
	for i, c := range f.Num {
		g.Mod[i] = r.F.Mul(r.F.FromBig(c), inverse)
		whole = whole && g.Mod[i] != 0
	}
	if whole {
		return g
	}
	return r.pick(g, r.nonzeroTerms(g))
}
