package algebra

import (
	"context"

	"diq/algebra/internal/bases/ideal"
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
	if _, err := run(ctx, func(t *task.Task) *ideal.Ideal { return M.scalars(J).RequireRadical(t) }); err != nil {
		return false, err
	}
	K, err := M.DoubleQuotient(ctx, J)
	if err != nil {
		return false, err
	}
	return J.Contains(ctx, K)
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
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		z := M.module.Idealize(t)
		return z.Module(t, z.Localize(t, z.Raise(t, M.scalars(P))))
	})
}

// PrimaryComponent is [Ideal.PrimaryComponent] for a module.
func (M *Module) PrimaryComponent(ctx context.Context, J *Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal {
		z := M.module.Idealize(t)
		return z.Module(t, z.ComponentOf(t, z.Raise(t, M.scalars(J))))
	})
}
