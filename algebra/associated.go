package algebra

import (
	"context"

	"diq/algebra/internal/decomposition"
	"diq/algebra/internal/task"
)

// AssTest reports whether all primes of J are associated with I. It refuses a J
// that is not proper and radical.
func (I *Ideal) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool {
		decomposition.RequireRadical(t, I.peer(J))
		return I.ideal.Associated(t, J.ideal)
	})
}

// MinimalPrimes returns the minimal primes over I, in the order of [Ideal.PrimaryDecomposition].
func (I *Ideal) MinimalPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal { return I.ring.wrapIdeals(decomposition.MinimalPrimes(t, I.ideal)) })
}

// AssociatedPrimes returns the primes of [Ideal.PrimaryDecomposition], embedded ones included.
func (I *Ideal) AssociatedPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal { return I.ring.wrapIdeals(decomposition.AssociatedPrimes(t, I.ideal)) })
}

// IsPrime reports whether I is prime. The whole ring is not.
func (I *Ideal) IsPrime(ctx context.Context) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return decomposition.IsPrime(t, I.ideal) })
}

// IsPrimary reports whether I has exactly one associated prime.
func (I *Ideal) IsPrimary(ctx context.Context) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return decomposition.IsPrimary(t, I.ideal) })
}
