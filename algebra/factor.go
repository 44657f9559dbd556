package algebra

import (
	"context"
	"math/big"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/factoring/factor"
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
	return r.compute(ctx, func(t *task.Task) poly.Poly { return factor.GCD(t, r.ring, f.poly, r.own(g)) })
}

// Factor writes f as a product of irreducible polynomials, by rising leading monomial.
func (f Poly) Factor(ctx context.Context) (Factorization, error) {
	return run(ctx, func(t *task.Task) Factorization { return f.productOf(t, factor.Factor(t, f.ring.ring, f.poly)) })
}

// Squarefree writes f as a product of squarefree polynomials with rising exponents.
// It is much cheaper than [Poly.Factor].
func (f Poly) Squarefree(ctx context.Context) (Factorization, error) {
	return run(ctx, func(t *task.Task) Factorization { return f.productOf(t, factor.Squarefree(t, f.ring.ring, f.poly)) })
}

// productOf finds the constant that makes the powers' product f.
func (f Poly) productOf(t *task.Task, powers []factor.Power) Factorization {
	r, product := f.ring.ring, Factorization{Constant: f}
	if f.IsConstant() {
		return product
	}
	constant := r.Constant(f.Coefficient(0))
	for _, power := range powers {
		t.Check()
		lead := r.Coefficient(power.Base, 0).Num()
		constant = r.Scale(constant, new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(lead, big.NewInt(int64(power.Exp)), nil)))
		product.Powers = append(product.Powers, Power{f.ring.wrap(power.Base), power.Exp})
	}
	product.Constant = f.ring.wrap(constant)
	return product
}
