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

func (b *table) levels() []map[int64]int {
	levels := b.bounds[:len(b.bounds)-1]
	for len(levels) > 0 && len(levels[len(levels)-1]) == 0 {
		levels = levels[:len(levels)-1]
	}
	return levels
}

func (b *table) total() (sum int) {
	for _, p := range b.places() {
		sum += b.at(p)
	}
	return sum
}
