package poly

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// Bucket is a running sum that yields its terms by falling monomial. Its parts
// grow geometrically, so adding a short polynomial to a long sum is cheap (Yan 1998).
type Bucket struct {
	ring  *Ring
	parts []Poly
}

// NewBucket returns a sum that starts as f.
func (r *Ring) NewBucket(f Poly) *Bucket {
	b := &Bucket{ring: r}
	b.Add(f)
	return b
}

// Add adds f to the sum.
func (b *Bucket) Add(f Poly) {
	for level := 0; ; level++ {
		if level == len(b.parts) {
			b.parts = append(b.parts, Poly{})
		}
		if f.Len() > 8<<(2*level) {
			continue
		}
		if f, b.parts[level] = b.ring.Add(f, b.parts[level]), (Poly{}); f.Len() <= 8<<(2*level) {
			b.parts[level] = f
			return
		}
	}
}

// Pop takes the leading term out of the sum. It returns 0 if the sum is 0.
func (b *Bucket) Pop() Poly {
	r := b.ring
	for {
		var top monomial.Mono
		found := false
		for _, f := range b.parts {
			if !f.IsZero() && (!found || r.Order.Compare(r.Lead(f), top) > 0) {
				top, found = r.Lead(f), true
			}
		}
		var term Poly
		for i, f := range b.parts {
			if !f.IsZero() && r.Lead(f).Equal(top) {
				term, b.parts[i] = r.Add(term, r.Slice(f, 0, 1)), r.rest(f)
			}
		}
		if !found || !term.IsZero() {
			return term
		}
	}
}

// rest drops the leading term without going to lowest terms, which Add and Slice do later.
func (r *Ring) rest(f Poly) Poly {
	if r.P > 0 {
		return Poly{Exp: f.Exp[r.N:], Mod: f.Mod[1:]}
	}
	return Poly{Exp: f.Exp[r.N:], Num: f.Num[1:], Den: f.Den}
}

// Value returns the sum.
func (b *Bucket) Value() Poly {
	var sum Poly
	for _, f := range b.parts {
		sum = b.ring.Add(sum, f)
	}
	return b.ring.Slice(sum, 0, sum.Len())
}

// Show returns the sum as it stands, to be added up only if it is printed.
func (b *Bucket) Show() fmt.Stringer { return shownSum{Bucket{b.ring, slices.Clone(b.parts)}} }

type shownSum struct{ sum Bucket }

func (s shownSum) String() string { return s.sum.ring.Show(s.sum.Value()).String() }

// Cancel subtracts the multiple of g whose leading term is the term just
// popped, and returns the multiplier. g's leading monomial must divide the term's.
func (b *Bucket) Cancel(term, g Poly) Poly {
	r := b.ring
	q := Poly{Exp: r.Lead(term).Colon(r.Lead(g))}
	if r.P > 0 {
		q.Mod = term.Mod
		if g.Mod[0] != 1 {
			q = r.ScaleMod(q, r.F.Inv(g.Mod[0]))
		}
	} else {
		q = Fraction(q.Exp, timesInt(term.Num, g.Den), new(big.Int).Mul(term.Den, g.Num[0]))
	}
	if g.Len() > 1 {
		b.Add(r.mulTerm(r.rest(g), r.Neg(q)))
	}
	return q
}
