package algebra

import (
	"context"
	"errors"

	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Divide is the textbook's division algorithm: each leading term goes to the
// first divisor that divides it, or else to the remainder. So f is the sum of
// the quotients times the divisors, plus the remainder. That need not end under
// an ordering that is not global, so there the terms are taken as under [DegRevLex].
func (f Poly) Divide(ctx context.Context, divisors ...Poly) (quotients []Poly, remainder Poly, err error) {
	r, global := f.ring.ring.Ring, f.ring.ring.Ring
	if !f.ring.IsGlobal() {
		global = r.Graded()
	}
	remainder, err = f.ring.compute(ctx, func(t *task.Task) presented.Poly {
		qs, rest := global.Divide(t, global.Convert(t, r, f.poly), global.ConvertAll(t, r, f.ring.ownAll(divisors)))
		quotients = f.ring.wrapAll(r.ConvertAll(t, global, qs))
		return r.Convert(t, global, rest)
	})
	return quotients, remainder, err
}

// Interreduce returns I with generators of which none has a term that another's
// leading monomial divides. They are normalized, and rise by leading monomial.
// Under an ordering that is not global, only the leading terms are sure to be reduced.
func (I *Ideal) Interreduce(ctx context.Context) (*Ideal, error) {
	return I.derive(ctx, I.ideal.Interreduce)
}

// Lift writes each of fs as a combination of I's generators plus a remainder, its
// normal form: cofactors[j][i] multiplies generator i for fs[j]. Under an ordering
// that is not global that takes units, which [Ideal.LiftWithUnits] returns.
func (I *Ideal) Lift(ctx context.Context, fs ...Poly) (cofactors [][]Poly, remainders []Poly, err error) {
	if !I.ring.IsGlobal() {
		return nil, nil, errors.New("under a local or mixed ordering, a polynomial is a combination only after it is multiplied by a unit")
	}
	cofactors, remainders, _, err = I.LiftWithUnits(ctx, fs...)
	return cofactors, remainders, err
}

// LiftWithUnits is [Ideal.Lift] for each fs[j] times units[j], whose leading term is 1.
func (I *Ideal) LiftWithUnits(ctx context.Context, fs ...Poly) (cofactors [][]Poly, remainders, units []Poly, err error) {
	r := I.ring
	lifts, err := run(ctx, func(t *task.Task) []presented.Lift { return I.ideal.Lift(t, r.ownAll(fs)) })
	for _, l := range lifts {
		cofactors, remainders, units = append(cofactors, r.wrapAll(l.Cofactors)), append(remainders, r.wrap(l.Rest)), append(units, r.wrap(l.Unit))
	}
	return cofactors, remainders, units, err
}
