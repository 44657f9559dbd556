package presented

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Module returns the submodule with these generators of the free module of a positive rank over r.
// If they are homogeneous for some degrees of the unit vectors, the engine is told so.
func (r *Ring) Module(t *task.Task, rank int, columns [][]Poly) *Ideal {
	shifts := make([]int32, rank)
	if degrees, ok := r.Grade(rank, columns, monomial.Ones(r.N)); ok && slices.Max(degrees) < math.MaxInt32/2 {
		shifts = fieldpoly.Each(degrees, func(d int64) int32 { return int32(d) })
	}
	return r.Free(shifts).span(t, columns)
}

func (r *Ring) span(t *task.Task, columns [][]Poly) *Ideal {
	return New(r, fieldpoly.Each(columns, func(entries []Poly) Poly { return r.Vector(t, entries) })...)
}

// Columns returns the entries of a module's generators.
func (I *Ideal) Columns(t *task.Task) [][]Poly {
	return fieldpoly.Each(I.Gens, func(v Poly) []Poly { return I.Ring.Entries(t, v) })
}

// WithRank returns a module in a free module of at least that rank.
func (I *Ideal) WithRank(t *task.Task, rank int) *Ideal {
	if rank <= I.Ring.Rank() {
		return I
	}
	return I.Ring.scalars.Module(t, rank, I.Columns(t))
}

// Beside returns two modules as submodules of one free module.
func (I *Ideal) Beside(t *task.Task, J *Ideal) (_, _ *Ideal) {
	I = I.WithRank(t, J.Ring.Rank())
	if slices.Equal(I.Ring.Up.Shifts, J.Ring.Up.Shifts) {
		return I, &Ideal{I.Ring, J.Gens, J.known}
	}
	return I, I.Ring.span(t, J.Columns(t))
}

// Whole returns the free module r as a submodule of itself.
func (r *Ring) Whole() *Ideal {
	return New(r, fieldpoly.Each(r.Up.Units(), func(e poly.Poly) Poly { return r.Monomial(e.Exp[:r.N]) })...)
}
