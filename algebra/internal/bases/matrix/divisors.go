package matrix

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/packed"
)

// divisorTree finds, of the leading monomials that divide a monomial, the one
// that is largest in lex. The multipliers then lie in the last variables, as in
// a Janet basis: few of them serve many rows, and chains of reducers stay short.
// It gives way to one whose tail is under half as long.
//
// It is a trie on the nonzero exponents, in preorder.
type divisorTree []treeNode

type treeNode struct {
	variable, exponent int32
	skip               int32 // the node after this one's subtree
	poly               int32 // at a leaf, and -1 elsewhere
	length             int32 // the shortest tail in the subtree
}

type treeEntry struct {
	lead monomial.Mono
	poly int32
}

// SetReducers chooses the polynomials that reduce the rows of the matrices to come.
func (s *Store) SetReducers(polys []int32) {
	n := s.Ring.N
	entries, leads := slices.Grow(s.entries[:0], len(polys)), slices.Grow(s.leads[:0], n*len(polys))
	for i, f := range polys {
		entries = append(entries, treeEntry{leads[i*n : (i+1)*n], f})
		s.Unpack(entries[i].lead, s.Lead(f))
	}
	s.entries, s.leads = entries, leads
	slices.SortFunc(entries, func(a, b treeEntry) int { return slices.Compare(b.lead, a.lead) })
	nodes := slices.Grow(s.index[:0], 3*len(polys))
	open := make([]int, 0, 16) // the path to the last leaf
	closeTo := func(depth int) {
		for _, at := range open[depth:] {
			nodes[at].skip = int32(len(nodes))
		}
		open = open[:depth]
	}
	for _, e := range entries {
		depth := 0
		for v, x := range e.lead {
			if x == 0 {
				continue
			}
			if depth == len(open) || nodes[open[depth]].variable != int32(v) || nodes[open[depth]].exponent != x {
				closeTo(depth)
				open, nodes = append(open, len(nodes)), append(nodes, treeNode{int32(v), x, 0, -1, math.MaxInt32})
			}
			depth++
		}
		closeTo(depth)
		leaf := treeNode{skip: int32(len(nodes) + 1), poly: e.poly, length: int32(len(s.Tail(e.poly)))}
		for _, at := range open {
			nodes[at].length = min(nodes[at].length, leaf.length)
		}
		nodes = append(nodes, leaf)
	}
	closeTo(0)
	s.index, s.units = nodes, s.units[:0]
	if s.Ring.Tagged && len(entries) > 0 && entries[len(entries)-1].lead[:2].Degree() > 0 { // all are vectors
		s.units = append(s.units, make([]span, entries[0].lead[0]+2)...)
		at := 0
		for ; at < len(nodes) && nodes[at].variable == 0 && nodes[at].exponent > 0; at = int(nodes[at].skip) {
			s.units[nodes[at].exponent] = span{at, int(nodes[at].skip)}
		}
		s.units[0] = span{at, len(nodes)}
	}
}

type span struct{ from, to int }

// Reducer returns the reducer for m, or -1. It needs scratch space for a monomial, and one more entry.
func (s *Store) Reducer(m packed.ID, mono monomial.Mono) int32 {
	nodes, within := s.index, span{0, len(s.index)}
	if s.Unpack(mono, m); len(s.units) > 0 {
		within = s.units[min(int(mono[0]), len(s.units)-1)]
	}
	best, below := int32(-1), int32(math.MaxInt32)
	for at := within.from; at < within.to; {
		n := &nodes[at]
		if n.exponent > mono[n.variable] || n.length >= below {
			at = int(n.skip)
			continue
		}
		if at++; n.poly >= 0 {
			best, below = n.poly, (n.length+1)/2
		}
	}
	return best
}
