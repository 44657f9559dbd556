package algebra

import (
	"context"
	"fmt"
	"math/big"

	"diq/algebra/internal/rings/field"
)

// MaxDigits bounds the precision of real and complex numbers.
const MaxDigits = 100_000

// ErrFloating is the error of a basis, a gcd or a factorization over a [RealField] or a [ComplexField].
var ErrFloating = field.ErrFloating

// RealField returns the real numbers, which are written with so many significant digits. A fraction is exact
// while it is short, and is then rounded to the digits and some extra ones. Its rings serve for arithmetic,
// substitutions and maps.
func RealField(digits, extra int) (*Field, error) {
	if err := checkDigits(digits, extra); err != nil {
		return nil, err
	}
	return &Field{field: field.Floating(digits, extra)}, nil
}

// ComplexField is [RealField] with a square root of -1 as its parameter.
func ComplexField(digits, extra int, unit string) (*Field, error) {
	if err := checkDigits(digits, extra); err != nil {
		return nil, err
	}
	return withMinimal(field.Floating(digits, extra, unit)), nil
}

func checkDigits(digits, extra int) error {
	if digits < 1 || extra < 0 || max(digits, extra) > MaxDigits {
		return fmt.Errorf("a precision is from 1 to the limit of %d digits", MaxDigits)
	}
	return nil
}

// Digits returns those of a [RealField] or a [ComplexField], and zeros for an exact field.
func (k *Field) Digits() (digits, extra int) { return k.field.Digits, k.field.Extra }

// Complex returns the real and the imaginary part of a number of a [RealField] or a [ComplexField],
// or of a rational number. It returns false for anything else.
func (f Poly) Complex() (re, im *big.Rat, ok bool) {
	r := f.ring.ring
	switch {
	case f.IsZero():
		return new(big.Rat), new(big.Rat), true
	case !f.IsConstant() || r.Up.P > 0 || !r.Field.IsFloating() && f.Coefficient(0) == nil:
		return nil, nil, false
	}
	re, im = r.Field.Complex(r.Number(f.poly, 0))
	return re, im, true
}

// roundedPower rounds at each step, where the exact power would be long.
func (f Poly) roundedPower(ctx context.Context, e int) (Poly, error) {
	if e == 0 {
		return f.ring.One(), nil
	}
	power, err := f.roundedPower(ctx, e/2)
	if err == nil && !power.IsZero() && 2*power.poly.Bits() > MaxBits {
		err = ErrTooLarge
	}
	if err == nil {
		power, err = power.Mul(ctx, power)
	}
	if err == nil && e%2 == 1 {
		power, err = power.Mul(ctx, f)
	}
	return power, err
}
