package algebra

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
	"diq/internal/memory"
)

// Dim returns the Krull dimension of R/I, and -1 for the unit ideal. Under a mixed
// ordering it is that of R modulo the leading ideal, which may be larger.
func (I *Ideal) Dim(ctx context.Context) (int, error) { return run(ctx, I.ideal.Dim) }

// VectorDim returns the dimension of R/I as a vector space, and -1 if it is infinite.
func (I *Ideal) VectorDim(ctx context.Context) (*big.Int, error) {
	return run(ctx, func(t *task.Task) *big.Int { return cmp.Or(I.ideal.VectorDim(t), big.NewInt(-1)) })
}

// grading checks one positive weight for each variable. No weights mean all 1.
func (r *Ring) grading(weights []int) []int64 {
	switch {
	case weights == nil:
		return monomial.Ones(r.ring.N)
	case len(weights) != r.ring.N || slices.Min(weights) <= 0 || slices.Max(weights) > monomial.MaxWeight:
		task.Fail(fmt.Errorf("a grading needs a weight from 1 to %d for each of the %d variables", monomial.MaxWeight, r.ring.N))
	}
	return widen(weights)
}

// HilbertNumerator returns, by rising degree, the coefficients of the numerator
// of the Hilbert series of R modulo I's leading ideal. The denominator is the
// product of the 1-t^w over the weights, which may be nil for all 1.
func (I *Ideal) HilbertNumerator(ctx context.Context, weights []int) ([]*big.Int, error) {
	return run(ctx, func(t *task.Task) []*big.Int { return hilbertNumerator(t, I.ideal, I.ring.grading(weights), []int{0}) })
}

// hilbertNumerator is that of an ideal or module whose unit vectors have the given degrees.
func hilbertNumerator(t *task.Task, I *presented.Ideal, w []int64, degrees []int) (coefficients []*big.Int) {
	var sum monomial.Series
	for i, leads := range I.LeadsByUnit(t) {
		sum = sum.Plus(int64(degrees[i]), monomial.Hilbert(t, leads, w))
	}
	zero := new(big.Int)
	for _, term := range sum {
		if term.Degree > maxGenerators {
			task.Fail(fmt.Errorf("the Hilbert series is past the limit of %d terms", maxGenerators))
		}
		var err error
		coefficients, err = memory.Grow(coefficients, int(term.Degree)+1-len(coefficients))
		must(err)
		for len(coefficients) < int(term.Degree) {
			coefficients = append(coefficients, zero)
		}
		coefficients = append(coefficients, term.Coefficient)
	}
	return coefficients
}

// Multiplicity returns the degree of R modulo I's leading ideal, and 0 for the unit ideal.
func (I *Ideal) Multiplicity(ctx context.Context) (*big.Int, error) {
	return run(ctx, I.ideal.Multiplicity)
}

// HighCorner returns the least monomial outside I's leading ideal, or 0 if there are
// none or infinitely many. Under a local ordering, I holds each monomial below it.
func (I *Ideal) HighCorner(ctx context.Context) (Poly, error) {
	return I.ring.compute(ctx, func(t *task.Task) (corner presented.Poly) {
		if m := I.ideal.HighCorner(t); m != nil {
			corner = I.ring.ring.Monomial(m)
		}
		return corner
	})
}
