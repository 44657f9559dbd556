// Package field has the coefficient fields: Q and F_p, their simple algebraic
// extensions, their fields of rational functions, and floating-point numbers.
package field

import (
	"errors"
	"math/big"
	"slices"
	"sync"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Field is a prime field with parameters, which are free unless there is a minimal polynomial.
type Field struct {
	Base    *poly.Ring // the polynomials in the parameters, under lp
	Minimal poly.Poly  // irreducible and normalized, or 0
	logs    func() []uint16
	words   func() *small.Extension
	served  func() bool

	Digits, Extra int // of a floating field: those that are written, and those kept beyond them
}

// The failures of this package.
var (
	ErrZero      = errors.New("division by zero")
	ErrReducible = errors.New("the minimal polynomial is reducible, so it defines no field")
)

// New returns the field of rational functions in the parameters over Q (p = 0) or F_p.
func New(p uint64, parameters ...string) *Field {
	return &Field{Base: poly.NewRing(p, len(parameters), monomial.Lex(0, len(parameters)), parameters)}
}

// Modulo returns the field in which k's one parameter is a root of m. It fails unless m is irreducible.
func (k *Field) Modulo(t *task.Task, m poly.Poly) *Field {
	if !factor.IsIrreducible(k.Base, m, factor.Irreducibles(t, k.Base, m)) {
		task.Fail(ErrReducible)
	}
	return k.withRoot(k.Base.Normalize(m))
}

func (k *Field) withRoot(m poly.Poly) *Field {
	l := &Field{Base: k.Base, Minimal: m}
	const highest = 64 // a product takes the square of the degree, and a step in words cannot be cancelled
	if l.Base.P > 0 && l.Degree() > 1 && l.Degree() <= highest {
		l.words = sync.OnceValue(func() *small.Extension { return small.NewExtension(l.Base.P, l.Base.Dense(m, 0)) })
	}
	if l.Base.P == 0 && l.Degree() > 1 {
		l.served = sync.OnceValue(func() bool { return numberfield.Serves(numberfield.Dense(m)) })
	}
	return l
}

// InWords returns k for work in machine words if it is a proper extension of F_p of modest degree, and else nil.
func (k *Field) InWords() *small.Extension {
	if k.words == nil {
		return nil
	}
	return k.words()
}

// IsPrime reports whether k is Q or F_p.
func (k *Field) IsPrime() bool { return k.Base.N == 0 }

// IsAlgebraic reports whether k has a minimal polynomial.
func (k *Field) IsAlgebraic() bool { return !k.Minimal.IsZero() }

// Free returns the number of free parameters.
func (k *Field) Free() int {
	if k.IsAlgebraic() {
		return 0
	}
	return k.Base.N
}

// Degree returns that of the minimal polynomial, and 1 if there is none.
func (k *Field) Degree() int { return int(max(1, k.Base.Degree(k.Minimal))) }

// Root returns the minimal polynomial's coefficients by rising degree, if the engine can work over k itself.
func (k *Field) Root() []*big.Int {
	if k.served == nil || !k.served() {
		return nil
	}
	return numberfield.Dense(k.Minimal)
}

// Equal reports whether the fields are the same, but for the names of their parameters.
func (k *Field) Equal(l *Field) bool {
	return k.Base.P == l.Base.P && k.Base.N == l.Base.N && k.Minimal.Equal(l.Minimal) && k.Digits == l.Digits && k.Extra == l.Extra
}

// Size returns the number of elements, or nil if it is infinite.
func (k *Field) Size() *big.Int {
	if k.Base.P == 0 || k.Free() > 0 {
		return nil
	}
	return new(big.Int).Exp(new(big.Int).SetUint64(k.Base.P), big.NewInt(int64(k.Degree())), nil)
}

// Number is an element of a field in its one normal form. The zero value is 0.
type Number struct {
	Num poly.Poly // below the degree of a minimal polynomial
	den poly.Poly // monic and prime to Num; 0 stands for 1
}

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a.Num.IsZero() }

// IsWhole reports whether a is a polynomial in the parameters.
func (a Number) IsWhole() bool { return a.den.IsZero() }

// Equal reports whether a and b are the same.
func (a Number) Equal(b Number) bool { return a.Num.Equal(b.Num) && a.den.Equal(b.den) }

// Den returns the monic denominator of a.
func (k *Field) Den(a Number) poly.Poly {
	if a.IsWhole() {
		return k.Base.One()
	}
	return a.den
}

// Rational returns a as an element of the prime field, or nil if it is none.
func (k *Field) Rational(a Number) *big.Rat {
	switch {
	case a.IsZero():
		return new(big.Rat)
	case a.IsWhole() && k.Base.IsConstant(a.Num):
		return k.Base.Coefficient(a.Num, 0)
	}
	return nil
}

// Parts returns the numerator and the denominator as they are written: over Q, a fraction
// of rational functions has coprime integer coefficients.
func (k *Field) Parts(a Number) (num, den poly.Poly) {
	r := k.Base
	if r.P > 0 || a.IsZero() || k.IsAlgebraic() {
		return a.Num, k.Den(a)
	}
	den = r.Normalize(k.Den(a))
	num = r.Scale(a.Num, r.Coefficient(den, 0))
	by := new(big.Rat).SetInt(num.Den)
	return r.Scale(num, by), r.Scale(den, by)
}

// CommonDenominator returns the least common multiple of the denominators, and the numbers times it.
func (k *Field) CommonDenominator(t *task.Task, numbers []Number) (den poly.Poly, nums []poly.Poly) {
	r := k.Base
	var dens []poly.Poly
	den, nums = r.One(), make([]poly.Poly, len(numbers))
	for i, a := range numbers {
		if nums[i] = a.Num; !a.IsWhole() && !slices.ContainsFunc(dens, a.den.Equal) {
			_, more, _ := k.cancel(t, den, a.den)
			den, dens = r.Monic(r.Mul(t, den, more)), append(dens, a.den)
		}
	}
	for i, a := range numbers {
		if dens != nil {
			rest, _ := r.Quotient(t, den, k.Den(a))
			nums[i] = r.Mul(t, a.Num, rest)
		}
	}
	return den, nums
}
