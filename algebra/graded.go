package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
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

// MinimalGenerators returns I with as few generators as possible, taken from its
// basis. I must be homogeneous under the weights, which may be nil for all 1.
//
// Generators of degree d are minimal if they are linearly independent modulo those
// of lower degree.
func (I *Ideal) MinimalGenerators(ctx context.Context, weights []int) (*Ideal, error) {
	r := I.ring.ring
	return I.derive(ctx, func(t *task.Task) *ideal.Ideal {
		t = t.Quiet()
		w, basis := I.ring.grading(weights), slices.Clone(I.ideal.Basis(t))
		if slices.ContainsFunc(basis, func(f poly.Poly) bool { return !r.IsHomogeneous(f, w) }) {
			task.Fail(errors.New("minimal generators are defined only for a homogeneous ideal"))
		}
		degree := func(f poly.Poly) int64 { return r.Lead(f).Weight(w) }
		slices.SortStableFunc(basis, func(f, g poly.Poly) int { return int(degree(f) - degree(g)) })
		lower := ideal.New(r)
		for len(basis) > 0 {
			n := 1
			for n < len(basis) && degree(basis[n]) == degree(basis[0]) {
				n++
			}
			var echelon, kept []poly.Poly
			for i, f := range lower.Reduce(t, basis[:n]...) {
				if _, rest := textbookDivision(t, r, f, echelon); !rest.IsZero() {
					echelon, kept = append(echelon, rest), append(kept, basis[i])
				}
			}
			if basis = basis[n:]; len(kept) > 0 {
				lower = lower.Plus(kept...)
			}
		}
		return lower
	})
}
