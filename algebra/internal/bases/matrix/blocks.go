package matrix

import (
	"slices"

	"diq/algebra/internal/bases/packed"
)

// block is a sheet times a monomial, worked out from the place filled on.
type block struct {
	cols          []uint32
	by            packed.Ratio
	sheet, filled int32
	waiting       partialBundle
}

// from returns the columns of the tail that starts there, which may lie past the cut.
func (b *block) from(start int32) []uint32 { return b.cols[min(int(start), len(b.cols)):] }

// blockTable finds a matrix's blocks again. If the monomials widen it misses the
// earlier ones, which costs only a copy.
type blockTable struct {
	list   []block
	slots  []int32 // a block's number plus 1
	hashed int
}

func (b *blockTable) reset() {
	b.list, b.slots, b.hashed = b.list[:0], append(b.slots[:0], make([]int32, 32)...), 0
}

func (b *blockTable) slot(t *packed.Table, sheet int32, by packed.Ratio) *int32 {
	for at := (t.Hash(by) + uint64(sheet)*0x9e3779b97f4a7c15) >> 32; ; at++ {
		slot := &b.slots[at&uint64(len(b.slots)-1)]
		if *slot == 0 || b.list[*slot-1].sheet == sheet && t.Same(b.list[*slot-1].by, by) {
			return slot
		}
	}
}

// find returns a block's number. One that is not shared is always fresh.
func (b *blockTable) find(t *packed.Table, sheet int32, by packed.Ratio, shared bool) (number int32, fresh bool) {
	if shared {
		if 2*b.hashed >= len(b.slots) {
			b.grow(t)
		}
		slot := b.slot(t, sheet, by)
		if *slot != 0 {
			return *slot - 1, false
		}
		*slot = int32(len(b.list) + 1)
		b.hashed++
	}
	if len(b.list) == cap(b.list) {
		b.list = slices.Grow(b.list, len(b.list)) // append's small steps would leave much garbage
	}
	b.list = append(b.list, block{by: by, sheet: sheet})
	return int32(len(b.list) - 1), true
}

func (b *blockTable) grow(t *packed.Table) {
	old := slices.DeleteFunc(slices.Clone(b.slots), func(n int32) bool { return n == 0 })
	b.slots = append(b.slots[:0], make([]int32, 4*len(b.slots))...)
	for _, n := range old {
		*b.slot(t, b.list[n-1].sheet, b.list[n-1].by) = n
	}
}

// arena hands out lists of columns from chunks that can be used again.
type arena struct {
	rest        []uint32
	used, spare [][]uint32
}

func (a *arena) allocate(n int) []uint32 {
	for len(a.rest) < n {
		if last := len(a.spare) - 1; last >= 0 {
			a.rest, a.spare = a.spare[last], a.spare[:last]
		} else {
			a.rest = make([]uint32, max(n, 128<<min(len(a.used), 10)))
		}
		a.used = append(a.used, a.rest)
	}
	list := a.rest[:n:n]
	a.rest = a.rest[n:]
	return list
}

// take returns the chunks in use, and starts anew.
func (a *arena) take() (used [][]uint32) {
	used, a.used, a.rest = a.used, nil, nil
	return used
}

func (a *arena) release(chunks [][]uint32) {
	for _, chunk := range slices.Backward(chunks) {
		a.spare = append(a.spare, chunk)
	}
}
