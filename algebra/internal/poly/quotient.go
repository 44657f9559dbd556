package poly

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Quotient returns f/g, and whether the nonzero g divides f.
func (r *Ring) Quotient(t *task.Task, f, g Poly) (Poly, bool) {
	if f.IsZero() {
		return f, true
	}
	box, inner := r.Degrees(f), r.Degrees(g)
	if !inner.Divides(box) || !r.Mono(g, g.Len()-1).Divides(r.Mono(f, f.Len()-1)) || !r.Lead(g).Divides(r.Lead(f)) {
		return Poly{}, false
	}
	if g.Len() == 1 {
		return r.overTerm(f, g)
	}
	lex := r
	if !r.isLex() {
		lex = r.WithOrder(monomial.Lex(0, r.N))
	}
	d := division{ring: lex, f: f, g: lex.Normalize(lex.Convert(t, r, g)), box: box, room: box.Colon(inner)}
	q, exact := d.quotient(t)
	if !exact {
		return Poly{}, false
	}
	q = r.Convert(t, lex, q)
	c := new(big.Rat).Mul(r.Coefficient(q, 0), r.Coefficient(g, 0))
	return r.Scale(q, c.Quo(r.Coefficient(f, 0), c)), true
}

func (r *Ring) overTerm(f, term Poly) (Poly, bool) {
	f.Exp = slices.Clone(f.Exp)
	for k := range f.Exp {
		if f.Exp[k] -= term.Exp[k%r.N]; f.Exp[k] < 0 {
			return Poly{}, false
		}
	}
	c := r.Coefficient(term, 0)
	return r.Scale(f, c.Inv(c)), true
}

// division is that of f's numerators, in any order, by a normalized g under lp. By Gauss's
// lemma the quotient has no denominator. It costs what the product would.
type division struct {
	ring      *Ring
	f, g      Poly
	box, room monomial.Mono // the degrees of f and of the quotient
	products  int           // a guess
	overflow  bool          // the sums had no room
}

// quotient first guesses that its coefficients are about as long as f's less g's.
func (d *division) quotient(t *task.Task) (Poly, bool) {
	const slack = 24 // bits
	a, _ := measure(d.f)
	b, words := measure(d.g)
	terms, size := max(d.f.Len()-d.g.Len(), 0)/2+1, max(a-b, 0)+slack
	d.products = terms*d.g.Len() + d.f.Len()
	q, exact := d.with(t, d.ring.newSums(load{
		products: d.products, terms: 2 * d.f.Len(), rows: d.g.Len(),
		factor: max(a, b), product: size + b, words: float64(words) * float64(terms*(1+size/64)),
	}))
	if d.overflow {
		return d.with(t, new(bigSums))
	}
	return q, exact
}

func (d *division) with(t *task.Task, sum sums) (Poly, bool) {
	r, at := d.ring, newPlaces(d.ring, d.box, d.products)
	pending, q := placeHeap{places: at, below: len(at.table)}, newTerms(r, max(d.f.Len()-d.g.Len(), 0)/2+1)
	add := func(by Poly, i int) {
		t.Check()
		cols := at.times(r.Mono(by, i))
		sum.add(at.count(), cols, by, i)
	}
	at.setRow(d.f)
	sum.setRow(d.f)
	add(r.One(), 0)
	tail := r.Neg(r.Slice(d.g, 1, d.g.Len()))
	at.setRow(tail)
	sum.setRow(tail)
	// A sum is a term of f and at most one product for each term of the tail.
	longest, rest := sum.room()-d.g.Bits()-bits.Len(uint(d.g.Len()))-1, new(big.Int)
	if _, words := sum.(*wordSums); words {
		longest = min(longest, 63)
	}
	for place, more := pending.next(); more; place, more = pending.next() {
		i := q.Len()
		if !sum.read(place, q) {
			continue
		}
		for v, e := range at.mono(place) {
			if e -= d.g.Exp[v]; e < 0 || e > d.room[v] {
				return Poly{}, false
			}
			q.Exp = append(q.Exp, e)
		}
		if r.P == 0 {
			if c := q.Num[i]; !isOne(d.g.Num[0]) {
				if c.QuoRem(c, d.g.Num[0], rest); rest.Sign() != 0 {
					return Poly{}, false
				}
			}
			if d.overflow = q.Num[i].BitLen() > longest; d.overflow {
				return Poly{}, false
			}
		}
		add(q.Poly, i)
	}
	return q.over(one), true
}

// placeHeap yields places by falling monomial under lp. New ones are below those that it has yielded.
type placeHeap struct {
	*places
	heap  []uint32
	seen  int
	below int // in a dense table, which is in order and needs no heap, the last key
}

func (h *placeHeap) next() (place uint32, more bool) {
	if !h.dense {
		if h.catchUp(); len(h.heap) == 0 {
			return 0, false
		}
		return h.pop(), true
	}
	for h.below > 0 {
		if h.below--; h.table[h.below] != 0 {
			return h.table[h.below] - 1, true
		}
	}
	return 0, false
}

// catchUp takes in the new places.
func (h *placeHeap) catchUp() {
	h.heap = slices.Grow(h.heap, h.count()-h.seen)
	for ; h.seen < h.count(); h.seen++ {
		h.heap = append(h.heap, 0)
		h.raise(len(h.heap)-1, uint32(h.seen))
	}
}

// raise fills the hole at i with a place, which moves up as far as it must.
func (h *placeHeap) raise(i int, place uint32) {
	for ; i > 0 && h.compare(h.heap[(i-1)/2], place) < 0; i = (i - 1) / 2 {
		h.heap[i] = h.heap[(i-1)/2]
	}
	h.heap[i] = place
}

func (h *placeHeap) pop() uint32 {
	top, last, i := h.heap[0], len(h.heap)-1, 0
	for child := 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && h.compare(h.heap[child+1], h.heap[child]) > 0 {
			child++
		}
		h.heap[i] = h.heap[child]
	}
	h.raise(i, h.heap[last])
	h.heap = h.heap[:last]
	return top
}
