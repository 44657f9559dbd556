package poly

import (
	"math/big"
	"math/bits"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// collector adds up terms that come in any order, in a hash table.
type collector struct {
	ring  *Ring
	terms Poly
	slots []int32 // a term's number plus 1
}

func newCollector(r *Ring, terms int) *collector {
	return &collector{ring: r, slots: make([]int32, 4<<bits.Len(uint(terms)))}
}

func (c *collector) slot(m monomial.Mono) *int32 {
	var h uint64
	for _, e := range m {
		h = (h + uint64(e)) * 0x9e3779b97f4a7c15
	}
	for at := int(h >> 33); ; at++ {
		s := &c.slots[at&(len(c.slots)-1)]
		if *s == 0 || m.Equal(c.ring.Mono(c.terms, int(*s-1))) {
			return s
		}
	}
}

// find returns the number of m's term, which it makes if need be.
func (c *collector) find(m monomial.Mono) int {
	n := c.terms.Len()
	if 2*n >= len(c.slots) {
		c.slots = make([]int32, 2*len(c.slots))
		for i := range n {
			*c.slot(c.ring.Mono(c.terms, i)) = int32(i + 1)
		}
	}
	s := c.slot(m)
	if *s == 0 {
		*s = int32(n + 1)
		c.terms.Exp = append(c.terms.Exp, m...)
		if c.ring.P > 0 {
			c.terms.Mod = append(c.terms.Mod, 0)
		} else {
			c.terms.Num = append(c.terms.Num, new(big.Int))
		}
	}
	return int(*s - 1)
}

func (c *collector) addMod(m monomial.Mono, x uint64) {
	i := c.find(m)
	c.terms.Mod[i] = c.ring.F.Add(c.terms.Mod[i], x)
}

func (c *collector) addInt(m monomial.Mono, x *big.Int) {
	i := c.find(m)
	c.terms.Num[i].Add(c.terms.Num[i], x)
}

func (c *collector) poly(t *task.Task, den *big.Int) Poly {
	r, f := c.ring, c.terms
	f.Den = den
	order := r.nonzeroTerms(f)
	r.SortTerms(t, f, order)
	return r.pick(f, order)
}

// SortTerms sorts numbers of terms of f, which may be out of order, by falling monomial.
func (r *Ring) SortTerms(t *task.Task, f Poly, terms []int) {
	sortFalling(t, r, f.Exp, terms)
}

func (r *Ring) nonzeroTerms(f Poly) []int {
	terms := make([]int, 0, f.Len())
	for i := range f.Len() {
		if !f.isZeroAt(i) {
			terms = append(terms, i)
		}
	}
	return terms
}

// pick returns the polynomial with the given terms of f, in the given order.
func (r *Ring) pick(f Poly, terms []int) Poly {
	exp := make([]int32, 0, len(terms)*r.N)
	for _, i := range terms {
		exp = append(exp, r.Mono(f, i)...)
	}
	if r.P > 0 {
		return Poly{Exp: exp, Mod: Gather(f.Mod, terms)}
	}
	return Fraction(exp, Gather(f.Num, terms), f.Den)
}

// Collect returns the sum of the terms of f, which may be out of order, repeated or 0.
func (r *Ring) Collect(t *task.Task, f Poly) Poly {
	return r.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst, src); return true })
}

func (f Poly) isZeroAt(i int) bool {
	if f.Mod != nil {
		return f.Mod[i] == 0
	}
	return f.Num[i].Sign() == 0
}
