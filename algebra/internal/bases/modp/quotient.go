package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
)

// Quotient returns I:J for nonzero generators J. In a tagged ring of scalars, I and J are modules.
func (e Engine) Quotient(I Basis, J []trace.Poly) Basis {
	K, _ := e.QuotientUntil(I, J, func(Basis) bool { return false })
	return K
}

// QuotientUntil narrows K from the whole ring down to I:J, or until K is small
// enough. It also returns the generators that it used: K is I:(used). Each
// round takes in generators g for which K*g is not yet in I, and few are needed.
func (e Engine) QuotientUntil(I Basis, J []trace.Poly, enough func(K Basis) bool) (K Basis, used []trace.Poly) {
	K, J = e.unit(), e.simplestFirst(J)
	reducer, known := exact.NewReducer(e.t, e.ring, trace.Plain(I)), I
	if e.ring.Tagged && e.ring.Shifts == nil {
		known = nil
	}
	for !e.same(K, I) && !enough(K) {
		var conditions []condition
		beyond := trace.Plain(e.Beyond(K, I))
		for ; len(J) > 0 && len(conditions) < roundSize(len(used)-len(conditions), len(J)+len(conditions)); J = J[1:] {
			if !reducer.ProductsVanish(e.t, beyond, []poly.Poly{J[0].Poly}) {
				conditions, used = append(conditions, e.times(J[0], I)), append(used, J[0])
			}
		}
		if len(conditions) == 0 {
			break
		}
		if !e.isUnit(K) {
			conditions = append(conditions, e.times(trace.Unit(e.ring), K))
		}
		K = e.kernel(conditions, known)
	}
	return K, used
}

// roundSize says how many generators to take in at once. A few go together, since
// the quotient by one of them can be far harder than that by all.
func roundSize(used, left int) int {
	if left <= 4 {
		return left
	}
	return min(max(used, 1), 4)
}

// LowQuotient returns elements of I:g, from the lowest degree on until they leave at most that dimension.
// The rest of a basis would cost far more. I:g has no larger dimension.
func (e Engine) LowQuotient(I Basis, g trace.Poly, dim int) []trace.Poly {
	const lookAhead = 3
	c := e.times(g, I)
	for c.until = 2; ; c.until += 1 + c.until/6 {
		K := e.kernel([]condition{c}, nil)
		more := f4.Basis(e.t, f4.Problem{Ring: e.ring, Gens: trace.Untraced(trace.Plain(K)), Until: c.until + lookAhead})
		if free, _ := monomial.Independent(e.t, e.ring.N, slices.Concat(leads(e.ring, K), leads(e.ring, more.Basis))); len(K) > 0 && len(free) <= dim {
			return K
		}
	}
}
