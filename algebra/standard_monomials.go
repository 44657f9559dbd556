package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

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
