package ideal

import (
	"diq/algebra/internal/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Basis returns the reduced Groebner basis, normalized and by rising leading monomial.
func (I *Ideal) Basis(t *task.Task) []poly.Poly {
	if basis, ok := I.own.get(t); ok {
		return basis
	}
	basis, _ := buchberger.Basis(t, I.Ring, I.Gens, buchberger.Unlimited)
	return I.own.set(t, basis)
}

// Reduce returns the normal forms of fs. One call for many is far cheaper than many calls.
func (I *Ideal) Reduce(t *task.Task, fs ...poly.Poly) []poly.Poly {
	return buchberger.Remainders(t, I.Ring, I.Basis(t.Quiet()), fs)
}

// Has reports whether all of fs lie in I.
func (I *Ideal) Has(t *task.Task, fs ...poly.Poly) bool {
	J := I.anyOrder(t)
	return len(poly.Nonzero(J.Reduce(t, J.Ring.ConvertAll(t, I.Ring, fs)...))) == 0
}

// Quotient returns I:J.
func (I *Ideal) Quotient(t *task.Task, J *Ideal) *Ideal {
	return fromGraded(t, I.Ring, buchberger.Quotient(t, I.Ring.Graded(), I.Graded(t).Basis(t), J.Graded(t).Gens))
}

// Saturate returns I:J^inf.
func (I *Ideal) Saturate(t *task.Task, J *Ideal) *Ideal {
	return fromGraded(t, I.Ring, buchberger.Saturate(t, I.Ring.Graded(), I.Graded(t).Basis(t), J.Graded(t).Gens))
}

// SaturateWithExponent returns I:J^inf and the least k for which that is I:J^k.
func (I *Ideal) SaturateWithExponent(t *task.Task, J *Ideal) (*Ideal, int) {
	for k := 0; ; k++ {
		next := I.Quotient(t, J)
		if next.Equal(t, I) {
			return next, k
		}
		I = next
	}
}

// DoubleQuotient returns I:(I:J).
func (I *Ideal) DoubleQuotient(t *task.Task, J *Ideal) *Ideal { return I.Quotient(t, I.Quotient(t, J)) }

// DoubleSaturate returns I:(I:J^inf)^inf.
func (I *Ideal) DoubleSaturate(t *task.Task, J *Ideal) *Ideal { return I.Saturate(t, I.Saturate(t, J)) }

// Associated reports whether all primes of J are associated with I. The caller
// has shown that J is proper and radical.
func (I *Ideal) Associated(t *task.Task, J *Ideal) bool { return J.Contains(t, I.DoubleQuotient(t, J)) }

// Intersect returns the intersection of I and the others.
func (I *Ideal) Intersect(t *task.Task, others ...*Ideal) *Ideal {
	basis := I.Graded(t).Basis(t)
	for _, J := range others {
		basis = buchberger.Intersect(t, I.Ring.Graded(), basis, J.Graded(t).Gens)
	}
	return fromGraded(t, I.Ring, basis)
}

// Eliminate returns the ideal of the elements of I that are free of the given variables.
func (I *Ideal) Eliminate(t *task.Task, vars []int) *Ideal {
	return fromGraded(t, I.Ring, buchberger.Eliminate(t, I.Ring.Graded(), I.Graded(t).Gens, vars))
}
