package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Lift says that Unit times a polynomial is a combination of generators plus Rest, modulo the relations.
// The cofactors and the unit are scalars.
type Lift struct {
	Cofactors  []Poly
	Rest, Unit Poly
}

// Lift writes each of fs as a combination of I's generators plus a normal form.
func (I *Ideal) Lift(t *task.Task, fs []Poly) []Lift {
	if lifts := I.constantLifts(t, fs); lifts != nil {
		return lifts
	}
	r, s, flat, lifts := I.Ring, I.Ring.Scalars(), I.Ring.engine.Flat(), I.normalForms(t, fs)
	up := ideal.New(flat, flat.ConvertAll(t, r.engine, r.upstairs(t, I.Gens))...)
	members, dens := make([]poly.Poly, len(fs)), make([]poly.Poly, len(fs))
	for j, l := range lifts {
		members[j], dens[j] = r.Fraction(t, r.Sub(t, r.Mul(t, l.Unit, fs[j]), l.Rest))
		if members[j] = flat.Convert(t, r.Up, members[j]); !r.inverts() || up.Has(t, members[j]) {
			continue
		}
		unit := r.Scalar(t, s.unitIn(t.Quiet(), r.untagged(t, up.Quotient(t.Quiet(), ideal.New(flat, members[j])))))
		members[j] = flat.Mul(t, members[j], flat.Convert(t, r.Up, r.Cleared(t, unit)))
		dens[j], unit = r.Field.Base.Mul(t, dens[j], r.Number(unit, 0).Num), r.Monic(t, unit)
		lifts[j].Rest, lifts[j].Unit = r.Mul(t, unit, l.Rest), r.Mul(t, unit, l.Unit)
	}
	for j, column := range r.cofactors(t.Quiet(), up.Gens, members) {
		l := &lifts[j]
		for i, c := range column[len(column)-len(I.Gens):] {
			_, den := r.Fraction(t, I.Gens[i])
			l.Cofactors = append(l.Cofactors, s.Over(t, s.Up.Mul(t, c, s.Times(den, nil)), dens[j]))
		}
		l.Unit = r.AsScalar(t, l.Unit)
		if t.Steps && r == s {
			identity := fieldpoly.Identity{Ring: r.Ring, F: r.Mul(t, l.Unit, fs[j]), Cofactors: l.Cofactors, Gens: I.Gens, Rest: l.Rest}
			t.Emit(event.Found{Name: "in terms of the generators", Value: identity})
		}
	}
	return lifts
}

// cofactors writes members in terms of gens, all upstairs under dp. An ideal is taken as a module of rank 1.
func (r *Ring) cofactors(t *task.Task, gens, members []poly.Poly) (columns [][]poly.Poly) {
	s, flat := r.Scalars(), r.engine.Flat()
	if r == s {
		line := r.Free([]int32{0}).engine.Flat()
		embed := func(f poly.Poly) poly.Poly { return line.Multiples(withTags(t, line, flat, f))[0] }
		flat, gens, members = line, poly.Each(gens, embed), poly.Each(members, embed)
	}
	source := flat.Free(make([]int32, len(gens)))
	for _, v := range r.cofactorsOf(t, source, flat, gens, members) {
		column := make([]poly.Poly, len(gens))
		for _, part := range source.Split(v, 0) {
			column[part.Exponent] = withoutTags(t, s.Up, source, part.Coefficient)
		}
		columns = append(columns, column)
	}
	return columns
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

// cofactorsOf is ideal.Cofactors for rings in which a root is a variable like the others, and gens that hold its minimal
// polynomial. It works over the field itself where it can. Cofactors are not unique, so no routes take turns.
func (r *Ring) cofactorsOf(t *task.Task, source, target *poly.Ring, gens, members []poly.Poly) []poly.Poly {
	const budget = 300_000_000 // steps in words: about a second
	n := source.N - 1
	if r.inWords(t) {
		s := source.WithOrder(slices.Concat(monomial.DegRevLex(0, n), monomial.Lex(n, n+1)))
		a := small.Over(t, s, r.Field.InWords(), budget)
		if vectors := a.Cofactors(s.ConvertAll(t, target, gens), s.ConvertAll(t, target, members)); !a.Failed() {
			return source.ConvertAll(t, s, vectors)
		}
	}
	if root := r.Field.Root(); root != nil && t.Route != task.Direct {
		s := source.Wider(n, monomial.DegRevLex(0, n)).Adjoin(root)
		over := s.Free(target.Shifts)
		return source.ConvertAll(t, s, ideal.Cofactors(t, s, over, over.ConvertAll(t, target, gens), over.ConvertAll(t, target, members)))
	}
	return ideal.Cofactors(t, source, target, gens, members)
}
