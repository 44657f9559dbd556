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

func (M *Module) cokernel() presented.Cokernel { return presented.Cokernel{M: M.module} }

// AssTest reports whether all primes of J are associated with F/M, which they are just when
// M:(M:J) lies in J. It refuses a J that is not proper and radical.
func (M *Module) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return M.cokernel().Associated(t, M.ring.ownIdeal(J)) })
}

// PrimaryDecomposition is [Ideal.PrimaryDecomposition] for a module.
func (M *Module) PrimaryDecomposition(ctx context.Context) ([]ModuleComponent, error) {
	return run(ctx, func(t *task.Task) []ModuleComponent {
		return fieldpoly.Each(M.cokernel().Decompose(t.Quiet()), func(c presented.Component) ModuleComponent {
			return ModuleComponent{M.ring.wrapModule(c.Primary), &Ideal{M.ring, c.Prime}}
		})
	})
}

// AssociatedPrimes returns the primes of [Module.PrimaryDecomposition].
func (M *Module) AssociatedPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal { return M.ring.wrapIdeals(M.cokernel().AssociatedPrimes(t.Quiet())) })
}

// Hull returns the intersection of M's components of top dimension.
func (M *Module) Hull(ctx context.Context) (*Module, error) { return M.derive(ctx, M.cokernel().Hull) }

// Localize is [Ideal.Localize] for a module.
func (M *Module) Localize(ctx context.Context, P *Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal { return M.cokernel().Localize(t, M.ring.ownIdeal(P)) })
}

// PrimaryComponent is [Ideal.PrimaryComponent] for a module.
func (M *Module) PrimaryComponent(ctx context.Context, J *Ideal) (*Module, error) {
	return M.derive(ctx, func(t *task.Task) *presented.Ideal { return M.cokernel().ComponentOf(t, M.ring.ownIdeal(J)) })
}
