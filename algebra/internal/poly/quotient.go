package poly

import (
	"container/heap"
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// remainder is what a division has left. Its terms change in place, and a heap
// yields them by falling monomial, so that a quotient costs what its product would.
type remainder struct {
	*collector
	pending []int
}

func (h *remainder) Len() int      { return len(h.pending) }
func (h *remainder) Swap(i, j int) { h.pending[i], h.pending[j] = h.pending[j], h.pending[i] }
func (h *remainder) Push(i any)    { h.pending = append(h.pending, i.(int)) }

func (h *remainder) Less(i, j int) bool {
	return h.ring.Order.Compare(h.ring.Mono(h.terms, h.pending[i]), h.ring.Mono(h.terms, h.pending[j])) > 0
}

func (h *remainder) Pop() any {
	last := h.pending[h.Len()-1]
	h.pending = h.pending[:h.Len()-1]
	return last
}

// add adds a term times the terms of g from the number first on.
func (h *remainder) add(t *task.Task, term, g Poly, first int) {
	r, m, product := h.ring, make(monomial.Mono, h.ring.N), new(big.Int)
	for j := first; j < g.Len(); j++ {
		t.Check()
		for v, e := range r.Mono(g, j) {
			m[v] = term.Exp[v] + e
		}
		known := h.terms.Len()
		if r.P > 0 {
			h.addMod(m, r.F.Mul(term.Mod[0], g.Mod[j]))
		} else {
			h.addInt(m, product.Mul(term.Num[0], g.Num[j]))
		}
		if h.terms.Len() > known {
			heap.Push(h, known)
		}
	}
}

// Quotient returns f/g, and whether the nonzero g divides f.
func (r *Ring) Quotient(t *task.Task, f, g Poly) (Poly, bool) {
	if f.IsZero() {
		return f, true
	}
	if !r.Degrees(g).Divides(r.Degrees(f)) || !r.Mono(g, g.Len()-1).Divides(r.Mono(f, f.Len()-1)) {
		return Poly{}, false
	}
	q, exact := r.wholeQuotient(t, f, r.Normalize(g))
	if !exact {
		return Poly{}, false
	}
	c := new(big.Rat).Mul(r.Coefficient(q, 0), r.Coefficient(g, 0))
	return r.Scale(q, c.Quo(r.Coefficient(f, 0), c)), true
}

// wholeQuotient is Quotient for f without its denominator and a normalized g. By
// Gauss's lemma, it then has no denominator either.
func (r *Ring) wholeQuotient(t *task.Task, f, g Poly) (Poly, bool) {
	room, tail := r.Degrees(f).Colon(r.Degrees(g)), r.Neg(g)
	rest, q := &remainder{collector: newCollector(r, f.Len())}, Poly{Den: g.Den}
	for rest.add(t, r.One(), f, 0); rest.Len() > 0; {
		t.Check()
		i := heap.Pop(rest).(int)
		if r.P > 0 && rest.terms.Mod[i] == 0 || r.P == 0 && rest.terms.Num[i].Sign() == 0 {
			continue
		}
		m := r.Mono(rest.terms, i)
		if !r.Lead(g).Divides(m) || !m.Colon(r.Lead(g)).Divides(room) {
			return Poly{}, false
		}
		q.Exp = append(q.Exp, m.Colon(r.Lead(g))...)
		if r.P > 0 {
			q.Mod = append(q.Mod, rest.terms.Mod[i])
		} else if c, left := new(big.Int).QuoRem(rest.terms.Num[i], g.Num[0], new(big.Int)); left.Sign() == 0 {
			q.Num = append(q.Num, c)
		} else {
			return Poly{}, false
		}
		rest.add(t, r.Slice(q, q.Len()-1, q.Len()), tail, 1)
	}
	return q, true
}
