package points

import (
	"math/big"

	"diq/algebra/internal/arith/decimal"
	"diq/algebra/internal/solving/roots"
)

// interval is closed.
type interval struct{ from, to *big.Rat }

// span returns the interval of a ball's real or imaginary parts.
func span(centre *big.Int, b roots.Ball) interval {
	c, radius := dyadic(centre, b.Exp), new(big.Rat)
	if b.Rad != roots.Exact {
		radius = dyadic(big.NewInt(1), b.Rad)
	}
	return interval{new(big.Rat).Sub(c, radius), c.Add(c, radius)}
}

func dyadic(x *big.Int, exp int) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).Lsh(x, uint(max(exp, 0))), new(big.Int).Lsh(big.NewInt(1), uint(max(-exp, 0))))
}

func (v interval) holds(c *big.Rat) bool { return v.from.Cmp(c) <= 0 && c.Cmp(v.to) <= 0 }

// rounded reports whether all of the interval rounds to what it returns.
func (v interval) rounded(digits int) (*big.Rat, bool) {
	c := decimal.Round(v.from, digits)
	return c, c.Cmp(decimal.Round(v.to, digits)) == 0
}

// simplest returns 0 or else a decimal of that length, if the interval holds one.
func (v interval) simplest(digits int) *big.Rat {
	for _, c := range []*big.Rat{new(big.Rat), decimal.Round(v.from, digits)} {
		if v.holds(c) {
			return c
		}
	}
	return nil
}
