package poly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Derivative returns the partial derivative of f by variable v.
func (r *Ring) Derivative(f Poly, v int) Poly {
	g := Poly{Exp: slices.Clone(f.Exp), Den: f.Den}
	for i := range f.Len() {
		e := int64(g.Exp[i*r.N+v])
		g.Exp[i*r.N+v]--
		if r.P > 0 {
			g.Mod = append(g.Mod, r.F.Mul(f.Mod[i], r.F.FromInt(e)))
		} else {
			g.Num = append(g.Num, new(big.Int).Mul(f.Num[i], big.NewInt(e)))
		}
	}
	return r.pick(g, r.nonzeroTerms(g))
}

// Part is Coefficient * x^Exponent, for a variable x that the coefficient lacks.
type Part struct {
	Exponent    int32
	Coefficient Poly
}

// Split returns f as a polynomial in variable v, by falling exponent.
func (r *Ring) Split(f Poly, v int) []Part {
	terms := map[int32][]int{}
	for i := range f.Len() {
		e := f.Exp[i*r.N+v]
		terms[e] = append(terms[e], i)
	}
	var parts []Part
	for e, at := range terms {
		c := r.pick(f, at)
		for i := range at {
			c.Exp[i*r.N+v] = 0
		}
		parts = append(parts, Part{e, c})
	}
	slices.SortFunc(parts, func(a, b Part) int { return int(b.Exponent - a.Exponent) })
	return parts
}

// Substitute returns f with g for variable v.
func (r *Ring) Substitute(t *task.Task, f Poly, v int, g Poly) Poly {
	return r.horner(t, r.Split(f, v), g, func(c Poly) Poly { return c })
}

func (r *Ring) horner(t *task.Task, parts []Part, x Poly, value func(Poly) Poly) Poly {
	var sum Poly
	for i, part := range parts {
		gap := part.Exponent
		if i+1 < len(parts) {
			gap -= parts[i+1].Exponent
		}
		t.Check()
		sum = r.Mul(t, r.Add(sum, value(part.Coefficient)), r.Pow(t, x, int64(gap)))
	}
	return sum
}

// Evaluate returns in r the value of f, of the ring from, with images[i] for
// variable i. Between fields, a coefficient goes by its Coefficient.
func (r *Ring) Evaluate(t *task.Task, from *Ring, f Poly, images []Poly) Poly {
	if f.IsZero() {
		return f
	}
	at := slices.IndexFunc(f.Exp, func(e int32) bool { return e > 0 })
	if at < 0 {
		return r.Constant(from.Coefficient(f, 0))
	}
	v := at % from.N
	return r.horner(t, from.Split(f, v), images[v], func(c Poly) Poly { return r.Evaluate(t, from, c, images) })
}

// Filter returns the terms of f whose monomials pass.
func (r *Ring) Filter(f Poly, pass func(monomial.Mono) bool) Poly {
	return r.pick(f, slices.DeleteFunc(r.nonzeroTerms(f), func(i int) bool { return !pass(r.Mono(f, i)) }))
}

// Dense returns by rising degree the coefficients of a nonzero polynomial over F_p in the variable v alone.
func (r *Ring) Dense(f Poly, v int) []uint64 {
	dense := make([]uint64, r.Degrees(f)[v]+1)
	for i, c := range f.Mod {
		dense[r.Mono(f, i)[v]] = c
	}
	return dense
}
