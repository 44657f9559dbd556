package picture

import (
	"math/big"
	"slices"

	"diq/algebra"
)

// Polynomials as tables of integers, and their exact values.

// univariate holds integer coefficients, from the constant up.
type univariate []*big.Int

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

// bivariate holds a polynomial in y for each power of x, all of one length.
type bivariate []univariate

// tabulated returns a multiple of f.
func tabulated(f algebra.Poly) bivariate {
	f = f.Normalize()
	var degrees [2]int
	for k := range f.Len() {
		degrees = [2]int{max(degrees[0], f.Exponents(k)[0]), max(degrees[1], f.Exponents(k)[1])}
	}
	table := make(bivariate, degrees[0]+1)
	for i := range table {
		table[i] = slices.Repeat(univariate{new(big.Int)}, degrees[1]+1)
	}
	for k := range f.Len() {
		table[f.Exponents(k)[0]][f.Exponents(k)[1]] = f.Coefficient(k).Num()
	}
	return table
}

func (f bivariate) at(p [2]*big.Rat) *big.Rat {
	inX, below := make(univariate, len(f)), new(big.Int)
	for i, inY := range f {
		inX[i], below = inY.scaledAt(p[1])
	}
	value, factor := inX.scaledAt(p[0])
	return new(big.Rat).SetFrac(value, factor.Mul(factor, below))
}

// misses reports that f has no zero in the box. No term changes more on the way from the
// centre than it does towards the corner that is farthest from the axes.
func (f bivariate) misses(b box) bool {
	sizes := make(bivariate, len(f))
	for i, inY := range f {
		for _, c := range inY {
			sizes[i] = append(sizes[i], new(big.Int).Abs(c))
		}
	}
	value := f.at(b.centre)
	b.centre = [2]*big.Rat{new(big.Rat).Abs(b.centre[0]), new(big.Rat).Abs(b.centre[1])}
	change := sizes.at(b.corner([2]int64{1, 1}))
	return value.Abs(value).Cmp(change.Sub(change, sizes.at(b.centre))) > 0
}

func (f bivariate) changesSign(b box) bool {
	first := f.at(b.corner([2]int64{1, 1})).Sign()
	return slices.ContainsFunc([][2]int64{{-1, -1}, {1, -1}, {-1, 1}}, func(signs [2]int64) bool {
		return f.at(b.corner(signs)).Sign() != first
	})
}
