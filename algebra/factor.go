package algebra

import (
	"context"

	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Power is Base^Exponent.
type Power struct {
	Base     Poly
	Exponent int
}

// Factorization is a polynomial as a constant times powers of polynomials that are
// normalized, pairwise coprime and not constant. That of 0 has the constant 0 and no powers.
type Factorization struct {
	Constant Poly
	Powers   []Power
}

// GCD returns the normalized greatest common divisor of f and g, which is 0 only if both are.
func (f Poly) GCD(ctx context.Context, g Poly) (Poly, error) {
	r := f.ring
	return r.compute(ctx, func(t *task.Task) presented.Poly { return r.ring.GCD(t, f.poly, r.own(g)) })
}

// Factor writes f as a product of irreducible polynomials, by rising leading monomial.
func (f Poly) Factor(ctx context.Context) (Factorization, error) {
	return run(ctx, func(t *task.Task) Factorization { return f.productOf(t, f.ring.ring.Factor(t, f.poly)) })
}

// Squarefree writes f as a product of squarefree polynomials with rising exponents.
// It is much cheaper than [Poly.Factor].
func (f Poly) Squarefree(ctx context.Context) (Factorization, error) {
	return run(ctx, func(t *task.Task) Factorization { return f.productOf(t, f.ring.ring.Squarefree(t, f.poly)) })
}

// productOf finds the constant that makes the powers' product f.
func (f Poly) productOf(t *task.Task, powers []presented.Power) Factorization {
	r, k, product := f.ring.ring, f.ring.ring.Field, Factorization{Constant: f}
	if f.IsConstant() {
		return product
	}
	constant := r.Number(f.poly, 0)
	for _, power := range powers {
		t.Check()
		constant = k.Mul(t, constant, k.Inverse(t, k.Pow(t, r.Number(power.Base, 0), int64(power.Exp))))
		product.Powers = append(product.Powers, Power{f.ring.wrap(power.Base), power.Exp})
	}
	product.Constant = f.ring.wrap(r.Constant(constant))
	return product
}
