package algebra

import (
	"context"

	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Component is a primary ideal with its radical.
type Component struct{ Primary, Prime *Ideal }

// PrimaryDecomposition returns primary ideals with distinct primes that intersect
// to I, and of which none can be dropped. They come by falling dimension, and then
// in a fixed order. Embedded components are not unique, but the choice depends on
// the ideal alone. The whole ring has no component.
func (I *Ideal) PrimaryDecomposition(ctx context.Context) ([]Component, error) {
	return run(ctx, func(t *task.Task) []Component {
		var parts []Component
		for _, c := range I.ideal.Decompose(t) {
			parts = append(parts, Component{&Ideal{I.ring, c.Primary}, &Ideal{I.ring, c.Prime}})
		}
		return parts
	})
}

// Part is a part of an intermediate primary decomposition.
type Part struct {
	// Independent lists variables, counted from 0.
	Independent []int
	// Radical is the intersection of all associated primes for which those are a
	// maximal independent set, and Ideal that of primary components for them.
	Ideal, Radical *Ideal
}

// IntermediateDecomposition returns parts whose ideals intersect to I, and of which
// none can be dropped, by falling dimension. Over Q it finds their radicals modulo
// primes and lifts them, without a full decomposition over Q.
func (I *Ideal) IntermediateDecomposition(ctx context.Context) ([]Part, error) {
	return run(ctx, func(t *task.Task) []Part {
		var parts []Part
		for _, p := range I.ideal.Intermediate(t) {
			parts = append(parts, Part{p.U, &Ideal{I.ring, p.Q}, &Ideal{I.ring, p.J}})
		}
		return parts
	})
}

// Radical returns the ideal of the polynomials that have a power in I.
func (I *Ideal) Radical(ctx context.Context) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.Radical(t) })
}

// Hull returns the intersection of I's components of top dimension.
func (I *Ideal) Hull(ctx context.Context) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.Hull(t) })
}

// Localize returns the intersection of I's components whose primes lie in P. It
// refuses a P that is not prime.
func (I *Ideal) Localize(ctx context.Context, P *Ideal) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.Localize(t, I.ring.ownIdeal(P)) })
}

// PrimaryComponent returns a component of I for the associated prime J, without
// decomposing I. For an intersection J of associated primes of one dimension, it
// returns the intersection of such components. It refuses any other J.
func (I *Ideal) PrimaryComponent(ctx context.Context, J *Ideal) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.ComponentOf(t, I.ring.ownIdeal(J)) })
}

// IsPrimaryComponent reports whether Q is a component in some irredundant primary
// decomposition of I, or an intersection of such components of one dimension.
func (I *Ideal) IsPrimaryComponent(ctx context.Context, Q *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool { return I.ideal.IsComponent(t, I.ring.ownIdeal(Q)) })
}

// SymbolicPower returns the intersection of the localizations of I^n at I's associated primes.
func (I *Ideal) SymbolicPower(ctx context.Context, n int) (*Ideal, error) {
	if err := I.checkPower(n); err != nil {
		return nil, err
	}
	return I.derive(ctx, func(t *task.Task) *presented.Ideal { return I.ideal.SymbolicPower(t, int64(n)) })
}

// AssTest reports whether all primes of J are associated with I. It refuses a J
// that is not proper and radical.
func (I *Ideal) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool {
		return I.ideal.Associated(t, I.ring.ownIdeal(J))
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
