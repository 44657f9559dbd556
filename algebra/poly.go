package algebra

import (
	"context"
	"errors"
	"math/big"
	"math/bits"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// MaxBits bounds the size of the numbers that products and powers make.
const MaxBits = poly.MaxBits

var (
	// ErrRing is the error of an operation on values of different rings.
	ErrRing = errors.New("the values belong to different rings")
	// ErrTooLarge is the error of an operation that would pass [MaxBits].
	ErrTooLarge = poly.ErrTooLarge

	errNegativePower = errors.New("a polynomial has no negative exponent")
)

// Poly is a polynomial of a [Ring], which makes it. Its terms are counted from
// 0 by falling monomial, and a method that takes the number of a term or of a
// variable needs one that exists.
type Poly struct {
	ring *Ring
	poly presented.Poly
}

// Ring returns the ring of f.
func (f Poly) Ring() *Ring { return f.ring }

// Len returns the number of terms.
func (f Poly) Len() int { return f.poly.Len() }

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.poly.IsZero() }

// IsConstant reports whether f has no variable.
func (f Poly) IsConstant() bool { return f.ring.ring.IsConstant(f.poly) }

// Equal reports whether f and g are the same polynomial of the same ring.
func (f Poly) Equal(g Poly) bool { return f.ring == g.ring && f.poly.Equal(g.poly) }

// CompareLeads returns -1, 0 or 1 as the leading monomial of f is below, equal
// to or above that of g, of the same ring. The polynomial 0 is below all others.
func (f Poly) CompareLeads(g Poly) int {
	if f.IsZero() || g.IsZero() {
		return min(f.Len(), 1) - min(g.Len(), 1)
	}
	r := f.ring.ring
	return r.Order.Compare(r.Lead(f.poly), r.Lead(g.poly))
}

// Term returns term i.
func (f Poly) Term(i int) Poly { return f.ring.wrap(f.ring.ring.Slice(f.poly, i, i+1)) }

// Coefficient returns that of term i; over F_p, the representative nearest to 0.
// It is nil if the coefficient has a parameter: see [Poly.Number].
func (f Poly) Coefficient(i int) *big.Rat { return f.ring.ring.Rational(f.poly, i) }

// Exponents returns those of term i, one for each variable.
func (f Poly) Exponents(i int) []int { return exponents(f.ring.ring.Mono(f.poly, i)) }

func exponents(m monomial.Mono) []int {
	out := make([]int, len(m))
	for v, e := range m {
		out[v] = int(e)
	}
	return out
}

// Degree returns the total degree, and -1 for 0.
func (f Poly) Degree() int { return int(f.ring.ring.Degree(f.poly)) }

// Neg returns -f.
func (f Poly) Neg() Poly { return f.ring.wrap(f.ring.ring.Neg(f.poly)) }

// Monic returns f over its leading coefficient, and 0 for 0. With free parameters that takes
// gcds, which [Poly.Inverse] and [Poly.Mul] find under a context.
func (f Poly) Monic() Poly { return f.ring.wrap(f.ring.ring.Monic(task.Background(), f.poly)) }

// Normalize returns the multiple of f that a basis would hold: monic over F_p,
// and over Q with coprime integer coefficients and a positive leading one. With free
// parameters that takes gcds, which [Poly.Primitive] finds under a context.
func (f Poly) Normalize() Poly { return f.ring.wrap(f.ring.ring.Normalize(task.Background(), f.poly)) }

// Derivative returns the partial derivative by variable v.
func (f Poly) Derivative(v int) Poly { return f.ring.wrap(f.ring.ring.Derivative(f.poly, v)) }

// Add returns f+g.
func (f Poly) Add(ctx context.Context, g Poly) (Poly, error) { return f.ring.Sum(ctx, f, g) }

// Sub returns f-g.
func (f Poly) Sub(ctx context.Context, g Poly) (Poly, error) { return f.Add(ctx, g.Neg()) }

// Mul returns f*g.
func (f Poly) Mul(ctx context.Context, g Poly) (Poly, error) {
	if f.poly.Bits()+g.poly.Bits() > MaxBits+1 {
		return Poly{}, ErrTooLarge
	}
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly { return f.ring.ring.Mul(t, f.poly, f.ring.own(g)) })
}

// Pow returns f^e.
func (f Poly) Pow(ctx context.Context, e int) (Poly, error) {
	if e < 0 {
		return Poly{}, errNegativePower
	}
	if f.ring.ring.Field.IsFloating() && f.IsConstant() {
		return f.roundedPower(ctx, e)
	}
	if err := f.checkPower(e); err != nil {
		return Poly{}, err
	}
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly {
		r := f.ring.ring
		if f.Len() == 1 && !f.IsConstant() && r.Monomial(r.Lead(f.poly)).Equal(f.poly) { // most powers are of a variable
			m := make(monomial.Mono, r.N)
			for v, x := range r.Lead(f.poly) {
				m[v] = x * int32(e)
			}
			return r.Monomial(m)
		}
		return r.Pow(t, f.poly, int64(e))
	})
}

// checkPower refuses a power that would pass a limit.
func (f Poly) checkPower(e int) error {
	if d := f.Degree(); d > 0 && e > monomial.MaxDegree/d {
		return monomial.ErrDegree
	}
	if growth := max(f.poly.Bits(), bits.Len(uint(f.Len()))) - 1; f.ring.Characteristic() == 0 && growth > 0 && e > MaxBits/growth {
		return ErrTooLarge
	}
	return nil
}

// Rewrite returns the sum of the terms of f with their exponents changed. The
// function changes them in place, or drops the term by returning false.
func (f Poly) Rewrite(ctx context.Context, change func(exponents []int) bool) (Poly, error) {
	r := f.ring.ring
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly {
		return r.Map(t, r.Ring, f.poly, func(dst, src monomial.Mono) bool {
			changed := exponents(src)
			if !change(changed) {
				return false
			}
			for v, e := range changed {
				if e < 0 {
					task.Fail(errNegativePower)
				}
				poly.CheckDegree(int64(e))
				dst[v] = int32(e)
			}
			return true
		})
	})
}

// Substitute returns f with g for variable v. The parameters are counted after the variables.
func (f Poly) Substitute(ctx context.Context, v int, g Poly) (Poly, error) {
	r := f.ring.ring
	return f.ring.compute(ctx, func(t *task.Task) presented.Poly {
		must(g.checkPower(f.DegreeIn(v)))
		return r.Substitute(t, f.poly, v, f.ring.own(g))
	})
}

// DegreeIn returns the degree in a variable or, counted after those, in a parameter. It is 0 just if that does not occur.
func (f Poly) DegreeIn(v int) int { return int(f.ring.ring.AllDegrees(f.poly)[v]) }

// Style says how a polynomial is written: Times goes between factors, Name writes
// a variable unless it is nil, Power what follows one, and Fraction a coefficient.
// FewBrackets leaves out those round a single term in parameters, and inside a Fraction, and
// writes powers of ten for LaTeX. Exact writes floating-point numbers as the fractions that they are.
type Style = poly.Style

// LongStyle writes 3*x^2*y.
func LongStyle() Style { return poly.Long }

// ShortStyle writes 3x2y.
func ShortStyle() Style { return poly.Short }

// Text returns f in a style.
func (f Poly) Text(ctx context.Context, style Style) (string, error) {
	return run(ctx, func(t *task.Task) string { return f.ring.ring.Format(t, f.poly, style) })
}

// String returns f in the long style.
func (f Poly) String() string { return f.ring.ring.Show(f.poly).String() }
