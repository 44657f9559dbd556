// Package packed stores the monomials of one computation, each once, packed in
// words and named by a small number.
package packed

import (
	"cmp"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// ID names a monomial of a Table.
type ID = uint32

// One is the monomial 1.
const One ID = 0

// Table is a hash table of monomials. It widens their fields when one overflows,
// which keeps their IDs.
type Table struct {
	*layout
	order monomial.Order
	data  []uint64 // words per monomial, with room for as many as the slots allow
	slots []ID     // an ID plus 1
	shift uint
	next  []uint64 // the monomial being looked up
	mono  monomial.Mono

	// Scratch space for Colons.
	colons           []uint64
	rest, candidates []int
	minimal          []Colon

	// What an insertion writes stands last, away from the cache lines that other threads read.
	lock  sync.Mutex // for those of a Multiplier
	count int
	_     [64]byte
}

// NewTable returns a table for n variables under an ordering.
func NewTable(n int, order monomial.Order) *Table {
	t := &Table{layout: newLayout(n, order, 8), order: order, mono: make(monomial.Mono, n)}
	t.next = make([]uint64, t.words)
	t.rehash(256)
	t.intern()
	return t
}

// Len returns the number of monomials.
func (t *Table) Len() int { return t.count }

// Cap returns a bound on the IDs that Multipliers can add.
func (t *Table) Cap() int { return len(t.slots) / 4 }

func (t *Table) at(id ID) []uint64 { return t.data[int(id)*t.words:][:t.words] }

const mix0, mix1 = 0x9e3779b97f4a7c15, 0xc2b2ae3d27d4eb4f

// The fields sit in the high bits, which a product alone would hardly mix.
func hash2(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a^mix0, b^mix1)
	return (hi ^ lo) * mix0
}

func hash(words []uint64) uint64 {
	h := words[0]
	for _, w := range words[1:] {
		h = hash2(h, w)
	}
	return h
}

func (t *Table) rehash(size int) {
	t.slots, t.shift = make([]ID, size), uint(65-bits.Len(uint(size)))
	clear(t.slots) // fresh pages that are read first fault twice
	t.data = append(make([]uint64, 0, t.Cap()*t.words), t.data[:t.count*t.words]...)[:t.Cap()*t.words]
	for id := range ID(t.Len()) {
		at := hash(t.at(id)) >> t.shift
		for t.slots[at] != 0 {
			at = (at + 1) & uint64(size-1)
		}
		t.slots[at] = id + 1
	}
}

// find returns the slot of a monomial, or the empty one where it belongs, and what that holds.
func (t *Table) find(words []uint64) (slot *ID, holds ID) {
	for at := hash(words) >> t.shift; ; at = (at + 1) & uint64(len(t.slots)-1) {
		if holds = atomic.LoadUint32(&t.slots[at]); holds == 0 || slices.Equal(t.at(holds-1), words) {
			return &t.slots[at], holds
		}
	}
}

// intern returns the ID of t.next.
func (t *Table) intern() ID {
	slot, holds := t.find(t.next)
	switch {
	case holds != 0:
		return holds - 1
	case t.count == t.Cap():
		t.rehash(2 * len(t.slots))
		return t.intern()
	}
	copy(t.at(ID(t.count)), t.next)
	t.count++
	*slot = ID(t.count)
	return *slot - 1
}

func (t *Table) widen() {
	if t.width == 32 {
		task.Fail(monomial.ErrDegree)
	}
	wide, m := newLayout(len(t.mono), t.order, 2*t.width), make(monomial.Mono, len(t.mono))
	data := make([]uint64, t.Len()*wide.words)
	for id := range t.Len() {
		t.Unpack(m, ID(id))
		wide.pack(data[id*wide.words:][:wide.words], m)
	}
	t.layout, t.data, t.next = wide, data, make([]uint64, wide.words)
	t.rehash(len(t.slots))
}

// Insert returns the ID of m.
func (t *Table) Insert(m monomial.Mono) ID {
	for !t.pack(t.next, m) {
		t.widen()
	}
	return t.intern()
}

// Unpack writes a monomial's exponents to m.
func (t *Table) Unpack(m monomial.Mono, id ID) { t.unpack(m, t.at(id)) }

// Mono returns a monomial's exponents.
func (t *Table) Mono(id ID) monomial.Mono {
	m := make(monomial.Mono, len(t.mono))
	t.Unpack(m, id)
	return m
}

// Exponent returns that of one variable.
func (t *Table) Exponent(id ID, v int) int32 {
	return int32(t.at(id)[t.exponents[v].word] >> t.exponents[v].shift & (1<<t.width - 1))
}

// Degree returns the ordering's first weighted degree, and 0 if it has none.
func (t *Table) Degree(id ID) int64 {
	if len(t.weights) == 0 {
		return 0
	}
	f := &t.weights[0]
	return int64(t.at(id)[f.word] >> f.shift & (1<<f.width - 1))
}

// Mul returns a*b.
func (t *Table) Mul(a, b ID) ID {
	var overflow uint64
	x, y := t.at(a), t.at(b)
	for k := range t.next {
		t.next[k] = x[k] + y[k]
		overflow |= t.next[k] & t.guards[k]
	}
	if overflow != 0 {
		t.widen()
		return t.Mul(a, b)
	}
	return t.intern()
}

// Div returns a/b, for b dividing a.
func (t *Table) Div(a, b ID) ID {
	x, y := t.at(a), t.at(b)
	for k := range t.next {
		t.next[k] = x[k] - y[k]
	}
	return t.intern()
}

// Divides reports whether a divides b.
func (t *Table) Divides(a, b ID) bool { return t.divides(t.at(a), t.at(b)) }

// Compare returns the sign of a-b in the ordering.
func (t *Table) Compare(a, b ID) int {
	x, y := t.at(a), t.at(b)
	for k, flip := range t.flips {
		if x[k] != y[k] {
			return cmp.Compare(x[k]^flip, y[k]^flip)
		}
	}
	return 0
}
