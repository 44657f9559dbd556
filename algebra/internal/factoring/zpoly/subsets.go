package zpoly

import (
	"cmp"
	"math"
	"math/big"
	"slices"
)

// sieve finds the divisors that consist of a few local factors, by meeting in the
// middle. A polynomial with hundreds of local factors mostly has many of those, and
// the lattice's cost grows with a high power of their number.
type sieve struct {
	*lifting
	prints   []uint64 // over a divisor's local factors, they add up to nearly 0
	used     []bool
	failures int
	rest     Poly
	divisors []Poly
	groups   [][]int // the divisors' local factors
}

// subset is some local factors, and the sum of their prints.
type subset struct {
	sum     uint64
	members []int
}

const (
	maxHalf    = 4 // of a divisor's local factors
	maxSubsets = 1 << 18
	printError = 1 << 16
)

func (l *lifting) sieve() *sieve {
	s := &sieve{lifting: l, prints: l.prints(), used: make([]bool, len(l.leaves)), rest: l.f}
	for half := 1; half <= maxHalf; half++ {
		s.match(s.subsets(half))
	}
	return s
}

// prints mixes the top 64 bits of some traces, with multipliers small enough to keep
// a divisor's sum within printError of 0.
func (l *lifting) prints() []uint64 {
	prints, sources, word := make([]uint64, len(l.leaves)), l.traces(), new(big.Int).SetUint64(math.MaxUint64)
	for column := range min(16, 2*(len(l.f)-2)) {
		if fractions, precision := sources[column%2].next(); precision >= 64 {
			multiplier := 1 + l.t.Rand().Uint64N(256)
			for i, x := range fractions {
				prints[i] += multiplier * x.And(rounded(x, precision-64), word).Uint64()
			}
		}
	}
	return prints
}

// subsets lists those of the unused local factors up to a size, or none if they are too many.
func (s *sieve) subsets(size int) []subset {
	all := []subset{{}}
	for i, mark := range s.prints {
		if s.t.Check(); s.used[i] {
			continue
		}
		for _, smaller := range all {
			if len(smaller.members) < size {
				all = append(all, subset{smaller.sum + mark, append(slices.Clip(smaller.members), i)})
			}
		}
		if len(all) > maxSubsets {
			return nil
		}
	}
	return all
}

// match tries each two subsets whose sums nearly cancel.
func (s *sieve) match(subsets []subset) {
	bySum := func(a subset, sum uint64) int { return cmp.Compare(a.sum, sum) }
	sorted := slices.Clone(subsets)
	slices.SortFunc(sorted, func(a, b subset) int { return bySum(a, b.sum) })
	for _, a := range subsets {
		s.t.Check()
		low := -a.sum - printError
		at, _ := slices.BinarySearchFunc(sorted, low, bySum)
		for k := range sorted {
			b := sorted[(at+k)%len(sorted)]
			if b.sum-low > 2*printError || s.failures > 4*len(s.prints) || s.anyUsed(a.members) {
				break
			}
			s.try(slices.Concat(a.members, b.members))
		}
	}
}

func (s *sieve) anyUsed(group []int) bool {
	return slices.ContainsFunc(group, func(i int) bool { return s.used[i] })
}

// try takes out the divisor with these local factors, if there is one.
func (s *sieve) try(group []int) {
	slices.Sort(group)
	if len(group) == 0 || len(slices.Compact(slices.Clone(group))) < len(group) || s.anyUsed(group) {
		return
	}
	g, rest := s.divisor(group, s.rest)
	if g == nil {
		s.failures++
		return
	}
	s.rest, s.divisors, s.groups = rest, append(s.divisors, g), append(s.groups, group)
	for _, i := range group {
		s.used[i] = true
	}
}

// unused lists the local factors of the rest.
func (s *sieve) unused() (group []int) {
	for i, used := range s.used {
		if !used {
			group = append(group, i)
		}
	}
	return group
}
