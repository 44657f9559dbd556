package small

import (
	"math/big"
	"slices"
	"sync"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

type term struct {
	mono
	c number
}

// element is a normalized polynomial.
type element struct {
	terms []term
	sugar int64
}

// run is one attempt. It fails by a negative budget, after which all that it holds is meaningless.
type run struct {
	layout
	numbers
	t          *task.Task
	ring       *poly.Ring
	elements   []element
	leads      []mono  // of the active elements
	active     []int32 // those whose leading monomial no later one divides
	pairs      []pair  // the next is last
	colons     []colon
	arena      []term
	sum, spare []term // a reduction's present and next state
	done       []term
	exponent   monomial.Mono
	weights    []int64 // of the sugar, or nil for the total degree
}

var runs = sync.Pool{New: func() any { return new(run) }}

// run calls work on a run in a ring, or in a direct sum of its copies.
func (a *Attempt) run(r *poly.Ring, summands int, work func(*run)) {
	const mostKept = 1 << 14
	if a.Failed() {
		return
	}
	b := runs.Get().(*run)
	if !b.set(r.N, r.Order, summands) {
		a.budget = unfit
		runs.Put(b)
		return
	}
	b.t, b.ring, b.field, b.budget, b.used, b.weights = a.t, r, r.F, a.budget, 0, nil
	b.field.P, b.exponent = r.P, slices.Grow(b.exponent[:0], r.N)[:r.N]
	b.elements, b.leads, b.active, b.pairs, b.arena = b.elements[:0], b.leads[:0], b.active[:0], b.pairs[:0], b.arena[:0]
	work(b)
	if a.budget, b.t, b.ring = b.budget, nil, nil; cap(b.arena)+cap(b.sum)+cap(b.pairs)+len(b.longs) < mostKept {
		runs.Put(b)
	}
}

// unfit is the budget after a monomial did not fit.
const unfit = -1 << 62

func (b *run) fail() { b.budget = unfit }

// load appends the numerators of f, in a summand.
func (b *run) load(to []term, f poly.Poly, summand int) []term {
	unit := b.unit(summand)
	b.budget -= int64(f.Len() * (2 + b.ring.N/2))
	for i := 0; i < f.Len() && b.budget >= 0; i++ {
		m, degree := b.pack(b.ring.Mono(f, i))
		if degree >= b.limit {
			b.fail()
		}
		if b.ring.P > 0 {
			to = append(to, term{m.plus(unit), number(f.Mod[i])})
		} else {
			to = append(to, term{m.plus(unit), b.fromBig(f.Num[i])})
		}
	}
	return to
}

// save returns a copy of f that lasts as long as the run.
func (b *run) save(f []term) []term {
	if len(f) > cap(b.arena)-len(b.arena) {
		b.arena = make([]term, 0, 2*(cap(b.arena)+len(f)))
	}
	b.arena = append(b.arena, f...)
	return b.arena[len(b.arena)-len(f):]
}

func (b *run) degree(m *mono) int64 {
	if b.unpack(b.exponent, m); b.weights != nil {
		return b.exponent.Weight(b.weights)
	}
	return b.exponent.Degree()
}

var one = big.NewInt(1)

// export returns polynomials with those terms, in a few allocations.
func (b *run) export(fs []element) []poly.Poly {
	count, n := 0, b.ring.N
	for _, f := range fs {
		count += len(f.terms)
	}
	all := poly.Poly{Exp: make([]int32, count*n)}
	if b.ring.P > 0 {
		all.Mod = make([]uint64, count)
	} else {
		all.Num = make([]*big.Int, count)
	}
	ints, digits := make([]big.Int, len(all.Num)), make([]big.Word, len(all.Num))
	polys, at := make([]poly.Poly, len(fs)), 0
	for k, f := range fs {
		from := at
		for i := range f.terms {
			b.unpack(all.Exp[at*n:], &f.terms[i].mono)
			if c := f.terms[i].c; b.ring.P > 0 {
				all.Mod[at] = uint64(c)
			} else {
				all.Num[at] = ints[at].SetBits(digits[at : at : at+1]).Set(b.big(c, 0))
			}
			at++
		}
		if all.Den = one; at > from {
			polys[k] = b.ring.Slice(all, from, at)
		}
	}
	return polys
}

// divisor returns the first active element whose leading monomial divides m, or -1.
func (b *run) divisor(m mono) int32 {
	guards, first := b.guards, b.first
	for i := range b.leads {
		if q := m.minus(b.leads[i]); (q.a&first|q.b|q.c|q.d)&guards == 0 {
			b.budget -= int64(1 + i/4)
			return b.active[i]
		}
	}
	b.budget -= int64(1 + len(b.leads)/4)
	return -1
}

// multiply sets the sum to m times f.
func (b *run) multiply(f []term, m mono) {
	b.sum = b.sum[:0]
	for i := range f {
		product := f[i].plus(m)
		if b.sum = append(b.sum, term{product, f[i].c}); b.flags(product) != 0 {
			b.fail()
		}
	}
}

// cancel takes the sum's terms from the given one on, and cancels that by a multiple of g.
// The sum is multiplied first, so that no fraction arises, and cancel returns by what.
func (b *run) cancel(from int, g []term) (scale number) {
	f, by, m := b.sum[from+1:], b.sum[from].c, b.sum[from].minus(g[0].mono)
	if scale = g[0].c; scale != 1 {
		common := b.gcd(by, scale)
		if by, scale = b.quo(by, common), b.quo(scale, common); scale != 1 {
			b.scale(f, scale)
		}
	}
	by, g = b.neg(by), g[1:]
	sum, seen := slices.Grow(b.spare[:0], len(f)+len(g)), uint64(0)
	for j := range g {
		product, c := g[j].plus(m), b.mul(g[j].c, by)
		for seen |= b.flags(product); len(f) > 0 && b.above(f[0].mono, product); f = f[1:] {
			sum = append(sum, f[0])
		}
		if len(f) > 0 && f[0].equal(product) {
			c, f = b.add(c, f[0].c), f[1:]
		}
		if c != 0 {
			sum = append(sum, term{product, c})
		}
	}
	b.sum, b.spare = append(sum, f...), b.sum
	if b.budget -= int64(4 + len(b.sum) + len(g)); seen != 0 {
		b.fail()
	}
	return scale
}

// reduce returns the normal form of the sum times a scale, which it also returns. The first terms
// of the sum are kept as they are. The result is valid until the next call.
func (b *run) reduce(kept int, element func(int32) []term) (rest []term, scale number) {
	b.done, scale = append(b.done[:0], b.sum[:kept]...), 1
	for at, steps := kept, 0; at < len(b.sum) && b.budget >= 0; steps++ {
		if steps&1023 == 0 {
			b.t.Check()
		}
		k := b.divisor(b.sum[at].mono)
		if k < 0 {
			b.done, at = append(b.done, b.sum[at]), at+1
		} else if g := element(k); b.budget >= 0 {
			if by := b.cancel(at, g); by != 1 {
				b.scale(b.done, by)
				scale = b.mul(scale, by)
			}
			at = 0
		}
	}
	return b.done, scale
}
