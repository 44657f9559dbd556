package poly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Add returns f+g.
func (r *Ring) Add(f, g Poly) Poly {
	switch {
	case f.IsZero():
		return g
	case g.IsZero():
		return f
	case r.P > 0:
		exp, mod := merge(r, f.Exp, g.Exp, f.Mod, g.Mod, func(a, b uint64) (uint64, bool) {
			c := r.F.Add(a, b)
			return c, c != 0
		})
		return Poly{Exp: exp, Mod: mod}
	}
	a, b, den := f.Num, g.Num, f.Den
	if f.Den.Cmp(g.Den) != 0 {
		common := new(big.Int).GCD(nil, nil, f.Den, g.Den)
		rest := new(big.Int).Quo(g.Den, common)
		a, b, den = timesInt(a, rest), timesInt(b, common.Quo(f.Den, common)), new(big.Int).Mul(f.Den, rest)
	}
	exp, num := merge(r, f.Exp, g.Exp, a, b, func(a, b *big.Int) (*big.Int, bool) {
		c := new(big.Int).Add(a, b)
		return c, c.Sign() != 0
	})
	return Fraction(exp, num, den)
}

func merge[C uint64 | *big.Int](r *Ring, x, y []int32, a, b []C, add func(a, b C) (C, bool)) ([]int32, []C) {
	n := r.N
	exp, sum := make([]int32, 0, len(x)+len(y)), make([]C, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch order := r.Order.Compare(x[:n], y[:n]); {
		case order > 0:
			exp, sum = append(exp, x[:n]...), append(sum, a[0])
			x, a = x[n:], a[1:]
		case order < 0:
			exp, sum = append(exp, y[:n]...), append(sum, b[0])
			y, b = y[n:], b[1:]
		default:
			if c, nonzero := add(a[0], b[0]); nonzero {
				exp, sum = append(exp, x[:n]...), append(sum, c)
			}
			x, a, y, b = x[n:], a[1:], y[n:], b[1:]
		}
	}
	return append(append(exp, x...), y...), append(append(sum, a...), b...)
}

// Sub returns f-g.
func (r *Ring) Sub(f, g Poly) Poly { return r.Add(f, r.Neg(g)) }

// Sum adds fs by halves, in n log n time for n terms.
func (r *Ring) Sum(t *task.Task, fs []Poly) Poly {
	switch len(fs) {
	case 0:
		return Poly{}
	case 1:
		return fs[0]
	}
	f, g := r.Sum(t, fs[:len(fs)/2]), r.Sum(t, fs[len(fs)/2:])
	t.Check()
	return r.Add(f, g)
}

// Mul returns f*g.
func (r *Ring) Mul(t *task.Task, f, g Poly) Poly {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	switch {
	case f.IsZero():
		return f
	case f.Len() == 1:
		return r.mulTerm(g, f)
	}
	CheckDegree(r.Degree(f) + r.Degree(g))
	c := newCollector(r, g.Len()+f.Len())
	m, product := make(monomial.Mono, r.N), new(big.Int)
	for i := range f.Len() {
		a := r.Mono(f, i)
		for j := range g.Len() {
			if j&63 == 0 {
				t.Check()
			}
			for v, e := range r.Mono(g, j) {
				m[v] = a[v] + e
			}
			if r.P > 0 {
				c.addMod(m, r.F.Mul(f.Mod[i], g.Mod[j]))
			} else {
				c.addInt(m, product.Mul(f.Num[i], g.Num[j]))
			}
		}
	}
	if r.P > 0 {
		return c.poly(t, nil)
	}
	return c.poly(t, new(big.Int).Mul(f.Den, g.Den))
}

func (r *Ring) mulTerm(f, term Poly) Poly {
	f = r.Shift(f, term.Exp)
	if r.P > 0 {
		return r.ScaleMod(f, term.Mod[0])
	}
	den := f.Den
	if !isOne(term.Den) {
		den = new(big.Int).Mul(den, term.Den)
	}
	return Fraction(f.Exp, timesInt(f.Num, term.Num[0]), den)
}

// Product returns the product of fs.
func (r *Ring) Product(t *task.Task, fs ...Poly) Poly {
	product := r.One()
	for _, f := range fs {
		product = r.Mul(t, product, f)
	}
	return product
}

// Pow returns f^e, for e >= 0.
func (r *Ring) Pow(t *task.Task, f Poly, e int64) Poly {
	if d := r.Degree(f); d > 0 && e > monomial.MaxDegree/d {
		task.Fail(monomial.ErrDegree)
	}
	switch {
	case e == 0:
		return r.One()
	case e == 1 || f.IsZero():
		return f
	case r.P > 0 && uint64(e) >= r.P && f.Len() > 1:
		// Over F_p, the p-th power only multiplies the exponents.
		p := int64(r.P)
		g := r.Pow(t, f, e/p)
		g.Exp = slices.Clone(g.Exp)
		for i := range g.Exp {
			g.Exp[i] *= int32(p)
		}
		return r.Mul(t, g, r.Pow(t, f, e%p))
	case f.Len() == 1 || len(r.Degrees(f).Support()) == 1 && r.P > 0:
		g := r.Pow(t, f, e/2)
		t.Check()
		return r.Product(t, g, g, r.Pow(t, f, e%2))
	}
	// Powers of a sparse polynomial grow so fast that squaring costs more.
	g := f
	for range e - 1 {
		g = r.Mul(t, g, f)
	}
	return g
}
