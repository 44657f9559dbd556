package betti

import (
	"cmp"
	"maps"
	"slices"
)

// place is an entry of a table. It also names the map from there to the level below.
type place struct {
	level  int
	degree int64
}

// table holds upper bounds for the Betti numbers, at each level but the last, which only serves the one below.
//
// They are the dimensions of a complex whose homology has those numbers. So they fall to them by
// cancelling, for each map, its rank from the entries at both its ends.
type table struct {
	bounds  []map[int64]int // without zeros
	settled map[place]bool  // the maps that have nothing left to cancel
	codim   int
}

func newTable(counts []map[int64]int, codim int) *table {
	b := &table{settled: map[place]bool{}, codim: codim}
	for _, level := range counts {
		b.bounds = append(b.bounds, maps.Clone(level))
	}
	return b
}

func (b *table) at(p place) int {
	if p.level < 0 || p.level >= len(b.bounds) {
		return 0
	}
	return b.bounds[p.level][p.degree]
}

func (p place) below() place { return place{p.level - 1, p.degree} }
func (p place) above() place { return place{p.level + 1, p.degree} }

func (b *table) isOpen(p place) bool { return b.at(p) > 0 && b.at(p.below()) > 0 && !b.settled[p] }

// places returns those of the nonzero entries, by level and degree.
func (b *table) places() (places []place) {
	for i, level := range b.bounds {
		for d := range level {
			places = append(places, place{i, d})
		}
	}
	slices.SortFunc(places, func(p, q place) int { return cmp.Or(p.level-q.level, cmp.Compare(p.degree, q.degree)) })
	return places
}

// open returns the maps whose ranks are needed, after all that follows without one.
func (b *table) open() []place {
	for slices.ContainsFunc(b.places(), b.deduce) {
	}
	return slices.DeleteFunc(b.places(), func(p place) bool { return !b.isOpen(p) })
}

// cancel takes what is left of a map's rank from both its ends.
func (b *table) cancel(p place, rank int) {
	b.settled[p] = true
	for _, level := range b.bounds[p.level-1 : p.level+1] {
		if level[p.degree] -= rank; level[p.degree] == 0 {
			delete(level, p.degree)
		}
	}
}

// settle takes in a map's rank in any complex with the right homology. The alternating sum of that
// one's dimensions below the map is the rank plus the same sum of Betti numbers.
func (b *table) settle(p place, dim func(level int) int, rank int) {
	for i, sign := p.level-1, 1; i >= 0; i, sign = i-1, -sign {
		rank += sign * (b.at(place{i, p.degree}) - dim(i))
	}
	b.cancel(p, rank)
}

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

// symmetry reports whether the resolution has rank 1 at its start and at the codimension, where it must
// then end. It returns the sum of those two degrees.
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
