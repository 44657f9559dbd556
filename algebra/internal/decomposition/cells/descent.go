// Package cells covers a variety by irreducible pieces with no Groebner basis of its ideal.
//
// An equation a*x+b takes x out of the others where a is not 0, and becomes the two equations a and b
// elsewhere. One that factors splits the variety, and pseudo-division lowers degrees where none is linear.
// What is left is triangular (Wu 1978, Wang 1993). Each step parts the points exactly, so the generic point
// of each minimal prime ends in one piece, of which it is a component. Krull's theorem bounds its codimension
// by the number of links and equations at each step on its way, and pieces beyond that bound are dropped.
package cells

import (
	"errors"
	"slices"

	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Past these bounds on the terms of an equation, and on those that one step may make, bases are the better way.
const (
	longest    = 1500
	mostGrowth = 1e6
)

var errSwell = errors.New("the equations swell")

// descent holds what the branches share.
type descent struct {
	t      *task.Task
	r      *poly.Ring
	memory algebraic.Memory
}

func (d *descent) factors(f poly.Poly) []poly.Poly {
	return d.memory.Irreducibles(d.t, d.r, d.r.Normalize(f))
}

// Cover returns irreducible cells in the variety of gens, among them one for each minimal prime of at least some
// dimension, by falling dimension. The gens are nonzero and normalized, in a ring with no root. It fails if the equations swell.
func Cover(t *task.Task, r *poly.Ring, gens []poly.Poly, least int) (found []*Cell) {
	d := &descent{t: t, r: r, memory: algebraic.Memory{}}
	for open := []system{{equations: gens, codim: r.N - least}}; len(open) > 0; {
		t.Check()
		s, ok := d.tidied(open[len(open)-1])
		if open = open[:len(open)-1]; !ok {
			continue
		}
		next, triangular := d.step(s)
		if open = append(open, next...); triangular == nil {
			continue
		}
		c, again := d.cellOf(s, triangular)
		if c != nil {
			again = d.recalled(s, c)
		}
		if again == nil && c != nil {
			c.gens = with(gens, s.added...)
			found = append(found, c)
		} else if again != nil {
			open = append(open, *again)
		}
	}
	slices.SortStableFunc(found, func(a, b *Cell) int { return b.Dim - a.Dim })
	return slices.DeleteFunc(found, func(c *Cell) bool { return c.Dim < least })
}

// recalled returns s with the first waiting equation that does not vanish on its cell, or nil if all do.
func (d *descent) recalled(s system, c *Cell) *system {
	waiting := d.bySize(s.waiting)
	i := c.firstNonzero(d.t, waiting)
	if i < 0 {
		return nil
	}
	f := waiting[i]
	for _, l := range s.links {
		f = l.apply(d.t, d.r, f)
	}
	s.equations, s.waiting = with(s.equations, f), slices.Delete(waiting, i, i+1)
	return &s
}
