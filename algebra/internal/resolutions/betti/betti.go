// Package betti finds the graded Betti numbers of a module over Q or F_p, with no minimal resolution.
//
// Schreyer's frame bounds them, and ranks say how much of it cancels. Those come from the constant
// parts of Schreyer's resolution, which suits sparse equations in many variables, or from the Koszul
// complex of a linear section, which suits dense ones.
package betti

import (
	"cmp"
	"math"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/koszul"
	"diq/algebra/internal/resolutions/schreyer"
	"diq/algebra/internal/task"
)

// Numbers counts by degree the generators at each level of the minimal resolution, up to a length.
// Over Q it may report that neither complex serves.
//
// Modulo a permissible prime the module keeps its Hilbert series, and its resolution there lifts to
// one over Q that need not be minimal. So only the maps between two nonzero entries are left to be settled exactly.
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

// complete settles each map, and reports whether it could. Schreyer's resolution goes first,
// for a part of the work that the Koszul complex would be. That is least if the section has finite length, and
// so the estimate is made again once the section is known.
func (b *table) complete(t *task.Task, M *graded.Module, frame *schreyer.Frame, p uint64) bool {
	if len(b.open()) == 0 {
		return true
	}
	c, series := frame.Complex(p), M.Series(t)
	hope := estimate{M, series, b.codim}.total(b.open())
	if b.climb(t, c, hope) {
		return true
	}
	if math.IsInf(hope, 1) {
		return false
	}
	section := M.Section(t, b.codim)
	costs := estimate{M, series, section.Variables()}
	work := costs.total(b.open())
	if work > hope && b.climb(t, c, work) {
		return true
	}
	if math.IsInf(work, 1) {
		return false
	}
	b.byKoszul(t, koszul.New(t, section, permissible(t, section, p)), costs)
	return true
}

func permissible(t *task.Task, M *graded.Module, p uint64) uint64 {
	if M.Ring.P == 0 {
		return modular.RandomPrime(t, M.Basis)
	}
	return p
}

// climb settles maps by Schreyer's resolution, while a part of the other way's work lasts. It reports whether it got to the end.
func (b *table) climb(t *task.Task, c *schreyer.Complex, other float64) (done bool) {
	defer t.Phase("Schreyer's resolution")()
	task.Catch(schreyer.ErrBudget, func() {
		task.Catch(schreyer.ErrIntegers, func() {
			if open := b.open(); len(open) > 0 {
				c.Allow(t, other/4, open[len(open)-1].level)
			}
			for open := b.open(); len(open) > 0; open = b.open() {
				level, top := c.Level()+1, slices.MaxFunc(open, func(p, q place) int { return cmp.Compare(p.degree, q.degree) }).degree
				ranks := c.Climb(t, top, func(d int64) bool { return b.isOpen(place{level, d}) })
				for _, p := range open {
					if p.level == level {
						b.settle(p, func(i int) int { return c.Counts()[i][p.degree] }, ranks[p.degree])
					}
				}
			}
			done = true
		})
	})
	return done
}

// byKoszul settles the cheap maps first. Next come those whose ends are nearest in size: where a
// row of the table ends they leave a 0, from which much follows.
func (b *table) byKoszul(t *task.Task, c *koszul.Complex, costs estimate) {
	defer t.Phase("Koszul homology")()
	for open := b.open(); len(open) > 0; open = b.open() {
		p := slices.MinFunc(open, func(p, q place) int { return cmp.Compare(costs.elimination(p), costs.elimination(q)) })
		if square := slices.MinFunc(open, func(p, q place) int { return cmp.Compare(b.imbalance(p), b.imbalance(q)) }); costs.elimination(p) > costs.elimination(square)/50 {
			p = square
		}
		t.Emit(event.Matrix{Degree: int(p.degree), Rows: c.Dim(t, p.level, p.degree), Columns: c.Dim(t, p.level-1, p.degree)})
		b.settle(p, func(i int) int { return c.Dim(t, i, p.degree) }, c.Rank(t, p.level, p.degree))
	}
}

func (b *table) imbalance(p place) float64 {
	return math.Abs(math.Log(float64(b.at(p)) / float64(b.at(p.below()))))
}
