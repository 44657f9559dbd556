package monomial

import (
	"math/big"

	"diq/algebra/internal/task"
)

// Series is a polynomial in t, by rising degree and without zero terms.
type Series []SeriesTerm

// SeriesTerm is Coefficient * t^Degree.
type SeriesTerm struct {
	Degree      int64
	Coefficient *big.Int
}

// Power returns t^d.
func Power(d int64) Series { return Series{{d, big.NewInt(1)}} }

// Plus returns s + t^shift * u.
func (s Series) Plus(shift int64, u Series) Series { return s.merge(shift, u, (*big.Int).Add) }

// Minus returns s - t^shift * u.
func (s Series) Minus(shift int64, u Series) Series { return s.merge(shift, u, (*big.Int).Sub) }

// Times returns c*s, for c not 0.
func (s Series) Times(c *big.Int) Series {
	product := make(Series, len(s))
	for i, term := range s {
		product[i] = SeriesTerm{term.Degree, new(big.Int).Mul(term.Coefficient, c)}
	}
	return product
}

// timesPower returns s * (1-t^d)^k.
func (s Series) timesPower(t *task.Task, d int64, k int) Series {
	if k == 1 || d == 0 {
		return s.Minus(d, s)
	}
	power := Power(0)
	for i := range int64(k) {
		c := new(big.Int).Mul(power[i].Coefficient, big.NewInt(i-int64(k)))
		power = append(power, SeriesTerm{(i + 1) * d, c.Quo(c, big.NewInt(i+1))})
	}
	if len(power) < len(s) {
		s, power = power, s
	}
	var product Series
	for _, term := range s {
		t.Check()
		product = product.Plus(term.Degree, power.Times(term.Coefficient))
	}
	return product
}

func (s Series) merge(shift int64, u Series, op func(z, x, y *big.Int) *big.Int) Series {
	sum := make(Series, 0, len(s)+len(u))
	for _, term := range u {
		d, c := term.Degree+shift, new(big.Int)
		for len(s) > 0 && s[0].Degree < d {
			sum, s = append(sum, s[0]), s[1:]
		}
		if len(s) > 0 && s[0].Degree == d {
			op(c, s[0].Coefficient, term.Coefficient)
			s = s[1:]
		} else {
			op(c, c, term.Coefficient)
		}
		if c.Sign() != 0 {
			sum = append(sum, SeriesTerm{d, c})
		}
	}
	return append(sum, s...)
}

// Multiplicity returns the value at 1 of s/(1-t)^codim, which is the degree of
// an ideal of that codimension whose Hilbert numerator is s.
func (s Series) Multiplicity(codim int) *big.Int {
	sum, c := new(big.Int), new(big.Int)
	for _, term := range s {
		if term.Degree >= int64(codim) {
			sum.Add(sum, c.Mul(c.Binomial(term.Degree, int64(codim)), term.Coefficient))
		}
	}
	if codim%2 == 1 {
		sum.Neg(sum)
	}
	return sum
}
