package fieldpoly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/task"
)

// Add returns f+g.
func (r *Ring) Add(t *task.Task, f, g Poly) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Add(f.plain, g.plain))
	}
	a, b, sum := f.terms, g.terms, make([]Term, 0, f.Len()+g.Len())
	for len(a) > 0 && len(b) > 0 {
		switch order := r.Order.Compare(a[0].Mono, b[0].Mono); {
		case order > 0:
			sum, a = append(sum, a[0]), a[1:]
		case order < 0:
			sum, b = append(sum, b[0]), b[1:]
		default:
			if c := r.Field.Add(t, a[0].Number, b[0].Number); !c.IsZero() {
				sum = append(sum, Term{a[0].Mono, c})
			}
			a, b = a[1:], b[1:]
		}
	}
	return Poly{terms: append(append(sum, a...), b...)}
}

// Sub returns f-g.
func (r *Ring) Sub(t *task.Task, f, g Poly) Poly { return r.Add(t, f, r.Neg(g)) }

// Sum adds fs by halves, in n log n time for n terms.
func (r *Ring) Sum(t *task.Task, fs []Poly) Poly {
	switch t.Check(); len(fs) {
	case 0:
		return Poly{}
	case 1:
		return fs[0]
	}
	return r.Add(t, r.Sum(t, fs[:len(fs)/2]), r.Sum(t, fs[len(fs)/2:]))
}

// Neg returns -f.
func (r *Ring) Neg(f Poly) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Neg(f.plain))
	}
	return Poly{terms: Each(f.terms, func(a Term) Term { return Term{a.Mono, r.Field.Neg(a.Number)} })}
}

// Scale returns c*f.
func (r *Ring) Scale(t *task.Task, f Poly, c field.Number) Poly { return r.Mul(t, r.Constant(c), f) }

// Monic returns f over its leading coefficient, and 0 for 0.
func (r *Ring) Monic(t *task.Task, f Poly) Poly {
	if r.Field.IsPrime() || f.IsZero() {
		return Plain(r.Up.Monic(f.plain))
	}
	return r.Scale(t, f, r.Field.Inverse(t, f.terms[0].Number))
}

// Mul returns f*g.
func (r *Ring) Mul(t *task.Task, f, g Poly) Poly {
	if r.Field.IsPrime() || f.IsZero() || g.IsZero() {
		return Plain(r.Up.Mul(t, f.plain, g.plain))
	}
	if f.Len() > g.Len() {
		f, g = g, f
	}
	if by := f.terms[0]; f.Len() == 1 {
		poly.CheckDegree(by.Mono.Degree() + r.Degree(g))
		return Poly{terms: Each(g.terms, func(a Term) Term {
			t.Check()
			return Term{a.Mono.Times(by.Mono), r.Field.Mul(t, a.Number, by.Number)}
		})}
	}
	a, c := r.Fraction(t, f)
	b, d := r.Fraction(t, g)
	return r.Over(t, r.Up.Mul(t, a, b), r.Field.Base.Mul(t, c, d))
}

// Pow returns f^e, for e >= 0.
func (r *Ring) Pow(t *task.Task, f Poly, e int64) Poly {
	if r.Field.IsAlgebraic() && e > 1 { // upstairs the powers of the root would pile up
		half := r.Pow(t, f, e/2)
		poly.CheckBits(2 * half.Bits())
		return r.Mul(t, r.Mul(t, half, half), r.Pow(t, f, e%2))
	}
	num, den := r.Fraction(t, f)
	if r.Field.Base.IsConstant(den) {
		return r.Down(t, r.Up.Pow(t, num, e))
	}
	return r.Over(t, r.Up.Pow(t, num, e), r.Field.Base.Pow(t, den, e))
}

// Derivative returns the partial derivative by variable v.
func (r *Ring) Derivative(f Poly, v int) Poly {
	g := Plain(r.Up.Derivative(f.plain, v))
	for _, a := range f.terms {
		if c := r.Field.Scale(a.Number, big.NewRat(int64(a.Mono[v]), 1)); !c.IsZero() {
			m := slices.Clone(a.Mono)
			m[v]--
			g.terms = append(g.terms, Term{m, c})
		}
	}
	return g
}

// DerivativeByParameter returns the partial derivative by the free parameter i.
func (r *Ring) DerivativeByParameter(t *task.Task, f Poly, i int) Poly {
	num, den := r.Fraction(t, f)
	by := Each([]poly.Poly{den, r.Field.Base.Derivative(den, i)}, func(c poly.Poly) poly.Poly { return r.Times(c, nil) })
	num = r.Up.Sub(r.Up.Mul(t, r.Up.Derivative(num, r.N+i), by[0]), r.Up.Mul(t, num, by[1]))
	return r.Over(t, num, r.Field.Base.Mul(t, den, den))
}

// Rounded returns f as a floating field keeps it.
func (r *Ring) Rounded(f Poly) Poly {
	k := r.Field
	if k.IsPrime() {
		return Plain(k.Rounded(r.Up, f.plain))
	}
	return Poly{terms: Each(f.terms, func(a Term) Term { return Term{a.Mono, field.Number{Num: k.Rounded(k.Base, a.Num)}} })}
}
