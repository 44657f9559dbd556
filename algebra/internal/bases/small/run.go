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
	live       int     // the digits that the last sweep kept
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
	b.field.P, b.extension, b.exponent = r.P, a.extension, slices.Grow(b.exponent[:0], r.N)[:r.N]
	b.elements, b.leads, b.active, b.pairs, b.arena = b.elements[:0], b.leads[:0], b.active[:0], b.pairs[:0], b.arena[:0]
	b.digits, b.live = b.digits[:0], 0
	work(b)
	if a.budget, b.t, b.ring = b.budget, nil, nil; cap(b.arena)+cap(b.sum)+cap(b.pairs)+len(b.longs)+cap(b.digits) < mostKept {
		runs.Put(b)
	}
}

// unfit is the budget after a monomial did not fit.
const unfit = -1 << 62

func (b *run) fail() { b.budget = unfit }

// load appends the numerators of f, in a summand.
func (b *run) load(to []term, f poly.Poly, summand int) []term {
	if b.extension != nil {
		return b.gather(to, f, summand)
	}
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

// degree returns the sugar of m, and leaves its exponents in b.exponent.
func (b *run) degree(m *mono) int64 {
	if b.unpack(b.exponent, m); b.weights != nil {
		return b.exponent.Weight(b.weights)
	}
	return b.exponent.Degree()
}

var one = big.NewInt(1)

// export returns polynomials with those terms, in a few allocations.
func (b *run) export(fs []element) []poly.Poly {
	if b.extension != nil {
		return b.spread(fs)
	}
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

func (b *run) terms(k int32) []term { return b.elements[k].terms }

func (b *run) keepElement(f []term, sugar int64) int32 {
	b.normalize(f)
	b.elements = append(b.elements, element{b.save(f), sugar})
	return int32(len(b.elements) - 1)
}

func (b *run) activate(k int32) {
	b.active, b.leads = append(b.active, k), append(b.leads, b.terms(k)[0].mono)
}

func (b *run) sortByLead(ks []int32) {
	slices.SortFunc(ks, func(i, j int32) int { return b.compare(b.terms(i)[0].mono, b.terms(j)[0].mono) })
}
