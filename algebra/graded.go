package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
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
	return run(ctx, func(t *task.Task) (coefficients []*big.Int) {
		zero := new(big.Int)
		for _, term := range monomial.Hilbert(t, I.ideal.Leads(t), I.ring.grading(weights)) {
			if term.Degree > maxGenerators {
				task.Fail(fmt.Errorf("the Hilbert series is past the limit of %d terms", maxGenerators))
			}
			var err error
			if coefficients, err = memory.Grow(coefficients, int(term.Degree)+1-len(coefficients)); err != nil {
				task.Fail(err)
			}
			for len(coefficients) < int(term.Degree) {
				coefficients = append(coefficients, zero)
			}
			coefficients = append(coefficients, term.Coefficient)
		}
		return coefficients
	})
}

// Multiplicity returns the degree of R modulo I's leading ideal, and 0 for the unit ideal.
func (I *Ideal) Multiplicity(ctx context.Context) (*big.Int, error) {
	return run(ctx, func(t *task.Task) *big.Int {
		n, leads := I.ring.ring.N, I.ideal.Leads(t)
		return monomial.Hilbert(t, leads, monomial.Ones(n)).Multiplicity(n - I.ideal.Dim(t))
	})
}

// StandardMonomials returns the monomials of that degree outside I's leading
// ideal, rising in the lexicographic ordering. For a negative degree it returns
// them all, and fails if there are infinitely many.
func (I *Ideal) StandardMonomials(ctx context.Context, degree int) ([]Poly, error) {
	r := I.ring.ring
	return run(ctx, func(t *task.Task) (found []Poly) {
		leads := I.ideal.Leads(t)
		keep := func(m monomial.Mono) bool {
			if len(found) >= min(maxGenerators, maxExponents/r.N) {
				task.Fail(errMonomials)
			}
			found = append(found, I.ring.wrap(r.Monomial(slices.Clone(m))))
			return true
		}
		switch {
		case degree >= 0:
			poly.CheckDegree(int64(degree))
			if len(leads) == 0 && tooManyMonomials(r.N, degree) {
				task.Fail(errMonomials)
			}
			standardOfDegree(t, make(monomial.Mono, r.N), 0, int32(degree), leads, keep)
		case !monomial.Finite(r.N, leads):
			task.Fail(errors.New("the ideal is not zero-dimensional, so infinitely many monomials are standard"))
		case I.ideal.VectorDim(t).Cmp(big.NewInt(maxGenerators)) > 0:
			task.Fail(errMonomials)
		default:
			monomial.Standard(t, r.N, leads, monomial.MaxDegree, keep)
		}
		return found
	})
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
