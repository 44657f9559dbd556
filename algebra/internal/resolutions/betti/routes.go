package betti

import (
	"cmp"
	"math"
	"slices"

	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/event"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/koszul"
	"diq/algebra/internal/resolutions/schreyer"
	"diq/algebra/internal/task"
)

// complete settles each map, and reports whether it could. The Koszul complex wants a section in as few variables as
// will do. Before each number of them is tried, Schreyer's resolution gets a part of the work that this would be.
func (b *table) complete(t *task.Task, M *graded.Module, frame *schreyer.Frame, p uint64) bool {
	if len(b.open()) == 0 {
		return true
	}
	c, series := frame.Complex(p), M.Series(t)
	for n := b.codim; ; n++ {
		work := estimate{M, series, n}.total(b.open())
		if b.climb(t, c, work) {
			return true
		}
		if math.IsInf(work, 1) {
			return false
		}
		if section, ok := M.Section(t, n); ok {
			if M.Ring.P == 0 { // the section's basis has leading coefficients of its own
				p = modular.RandomPrime(t, section.Basis)
			}
			b.byKoszul(t, koszul.New(t, section, p), estimate{M, series, section.Variables()})
			return true
		}
	}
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
