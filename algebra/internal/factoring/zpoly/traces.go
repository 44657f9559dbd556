package zpoly

import (
	"math"
	"math/big"
	"math/bits"
	"sort"

	"diq/algebra/internal/task"
)

// traces yields the coefficients of f*g'/g from the top down, for each local
// factor g. They add up when factors multiply, and are small integers when g
// divides f over Z. As g'/g is the sum of s_k/x^(k+1), where s_k is the sum of
// the k-th powers of g's roots, Newton's identities give them one at a time.
type traces struct {
	t       *task.Task
	f       Poly
	modulus *big.Int
	locals  []Poly // monic
	sums    []Poly // the s_k so far
}

// traces returns the traces of f and those of its reverse, which has the same
// pattern of factors.
func (l *lifting) traces() [2]*traces {
	top := &traces{t: l.t, f: l.f, modulus: l.modulus}
	bottom := &traces{t: l.t, f: l.f.reversed(), modulus: l.modulus}
	for _, leaf := range l.leaves {
		g, degree := leaf.product, big.NewInt(int64(len(leaf.product)-1))
		reverse := g.reversed().times(l.t, new(big.Int).ModInverse(g[0], l.modulus)).mod(l.t, l.modulus)
		top.locals, top.sums = append(top.locals, g), append(top.sums, Poly{degree})
		bottom.locals, bottom.sums = append(bottom.locals, reverse), append(bottom.sums, Poly{degree})
	}
	return [2]*traces{top, bottom}
}

// next returns the next coefficient for each local factor, as a fraction of the
// modulus rounded to so many bits that over a true factor they add up to within
// 1 of a multiple of 2^precision, rounding aside.
func (s *traces) next() (fractions []*big.Int, precision int) {
	k, n := len(s.sums[0]), len(s.f)-1
	precision = max(0, s.modulus.BitLen()-1-traceBits(s.f, n-1-k))
	var term big.Int
	for i, g := range s.locals {
		s.t.Check()
		d, sum := len(g)-1, new(big.Int)
		if k <= d {
			sum.Mul(g[d-k], big.NewInt(int64(-k)))
		}
		for j := 1; j < k && j <= d; j++ {
			sum.Sub(sum, term.Mul(g[d-j], s.sums[i][k-j]))
		}
		s.sums[i] = append(s.sums[i], sum.Mod(sum, s.modulus))
		c := new(big.Int)
		for j, power := range s.sums[i] {
			c.Add(c, term.Mul(s.f[n-k+j], power))
		}
		c.Lsh(c.Mod(c, s.modulus), uint(precision+1))
		fractions = append(fractions, rounded(c.Quo(c, s.modulus), 1))
	}
	return fractions, precision
}

// rounded returns the integer nearest to x/2^shift.
func rounded(x *big.Int, shift int) *big.Int {
	z := new(big.Int).Lsh(x, 1)
	z.Rsh(z, uint(shift))
	return z.Rsh(z.Add(z, one), 1)
}

// traceBits bounds the length of the coefficient of x^j in f*g'/g, for each
// divisor g of f.
//
// It is a sum over g's roots z of the coefficient in f/(x-z), which is both the
// sum of f_i z^(i-j-1) over i > j and minus that over i <= j. For any radius the
// first is small for the roots inside it and the second for those outside.
func traceBits(f Poly, j int) int {
	const unit = 64 // the radius is 2^(e/unit)
	largest := func(e int) int {
		size := math.MinInt
		for i, c := range f {
			if c.Sign() != 0 {
				size = max(size, unit*c.BitLen()+e*(i-j-1))
			}
		}
		return size
	}
	reach := unit * f.bits()
	e := sort.Search(2*reach, func(e int) bool { return largest(e-reach) <= largest(e-reach+1) }) - reach
	return max(0, largest(e))/unit + 1 + 2*bits.Len(uint(len(f)))
}
