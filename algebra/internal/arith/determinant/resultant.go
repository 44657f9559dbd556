package determinant

import (
	"math/big"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Resultant returns the determinant of the Sylvester matrix of a and b in variable v.
func Resultant(t *task.Task, r *poly.Ring, a, b poly.Poly, v int) poly.Poly {
	const mostDense = 1 << 12
	if a.IsZero() || b.IsZero() {
		return poly.Poly{}
	}
	if m, n := r.Degrees(a)[v], r.Degrees(b)[v]; min(m, n) == 0 || max(m, n) > mostDense {
		return subresultants(unlimited(t, r), a, b, v)
	}
	plan, den := planResultant(t, r, a, b, v)
	limit := before(t, r, plan)
	if res := subresultants(limit, a, b, v); !limit.spent() {
		return res
	}
	return plan.Over(t, den)
}

// planResultant is planOf for Sylvester's matrix, for positive degrees in v.
func planResultant(t *task.Task, r *poly.Ring, a, b poly.Poly, v int) (poly.Interpolation, *big.Int) {
	const inversion = 100 // products
	m, n, den := int(r.Degrees(a)[v]), int(r.Degrees(b)[v]), big.NewInt(1)
	f := poly.Formula{
		Degrees: make([]int64, r.N), Steps: float64(m*n + inversion*min(m, n)),
		Value: func(field *zp.Field, xs []uint64) uint64 {
			return resultantOfNumbers(t.Check, field, xs[:m+1], xs[m+1:])
		},
	}
	add := func(g poly.Poly, degree, times int) {
		entries := make([]poly.Poly, degree+1)
		for _, part := range r.Split(g, v) {
			entries[degree-int(part.Exponent)] = part.Coefficient
		}
		w := newRow(r, entries)
		w.addTo(&f, times)
		den.Mul(den, new(big.Int).Exp(w.den, big.NewInt(int64(times)), nil))
	}
	add(a, m, n)
	add(b, n, m)
	// In each term of the determinant, the powers of v that its entries belong to add up to m*n.
	f.Total = min(f.Total, int64(n)*r.Degree(a)+int64(m)*r.Degree(b)-int64(m*n))
	return r.Plan(f), den
}

// subresultants follows the subresultant remainder sequence, whose divisions are exact
// because each remainder's coefficients are minors of that matrix (Collins 1967).
func subresultants(r *budget, a, b poly.Poly, v int) poly.Poly {
	t, over := r.t, r.over
	sign, lead, h := r.One(), r.One(), r.One()
	for {
		m, n := int64(r.Degrees(a)[v]), int64(r.Degrees(b)[v])
		if m&n&1 == 1 {
			sign = r.Neg(sign)
		}
		switch {
		case m < n:
			a, b = b, a
			continue
		case n == 0:
			return r.Mul(t, sign, over(r.Pow(t, b, m), r.Pow(t, h, max(m-1, 0))))
		}
		a, b = b, over(pseudoRemainderIn(r, a, b, v), r.Mul(t, lead, r.Pow(t, h, m-n)))
		if b.IsZero() {
			return b
		}
		if lead = r.Split(a, v)[0].Coefficient; m > n {
			h = over(r.Pow(t, lead, m-n), r.Pow(t, h, m-n-1))
		}
	}
}

// pseudoRemainderIn divides lead(b)^(1 + deg a - deg b) * a by b, in variable v.
func pseudoRemainderIn(r *budget, a, b poly.Poly, v int) poly.Poly {
	t, divisor := r.t, r.Split(b, v)[0]
	unused := int64(r.Degrees(a)[v]-divisor.Exponent) + 1
	for ; !a.IsZero() && r.Degrees(a)[v] >= divisor.Exponent; unused-- {
		t.Check()
		top := r.Split(a, v)[0]
		shift := r.Pow(t, r.Var(v), int64(top.Exponent-divisor.Exponent))
		a = r.Sub(r.mul(a, divisor.Coefficient), r.mul(r.Mul(t, top.Coefficient, shift), b))
	}
	if a.IsZero() {
		return a
	}
	return r.mul(a, r.Pow(t, divisor.Coefficient, unused))
}
