package monomial

import (
	"maps"
	"math/big"
	"slices"

	"diq/algebra/internal/task"
)

// Hilbert returns the numerator of the Hilbert series of R/(gens) under the
// weights w. The denominator is the product of the 1 - t^w[i].
func Hilbert(t *task.Task, gens []Mono, w []int64) Series {
	h := NewNumerators(t, w)
	h.Add(Minimal(t, gens), 0)
	return h.Sum()
}

// Numerators adds up Hilbert numerators.
//
// For a monomial m, 0 -> R/(I:m) -> R/I -> R/(I+m) -> 0 is exact, so
// N(I) = N(I+m) + t^deg(m) N(I:m). Taking for m a median power of the commonest
// variable splits the generators about evenly (Bigatti 1997). That leaves
// products of t^shift and some 1-t^d. Short ones, which are nearly all, fit in words.
type Numerators struct {
	t       *task.Task
	weights []int64
	small   map[int64]int64
	large   Series
	// The recursion's stacks, and scratch.
	monos            []Mono
	space            []int32
	count, exponents []int32
	freed            []Mono
}

// NewNumerators returns the empty sum under the weights w.
func NewNumerators(t *task.Task, w []int64) *Numerators {
	return &Numerators{t: t, weights: w, count: make([]int32, len(w)), small: map[int64]int64{}}
}

// Add adds t^shift times the numerator for minimal generators. It overwrites the list.
func (h *Numerators) Add(gens []Mono, shift int64) { h.add(gens, shift, make([]int64, 0, 16)) }

// Sum returns what was added.
func (h *Numerators) Sum() Series {
	small := make(Series, 0, len(h.small))
	for _, d := range slices.Sorted(maps.Keys(h.small)) {
		if c := h.small[d]; c != 0 {
			small = append(small, SeriesTerm{d, big.NewInt(c)})
		}
	}
	return small.Plus(0, h.large)
}

// add is Add, times each 1-t^d for d in factors.
func (h *Numerators) add(gens []Mono, shift int64, factors []int64) {
	h.t.Check()
	count := h.count
	clear(count)
	for _, g := range gens {
		for v, e := range g {
			count[v] += min(e, 1)
		}
	}
	gens = slices.DeleteFunc(gens, func(g Mono) bool {
		for v, e := range g {
			if e > 0 && count[v] > 1 {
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
	monos, space := len(h.monos), len(h.space)
	v := slices.Index(count, slices.Max(count))
	m := h.pivot(gens, v)
	h.add(h.colonByPower(gens, v, m[v]), shift+int64(m[v])*h.weights[v], factors)
	h.add(append(slices.DeleteFunc(gens, func(g Mono) bool { return g[v] >= m[v] }), m), shift, factors)
	h.monos, h.space = h.monos[:monos], h.space[:space]
}

// push returns a copy of m that lasts until the stack falls.
func (h *Numerators) push(m Mono) Mono {
	h.space = append(h.space, m...)
	return h.space[len(h.space)-len(m):]
}

// colonByPower returns the minimal generators of (gens):x_v^e. Only one that
// loses all of x_v can divide another, and only one that had less of it.
func (h *Numerators) colonByPower(gens []Mono, v int, e int32) []Mono {
	slices.SortFunc(gens, func(a, b Mono) int { return int(b[v] - a[v]) })
	start, freed := len(h.monos), h.freed[:0]
	for _, g := range gens {
		q := g
		if g[v] > 0 {
			q = h.push(g)
			q[v] = max(g[v]-e, 0)
		}
		if q[v] > 0 || !q.In(freed) {
			if h.monos = append(h.monos, q); q[v] == 0 && g[v] > 0 {
				freed = append(freed, q)
			}
		}
	}
	h.freed = freed
	return h.monos[start:]
}

func (h *Numerators) addProduct(shift int64, factors []int64) {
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
func (h *Numerators) pivot(gens []Mono, v int) Mono {
	h.exponents = h.exponents[:0]
	for _, g := range gens {
		if g[v] > 0 {
			h.exponents = append(h.exponents, g[v])
		}
	}
	slices.Sort(h.exponents)
	m := h.push(gens[0])
	clear(m)
	m[v] = h.exponents[(len(h.exponents)-1)/2]
	return m
}

// CountStandard returns the number of monomials in n variables outside the ideal, or nil if it is infinite.
func CountStandard(t *task.Task, n int, gens []Mono) *big.Int {
	if !Finite(n, gens) {
		return nil
	}
	return Hilbert(t, gens, Ones(n)).Multiplicity(n)
}
