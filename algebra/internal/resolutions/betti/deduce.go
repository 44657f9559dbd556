package betti

import (
	"cmp"
	"maps"
	"slices"
)

// deduce settles the one open map at an entry whose Betti number is known, and reports whether it did.
func (b *table) deduce(p place) bool {
	if p.level == len(b.bounds)-1 || b.isOpen(p) == b.isOpen(p.above()) {
		return false
	}
	number, ok := b.known(p)
	switch {
	case ok && b.isOpen(p):
		b.cancel(p, b.at(p)-number)
	case ok:
		b.cancel(p.above(), b.at(p)-number)
	}
	return ok
}

// known returns a Betti number that the others imply.
//
// In a minimal resolution each generator maps to some of lower degree. Below the codimension the dual
// is exact too, so each also has some of higher degree above it. A Gorenstein ring's resolution is its own dual.
func (b *table) known(p place) (int, bool) {
	has := func(level, side int) bool {
		return slices.ContainsFunc(slices.Collect(maps.Keys(b.bounds[level])), func(d int64) bool { return cmp.Compare(d, p.degree) == side })
	}
	if p.level > 0 && !has(p.level-1, -1) || p.level < b.codim && !has(p.level+1, 1) {
		return 0, true
	}
	if sum, ok := b.symmetry(); ok {
		mirror := place{b.codim - p.level, sum - p.degree}
		return b.at(mirror), !b.isOpen(mirror) && !b.isOpen(mirror.above())
	}
	return 0, false
}

// symmetry reports whether the resolution has rank 1 at its start and at the codimension, and returns the sum of
// those two degrees. It then ends there: a map from rank 1 that is not 0 has no kernel.
func (b *table) symmetry() (sum int64, ok bool) {
	if b.codim+1 >= len(b.bounds) {
		return 0, false
	}
	for _, end := range []map[int64]int{b.bounds[0], b.bounds[b.codim]} {
		if !slices.Equal(slices.Collect(maps.Values(end)), []int{1}) {
			return 0, false
		}
		sum += slices.Collect(maps.Keys(end))[0]
	}
	return sum, true
}
