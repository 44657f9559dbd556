package monomial

import (
	"math/big"
	"slices"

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

// Hilbert returns the numerator of the Hilbert series of R/(gens) under the
// weights w. The denominator is the product of the 1 - t^w[i].
//
// For a monomial m, 0 -> R/(I:m) -> R/I -> R/(I+m) -> 0 is exact, so
// N(I) = N(I+m) + t^deg(m) N(I:m). Taking for m a median power of the commonest
// variable splits the generators about evenly (Bigatti 1997).
func Hilbert(t *task.Task, gens []Mono, w []int64) Series {
	gens = Minimal(t, gens)
	count := make([]int, len(w))
	for _, g := range gens {
		for v, e := range g {
			count[v] += int(min(e, 1))
		}
	}
	var tangled []Mono
	var apart []int64 // the degrees of those that share no variable
	for _, g := range gens {
		shares := false
		for v, e := range g {
			shares = shares || e > 0 && count[v] > 1
		}
		if shares {
			tangled = append(tangled, g)
		} else {
			apart = append(apart, g.Weight(w))
		}
	}
	s := Power(0)
	if len(tangled) > 0 {
		m := pivot(tangled, slices.Index(count, slices.Max(count)))
		colon := make([]Mono, len(tangled))
		for i, g := range tangled {
			colon[i] = g.Colon(m)
		}
		s = Hilbert(t, append(tangled, m), w).Plus(m.Weight(w), Hilbert(t, colon, w))
	}
	for slices.Sort(apart); len(apart) > 0; {
		k, _ := slices.BinarySearch(apart, apart[0]+1)
		s, apart = s.timesPower(t, apart[0], k), apart[k:]
	}
	return s
}

// pivot returns a power of the variable v that lies outside the ideal: a pure
// power among minimal generators has the largest exponent, and that is not taken.
func pivot(gens []Mono, v int) Mono {
	var exponents []int32
	for _, g := range gens {
		if g[v] > 0 {
			exponents = append(exponents, g[v])
		}
	}
	slices.Sort(exponents)
	m := make(Mono, len(gens[0]))
	m[v] = exponents[(len(exponents)-1)/2]
	return m
}
