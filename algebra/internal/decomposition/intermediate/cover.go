package intermediate

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// piece is an unmixed ideal whose primes agree on which of the sets chosen so far
// are maximal independent sets for them.
type piece struct {
	Q, J basis // J is the radical
	sets [][]int
}

// cover parts the components of A's top dimension into pieces, and chooses sets of variables
// so that each piece has one and none can be dropped.
//
// The choice depends only on the variety: the sets that show in the leading ideal of an
// intersection are those that show for one of its parts. So it is the same over Q and modulo
// each lucky prime, however the primes split there.
func (w work) cover(A basis) (pieces []piece, sets [][]int) {
	for rest := A; ; {
		set := w.nextSet(rest)
		var parted []piece
		for _, p := range pieces {
			parted = append(parted, w.partBy(p, set)...)
		}
		g := w.Over(rest, set)
		pieces, sets = append(parted, piece{g.Contraction, w.radical(g), [][]int{set}}), append(sets, set)
		codim := w.Ring.N - len(set)
		left := w.Degree(rest, codim)
		if left.Sub(left, w.Degree(g.Contraction, codim)).Sign() == 0 {
			break
		}
		rest, _ = w.QuotientUntil(rest, w.Beyond(g.Contraction, rest), func(K basis) bool { return w.Degree(K, codim).Cmp(left) == 0 })
	}
	return pieces, needed(pieces, sets)
}

// needed drops each set in turn that is no piece's only one.
func needed(pieces []piece, sets [][]int) (kept [][]int) {
	for _, set := range sets {
		if slices.ContainsFunc(pieces, func(p piece) bool { return len(p.sets) == 1 && p.has(set) }) {
			kept = append(kept, set)
			continue
		}
		for i := range pieces {
			pieces[i].sets = slices.DeleteFunc(pieces[i].sets, func(s []int) bool { return slices.Equal(s, set) })
		}
	}
	return kept
}

func (p piece) has(set []int) bool {
	return slices.ContainsFunc(p.sets, func(s []int) bool { return slices.Equal(s, set) })
}

// errDependent shows a prime to be unlucky.
var errDependent = errors.New("a component lies over a relation among the parameters")

// nextSet returns the latest of the largest independent sets that I's leading ideal over the parameters shows.
func (w work) nextSet(I basis) []int {
	r, n, leads := w.Ring, w.Ring.N-w.parameters, w.Leads(I)
	if w.parameters > 0 {
		leads = w.View(I).In(w.T, r.WithOrder(slices.Concat(monomial.DegRevLex(0, n), monomial.DegRevLex(n, r.N)))).Leads(w.T)
		for i, m := range leads {
			leads[i] = m[:n]
		}
		leads = monomial.Minimal(w.T, leads)
	}
	sets := monomial.AllIndependent(w.T, n, leads, false)
	if top, _ := monomial.Independent(w.T, r.N, w.Leads(I)); len(sets) == 0 || len(sets[0])+w.parameters < len(top) {
		task.Fail(errDependent)
	}
	return slices.Concat(slices.MaxFunc(sets, slices.Compare), r.Complement(nil)[n:])
}

// partBy splits a piece by whether its primes have a set.
func (w work) partBy(p piece, set []int) []piece {
	if showsDependent(w.Ring, trace.Plain(p.J), set) {
		return []piece{p}
	}
	J, sets := w.Over(p.J, set).Contraction, append(slices.Clone(p.sets), set)
	if w.IsUnit(J) {
		return []piece{p}
	}
	having, others := w.split(p, J)
	if having.sets = sets; others.J == nil {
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

// showsDependent reports whether one of fs has no other variables than those of a set.
func showsDependent(r *poly.Ring, fs []poly.Poly, set []int) bool {
	bound := r.Complement(set)
	return slices.ContainsFunc(fs, func(f poly.Poly) bool {
		return !taped.Involves(r.Lead(f), bound) && !taped.Involves(r.Degrees(f), bound)
	})
}
