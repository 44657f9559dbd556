// Package packed stores the monomials of one computation, each once, packed in
// words and named by a small number.
package packed

import (
	"cmp"
	"math/bits"
	"slices"

	"diq/algebra/internal/monomial"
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
	data  []uint64 // words per monomial
	slots []ID     // an ID plus 1
	shift uint
	next  []uint64 // the monomial being looked up
	mono  monomial.Mono
}

// NewTable returns a table for n variables under an ordering.
func NewTable(n int, order monomial.Order) *Table {
	t := &Table{layout: newLayout(n, order, 8), order: order, mono: make(monomial.Mono, n)}
	t.next = make([]uint64, t.words)
	t.rehash(128)
	t.intern()
	return t
}

// Len returns the number of monomials.
func (t *Table) Len() int { return len(t.data) / t.words }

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
	for id := range ID(t.Len()) {
		at := hash(t.at(id)) >> t.shift
		for t.slots[at] != 0 {
			at = (at + 1) & uint64(size-1)
		}
		t.slots[at] = id + 1
	}
}

// intern returns the ID of t.next.
func (t *Table) intern() ID {
	at := hash(t.next) >> t.shift
	for ; t.slots[at] != 0; at = (at + 1) & uint64(len(t.slots)-1) {
		if id := t.slots[at] - 1; slices.Equal(t.at(id), t.next) {
			return id
		}
	}
	id := ID(t.Len())
	t.data, t.slots[at] = append(t.data, t.next...), id+1
	if 3*int(id) > len(t.slots) {
		t.rehash(2 * len(t.slots))
	}
	return id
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

// MulAll sets products[i] to by*monos[i].
func (t *Table) MulAll(products, monos []ID, by ID) {
	for i := 0; i < len(monos); i++ {
		if t.words == 2 {
			if i += t.findProducts(products[i:], monos[i:], by); i == len(monos) {
				return
			}
		}
		products[i] = t.Mul(monos[i], by)
	}
}

// findProducts is MulAll on two words, as far as the products are known.
func (t *Table) findProducts(products, monos []ID, by ID) int {
	data, slots, shift := t.data, t.slots, t.shift&63
	by0, by1, mask := data[2*by], data[2*by+1], uint64(len(slots)-1)
	for i, m := range monos {
		a, b := data[2*m]+by0, data[2*m+1]+by1
		for at := hash2(a, b) >> shift; ; at = (at + 1) & mask {
			if slots[at] == 0 {
				return i
			}
			if id := slots[at] - 1; data[2*id] == a && data[2*id+1] == b {
				products[i] = id
				break
			}
		}
	}
	return len(monos)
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

// Sort puts distinct monomials in falling order.
func (t *Table) Sort(run *task.Task, ids []ID) {
	type keyed struct {
		key uint64
		id  ID
	}
	keys := make([]keyed, len(ids))
	for i, id := range ids {
		keys[i] = keyed{t.at(id)[0] ^ t.flips[0], id}
	}
	steps := 0
	slices.SortFunc(keys, func(a, b keyed) int {
		if steps++; steps&0xffff == 0 {
			run.Check()
		}
		switch {
		case a.key > b.key:
			return -1
		case a.key < b.key:
			return 1
		}
		return t.Compare(b.id, a.id)
	})
	for i, k := range keys {
		ids[i] = k.id
	}
}
