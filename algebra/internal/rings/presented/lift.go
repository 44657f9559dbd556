package presented

import (
	"slices"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/event"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Lift says that Unit times a polynomial is a combination of generators plus Rest, modulo the relations.
type Lift struct {
	Cofactors  []Poly
	Rest, Unit Poly
}

// Lift writes each of fs as a combination of I's generators plus a normal form.
func (I *Ideal) Lift(t *task.Task, fs []Poly) []Lift {
	r, flat, lifts := I.Ring, I.Ring.engine.Graded(), I.normalForms(t, fs)
	up := ideal.New(flat, flat.ConvertAll(t, r.engine, r.upstairs(t, I.Gens))...)
	members, dens := make([]poly.Poly, len(fs)), make([]poly.Poly, len(fs))
	for j, l := range lifts {
		members[j], dens[j] = r.Fraction(t, r.Sub(t, r.Mul(t, l.Unit, fs[j]), l.Rest))
		if members[j] = flat.Convert(t, r.Up, members[j]); !r.inverts() || up.Has(t, members[j]) {
			continue
		}
		unit := r.unitIn(t.Quiet(), up.Quotient(t.Quiet(), ideal.New(flat, members[j])))
		members[j], dens[j] = flat.Mul(t, members[j], flat.Convert(t, r.Up, r.Cleared(t, unit))), r.Field.Base.Mul(t, dens[j], r.Number(unit, 0).Num)
		unit = r.Monic(t, unit)
		lifts[j].Rest, lifts[j].Unit = r.Mul(t, unit, l.Rest), r.Mul(t, unit, l.Unit)
	}
	for j, column := range buchberger.Lift(t, flat, up.Gens, members) {
		l := &lifts[j]
		for i, c := range column[len(column)-len(I.Gens):] {
			_, den := r.Fraction(t, I.Gens[i])
			l.Cofactors = append(l.Cofactors, r.Over(t, r.Up.Mul(t, r.Up.Convert(t, flat, c), r.Times(den, nil)), dens[j]))
		}
		if t.Steps {
			identity := fieldpoly.Identity{Ring: r.Ring, F: r.Mul(t, l.Unit, fs[j]), Cofactors: l.Cofactors, Gens: I.Gens, Rest: l.Rest}
			t.Emit(event.Found{Name: "in terms of the generators", Value: identity})
		}
	}
	return lifts
}

// normalForms returns the lifts of fs without their cofactors.
func (I *Ideal) normalForms(t *task.Task, fs []Poly) []Lift {
	lifts := slices.Repeat([]Lift{{Unit: I.Ring.One()}}, len(fs))
	if I.Has(t, fs...) { // that test needs no basis under a costly ordering
		return lifts
	}
	return I.reduce(t, fs)
}

// unitIn returns an element of U upstairs that r inverts, given that there is one.
func (r *Ring) unitIn(t *task.Task, U *ideal.Ideal) Poly {
	s := r
	if !r.IsGlobal() {
		forms := r.homogenized(t, r.DownAll(t, U.Ring, U.Gens))
		s, U = forms.Ring, forms.upstairs(t)
	}
	basis := r.ConvertAll(t, s.Ring, s.DownAll(t, s.blocks(), U.In(t, s.blocks()).Basis(t)))
	return basis[slices.IndexFunc(basis, func(f Poly) bool { return r.Lead(f).Degree() == 0 })]
}
