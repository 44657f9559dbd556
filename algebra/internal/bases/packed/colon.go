package packed

import (
	"math/bits"
	"slices"
)

// Colon is a minimal generator of the monomial ideal (others):m.
type Colon struct {
	Other   int  // the place of an element with lcm(Other, m) = Factor*m
	Factor  ID   // the generator
	Coprime bool // whether some such element is coprime to m
}

// Colons returns the minimal generators of (others):m.
func (t *Table) Colons(others []ID, m ID) []Colon {
	w, by := t.words, t.at(m)
	t.colons, t.rest = append(t.colons[:0], make([]uint64, (len(others)+1)*w)...), slices.Grow(t.rest[:0], len(others))
	all, single, rest := t.colons[w:], t.colons[:w], t.rest
	candidates := slices.Grow(t.candidates[:0], len(others))
	t.candidates = candidates
	for i, id := range others {
		q, ones, high := all[i*w:][:w], 0, uint64(0)
		for k, a := range t.at(id) {
			q[k] = t.colon(a, by[k], k)
			ones += bits.OnesCount64(q[k])
			high |= q[k] &^ (t.guards[k] & t.variables[k] >> ((t.width - 1) & 63))
		}
		if ones != 1 || high != 0 {
			rest = append(rest, i)
			continue
		}
		candidates = append(candidates, i)
		for k := range q {
			single[k] |= q[k]<<t.width - q[k]
		}
	}
	// Most generators are single variables, and one mask rules out their multiples.
	for _, i := range rest {
		var shared uint64
		for k, mask := range single {
			shared |= all[i*w+k] & mask
		}
		if shared == 0 {
			candidates = append(candidates, i)
		}
	}
	return t.minimalColons(others, candidates, func(i int) []uint64 { return all[i*w:][:w] })
}

func (t *Table) minimalColons(others []ID, candidates []int, factor func(int) []uint64) []Colon {
	minimal := t.minimal[:0]
	slices.SortFunc(candidates, func(i, j int) int {
		if c := slices.Compare(factor(i), factor(j)); c != 0 {
			return c
		}
		return j - i
	})
	for _, i := range candidates {
		q, coprime := factor(i), true
		for k, a := range t.at(others[i]) {
			coprime = coprime && a&t.variables[k] == q[k]
		}
		if last := len(minimal) - 1; last >= 0 && slices.Equal(factor(minimal[last].Other), q) {
			minimal[last].Coprime = minimal[last].Coprime || coprime
		} else if !slices.ContainsFunc(minimal, func(c Colon) bool { return t.divides(factor(c.Other), q) }) {
			minimal = append(minimal, Colon{Other: i, Coprime: coprime})
		}
	}
	narrow := t.layout // an insertion may widen the table
	for i, c := range minimal {
		narrow.unpack(t.mono, factor(c.Other))
		minimal[i].Factor = t.Insert(t.mono)
	}
	t.minimal = minimal
	return slices.Clone(minimal)
}

// IsLCM reports whether l is the least common multiple of a and b.
func (t *Table) IsLCM(l, a, b ID) bool {
	x, y := t.at(a), t.at(b)
	for k, word := range t.at(l) {
		if word&t.variables[k] != t.colon(x[k], y[k], k)+y[k]&t.variables[k] {
			return false
		}
	}
	return true
}
