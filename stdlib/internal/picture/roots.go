package picture

import (
	"context"
	"math"
	"math/big"
	"slices"

	"diq/algebra"
)

// univariate holds integer coefficients, from the constant up.
type univariate []*big.Int

// coefficients returns the terms of f from one on, which are in variable v alone and have integer coefficients.
func coefficients(f algebra.Poly, from, v int) (p univariate) {
	for k := from; k < f.Len(); k++ {
		e := f.Exponents(k)[v]
		for len(p) <= e {
			p = append(p, new(big.Int))
		}
		p[e] = f.Coefficient(k).Num()
	}
	return p
}

// scaledAt returns p(x) times the denominator of x to the degree of p, and that factor.
func (p univariate) scaledAt(x *big.Rat) (value, factor *big.Int) {
	value, factor = new(big.Int), big.NewInt(1)
	term, twos := new(big.Int), x.Denom().TrailingZeroBits() // bisection leaves powers of 2, and a shift is cheap
	odd := new(big.Int).Rsh(x.Denom(), twos)
	for k := range p {
		if k > 0 {
			factor.Mul(factor, odd)
		}
		term.Lsh(term.Mul(p[len(p)-1-k], factor), twos*uint(k))
		value.Add(value.Mul(value, x.Num()), term)
	}
	factor.Lsh(factor, twos*uint(max(len(p)-1, 0)))
	return value, factor
}

func (p univariate) at(x *big.Rat) *big.Rat { return new(big.Rat).SetFrac(p.scaledAt(x)) }

func (p univariate) signAt(x *big.Rat) int {
	value, _ := p.scaledAt(x)
	return value.Sign()
}

// shifted returns p(x+1).
func (p univariate) shifted() univariate {
	q := p.stretched(0)
	for i := range q {
		for j := len(q) - 2; j >= i; j-- {
			q[j].Add(q[j], q[j+1])
		}
	}
	return q
}

// stretched returns p(2^k x).
func (p univariate) stretched(k uint) univariate {
	q := make(univariate, len(p))
	for i, c := range p {
		q[i] = new(big.Int).Lsh(c, k*uint(i))
	}
	return q
}

// reversed returns p(1/x), times a power of x.
func (p univariate) reversed() univariate {
	q := slices.Clone(p)
	slices.Reverse(q)
	return q
}

// variations is Descartes' bound on the positive roots. It is exact if it is 0 or 1.
func (p univariate) variations() (n int) {
	last := 0
	for _, c := range p {
		if c.Sign()*last < 0 {
			n++
		}
		if c.Sign() != 0 {
			last = c.Sign()
		}
	}
	return n
}

type interval struct{ from, to *big.Rat }

func (v interval) middle() *big.Rat {
	sum := new(big.Rat).Add(v.from, v.to)
	return sum.Quo(sum, big.NewRat(2, 1))
}

// root is p's only one in an interval. It is an end only if both ends are the same.
type root struct {
	interval
	p    univariate
	sign int // of p at from
}

func (r *root) exact() bool { return r.sign == 0 }

func (r *root) halve() {
	if middle := r.middle(); r.p.signAt(middle) == r.sign {
		r.from = middle
	} else {
		r.to = middle
	}
}

// narrow halves the interval until its width is at most that share of the root's size.
func (r *root) narrow(ctx context.Context, share *big.Rat) {
	for width, allowed := new(big.Rat), new(big.Rat); ctx.Err() == nil; r.halve() {
		if width.Abs(width.Sub(r.to, r.from)).Cmp(allowed.Abs(allowed.Mul(r.from, share))) <= 0 {
			return
		}
	}
}

// realRoots isolates the real roots of an irreducible p by continued fractions (Vincent,
// Akritas and Strzebonski). Unless p is linear it has no rational root, so no cut ever meets one.
func (p univariate) realRoots(ctx context.Context) (roots []*root) {
	if len(p) == 2 {
		x := new(big.Rat).SetFrac(new(big.Int).Neg(p[0]), p[1])
		return []*root{{interval{x, x}, p, 0}}
	}
	var search func(q univariate, m moebius) // m takes the positive roots of q to roots of p
	search = func(q univariate, m moebius) {
		n := q.variations()
		if n == 0 || ctx.Err() != nil {
			return
		}
		if n == 1 {
			v := interval{m.at(new(big.Rat)), m.at(powerOfTwo(q.rootBits()))}
			roots = append(roots, &root{v, p, p.signAt(v.from)})
			return
		}
		if k := -q.reversed().rootBits(); k > 0 { // no root is below 2^k
			search(q.stretched(uint(k)).shifted(), m.stretched(uint(k)).shifted())
			return
		}
		above := q.shifted()
		if search(above, m.shifted()); above.variations() < n { // else none is below 1, by Budan's theorem
			search(q.reversed().shifted(), m.reversed().shifted())
		}
	}
	mirrored := p.stretched(0)
	for i := 1; i < len(p); i += 2 {
		mirrored[i].Neg(mirrored[i])
	}
	zero, one := new(big.Int), big.NewInt(1)
	search(mirrored, moebius{{zero, big.NewInt(-1)}, {one, zero}})
	search(p, moebius{{zero, one}, {one, zero}})
	return roots
}

// moebius is the quotient of two linear polynomials.
type moebius [2]univariate

func (m moebius) at(x *big.Rat) *big.Rat   { return new(big.Rat).Quo(m[0].at(x), m[1].at(x)) }
func (m moebius) shifted() moebius         { return moebius{m[0].shifted(), m[1].shifted()} }
func (m moebius) reversed() moebius        { return moebius{m[0].reversed(), m[1].reversed()} }
func (m moebius) stretched(k uint) moebius { return moebius{m[0].stretched(k), m[1].stretched(k)} }

// rootBits returns a k with all positive roots below 2^k, by Kioustelidis' bound. p must have a variation.
func (p univariate) rootBits() int {
	n, k := len(p)-1, math.MinInt
	for i, c := range p[:n] {
		if c.Sign()*p[n].Sign() < 0 {
			k = max(k, int(math.Ceil(float64(c.BitLen()-p[n].BitLen()+1)/float64(n-i)))+1)
		}
	}
	return k
}

func powerOfTwo(k int) *big.Rat {
	one := big.NewInt(1)
	return new(big.Rat).SetFrac(new(big.Int).Lsh(one, uint(max(k, 0))), new(big.Int).Lsh(one, uint(max(-k, 0))))
}
