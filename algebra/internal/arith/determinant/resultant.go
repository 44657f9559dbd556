package determinant

import (
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Resultant returns the determinant of the Sylvester matrix of a and b in variable v.
//
// It follows the subresultant remainder sequence, whose divisions are exact
// because each remainder's coefficients are minors of that matrix (Collins 1967).
func Resultant(t *task.Task, r *poly.Ring, a, b poly.Poly, v int) poly.Poly {
	if a.IsZero() || b.IsZero() {
		return poly.Poly{}
	}
	over := func(f, g poly.Poly) poly.Poly {
		q, _ := r.Quotient(t, f, g)
		return q
	}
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
		a, b = b, over(pseudoRemainderIn(t, r, a, b, v), r.Mul(t, lead, r.Pow(t, h, m-n)))
		if b.IsZero() {
			return b
		}
		if lead = r.Split(a, v)[0].Coefficient; m > n {
			h = over(r.Pow(t, lead, m-n), r.Pow(t, h, m-n-1))
		}
	}
}

// pseudoRemainderIn divides lead(b)^(1 + deg a - deg b) * a by b, in variable v.
func pseudoRemainderIn(t *task.Task, r *poly.Ring, a, b poly.Poly, v int) poly.Poly {
	divisor := r.Split(b, v)[0]
	unused := int64(r.Degrees(a)[v]-divisor.Exponent) + 1
	for ; !a.IsZero() && r.Degrees(a)[v] >= divisor.Exponent; unused-- {
		t.Check()
		top := r.Split(a, v)[0]
		shift := r.Pow(t, r.Var(v), int64(top.Exponent-divisor.Exponent))
		a = r.Sub(r.Mul(t, a, divisor.Coefficient), r.Product(t, top.Coefficient, shift, b))
	}
	return r.Mul(t, a, r.Pow(t, divisor.Coefficient, unused))
}
