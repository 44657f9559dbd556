package fieldpoly

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/task"
)

// Fraction returns f as a polynomial upstairs over one in the parameters.
func (r *Ring) Fraction(t *task.Task, f Poly) (num, den poly.Poly) {
	if r.Field.IsPrime() {
		return f.plain, r.Field.Base.One()
	}
	den, nums := r.Field.CommonDenominator(t, Each(f.terms, func(a Term) field.Number { return a.Number }))
	return r.join(t, f.terms, nums), den
}

// Fractions is Fraction for several polynomials, with a common denominator.
func (r *Ring) Fractions(t *task.Task, fs []Poly) (nums []poly.Poly, den poly.Poly) {
	k := r.Field
	if k.Free() == 0 {
		return r.ClearedAll(t, fs), k.Base.One()
	}
	var numbers []field.Number
	for _, f := range fs {
		numbers = append(numbers, Each(f.terms, func(a Term) field.Number { return a.Number })...)
	}
	den, coefficients := k.CommonDenominator(t, numbers)
	for _, f := range fs {
		nums, coefficients = append(nums, r.join(t, f.terms, coefficients[:f.Len()])), coefficients[f.Len():]
	}
	return nums, den
}

// Cleared returns upstairs the multiple of f that has no parameter in a denominator.
func (r *Ring) Cleared(t *task.Task, f Poly) poly.Poly {
	if r.Field.IsPrime() {
		return f.plain
	}
	num, _ := r.Fraction(t, f)
	return num
}

// ClearedAll clears each of fs.
func (r *Ring) ClearedAll(t *task.Task, fs []Poly) []poly.Poly {
	return Each(fs, func(f Poly) poly.Poly { return r.Cleared(t, f) })
}

// join returns upstairs the sum of the terms' monomials with other coefficients.
func (r *Ring) join(t *task.Task, terms []Term, coefficients []poly.Poly) poly.Poly {
	parts := make([]poly.Poly, len(terms))
	for i, c := range coefficients {
		parts[i] = r.Times(c, terms[i].Mono)
	}
	return r.Up.Sum(t, parts)
}

// Times returns upstairs a polynomial in the parameters times a monomial, which may be nil for 1.
func (r *Ring) Times(c poly.Poly, m monomial.Mono) poly.Poly {
	exp := make([]int32, c.Len()*r.Up.N)
	for i := range c.Len() {
		copy(exp[i*r.Up.N:], m)
		copy(exp[i*r.Up.N+r.N:], r.Field.Base.Mono(c, i))
	}
	c.Exp = exp
	return c
}

// Down returns the polynomial that f upstairs stands for.
func (r *Ring) Down(t *task.Task, f poly.Poly) Poly {
	if r.Field.IsPrime() {
		return Plain(f)
	}
	var terms []Term
	for from, to := 0, 0; from < f.Len(); from = to {
		t.Check()
		m := r.Up.Mono(f, from)[:r.N]
		var exp []int32
		for ; to < f.Len() && m.Equal(r.Up.Mono(f, to)[:r.N]); to++ {
			exp = append(exp, r.Up.Mono(f, to)[r.N:]...)
		}
		c := r.Up.Slice(f, from, to)
		c.Exp = exp
		if a := r.Field.Whole(t, c); !a.IsZero() {
			terms = append(terms, Term{slices.Clone(m), a})
		}
	}
	return Poly{terms: terms}
}

// DownAll returns the nonzero ones of the polynomials that fs stand for, which may be under another ordering.
func (r *Ring) DownAll(t *task.Task, from *poly.Ring, fs []poly.Poly) []Poly {
	downs := make([]Poly, len(fs))
	poly.Share(t, fs, func(i int) { downs[i] = r.Down(t, r.Up.Convert(t, from, fs[i])) })
	return slices.DeleteFunc(downs, Poly.IsZero)
}

// Over returns the polynomial that num upstairs stands for, over den in the parameters.
func (r *Ring) Over(t *task.Task, num, den poly.Poly) Poly {
	if den.Equal(r.Field.Base.One()) {
		return r.Down(t, num)
	}
	return r.Scale(t, r.Down(t, num), r.Field.Fraction(t, r.Field.Base.One(), den))
}

// Normalize returns the multiple of f that a basis holds. It has no denominator, and is
// normalized upstairs. Its leading coefficient is in the prime field unless there are free
// parameters, and then its coefficients have no common factor.
func (r *Ring) Normalize(t *task.Task, f Poly) Poly {
	k := r.Field
	if k.IsAlgebraic() {
		f = r.Monic(t, f)
	}
	num := r.Cleared(t, f)
	if k.Free() > 0 {
		var content poly.Poly
		for _, a := range slices.SortedFunc(slices.Values(f.terms), func(a, b Term) int { return a.Num.Len() - b.Num.Len() }) {
			if content = factor.GCD(t, k.Base, content, a.Num); k.Base.IsConstant(content) {
				break
			}
		}
		if !k.Base.IsConstant(content) {
			num, _ = r.Up.Quotient(t, num, r.Times(content, nil))
		}
	}
	return r.Down(t, r.Up.Normalize(num))
}
