package schreyer

import "math/bits"

// index maps pairs of numbers to positive numbers. Looking up is most of the work
// on a resolution, and this takes a fraction of a general map's time.
type index struct {
	slots []slot
	shift uint
	count int
}

type slot struct{ a, b, value uint32 }

// reset empties the index, and must come before its first use.
func (x *index) reset() { x.resize(64) }

func (x *index) resize(size int) {
	if cap(x.slots) < size {
		x.slots = make([]slot, size)
	}
	x.slots, x.shift, x.count = x.slots[:size], uint(65-bits.Len(uint(size))), 0
	clear(x.slots)
}

func (x *index) find(a, b uint32) *slot {
	for at := (uint64(a)*0x9e3779b97f4a7c15 + uint64(b)*0xc2b2ae3d27d4eb4f) >> (x.shift & 63); ; at++ {
		if s := &x.slots[at&uint64(len(x.slots)-1)]; s.value == 0 || s.a == a && s.b == b {
			return s
		}
	}
}

// get returns a pair's value, or 0.
func (x *index) get(a, b uint32) uint32 { return x.find(a, b).value }

// set adds a pair that has no value.
func (x *index) set(a, b, value uint32) {
	if 3*x.count > len(x.slots) {
		used := make([]slot, 0, x.count)
		for _, s := range x.slots {
			if s.value != 0 {
				used = append(used, s)
			}
		}
		x.resize(4 * len(x.slots))
		for _, s := range used {
			x.set(s.a, s.b, s.value)
		}
	}
	*x.find(a, b) = slot{a, b, value}
	x.count++
}
