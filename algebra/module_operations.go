package algebra

import (
	"context"

	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Intersect returns the intersection of M and N.
func (M *Module) Intersect(ctx context.Context, N *Module) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		I, J := M.beside(t, N)
		return I.Intersect(t, J)
	})
}

// Quotient returns M:J, the vectors v with J*v inside M.
func (M *Module) Quotient(ctx context.Context, J *Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal { return M.module.Quotient(t, M.ring.ownIdeal(J)) })
}

// Saturate returns M:J^inf.
func (M *Module) Saturate(ctx context.Context, J *Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal { return M.module.Saturate(t, M.ring.ownIdeal(J)) })
}

// SaturateWithExponent returns M:J^inf and the least k for which that is M:J^k.
func (M *Module) SaturateWithExponent(ctx context.Context, J *Ideal) (saturation *Module, k int, err error) {
	saturation, err = M.derive(ctx, func(t *task.Task) (S *presented.Ideal) {
		S, k = M.module.SaturateWithExponent(t, M.ring.ownIdeal(J))
		return S
	})
	return saturation, k, err
}

// Colon returns the ideal M:N of the polynomials f with f*N inside M.
func (M *Module) Colon(ctx context.Context, N *Module) (*Ideal, error) {
	return run(ctx, func(t *task.Task) *Ideal {
		I, J := M.beside(t, N)
		return &Ideal{M.ring, I.Colon(t.Quiet(), J)}
	})
}

// Annihilator returns that of F/M.
func (M *Module) Annihilator(ctx context.Context) (*Ideal, error) {
	return M.Colon(ctx, M.ring.wrapModule(M.module.Ring.Whole()))
}

// DoubleQuotient returns the ideal M:(M:J).
func (M *Module) DoubleQuotient(ctx context.Context, J *Ideal) (*Ideal, error) {
	inner, err := M.Quotient(ctx, J)
	if err != nil {
		return nil, err
	}
	return M.Colon(ctx, inner)
}

// Eliminate returns the module of the elements of M that are free of the given variables, counted from 0.
func (M *Module) Eliminate(ctx context.Context, variables ...int) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal { return M.module.Eliminate(t, M.ring.existing(variables)) })
}

// Syzygies returns the module of the relations among M's generators. No generators count as one that is 0.
// Its own generators need not be a basis. They are minimal if M's are homogeneous, in a polynomial ring over Q or F_p.
func (M *Module) Syzygies(ctx context.Context) (*Module, error) {
	return M.derive(ctx, M.module.Syzygies)
}

// Modulo returns the vectors of coefficients with which M's generators combine to an element
// of N. The free module modulo those is (M+N)/N.
func (M *Module) Modulo(ctx context.Context, N *Module) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		I, J := M.beside(t, N)
		return I.Modulo(t, J)
	})
}

// Prune returns relations for F/M with no unit among their entries, and the numbers of the
// unit vectors that they are in. If M is graded or the ring local, those are as few as possible.
func (M *Module) Prune(ctx context.Context) (relations []Vector, kept []int, err error) {
	relations, err = run(ctx, func(t *task.Task) []Vector {
		columns, left := M.module.Prune(t.Quiet())
		kept = left
		return M.ring.wrapVectors(columns)
	})
	return relations, kept, err
}
