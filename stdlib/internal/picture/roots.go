package picture

import (
	"context"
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
	for i, c := range slices.Backward(p) {
		value.Add(value.Mul(value, x.Num()), new(big.Int).Mul(c, factor))
		if i > 0 {
			factor.Mul(factor, x.Denom())
		}
	}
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

// stretched returns a positive multiple of p(2^k x).
func (p univariate) stretched(k int) univariate {
	q := make(univariate, len(p))
	for i, c := range p {
		q[i] = new(big.Int).Lsh(c, uint(k*i-min(k, 0)*len(p)))
	}
	return q
}

// variations is Descartes' bound on the roots between 0 and 1. It is exact if it is 0 or 1.
func (p univariate) variations() (n int) {
	q, last := slices.Clone(p), 0
	slices.Reverse(q)
	for _, c := range q.shifted() {
		if c.Sign()*last < 0 {
			n++
		}
		if c.Sign() != 0 {
			last = c.Sign()
		}
	}
	return n
}

// interval holds one root, which is an end only if both ends are the same.
type interval struct{ from, to *big.Rat }

func (v interval) middle() *big.Rat {
	sum := new(big.Rat).Add(v.from, v.to)
	return sum.Quo(sum, big.NewRat(2, 1))
}

// halved returns the half that holds p's root.
func (v interval) halved(p univariate) interval {
	if middle := v.middle(); p.signAt(middle) == p.signAt(v.from) {
		v.from = middle
	} else {
		v.to = middle
	}
	return v
}

// realRoots isolates the real roots of an irreducible p by bisection. Unless p is
// linear it has no rational root, so no cut ever meets one.
func (p univariate) realRoots(ctx context.Context) (roots []interval) {
	if len(p) == 2 {
		root := new(big.Rat).SetFrac(new(big.Int).Neg(p[0]), p[1])
		return []interval{{root, root}}
	}
	var search func(q univariate, v interval) // q maps v to (0, 1)
	search = func(q univariate, v interval) {
		if ctx.Err() != nil {
			return
		}
		if n := q.variations(); n == 1 {
			roots = append(roots, v)
		} else if n > 1 {
			left := q.stretched(-1)
			search(left, interval{v.from, v.middle()})
			search(left.shifted(), interval{v.middle(), v.to})
		}
	}
	k := p.rootBits()
	bound := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(k)))
	positive := p.stretched(k)
	negative := p.stretched(k)
	for i := 1; i < len(p); i += 2 {
		negative[i].Neg(negative[i])
	}
	search(negative, interval{new(big.Rat), new(big.Rat).Neg(bound)})
	search(positive, interval{new(big.Rat), bound})
	return roots
}

// rootBits returns a k with all roots below 2^k in size, by Fujiwara's bound.
func (p univariate) rootBits() (k int) {
	n := len(p) - 1
	for i, c := range p[:n] {
		k = max(k, (c.BitLen()-p[n].BitLen()+1)/(n-i)+2)
	}
	return k
}
