package numberfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Invert returns 1/x modulo an irreducible polynomial, for polynomials in one variable
// of characteristic p. x is not 0, and has the lower degree.
func Invert(t *task.Task, p uint64, x, minimal poly.Poly) poly.Poly {
	if p == 0 {
		v := inverse(t, Dense(minimal), Dense(x))
		for _, c := range v.Num {
			c.Mul(c, x.Den)
		}
		return sparse(v)
	}
	dense := func(f poly.Poly) upoly.Poly {
		g := make(upoly.Poly, f.Exp[0]+1)
		for i, e := range f.Exp {
			g[e] = f.Mod[i]
		}
		return g
	}
	var f poly.Poly
	g, _ := upoly.Over(t, p, 0).InvMod(dense(x), dense(minimal))
	for e, c := range slices.Backward(g) {
		if c != 0 {
			f.Exp, f.Mod = append(f.Exp, int32(e)), append(f.Mod, c)
		}
	}
	return f
}

// Dense returns the numerator of a nonzero polynomial over Q in one variable, by rising degree.
func Dense(f poly.Poly) []*big.Int {
	coefficients := slices.Repeat([]*big.Int{new(big.Int)}, int(f.Exp[0])+1)
	for i, e := range f.Exp {
		coefficients[e] = f.Num[i]
	}
	return coefficients
}

func sparse(v rns.Vector) poly.Poly {
	var f poly.Poly
	for e, c := range slices.Backward(v.Num) {
		if c.Sign() != 0 {
			f.Exp, f.Num = append(f.Exp, int32(e)), append(f.Num, c)
		}
	}
	return poly.Fraction(f.Exp, f.Num, v.Den)
}

// inverse is Euclid's algorithm on subresultants, whose divisions are exact and take no gcd (Collins 1967).
func inverse(t *task.Task, minimal, x []*big.Int) rns.Vector {
	d := len(minimal) - 1
	f, g := newRemainder(minimal, d), newRemainder(x, d)
	g.cofactor[0].SetInt64(1)
	lead, h := big.NewInt(1), big.NewInt(1)
	for len(g.value) > 1 {
		gap := len(f.value) - len(g.value)
		f.pseudoReduce(t, g)
		f.divide(new(big.Int).Mul(lead, power(h, gap)))
		lead = new(big.Int).Set(g.value[len(g.value)-1])
		h = new(big.Int).Quo(power(lead, gap), power(h, gap-1))
		f, g = g, f
	}
	return rns.Vector{Num: g.cofactor, Den: g.value[0]}
}

func power(x *big.Int, e int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(e)), nil) }

// remainder is a value that is congruent to a cofactor times x.
type remainder struct{ value, cofactor []*big.Int }

func newRemainder(value []*big.Int, d int) *remainder {
	r := &remainder{make([]*big.Int, len(value)), make([]*big.Int, d)}
	for i, c := range value {
		r.value[i] = new(big.Int).Set(c)
	}
	for i := range r.cofactor {
		r.cofactor[i] = new(big.Int)
	}
	return r
}

func (f *remainder) trim() {
	for f.value[len(f.value)-1].Sign() == 0 {
		f.value = f.value[:len(f.value)-1]
	}
}

func (f *remainder) pseudoReduce(t *task.Task, g *remainder) {
	var product big.Int
	lead := g.value[len(g.value)-1]
	for shift := len(f.value) - len(g.value); shift >= 0; shift-- {
		top := f.value[len(f.value)-1]
		f.value = f.value[:len(f.value)-1]
		for _, pair := range [...][2][]*big.Int{{f.value, g.value}, {f.cofactor, g.cofactor}} {
			for i, c := range pair[0] {
				if t.Check(); i < shift {
					c.Mul(c, lead)
				} else {
					c.Sub(c.Mul(c, lead), product.Mul(top, pair[1][i-shift]))
				}
			}
		}
	}
	f.trim()
}

func (f *remainder) divide(by *big.Int) {
	for _, list := range [...][]*big.Int{f.value, f.cofactor} {
		for _, c := range list {
			c.Quo(c, by)
		}
	}
}
