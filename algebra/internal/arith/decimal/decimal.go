// Package decimal rounds fractions to significant digits, and writes them.
package decimal

import (
	"math"
	"math/big"
	"strings"
)

// Bits returns how many bits hold so many digits.
func Bits(digits int) int { return int(float64(digits)*math.Log2(10)) + 1 }

func power(e int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(e, 0))), nil)
}

// split returns the nonzero |c| as about m*10^exp, where m has so many digits. A tie goes away from 0.
func split(c *big.Rat, digits int) (m *big.Int, exp int) {
	limit := power(digits)
	exp = int(math.Floor(float64(c.Num().BitLen()-c.Denom().BitLen()-1)*math.Log10(2))) - digits // never too large
	m = new(big.Int).Mul(c.Num(), power(1-exp))
	m.Abs(m).Quo(m, new(big.Int).Mul(c.Denom(), power(exp-1))) // with one digit more, cut off
	for ten, rounded := big.NewInt(10), new(big.Int); ; exp++ {
		if rounded.Quo(rounded.Add(m, big.NewInt(5)), ten); rounded.Cmp(limit) < 0 {
			return rounded, exp
		}
		m.Quo(m, ten)
	}
}

// Round returns the nearest number with so many significant digits. A tie goes away from 0.
func Round(c *big.Rat, digits int) *big.Rat {
	if c.Sign() == 0 {
		return new(big.Rat)
	}
	m, exp := split(c, digits)
	if c.Sign() < 0 {
		m.Neg(m)
	}
	return new(big.Rat).SetFrac(m.Mul(m, power(exp)), power(-exp))
}

// Format writes |c| rounded, without zeros at the end of its fraction. If that would take many zeros,
// it writes a number between 0.1 and 1, and returns the exponent of 10 that goes with it.
func Format(c *big.Rat, digits int) (text string, exponent int) {
	if c.Sign() == 0 {
		return "0", 0
	}
	m, exp := split(c, digits)
	text, point := strings.TrimRight(m.String(), "0"), exp+digits
	switch {
	case point > digits || point < -digits:
		return "0." + text, point
	case point <= 0:
		return "0." + strings.Repeat("0", -point) + text, 0
	case point >= len(text):
		return text + strings.Repeat("0", point-len(text)), 0
	}
	return text[:point] + "." + text[point:], 0
}
