package algebra

import (
	"context"

	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// ModuleComponent is a primary submodule with its prime.
type ModuleComponent struct {
	Primary *Module
	Prime   *Ideal
}

// AssTest reports whether all primes of J are associated with F/M, which they are just when
// M:(M:J) lies in J. It refuses a J that is not proper and radical.
func (M *Module) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool {
		radical := M.scalars(J)
		radical.RequireRadical(t)
		return presented.AskNear(t, M.module, radical, func(t *task.Task, N *presented.Ideal) bool {
			return radical.Has(t, N.Colon(t.Quiet(), N.Quotient(t, radical)).Gens...)
		})
	})
}

// PrimaryDecomposition is [Ideal.PrimaryDecomposition] for a module.
func (M *Module) PrimaryDecomposition(ctx context.Context) ([]ModuleComponent, error) {
	return run(ctx, func(t *task.Task) []ModuleComponent {
		t = t.Quiet()
		z := M.module.Idealize(t)
		return fieldpoly.Each(z.Decompose(t), func(c presented.Component) ModuleComponent {
			return ModuleComponent{M.ring.wrapModule(z.Module(t, c.Primary)), &Ideal{M.ring, z.Scalars(t, c.Prime)}}
		})
	})
}

// AssociatedPrimes returns the primes of [Module.PrimaryDecomposition].
func (M *Module) AssociatedPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal {
		t = t.Quiet()
		z := M.module.Idealize(t)
		return fieldpoly.Each(z.AssociatedPrimes(t), func(P *presented.Ideal) *Ideal { return &Ideal{M.ring, z.Scalars(t, P)} })
	})
}

// Hull returns the intersection of M's components of top dimension.
func (M *Module) Hull(ctx context.Context) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		z := M.module.Idealize(t)
		return z.Module(t, z.Hull(t))
	})
}

// Localize is [Ideal.Localize] for a module.
func (M *Module) Localize(ctx context.Context, P *Ideal) (*Module, error) {
	return M.near(ctx, P, (*presented.Ideal).Localize)
}

// PrimaryComponent is [Ideal.PrimaryComponent] for a module.
func (M *Module) PrimaryComponent(ctx context.Context, J *Ideal) (*Module, error) {
	return M.near(ctx, J, (*presented.Ideal).ComponentOf)
}

// near applies to the idealization an operation that looks only at the primes of J.
func (M *Module) near(ctx context.Context, J *Ideal, op func(I *presented.Ideal, t *task.Task, J *presented.Ideal) *presented.Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		return presented.AskNear(t, M.module, M.scalars(J), func(t *task.Task, N *presented.Ideal) *presented.Ideal {
			z := N.Idealize(t)
			return z.Module(t, op(z.Ideal, t, z.Raise(t, M.scalars(J))))
		})
	})
}
