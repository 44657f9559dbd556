// Package fieldpoly is the arithmetic of polynomials over any field of package field,
// under any monomial ordering.
//
// Upstairs, the parameters are further variables over the prime field, and that is where
// the engine works. Over a prime field a polynomial is its upstairs form.
package fieldpoly

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/task"
)

// Ring is a polynomial ring over a field.
type Ring struct {
	N     int // number of variables
	Order monomial.Order
	Field *field.Field
	Up    *poly.Ring // the variables and then the parameters, which break the ordering's ties
}

// NewRing returns the ring in n variables, whose names may stop short.
func NewRing(k *field.Field, n int, order monomial.Order, names []string) *Ring {
	r := &Ring{N: n, Order: order, Field: k}
	if !k.IsPrime() {
		order = slices.Concat(order, monomial.Lex(n, n+k.Base.N))
		names = slices.Concat(names, slices.Repeat([]string{"@"}, n-len(names)), k.Base.Names)
	}
	r.Up = poly.NewRing(k.Base.P, n+k.Base.N, order, names)
	return r
}

// Names returns those of the variables.
func (r *Ring) Names() []string { return r.Up.Names[:min(r.N, len(r.Up.Names))] }

// WithOrder returns the same ring under another ordering.
func (r *Ring) WithOrder(order monomial.Order) *Ring {
	if r.Order.Equal(order) {
		return r
	}
	return r.Wider(r.N, order)
}

// Wider returns the ring with more variables after r's, n in all.
func (r *Ring) Wider(n int, order monomial.Order) *Ring {
	s := NewRing(r.Field, n, order, r.Names())
	s.Up.Tagged, s.Up.Shifts = r.Up.Tagged, r.Up.Shifts
	return s
}

// Graded returns the same ring under dp.
func (r *Ring) Graded() *Ring { return r.WithOrder(monomial.DegRevLex(0, r.N)) }

// Poly is an immutable polynomial, with its terms by falling monomial. The zero value is 0.
type Poly struct {
	plain poly.Poly // over a prime field
	terms []Term    // over any other
}

// Term is a nonzero number times a monomial.
type Term struct {
	Mono monomial.Mono
	field.Number
}

// Plain returns a polynomial over a prime field.
func Plain(f poly.Poly) Poly { return Poly{plain: f} }

// Len returns the number of terms.
func (f Poly) Len() int { return f.plain.Len() + len(f.terms) }

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.Len() == 0 }

// Equal reports whether f and g, of one ring, are the same.
func (f Poly) Equal(g Poly) bool {
	return f.plain.Equal(g.plain) &&
		slices.EqualFunc(f.terms, g.terms, func(a, b Term) bool { return a.Mono.Equal(b.Mono) && a.Equal(b.Number) })
}

// Bits returns the length of the longest integer in f's numerators.
func (f Poly) Bits() int {
	bits := f.plain.Bits()
	for _, a := range f.terms {
		bits = max(bits, a.Num.Bits())
	}
	return bits
}

// Mono returns the monomial of term i, which the caller must not change.
func (r *Ring) Mono(f Poly, i int) monomial.Mono {
	if r.Field.IsPrime() {
		return r.Up.Mono(f.plain, i)
	}
	return f.terms[i].Mono
}

// Lead returns the leading monomial of a nonzero f.
func (r *Ring) Lead(f Poly) monomial.Mono { return r.Mono(f, 0) }

// Leads returns the leading monomials of nonzero polynomials.
func (r *Ring) Leads(fs []Poly) []monomial.Mono { return Each(fs, r.Lead) }

// Number returns the coefficient of term i.
func (r *Ring) Number(f Poly, i int) field.Number {
	if r.Field.IsPrime() {
		return field.Number{Num: r.Field.Base.Constant(r.Up.Coefficient(f.plain, i))}
	}
	return f.terms[i].Number
}

// Rational returns the coefficient of term i, or nil if it is not in the prime field.
func (r *Ring) Rational(f Poly, i int) *big.Rat {
	if r.Field.IsPrime() {
		return r.Up.Coefficient(f.plain, i)
	}
	return r.Field.Rational(f.terms[i].Number)
}

// Term returns a*m. It keeps m.
func (r *Ring) Term(a field.Number, m monomial.Mono) Poly {
	switch poly.CheckDegree(m.Degree()); {
	case a.IsZero():
		return Poly{}
	case r.Field.IsPrime():
		a.Num.Exp = m
		return Plain(a.Num)
	}
	return Poly{terms: []Term{{m, a}}}
}

// Constant returns a as a polynomial.
func (r *Ring) Constant(a field.Number) Poly { return r.Term(a, make(monomial.Mono, r.N)) }

// Monomial returns m as a polynomial. It keeps m.
func (r *Ring) Monomial(m monomial.Mono) Poly {
	return r.Term(field.Number{Num: r.Field.Base.One()}, m)
}

// One returns 1.
func (r *Ring) One() Poly { return r.Monomial(make(monomial.Mono, r.N)) }

// Var returns variable i, or from N on a parameter.
func (r *Ring) Var(i int) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Var(i))
	}
	return r.Down(task.Background(), r.Up.Var(i))
}

// Slice returns the terms from, ..., to-1 of f.
func (r *Ring) Slice(f Poly, from, to int) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Slice(f.plain, from, to))
	}
	return Poly{terms: f.terms[from:to:to]}
}

// IsConstant reports whether f has no variable; 0 has none.
func (r *Ring) IsConstant(f Poly) bool { return f.IsZero() || f.Len() == 1 && r.Lead(f).Degree() == 0 }

// Weight returns the highest degree of a term of the nonzero f under the weights w.
func (r *Ring) Weight(f Poly, w []int64) int64 {
	d := r.Lead(f).Weight(w)
	for i := range f.Len() {
		d = max(d, r.Mono(f, i).Weight(w))
	}
	return d
}

// Degree returns the total degree, and -1 for 0.
func (r *Ring) Degree(f Poly) int64 {
	d := r.Up.Degree(f.plain)
	for _, a := range f.terms {
		d = max(d, a.Mono.Degree())
	}
	return d
}

// Degrees returns the degree in each variable.
func (r *Ring) Degrees(f Poly) monomial.Mono {
	d := r.Up.Degrees(f.plain)[:r.N]
	for _, a := range f.terms {
		d = d.LCM(a.Mono)
	}
	return d
}

// AllDegrees returns the degree in each variable, and then in each parameter of a numerator or denominator.
func (r *Ring) AllDegrees(f Poly) monomial.Mono {
	k := r.Field
	d := make(monomial.Mono, k.Base.N)
	for _, a := range f.terms {
		d = d.LCM(k.Base.Degrees(a.Num)).LCM(k.Base.Degrees(k.Den(a.Number)))
	}
	return append(r.Degrees(f), d...)
}

// IsHomogeneous reports whether all terms have one degree under the weights w.
func (r *Ring) IsHomogeneous(f Poly, w []int64) bool {
	return r.Up.IsHomogeneous(f.plain, w) &&
		!slices.ContainsFunc(f.terms, func(a Term) bool { return a.Mono.Weight(w) != r.Lead(f).Weight(w) })
}

// Compare orders polynomials: by their monomials, and then by their coefficients.
func (r *Ring) Compare(f, g Poly) int {
	if r.Field.IsPrime() {
		return r.Up.Compare(f.plain, g.plain)
	}
	if c := slices.CompareFunc(f.terms, g.terms, func(a, b Term) int { return r.Order.Compare(a.Mono, b.Mono) }); c != 0 {
		return c
	}
	return slices.CompareFunc(f.terms, g.terms, func(a, b Term) int { return r.Field.Base.Compare(a.Num, b.Num) })
}

// Nonzero returns fs without its zeros.
func Nonzero(fs []Poly) []Poly { return slices.DeleteFunc(slices.Clone(fs), Poly.IsZero) }

// Each returns the images of xs under a function.
func Each[X, Y any](xs []X, image func(X) Y) []Y {
	images := make([]Y, len(xs))
	for i, x := range xs {
		images[i] = image(x)
	}
	return images
}
