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
		t.Check() // for the loops that only multiply
		return r.mulTerm(g, f)
	case f.Len() >= 16 && g.Len() >= manyProducts/f.Len():
		return r.mulLarge(t, f, g)
	}
	return r.Dot(t, []Poly{f}, []Poly{g})
}

// Dot returns the sum of the fs[i]*gs[i], and makes none of the products.
func (r *Ring) Dot(t *task.Task, fs, gs []Poly) Poly {
	products, den := r.wholeProducts(fs, gs)
	if len(products) == 0 {
		return Poly{}
	}
	box, work := make(monomial.Mono, r.N), load{}
	for _, p := range products {
		CheckDegree(r.Degree(p.short) + r.Degree(p.long))
		box = box.LCM(r.Degrees(p.short).Times(r.Degrees(p.long)))
		work.add(p.short, p.long)
	}
	return r.addUp(t, newPlaces(r, box, work.products), r.newSums(work), products).over(den)
}

// addUp returns the sum of some products, with places and sums that are empty.
func (r *Ring) addUp(t *task.Task, at *places, sum sums, products []product) *terms {
	for _, p := range products {
		at.setRow(p.long)
		sum.setRow(p.long)
		for i := range p.short.Len() {
			t.Check()
			cols := at.times(r.Mono(p.short, i))
			sum.add(at.count(), cols, p.short, i)
		}
	}
	total := newTerms(r, at.count())
	for k, place := range at.falling(t) {
		if k&1023 == 0 {
			t.Check()
		}
		if sum.read(place, total) {
			total.Exp = append(total.Exp, at.mono(place)...)
		}
	}
	return total
}

type product struct{ short, long Poly }

// wholeProducts returns the nonzero products, with numerators that are over one denominator.
func (r *Ring) wholeProducts(fs, gs []Poly) (products []product, den *big.Int) {
	var dens []*big.Int
	den = one
	for i, f := range fs {
		g := gs[i]
		if f.Len() > g.Len() {
			f, g = g, f
		}
		if f.IsZero() {
			continue
		}
		if products = append(products, product{f, g}); r.P == 0 {
			d := times(f.Den, g.Den)
			dens, den = append(dens, d), lcm(den, d)
		}
	}
	for i, d := range dens {
		if d.Cmp(den) != 0 {
			products[i].short.Num = timesInt(products[i].short.Num, new(big.Int).Quo(den, d))
		}
	}
	return products, den
}

func times(a, b *big.Int) *big.Int {
	switch {
	case isOne(a):
		return b
	case isOne(b):
		return a
	}
	return new(big.Int).Mul(a, b)
}

func lcm(a, b *big.Int) *big.Int {
	switch {
	case isOne(a):
		return b
	case isOne(b) || a.Cmp(b) == 0:
		return a
	}
	g := new(big.Int).GCD(nil, nil, a, b)
	return g.Mul(a, g.Quo(b, g))
}

func (r *Ring) mulTerm(f, term Poly) Poly {
	f = r.Shift(f, term.Exp)
	if r.P > 0 {
		return r.ScaleMod(f, term.Mod[0])
	}
	return Fraction(f.Exp, timesInt(f.Num, term.Num[0]), times(f.Den, term.Den))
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
	return r.powByProducts(t, f, e)
}
