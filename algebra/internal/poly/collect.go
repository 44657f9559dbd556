package poly

import (
	"math/big"
	"math/bits"
	"slices"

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

// Gather returns the entries of xs at the given places.
func Gather[T any, I int | int32 | uint32](xs []T, at []I) []T {
	out := make([]T, len(at))
	for k, i := range at {
		out[k] = xs[i]
	}
	return out
}

// Collect returns the sum of the terms of f, which may be out of order, repeated or 0.
func (r *Ring) Collect(t *task.Task, f Poly) Poly {
	return r.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst, src); return true })
}

// Map returns the sum in r of the terms of f, of the ring from over the same
// field, with their monomials rewritten. The function fills in dst, which
// starts as 1, or drops the term by returning false.
func (r *Ring) Map(t *task.Task, from *Ring, f Poly, rewrite func(dst, src monomial.Mono) bool) Poly {
	g, kept, falling := Poly{Exp: make([]int32, f.Len()*r.N)}, make([]int, 0, f.Len()), true
	for i := range f.Len() {
		if i&1023 == 0 {
			t.Check()
		}
		n := len(kept)
		m := r.Mono(g, n)
		if clear(m); !rewrite(m, from.Mono(f, i)) || f.isZeroAt(i) {
			continue
		}
		CheckDegree(m.Degree())
		kept, falling = append(kept, i), falling && (n == 0 || r.Order.Compare(r.Mono(g, n-1), m) > 0)
	}
	if falling && len(kept) == f.Len() {
		return r.withExponents(f, g.Exp)
	}
	c := newCollector(r, len(kept))
	for n, i := range kept {
		if n&1023 == 0 {
			t.Check()
		}
		if r.P > 0 {
			c.addMod(r.Mono(g, n), f.Mod[i])
		} else {
			c.addInt(r.Mono(g, n), f.Num[i])
		}
	}
	return c.poly(t, f.Den)
}

func (r *Ring) withExponents(f Poly, exp []int32) Poly {
	if r.P > 0 {
		return Poly{Exp: exp, Mod: slices.Clone(f.Mod)}
	}
	return Fraction(exp, slices.Clone(f.Num), f.Den)
}

func (f Poly) isZeroAt(i int) bool {
	if f.Mod != nil {
		return f.Mod[i] == 0
	}
	return f.Num[i].Sign() == 0
}

// Convert returns in r the polynomial f of the ring from over the same field.
// Variables correspond by position, and those that r lacks become 1.
func (r *Ring) Convert(t *task.Task, from *Ring, f Poly) Poly {
	if r.N == from.N && r.Order.Equal(from.Order) {
		return f
	}
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool { copy(dst, src); return true })
}

// ConvertAll converts each of fs.
func (r *Ring) ConvertAll(t *task.Task, from *Ring, fs []Poly) []Poly {
	return Each(fs, func(f Poly) Poly { return r.Convert(t, from, f) })
}

// Rename returns in r the polynomial f of the ring from over the same field,
// with variable i replaced by variable to[i], or by 0 if that is negative.
func (r *Ring) Rename(t *task.Task, from *Ring, f Poly, to []int) Poly {
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool {
		for v, e := range src {
			if e > 0 && to[v] < 0 {
				return false
			} else if e > 0 {
				dst[to[v]] += e
			}
		}
		return true
	})
}
