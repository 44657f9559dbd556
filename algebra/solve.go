package algebra

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/solving/points"
	"diq/algebra/internal/task"
)

// Solutions are the points at which an ideal vanishes.
type Solutions struct {
	// Ring has the ideal's variables, and holds the numbers.
	Ring *Ring
	// Points come with the real ones first, and then by their coordinates.
	Points []Point
	// Root is the number that the parameter of a number field stands for, and otherwise 0. It is the greatest
	// real root of the minimal polynomial, or else the one with the greatest real and then imaginary part.
	Root Poly
}

// Point is a solution.
type Point struct {
	Coordinates  []Poly // numbers: see [Poly.Complex]
	Multiplicity int
	IsReal       bool
}

// Solve returns the complex solutions of an ideal of dimension 0 over Q or a number field, in a ring over a
// [ComplexField]. Each real and imaginary part is the true one, rounded to so many significant digits.
// So a part is 0 only if it is exactly that. Over a finite field, Solve returns the points in that field.
func (I *Ideal) Solve(ctx context.Context, digits int) (Solutions, error) {
	if I.ring.Characteristic() == 0 {
		return I.solve(ctx, points.Request{Digits: digits})
	}
	return run(ctx, func(t *task.Task) Solutions {
		found := Solutions{Ring: I.ring, Root: I.ring.Zero()}
		for _, p := range I.ideal.RationalPoints(t) {
			found.Points = append(found.Points, Point{I.ring.wrapAll(p.Coordinates), p.Multiplicity, false})
		}
		return found
	})
}

// RealSolve is [Ideal.Solve] for the real solutions alone, which is far quicker if there are many others.
// The ring is over a [RealField], unless the Root is not real.
func (I *Ideal) RealSolve(ctx context.Context, digits int) (Solutions, error) {
	return I.solve(ctx, points.Request{Digits: digits, OnlyReal: true})
}

// CountReal returns the number of points of [Ideal.RealSolve].
func (I *Ideal) CountReal(ctx context.Context) (int, error) {
	if I.ring.Characteristic() > 0 {
		return 0, errNotReal
	}
	return run(ctx, I.ideal.CountReal)
}

var errNotReal = errors.New("real solutions need the characteristic 0")

func (I *Ideal) solve(ctx context.Context, want points.Request) (Solutions, error) {
	if I.ring.Characteristic() > 0 {
		return Solutions{}, errNotReal
	}
	return run(ctx, func(t *task.Task) Solutions {
		must(checkDigits(want.Digits, 0))
		found, root := I.ideal.Points(t, want)
		r := I.ring.floating(want, root)
		s := Solutions{Ring: r, Root: r.Zero()}
		if root.Re != nil {
			s.Root = r.complexNumber(root)
		}
		for _, p := range found {
			t.Check()
			point := Point{Multiplicity: p.Multiplicity, IsReal: p.IsReal()}
			for _, c := range p.Coordinates {
				point.Coordinates = append(point.Coordinates, r.complexNumber(c))
			}
			s.Points = append(s.Points, point)
		}
		return s
	})
}

// floating returns a ring with r's variables under lp, as Singular's solve does.
// The square root of -1 shares its name with a parameter only if that stands for it.
func (r *Ring) floating(want points.Request, root points.Number) *Ring {
	digits, taken := want.Digits, r.Variables()
	if root.Re != nil && (root.Re.Sign() != 0 || root.Im.Cmp(big.NewRat(1, 1)) != 0) {
		taken = slices.Concat(taken, r.Field().Parameters())
	}
	k, err := RealField(digits, digits)
	if !want.OnlyReal || root.Im != nil && root.Im.Sign() != 0 {
		unit := "i"
		for slices.Contains(taken, unit) {
			unit += "i"
		}
		k, err = ComplexField(digits, digits, unit)
	}
	must(err)
	s, err := k.Ring(r.Variables(), Block{Kind: Lex})
	must(err)
	return s
}

func (r *Ring) complexNumber(c points.Number) Poly {
	base := r.ring.Field.Base
	sum := base.Constant(c.Re)
	if c.Im.Sign() != 0 {
		sum = base.Add(sum, base.Scale(base.Var(0), c.Im))
	}
	return r.wrap(r.ring.Constant(field.Number{Num: sum}))
}
