package poly

import (
	"cmp"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// places numbers the monomials of some products as they come.
//
// A monomial's key is a linear form in its exponents, so a product's key is a sum. Where the
// exponents fit a word as the digits of a number (Kronecker's substitution), the key tells
// monomials apart and orders them as lp does, and where they are dense it needs no hashing.
type places struct {
	ring    *Ring
	strides []uint64
	exact   bool     // no two monomials have one key
	dense   bool     // the table has an entry for each key
	table   []uint32 // a place plus 1
	shift   uint     // takes a hash to the table's size
	keys    []uint64 // by place
	exp     []int32  // by place

	row     Poly
	rowKeys []uint64
	cols    []uint32
}

const golden = 0x9e3779b97f4a7c15

// newPlaces is for about that many products of terms, all of which divide the box. A variable that
// the box lacks has no part in the keys, so it may occur if the others determine its exponent.
func newPlaces(r *Ring, box monomial.Mono, products int) *places {
	p, size := &places{ring: r, strides: make([]uint64, r.N), exact: true}, uint64(1)
	for v := r.N - 1; v >= 0; v-- {
		carry, next := bits.Mul64(size, uint64(box[v])+1)
		p.strides[v], size, p.exact = size*uint64(min(box[v], 1)), next, p.exact && carry == 0
	}
	if !p.exact {
		for v, x := 0, uint64(1); v < r.N; v++ {
			x = (x ^ x>>29) * golden
			p.strides[v] = x
		}
	}
	if p.dense = p.exact && size <= min(16*uint64(products), 1<<22); p.dense {
		p.table = make([]uint32, size)
	}
	return p
}

// reset forgets all places, and keeps the memory.
func (p *places) reset() {
	if p.dense {
		for _, key := range p.keys {
			p.table[key] = 0
		}
	} else {
		clear(p.table)
	}
	p.keys, p.exp = p.keys[:0], p.exp[:0]
}

func (p *places) count() int { return len(p.keys) }

func (p *places) mono(place uint32) monomial.Mono {
	return p.exp[int(place)*p.ring.N:][:p.ring.N]
}

func (p *places) key(m monomial.Mono) (key uint64) {
	for v, e := range m {
		key += uint64(e) * p.strides[v]
	}
	return key
}

// setRow chooses the polynomial that is to be multiplied.
func (p *places) setRow(g Poly) {
	p.row, p.rowKeys, p.cols = g, slices.Grow(p.rowKeys[:0], g.Len()), slices.Grow(p.cols[:0], g.Len())[:g.Len()]
	for j := range g.Len() {
		p.rowKeys = append(p.rowKeys, p.key(p.ring.Mono(g, j)))
	}
}

// times returns the places of m times the row's monomials. They are valid until the next call.
func (p *places) times(m monomial.Mono) []uint32 {
	offset, cols := p.key(m), p.cols[:len(p.rowKeys)]
	if p.dense {
		table := p.table[offset:]
		for j, key := range p.rowKeys {
			if table[key] == 0 {
				table[key] = p.add(offset+key, m, j)
			}
			cols[j] = table[key] - 1
		}
		return cols
	}
	p.reserve(p.count() + len(cols))
	table, mask := p.table, uint64(len(p.table)-1)
	for j, key := range p.rowKeys {
		key += offset
		at := key * golden >> (p.shift & 63)
		for table[at] != 0 && (p.keys[table[at]-1] != key || !p.exact && !p.holds(table[at]-1, m, j)) {
			at = (at + 1) & mask
		}
		if table[at] == 0 {
			table[at] = p.add(key, m, j)
		}
		cols[j] = table[at] - 1
	}
	return cols
}

// holds reports whether a place is that of m times the row's monomial j.
func (p *places) holds(place uint32, m monomial.Mono, j int) bool {
	for v, e := range p.ring.Mono(p.row, j) {
		if p.mono(place)[v] != m[v]+e {
			return false
		}
	}
	return true
}

// add makes a place for m times the row's monomial j, and returns it plus 1.
func (p *places) add(key uint64, m monomial.Mono, j int) uint32 {
	if len(p.keys) == cap(p.keys) {
		more := len(p.keys) + 2*len(p.rowKeys)
		p.keys, p.exp = slices.Grow(p.keys, more), slices.Grow(p.exp, more*len(m))
	}
	p.keys = append(p.keys, key)
	for v, e := range p.ring.Mono(p.row, j) {
		p.exp = append(p.exp, m[v]+e)
	}
	return uint32(len(p.keys))
}

// reserve keeps the hash table less than half full with n places.
func (p *places) reserve(n int) {
	if 2*n < len(p.table) {
		return
	}
	size := uint(bits.Len(uint(4 * n)))
	p.table, p.shift = make([]uint32, 1<<size), 64-size
	for place, key := range p.keys {
		at := key * golden >> p.shift
		for p.table[at] != 0 {
			at = (at + 1) & uint64(len(p.table)-1)
		}
		p.table[at] = uint32(place + 1)
	}
}

// compare orders places as lp does.
func (p *places) compare(a, b uint32) int {
	if p.exact {
		return cmp.Compare(p.keys[a], p.keys[b])
	}
	return slices.Compare(p.mono(a), p.mono(b))
}

// falling returns all places by falling monomial.
func (p *places) falling(t *task.Task) []uint32 {
	order := make([]uint32, 0, p.count())
	if p.dense && len(p.table) < 64*p.count() && p.ring.isLex() {
		for _, entry := range slices.Backward(p.table) {
			if entry != 0 {
				order = append(order, entry-1)
			}
		}
		return order
	}
	for place := range p.count() {
		order = append(order, uint32(place))
	}
	sortFalling(t, p.ring, p.exp, order)
	return order
}

func (r *Ring) isLex() bool {
	return len(r.Order) == 1 && r.Order[0].Kind == monomial.ByLex
}
