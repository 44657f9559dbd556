package algebra

import (
	"context"
	"errors"

	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// A number of a ring's field is a constant polynomial.

var errNotConstant = errors.New("the polynomial is not a number")

// Number returns the coefficient of term i.
func (f Poly) Number(i int) Poly {
	return f.ring.wrap(f.ring.ring.Constant(f.ring.ring.Number(f.poly, i)))
}

// Inverse returns 1/f, for a nonzero number.
func (f Poly) Inverse(ctx context.Context) (Poly, error) {
	r := f.ring.ring
	switch {
	case f.IsZero():
		return Poly{}, field.ErrZero
	case !f.IsConstant():
		return Poly{}, errNotConstant
	}
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly { return r.Constant(r.Field.Inverse(t, r.Number(f.poly, 0))) })
}

// Fraction returns the numerator and the denominator of a number. Over Q and its rational
// functions they have integer coefficients. An algebraic number is its own numerator.
func (f Poly) Fraction() (num, den Poly, err error) {
	r := f.ring.ring
	switch {
	case f.IsZero():
		return f, f.ring.One(), nil
	case !f.IsConstant():
		return Poly{}, Poly{}, errNotConstant
	}
	a, b := r.Field.Parts(r.Number(f.poly, 0))
	return f.ring.wrap(r.Constant(field.Number{Num: a})), f.ring.wrap(r.Constant(field.Number{Num: b})), nil
}

// Primitive is [Poly.Normalize] under a context.
func (f Poly) Primitive(ctx context.Context) (Poly, error) {
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly { return f.ring.ring.Normalize(t, f.poly) })
}

// DerivativeByParameter returns the partial derivative by the free parameter i.
func (f Poly) DerivativeByParameter(ctx context.Context, i int) (Poly, error) {
	r := f.ring.ring
	if i < 0 || i >= r.Field.Free() {
		return Poly{}, errors.New("only a variable or a free parameter has a derivative")
	}
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly { return r.DerivativeByParameter(t, f.poly, i) })
}
