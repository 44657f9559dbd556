package algebra

import (
	"context"
	"fmt"

	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

func (I *Ideal) apply(ctx context.Context, op func(*presented.Ideal, *task.Task, *presented.Ideal) *presented.Ideal, J *Ideal) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return op(I.ideal, t, I.ring.ownIdeal(J)) })
}

// Quotient returns I:J, the polynomials f with f*J inside I.
func (I *Ideal) Quotient(ctx context.Context, J *Ideal) (*Ideal, error) {
	return I.apply(ctx, (*presented.Ideal).Quotient, J)
}

// Saturate returns I:J^inf, the union of the I:J^k.
func (I *Ideal) Saturate(ctx context.Context, J *Ideal) (*Ideal, error) {
	return I.apply(ctx, (*presented.Ideal).Saturate, J)
}

// SaturateWithExponent returns I:J^inf and the least k for which that is I:J^k.
func (I *Ideal) SaturateWithExponent(ctx context.Context, J *Ideal) (saturation *Ideal, k int, err error) {
	saturation, err = I.derive(ctx, func(t *task.Task) (S *presented.Ideal) {
		S, k = I.ideal.SaturateWithExponent(t, I.ring.ownIdeal(J))
		return S
	})
	return saturation, k, err
}

// DoubleQuotient returns I:(I:J).
func (I *Ideal) DoubleQuotient(ctx context.Context, J *Ideal) (*Ideal, error) {
	return I.apply(ctx, (*presented.Ideal).DoubleQuotient, J)
}

// DoubleSaturate returns I:(I:J^inf)^inf.
func (I *Ideal) DoubleSaturate(ctx context.Context, J *Ideal) (*Ideal, error) {
	return I.apply(ctx, (*presented.Ideal).DoubleSaturate, J)
}

// Intersect returns the intersection of I and the others.
func (I *Ideal) Intersect(ctx context.Context, others ...*Ideal) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal {
		return I.ideal.Intersect(t, fieldpoly.Each(others, I.ring.ownIdeal)...)
	})
}

// Eliminate returns the ideal of the elements of I that are free of the given
// variables, counted from 0.
func (I *Ideal) Eliminate(ctx context.Context, variables ...int) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.Eliminate(t, I.ring.existing(variables)) })
}

// existing returns the numbers of variables, and fails unless r has them.
func (r *Ring) existing(variables []int) []int {
	for _, v := range variables {
		if v < 0 || v >= r.ring.N {
			task.Fail(fmt.Errorf("the ring has no variable %d", v))
		}
	}
	return variables
}
