package algebra

import (
	"context"

	"diq/algebra/internal/task"
)

// AssTest reports whether all primes of J are associated with I. It refuses a J
// that is not proper and radical.
func (I *Ideal) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool {
		return I.ideal.Associated(t, I.peer(J))
	})
}

// MinimalPrimes returns the minimal primes over I, in the order of [Ideal.PrimaryDecomposition].
func (I *Ideal) MinimalPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal { return I.ring.wrapIdeals(I.ideal.MinimalPrimes(t)) })
}

// AssociatedPrimes returns the primes of [Ideal.PrimaryDecomposition], embedded ones included.
func (I *Ideal) AssociatedPrimes(ctx context.Context) ([]*Ideal, error) {
	return run(ctx, func(t *task.Task) []*Ideal { return I.ring.wrapIdeals(I.ideal.AssociatedPrimes(t)) })
}

// IsPrime reports whether I is prime. The whole ring is not.
func (I *Ideal) IsPrime(ctx context.Context) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return I.ideal.IsPrime(t) })
}

// IsPrimary reports whether I has exactly one associated prime.
func (I *Ideal) IsPrimary(ctx context.Context) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return I.ideal.IsPrimary(t) })
}
