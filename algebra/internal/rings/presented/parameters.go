package presented

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/event"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// genericBasis returns a minimal basis over free parameters, under a global ordering. A basis
// upstairs is one, if its ordering compares the variables first (Gianni, Trager and Zacharias 1988).
func (I *Ideal) genericBasis(t *task.Task) []Poly {
	r, blocks := I.Ring, I.Ring.blocks()
	basis := r.minimal(t, r.DownAll(t, blocks, I.upstairs(t).In(t, blocks).Basis(t)))
	if t.Steps {
		I.tellConditions(t, basis)
	}
	return basis
}

// tellConditions reports the polynomials in the parameters that must not vanish for the basis to
// specialize to one. They are the factors of the generators' denominators, and of the leading
// coefficients of a minimal part of the basis upstairs (Kalkbrener 1997).
func (I *Ideal) tellConditions(t *task.Task, minimal []Poly) {
	r, base := I.Ring, I.Ring.Field.Base
	conditions := r.initials(t, minimal)
	for _, f := range I.Gens {
		_, den := r.Fraction(t, f)
		conditions = append(conditions, factor.Irreducibles(t, base, den)...)
	}
	if conditions = base.Distinct(conditions); len(conditions) == 0 {
		t.Test("the basis specializes at all values of the parameters", true)
		return
	}
	t.Emit(event.Found{Name: "the basis specializes where none of these vanishes", Value: base.Show(conditions...)})
}

// initials returns the irreducible factors of the leading coefficients of fs, which have no denominators.
func (r *Ring) initials(t *task.Task, fs []Poly) (factors []poly.Poly) {
	base := r.Field.Base
	var leads []poly.Poly
	for _, f := range fs {
		leads = append(leads, r.Number(f, 0).Num)
	}
	for _, c := range base.Distinct(leads) {
		factors = append(factors, factor.Irreducibles(t, base, c)...)
	}
	return base.Distinct(factors)
}

// generic returns I upstairs without the components that meet the free parameters' ring. Division by a
// basis needs no other denominators than its leading coefficients, so it is enough to invert those.
func (I *Ideal) generic(t *task.Task) *ideal.Ideal {
	up, r := I.upstairs(t), I.Ring.global()
	if r.Field.Free() == 0 {
		return up
	}
	J := New(r)
	J.up.Set(t, up)
	inverted := poly.Each(r.initials(t, J.standardBasis(t.Quiet())), func(c poly.Poly) poly.Poly {
		return r.engine.Convert(t, r.Up, r.Times(c, nil))
	})
	return up.Invert(t.Quiet(), slices.Clip(inverted))
}
