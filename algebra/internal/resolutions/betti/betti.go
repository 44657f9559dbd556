// Package betti finds the graded Betti numbers of a module over Q or F_p, with no minimal resolution.
//
// Schreyer's frame bounds them, and ranks say how much of it cancels. Those come from the constant
// parts of Schreyer's resolution, which suits sparse equations in many variables, or from the Koszul
// complex of a linear section, which suits dense ones.
package betti

import (
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/schreyer"
	"diq/algebra/internal/task"
)

// Numbers counts by degree the generators at each level of the minimal resolution, up to a length.
// Over Q it may report that neither complex serves.
//
// Modulo a permissible prime the module keeps its Hilbert series, and its minimal resolution there lifts to one
// over Q that need not be minimal. So only the maps between two nonzero entries are left to be settled exactly.
func Numbers(t *task.Task, M *graded.Module, length int) (levels []map[int64]int, ok bool) {
	defer t.Phase("Betti numbers")()
	codim := M.Codim(t)
	M = M.Trimmed(t).ByAxes(t, codim)
	frame := schreyer.NewFrame(t, M, min(length, M.Variables())+1)
	if M.Ring.P > 0 {
		return modulo(t, M, frame, codim, M.Ring.P).levels(), true
	}
	b := modulo(t, M, frame, codim, firstPrime(t, M))
	clear(b.settled)
	if t.Test("no Betti numbers modulo the prime can cancel", len(b.open()) == 0) {
		return b.levels(), true
	}
	p := modular.RandomPrime(t, M.Basis)
	if t.Probabilistic {
		other := modulo(t, M, frame, codim, p)
		t.Test("the Betti numbers hold at a fresh prime (probabilistic, not a proof)", other.total() >= b.total())
		return slices.MinFunc([]*table{b, other}, func(x, y *table) int { return x.total() - y.total() }).levels(), true
	}
	defer t.Phase("proof")()
	ok = b.complete(t, M, frame, p)
	return b.levels(), ok
}

// modulo returns the table over F_p, where Schreyer's resolution always serves.
func modulo(t *task.Task, M *graded.Module, frame *schreyer.Frame, codim int, p uint64) *table {
	if M.Ring.P == 0 {
		M = M.Modulo(p)
	}
	b := newTable(frame.Counts(), codim)
	b.complete(t, M, frame.Of(M), p)
	return b
}

// firstPrime returns the first permissible one of the task's chosen primes, or a random one.
func firstPrime(t *task.Task, M *graded.Module) uint64 {
	for _, p := range t.Primes {
		if !slices.ContainsFunc(M.Basis, func(f poly.Poly) bool { return zp.New(p).FromBig(f.Num[0]) == 0 }) {
			return p
		}
	}
	return modular.RandomPrime(t, M.Basis)
}
