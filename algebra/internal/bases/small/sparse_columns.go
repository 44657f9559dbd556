package small

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/task"
)

// columns numbers the monomials that some reductions meet, and keeps the multiples of elements that they use.
type columns struct {
	*sparse
	monos []mono
	cells []cell
	rows  []int32  // for a reducible monomial, where its reducer's tail starts in lists, or -1 until that is needed
	slots []uint32 // a column plus 1
	shift uint
	lists []uint32
}

type cell struct {
	value   number
	stamp   int32 // of the last reduction that touched it
	reducer int32 // or -1
}

func (c *columns) reset() {
	size := 2 * len(c.monos)
	c.monos, c.cells, c.rows, c.lists = c.monos[:0], c.cells[:0], c.rows[:0], c.lists[:0]
	c.rehash(size)
}

func (c *columns) hash(m mono) uint64 {
	const mix0, mix1 = 0x9e3779b97f4a7c15, 0xc2b2ae3d27d4eb4f
	a, b := bits.Mul64(m.a^mix0, m.b^mix1)
	x, y := bits.Mul64(m.c^mix1, m.d^mix0)
	return (a ^ b + x ^ y) * mix0 >> (c.shift & 63)
}

// rehash makes more than size slots, and room for a column in each fourth.
func (c *columns) rehash(size int) {
	width := bits.Len(uint(size) | 255)
	c.slots, c.shift = slices.Grow(c.slots[:0], 1<<width)[:1<<width], uint(64-width)
	room := len(c.slots)/4 - len(c.monos)
	c.monos, c.cells, c.rows = slices.Grow(c.monos, room), slices.Grow(c.cells, room), slices.Grow(c.rows, room)
	clear(c.slots)
	for i, m := range c.monos {
		at := c.hash(m)
		for c.slots[at] != 0 {
			at = (at + 1) & uint64(len(c.slots)-1)
		}
		c.slots[at] = uint32(i + 1)
	}
}

// multiples appends the columns of f times m to the lists, and returns them.
func (c *columns) multiples(f []term, m mono) []uint32 {
	if need := 4 * (len(c.monos) + len(f)); need > len(c.slots) {
		c.rehash(need)
	}
	if len(c.lists)+len(f) > cap(c.lists) {
		c.lists = slices.Grow(c.lists, len(c.lists)+len(f))
	}
	c.lists = c.lists[:len(c.lists)+len(f)]
	list, slots := c.lists[len(c.lists)-len(f):], c.slots
	for k := range f {
		product := f[k].plus(m)
		at := c.hash(product)
		for slots[at] != 0 && !c.monos[slots[at]-1].equal(product) {
			at = (at + 1) & uint64(len(slots)-1)
		}
		if slots[at] == 0 {
			slots[at] = c.open(product)
		}
		list[k] = slots[at] - 1
	}
	return list
}

// open adds a column, and returns how many there are.
func (c *columns) open(m mono) uint32 {
	if c.flags(m) != 0 {
		task.Fail(errUnsuited)
	}
	c.monos, c.cells, c.rows = append(c.monos, m), append(c.cells, cell{reducer: c.sieve.divisor(m)}), append(c.rows, -1)
	return uint32(len(c.monos))
}

// tail returns the columns of the tail of the multiple of g that leads in a column, whose reducer g is.
func (c *columns) tail(column uint32, g []term) []uint32 {
	if c.rows[column] < 0 {
		c.rows[column] = int32(len(c.lists))
		return c.multiples(g[1:], c.monos[column].minus(g[0].mono))
	}
	return c.lists[c.rows[column]:][:len(g)-1]
}
