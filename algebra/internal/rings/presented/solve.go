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
	if r.inWords(t) { // upstairs, the other points cost far more
		I = I.rationalPart(t.Quiet())
	}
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

// rationalPart returns the components of I at its points in the finite field. It adds ever higher powers of their
// equations, and once squaring those changes nothing, they lie in the components (Nakayama).
func (I *Ideal) rationalPart(t *task.Task) *Ideal {
	r, J := I.Ring, I.anyOrder(t).Std(t)
	s, part := J.Ring, J.fixedByFrobenius(t)
	for powers := part.Gens; ; {
		powers = J.Reduce(t, fieldpoly.Each(powers, func(f Poly) Poly { return s.Mul(t, f, f) })...)
		next := J.Plus(t, powers...).Std(t)
		if next.VectorDim(t).Cmp(part.VectorDim(t)) == 0 {
			return New(r, r.ConvertAll(t, s.Ring, part.Gens)...)
		}
		part = next
	}
}

// fixedByFrobenius returns I plus x^q - x for each variable, over the field of q elements.
func (I *Ideal) fixedByFrobenius(t *task.Task) *Ideal {
	r, q := I.Ring, I.Ring.Field.Size()
	for v := range r.N {
		power := r.One()
		for bit := q.BitLen() - 1; bit >= 0; bit-- {
			if power = r.Mul(t, power, power); q.Bit(bit) == 1 {
				power = r.Mul(t, power, r.Var(v))
			}
			power = I.Reduce(t, power)[0]
		}
		I = I.Plus(t, r.Sub(t, power, r.Var(v))).Std(t)
	}
	return I
}
