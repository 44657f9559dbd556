package poly

import (
	"math/big"

	"diq/algebra/internal/task"
)

// LastDegree returns f's degree in the last variable, and 0 for 0.
func (r *Ring) LastDegree(f Poly) (d int) {
	for at := r.N - 1; at < len(f.Exp); at += r.N {
		d = max(d, int(f.Exp[at]))
	}
	return d
}

// Lower returns the remainder of f by m, a normalized polynomial in one variable. That stands for
// r's last, which the ordering compares last. The cost grows with f's degree in it.
func (r *Ring) Lower(t *task.Task, f, m Poly) Poly {
	d, top := int(m.Exp[0]), r.LastDegree(f)
	if top < d {
		return f
	}
	var g Poly
	var lower func(from, to int)
	keep := func(term, e int) { g.Exp = append(append(g.Exp, r.Mono(f, term)[:r.N-1]...), int32(e)) }
	if r.P > 0 {
		dense := make([]uint64, top+1)
		lower = func(from, to int) {
			for i := from; i < to; i++ {
				dense[f.Exp[(i+1)*r.N-1]] = f.Mod[i]
			}
			for e := int(f.Exp[(from+1)*r.N-1]); e >= 0; e-- {
				c := dense[e]
				if dense[e] = 0; c != 0 && e < d {
					keep(from, e)
					g.Mod = append(g.Mod, c)
				}
				for k := 1; c != 0 && e >= d && k < m.Len(); k++ {
					at := e - d + int(m.Exp[k])
					dense[at] = r.F.Sub(dense[at], r.F.Mul(c, m.Mod[k]))
				}
			}
		}
	} else {
		// With this scale each division by m's leading coefficient is exact.
		scale, product := new(big.Int).Exp(m.Num[0], big.NewInt(int64(top-d+1)), nil), new(big.Int)
		g.Den = new(big.Int).Mul(f.Den, scale)
		lower = func(from, to int) {
			dense := make([]big.Int, f.Exp[(from+1)*r.N-1]+1)
			for i := from; i < to; i++ {
				dense[f.Exp[(i+1)*r.N-1]].Mul(f.Num[i], scale)
			}
			for e := len(dense) - 1; e >= 0; e-- {
				switch c := &dense[e]; {
				case c.Sign() == 0:
				case e < d:
					keep(from, e)
					g.Num = append(g.Num, c)
				default:
					c.Quo(c, m.Num[0])
					for k := 1; k < m.Len(); k++ {
						at := &dense[e-d+int(m.Exp[k])]
						at.Sub(at, product.Mul(c, m.Num[k]))
					}
					*c = big.Int{}
				}
			}
		}
	}
	for from := 0; from < f.Len(); {
		t.Check()
		to := r.EndOfRun(f, from)
		lower(from, to)
		from = to
	}
	if r.P > 0 {
		return g
	}
	return Fraction(g.Exp, g.Num, g.Den)
}

// EndOfRun returns the first term after the given one that differs from it in more than the last variable.
func (r *Ring) EndOfRun(f Poly, from int) (to int) {
	for to = from + 1; to < f.Len() && r.Mono(f, to)[:r.N-1].Equal(r.Mono(f, from)[:r.N-1]); {
		to++
	}
	return to
}

// InLast returns a polynomial in one variable as one in r's last.
func (r *Ring) InLast(f Poly) Poly {
	exp := make([]int32, r.N*f.Len())
	for i, e := range f.Exp {
		exp[(i+1)*r.N-1] = e
	}
	f.Exp = exp
	return f
}

// LeadInLast returns the leading coefficient of f over the last variable, which the ordering compares last, in one variable.
func (r *Ring) LeadInLast(f Poly) Poly {
	c := r.Slice(f, 0, r.EndOfRun(f, 0))
	c.Exp = make([]int32, c.Len())
	for i := range c.Exp {
		c.Exp[i] = f.Exp[(i+1)*r.N-1]
	}
	return c
}
