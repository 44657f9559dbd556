package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
	"diq/internal/memory"
)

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
	return run(ctx, func(t *task.Task) *big.Int { return multiplicity(t, I.ideal) })
}

func multiplicity(t *task.Task, I *presented.Ideal) *big.Int {
	n, sum := I.Ring.Scalars().N, new(big.Int)
	for _, leads := range I.LeadsByUnit(t) {
		sum.Add(sum, monomial.Hilbert(t, leads, monomial.Ones(n)).Multiplicity(n-I.Dim(t)))
	}
	return sum
}

// StandardMonomials returns the monomials of that degree outside I's leading
// ideal, rising in the lexicographic ordering. For a negative degree it returns
// them all, and fails if there are infinitely many.
func (I *Ideal) StandardMonomials(ctx context.Context, degree int) ([]Poly, error) {
	return run(ctx, func(t *task.Task) []Poly { return I.ring.standardMonomials(t, I.ideal.Leads(t), degree) })
}

func (r *Ring) standardMonomials(t *task.Task, leads []monomial.Mono, degree int) (found []Poly) {
	n := r.ring.N
	keep := func(m monomial.Mono) bool {
		if len(found) >= min(maxGenerators, maxExponents/n) {
			task.Fail(errMonomials)
		}
		found = append(found, r.wrap(r.ring.Monomial(slices.Clone(m))))
		return true
	}
	switch {
	case degree >= 0:
		poly.CheckDegree(int64(degree))
		if len(leads) == 0 && tooManyMonomials(n, degree) {
			task.Fail(errMonomials)
		}
		standardOfDegree(t, make(monomial.Mono, n), 0, int32(degree), leads, keep)
	case !monomial.Finite(n, leads):
		task.Fail(errors.New("the ideal is not zero-dimensional, so infinitely many monomials are standard"))
	case monomial.CountStandard(t, n, leads).Cmp(big.NewInt(maxGenerators)) > 0:
		task.Fail(errMonomials)
	default:
		monomial.Standard(t, n, leads, monomial.MaxDegree, keep)
	}
	return found
}

const maxExponents = 1 << 28

var errMonomials = fmt.Errorf("the result would pass the limit of %d monomials or %d exponents in all", maxGenerators, maxExponents)

func tooManyMonomials(n, degree int) bool {
	count := 1.0
	for k := 1; k < n; k++ {
		count *= float64(degree+k) / float64(k)
	}
	return count > float64(min(maxGenerators, maxExponents/n))
}

// standardOfDegree shares out what is left of the degree among the variables from v on.
func standardOfDegree(t *task.Task, m monomial.Mono, v int, left int32, leads []monomial.Mono, visit func(monomial.Mono) bool) {
	if v == len(m)-1 || left == 0 {
		m[v] = left
	}
	for ; !m.In(leads); m[v]++ {
		t.Check()
		if m[v] == left {
			visit(m)
			break
		}
		standardOfDegree(t, m, v+1, left-m[v], leads, visit)
	}
	m[v] = 0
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

// MinimalGenerators returns I with as few generators as possible, taken from its basis. Unless
// the ordering is local, I must be homogeneous under the weights, which may be nil for all 1.
func (I *Ideal) MinimalGenerators(ctx context.Context, weights []int) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *presented.Ideal {
		return I.ideal.MinimalGenerators(t.Quiet(), I.ring.grading(weights))
	})
}
