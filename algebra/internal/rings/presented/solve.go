package presented

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/solving/points"
	"diq/algebra/internal/task"
)

// requireSolvable fails unless I has finitely many points, which are made of numbers.
func (I *Ideal) requireSolvable(t *task.Task) {
	r := I.Ring
	r.Field.RequireExact()
	switch {
	case r.Field.Free() > 0:
		task.Fail(errors.New("solutions are numbers, so the field must have no free parameter"))
	case !r.IsGlobal():
		task.Fail(errors.New("solving needs a global ordering, such as dp: under this one the ring does not see all points"))
	}
	if d := I.Dim(t); d > 0 {
		task.Fail(fmt.Errorf("solving needs an ideal of dimension 0, which has finitely many solutions, and this one has dimension %d", d))
	}
}

// overRationals returns I upstairs, where a root is a variable like the others.
func (I *Ideal) overRationals(t *task.Task) *ideal.Ideal {
	return I.upstairs(t).In(t, I.Ring.Up.Flat())
}

// Points returns the complex solutions in characteristic 0, and the value that a parameter is given.
func (I *Ideal) Points(t *task.Task, want points.Request) ([]points.Point, points.Number) {
	I.requireSolvable(t)
	if k := I.Ring.Field; k.IsAlgebraic() {
		return points.Over(t, I.overRationals(t), k.Minimal, want)
	}
	return points.Of(t, I.overRationals(t), want), points.Number{}
}

// CountReal returns the number of distinct real solutions in characteristic 0.
func (I *Ideal) CountReal(t *task.Task) int {
	if I.requireSolvable(t); I.Ring.Field.IsPrime() {
		return points.CountReal(t, I.overRationals(t))
	}
	found, _ := I.Points(t, points.Request{Digits: 1, OnlyReal: true})
	return len(found)
}

// RationalPoint is a solution in the ring's own field.
type RationalPoint struct {
	Coordinates  []Poly
	Multiplicity int
}

// RationalPoints returns them by their coordinates. They are the primes of degree 1.
func (I *Ideal) RationalPoints(t *task.Task) (found []RationalPoint) {
	I.requireSolvable(t)
	r := I.Ring
	vars := fieldpoly.Each(r.Up.Complement(nil)[:r.N], r.Var)
	for _, c := range I.Decompose(t) {
		if length := c.Primary.VectorDim(t); c.Prime.VectorDim(t).BitLen() == 1 {
			if length.BitLen() > 31 {
				task.Fail(poly.ErrTooLarge)
			}
			found = append(found, RationalPoint{c.Prime.Reduce(t, vars...), int(length.Int64())})
		}
	}
	slices.SortFunc(found, func(p, q RationalPoint) int { return slices.CompareFunc(p.Coordinates, q.Coordinates, r.Compare) })
	return found
}
