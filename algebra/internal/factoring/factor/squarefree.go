package factor

import (
	"maps"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Squarefree returns, for each multiplicity in f from the least up, the normalized
// product of the irreducible factors that have it. A constant has none, and nor has 0.
func Squarefree(t *task.Task, r *poly.Ring, f poly.Poly) []Power {
	s := ring{Ring: r, t: t}
	powers, f := s.variables(f)
	groups := map[int][]poly.Poly{}
	for _, power := range append(powers, s.squarefree(f)...) {
		groups[power.Exp] = append(groups[power.Exp], power.Base)
	}
	var parts []Power
	for _, exp := range slices.Sorted(maps.Keys(groups)) {
		parts = append(parts, Power{r.Product(t, groups[exp]...), exp})
	}
	return parts
}

// squarefree writes a plain or constant f as a product of powers of plain, squarefree
// and coprime polynomials.
func (r ring) squarefree(f poly.Poly) []Power {
	if r.IsConstant(f) {
		return nil
	}
	x, degrees := -1, r.Degrees(f)
	for v, stride := range r.strides(f) {
		if degrees[v] > 0 && (r.P == 0 || uint64(stride)%r.P != 0) && (x < 0 || degrees[v] < degrees[x]) {
			x = v
		}
	}
	if x < 0 { // no derivative is left, so f is a p-th power
		parts := r.squarefree(r.deflate(f, slices.Repeat(monomial.Mono{int32(r.P)}, r.N)))
		for i := range parts {
			parts[i].Exp *= int(r.P)
		}
		return parts
	}
	parts, rest := r.yun(f, x)
	if r.P > 0 && r.P <= uint64(degrees[x]) {
		return r.merge(parts, r.squarefree(rest))
	}
	return append(parts, r.squarefree(rest)...)
}

// yun takes out of f each factor whose derivative by x is not 0, as often as its
// multiplicity modulo the characteristic says. The rest has the derivative 0.
//
// If w is the product of the factors q that are left, with multiplicities e, then
// in round i the polynomial z is the sum of the (e-i)*q'*w/q.
func (r ring) yun(f poly.Poly, x int) (parts []Power, rest poly.Poly) {
	rest, w, z := r.cofactors(f, r.Derivative(f, x))
	if r.IsConstant(rest) {
		return []Power{{f, 1}}, rest
	}
	degree := r.Degree(f)
	for i := 1; !r.IsConstant(w); i++ {
		var part poly.Poly
		if part, w, z = r.cofactors(w, r.Sub(z, r.Derivative(w, x))); !r.IsConstant(part) {
			parts, degree = append(parts, Power{part, i}), degree-int64(i)*r.Degree(part)
		}
	}
	if degree == 0 {
		return parts, r.One()
	}
	for _, part := range parts {
		rest, _ = r.Quotient(r.t, rest, r.Pow(r.t, part.Base, int64(part.Exp-1)))
	}
	return parts, rest
}

// merge multiplies two products of powers, each of coprime polynomials, into one such.
func (r ring) merge(a, b []Power) (parts []Power) {
	for i := range a {
		for j := range b {
			common, f, g := r.cofactors(a[i].Base, b[j].Base)
			a[i].Base, b[j].Base = f, g
			parts = append(parts, Power{common, a[i].Exp + b[j].Exp})
		}
	}
	return slices.DeleteFunc(slices.Concat(parts, a, b), func(part Power) bool { return r.IsConstant(part.Base) })
}
