package monomial

import (
	"maps"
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
	h := &hilbert{t: t, weights: w, count: make([]int, len(w)), small: map[int64]int64{}}
	h.add(Minimal(t, gens), 0, nil)
	var small Series
	for _, d := range slices.Sorted(maps.Keys(h.small)) {
		if c := h.small[d]; c != 0 {
			small = append(small, SeriesTerm{d, big.NewInt(c)})
		}
	}
	return small.Plus(0, h.large)
}

// hilbert is a sum of products of t^shift and some 1-t^d. Short products, which are nearly all, fit in words.
type hilbert struct {
	t       *task.Task
	weights []int64
	count   []int // scratch, by variable
	small   map[int64]int64
	large   Series
}

// add adds t^shift times the numerator for minimal generators, times each 1-t^d for d in factors.
func (h *hilbert) add(gens []Mono, shift int64, factors []int64) {
	h.t.Check()
	clear(h.count)
	for _, g := range gens {
		for v, e := range g {
			h.count[v] += int(min(e, 1))
		}
	}
	factors = slices.Clip(factors)
	gens = slices.DeleteFunc(gens, func(g Mono) bool {
		for v, e := range g {
			if e > 0 && h.count[v] > 1 {
				return false
			}
		}
		factors = append(factors, g.Weight(h.weights))
		return true
	})
	if len(gens) == 0 {
		h.addProduct(shift, factors)
		return
	}
	v := slices.Index(h.count, slices.Max(h.count))
	m := pivot(gens, v)
	h.add(colonByPower(gens, v, m[v]), shift+m.Weight(h.weights), factors)
	h.add(append(slices.DeleteFunc(gens, m.Divides), m), shift, factors)
}

// colonByPower returns the minimal generators of (gens):x_v^e. Only one that
// loses all of x_v can divide another, and only one that had less of it.
func colonByPower(gens []Mono, v int, e int32) []Mono {
	n := len(gens[0])
	space, colon := make([]int32, 0, n*len(gens)), make([]Mono, 0, len(gens))
	var freed []Mono
	for _, g := range slices.SortedFunc(slices.Values(gens), func(a, b Mono) int { return int(b[v] - a[v]) }) {
		space = append(space, g...)
		q := Mono(space[len(space)-n:])
		if q[v] = max(g[v]-e, 0); q[v] > 0 || !q.In(freed) {
			if colon = append(colon, q); q[v] == 0 && g[v] > 0 {
				freed = append(freed, q)
			}
		}
	}
	return colon
}

func (h *hilbert) addProduct(shift int64, factors []int64) {
	var top int64
	for _, d := range factors {
		top += min(d, 1<<20)
	}
	var product [256]int64
	if len(factors) <= 20 && top < int64(len(product)) {
		product[0] = 1
		for _, d := range factors {
			for i := top; i >= d; i-- {
				product[i] -= product[i-d]
			}
		}
		for i, c := range product[:top+1] {
			if c != 0 {
				h.small[shift+int64(i)] += c
			}
		}
		return
	}
	s := Power(0)
	for factors = slices.Sorted(slices.Values(factors)); len(factors) > 0; {
		k, _ := slices.BinarySearch(factors, factors[0]+1)
		s, factors = s.timesPower(h.t, factors[0], k), factors[k:]
	}
	h.large = h.large.Plus(shift, s)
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

// CountStandard returns the number of monomials in n variables outside the ideal, or nil if it is infinite.
func CountStandard(t *task.Task, n int, gens []Mono) *big.Int {
	if !Finite(n, gens) {
		return nil
	}
	return Hilbert(t, gens, Ones(n)).Multiplicity(n)
}
