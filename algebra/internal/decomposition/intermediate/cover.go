package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/trace"
)

// piece is an unmixed ideal whose primes agree on which of the sets chosen so far
// are maximal independent sets for them.
type piece struct {
	Q, J basis // J is the radical
	sets sets
}

// cover parts the components of A's top dimension into pieces, and chooses sets of variables
// so that each piece has one and none can be dropped.
//
// The choice depends only on the variety: the sets that show in the leading ideal of an
// intersection are those that show for one of its parts. So it is the same over Q and modulo
// each lucky prime, however the primes split there.
func (w work) cover(A basis) (pieces []piece, chosen sets) {
	for rest := A; ; {
		set := latestSet(w.T, w.View(rest), w.parameters)
		var parted []piece
		for _, p := range pieces {
			parted = append(parted, w.partBy(p, set)...)
		}
		g := w.Over(rest, set)
		pieces, chosen = append(parted, piece{g.Contraction, w.radical(g), sets{set}}), append(chosen, set)
		codim := w.Ring.N - len(set)
		left := w.Degree(rest, codim)
		if left.Sub(left, w.Degree(g.Contraction, codim)).Sign() == 0 {
			break
		}
		rest, _ = w.QuotientUntil(rest, w.Beyond(g.Contraction, rest), func(K basis) bool { return w.Degree(K, codim).Cmp(left) == 0 })
	}
	had := make([]sets, len(pieces))
	for i, p := range pieces {
		had[i] = p.sets
	}
	chosen = needed(had, chosen)
	for i := range pieces {
		pieces[i].sets = had[i]
	}
	return pieces, chosen
}

// partBy splits a piece by whether its primes have a set.
func (w work) partBy(p piece, set []int) []piece {
	if showsDependent(w.Ring, trace.Plain(p.J), set) {
		return []piece{p}
	}
	J, more := w.Over(p.J, set).Contraction, append(slices.Clone(p.sets), set)
	if w.IsUnit(J) {
		return []piece{p}
	}
	having, others := w.split(p, J)
	if having.sets = more; others.J == nil {
		return []piece{having}
	}
	return []piece{having, others}
}

// split returns the part of p at the primes of J, which are some of its own, and the rest if there is any.
func (w work) split(p piece, J basis) (at, rest piece) {
	if w.Same(J, p.J) {
		return p, piece{}
	}
	others := w.Quotient(p.J, w.Beyond(J, p.J))
	at, rest = piece{J, J, slices.Clone(p.sets)}, piece{others, others, slices.Clone(p.sets)}
	if !w.Same(p.Q, p.J) {
		at.Q = w.Saturate(p.Q, others)
		rest.Q = w.Quotient(p.Q, w.Beyond(at.Q, p.Q))
	}
	return at, rest
}
