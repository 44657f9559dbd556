package variety

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/cells"
	"diq/algebra/internal/task"
)

// ofCells takes the cells by falling dimension, so that one in no earlier prime's variety is a component.
func ofCells(t *task.Task, I *ideal.Ideal, cover []*cells.Cell) (primes []*ideal.Ideal) {
	// A complete intersection has no embedded prime (Macaulay).
	if len(cover) == 1 && cover[0].IsRegular() {
		return []*ideal.Ideal{I.Std(t)}
	}
	for len(cover) > 0 {
		n := 1
		for n < len(cover) && cover[n].Dim == cover[0].Dim {
			n++
		}
		found := make([]*ideal.Ideal, n)
		t.Each(n, func(t *task.Task, i int) { found[i] = primeOutside(t, cover[i], primes) })
		higher := len(primes)
		for _, P := range found {
			if P != nil && !slices.ContainsFunc(primes[higher:], func(Q *ideal.Ideal) bool { return P.Equal(t, Q) }) {
				primes = append(primes, P)
			}
		}
		cover = cover[n:]
	}
	return primes
}

// primeOutside returns a cell's prime, or nil if that holds one of primes. A point of the cell shows which of them it may
// hold. Putting the cell into their bases may swell, so that takes turns with the way by its own basis.
func primeOutside(t *task.Task, c *cells.Cell, primes []*ideal.Ideal) *ideal.Ideal {
	primes = slices.DeleteFunc(slices.Clone(primes), func(P *ideal.Ideal) bool { return c.Leaves(P.Basis(t)) })
	if len(primes) == 0 {
		return c.Prime(t)
	}
	return task.Turns(t,
		task.Way[*ideal.Ideal]{Share: 1, Work: func(t *task.Task) *ideal.Ideal {
			if slices.ContainsFunc(primes, func(P *ideal.Ideal) bool { return c.Inside(t, P.Basis(t)) }) {
				return nil
			}
			return c.Prime(t)
		}},
		task.Way[*ideal.Ideal]{Share: 1, Work: func(t *task.Task) *ideal.Ideal { return unlessOver(t, c.Prime(t), primes) }})
}

// unlessOver returns Q, or nil if it holds one of primes.
func unlessOver(t *task.Task, Q *ideal.Ideal, primes []*ideal.Ideal) *ideal.Ideal {
	if slices.ContainsFunc(primes, func(P *ideal.Ideal) bool { return P.Inside(t, Q) }) {
		return nil
	}
	return Q
}
