package small

import (
	"cmp"
	"math/bits"
	"slices"
)

// sieve finds the shortest of many elements whose leading monomial divides a monomial.
//
// A monomial's mask has a bit for each field that is at least 1, 2, ..., so it holds the masks of its
// divisors. For each value of each of its bytes, a table has the set of the elements that this leaves.
type sieve struct {
	*layout
	lowest   uint64 // bits of the fields of any word
	elements []int32
	leads    []mono
	sets     [][8][256]uint64 // by 64 elements
}

func (s *sieve) mask(m mono) (mask uint64) {
	guards := s.guards
	m = m.and(s.exponents)
	m = mono{m.a | guards, m.b | guards, m.c | guards, m.d | guards}
	for shift := uint(0); shift+words <= s.width; shift += words {
		m = m.minus(mono{s.lowest, s.lowest, s.lowest, s.lowest})
		mask |= (m.a&guards | m.b&guards>>1 | m.c&guards>>2 | m.d&guards>>3) >> (shift & 63)
	}
	return mask
}

// fill takes in a run's active elements.
func (s *sieve) fill(b *run) {
	s.layout, s.lowest = &b.layout, b.guards>>(b.width-1)
	s.elements, s.leads = append(s.elements[:0], b.active...), s.leads[:0]
	slices.SortStableFunc(s.elements, func(i, j int32) int { return cmp.Compare(len(b.terms(i)), len(b.terms(j))) })
	s.sets = slices.Grow(s.sets[:0], (len(s.elements)+63)/64)[:(len(s.elements)+63)/64]
	for w := range s.sets {
		group := s.elements[64*w : min(64*w+64, len(s.elements))]
		var having [64]uint64
		for i, k := range group {
			s.leads = append(s.leads, b.terms(k)[0].mono)
			for mask := s.mask(b.terms(k)[0].mono); mask != 0; mask &= mask - 1 {
				having[bits.TrailingZeros64(mask)] |= 1 << i
			}
		}
		for place := range s.sets[w] {
			sets := &s.sets[w][place]
			sets[255] = 1<<len(group) - 1
			for x := 254; x >= 0; x-- {
				lacking := bits.TrailingZeros(^uint(x))
				sets[x] = sets[x|1<<lacking] &^ having[8*place+lacking]
			}
		}
	}
}

// divisor returns the element for m, or -1.
func (s *sieve) divisor(m mono) int32 {
	x := s.mask(m)
	for w := range s.sets {
		by := &s.sets[w]
		left := by[0][byte(x)] & by[1][byte(x>>8)] & by[2][byte(x>>16)] & by[3][byte(x>>24)] &
			by[4][byte(x>>32)] & by[5][byte(x>>40)] & by[6][byte(x>>48)] & by[7][x>>56]
		for ; left != 0; left &= left - 1 {
			if i := 64*w + bits.TrailingZeros64(left); s.divides(s.leads[i], m) {
				return s.elements[i]
			}
		}
	}
	return -1
}
