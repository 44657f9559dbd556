package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/task"
)

// Field is a field of coefficients: Q or F_p, with free parameters or with one that is algebraic.
// A [RealField] or a [ComplexField] serves for arithmetic alone.
type Field struct {
	field   *field.Field
	minimal Poly
}

// NewField returns Q, for characteristic 0, or F_p, for a prime below 2^63.
// With parameters it returns the rational functions in them over that field.
func NewField(characteristic uint64, parameters ...string) (*Field, error) {
	switch name, twice := repeated(parameters); {
	case characteristic >= 1<<63:
		return nil, errors.New("the characteristic is past the limit: it must be 0 or a prime below 2^63")
	case characteristic != 0 && !zp.IsPrime(characteristic):
		return nil, fmt.Errorf("the characteristic must be 0 or a prime, and %d is neither", characteristic)
	case len(parameters) > MaxVariables:
		return nil, fmt.Errorf("a field has at most the limit of %d parameters", MaxVariables)
	case twice:
		return nil, fmt.Errorf("the parameter %s is listed twice", name)
	}
	return &Field{field: field.New(characteristic, slices.Clone(parameters)...)}, nil
}

// GaloisField returns the field of a size up to 2^16 that is a power of a prime. Its one parameter
// is a root of the Conway polynomial, and the numbers outside F_p are written as its powers.
func GaloisField(size uint64, generator string) (*Field, error) {
	if size > field.MaxGalois {
		return nil, fmt.Errorf("a Galois field has at most the limit of %d elements; a larger one needs a minimal polynomial", field.MaxGalois)
	}
	p, n, ok := field.PrimePower(int(size))
	if !ok {
		return nil, fmt.Errorf("no field has %d elements, since that is no power of a prime", size)
	}
	return withMinimal(field.Galois(p, n, generator)), nil
}

// Modulo returns the field in which k's one free parameter is a root of m, which is a
// constant of a ring over k. It refuses an m that is reducible.
func (k *Field) Modulo(ctx context.Context, m Poly) (*Field, error) {
	switch {
	case k.field.IsAlgebraic():
		return nil, errors.New("the field has a minimal polynomial already")
	case k.field.Free() != 1:
		return nil, fmt.Errorf("a minimal polynomial needs a field with one parameter, and this one has %d", k.field.Free())
	case !m.ring.field.Equal(k):
		return nil, ErrRing
	case m.IsZero() || !m.IsConstant() || m.Coefficient(0) != nil || !m.ring.ring.Number(m.poly, 0).IsWhole():
		return nil, errors.New("a minimal polynomial must be a polynomial of positive degree in the parameter alone")
	}
	return run(ctx, func(t *task.Task) *Field { return withMinimal(k.field.Modulo(t, m.ring.ring.Number(m.poly, 0).Num)) })
}

func withMinimal(k *field.Field) *Field {
	r, _ := (&Field{field: field.New(k.Base.P, k.Base.Names...)}).Ring([]string{k.Base.Names[0] + "'"})
	return &Field{k, r.wrap(r.ring.Constant(field.Number{Num: k.Minimal}))}
}

// Characteristic returns 0 or p.
func (k *Field) Characteristic() uint64 { return k.field.Base.P }

// Parameters returns their names, or nil. [Ring.Variable] returns them as polynomials.
func (k *Field) Parameters() []string { return append([]string(nil), k.field.Base.Names...) }

// MinimalPolynomial returns it as a constant of a ring in which the parameter is free, if there is one.
func (k *Field) MinimalPolynomial() (m Poly, ok bool) { return k.minimal, k.field.IsAlgebraic() }

// IsGalois reports whether [GaloisField] made k.
func (k *Field) IsGalois() bool { return k.field.IsGalois() }

// Size returns the number of elements, or nil if it is infinite.
func (k *Field) Size() *big.Int { return k.field.Size() }

// Equal reports whether the fields are the same, but for the names of their parameters.
func (k *Field) Equal(l *Field) bool { return k.field.Equal(l.field) }
