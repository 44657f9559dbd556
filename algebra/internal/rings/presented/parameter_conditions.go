package presented

import (
	"time"

	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// tellConditions reports the polynomials in the parameters that must not vanish for the basis to specialize to one.
func (I *Ideal) tellConditions(t *task.Task) {
	r, conditions := I.Ring, I.conditions(t)
	for _, f := range I.Gens {
		_, den := r.Fraction(t, f)
		conditions = append(conditions, den)
	}
	if conditions = r.irreducibles(silently(t), conditions); len(conditions) == 0 {
		t.Test("the basis specializes at all values of the parameters", true)
		return
	}
	t.Emit(event.Found{Name: "the basis specializes where none of these vanishes", Value: r.Field.Base.Show(conditions...)})
}

// conditions returns the leading coefficients of a minimal part of the basis upstairs (Kalkbrener 1997), and
// tells its steps if they are few. If it is out of reach, the divisors of a derivation serve, which tend to be more.
func (I *Ideal) conditions(t *task.Task) []poly.Poly {
	const lesson, patience = 50_000, 2 * time.Second // in terms, and after that in time
	r, blocks := I.Ring, I.Ring.blocks()
	gens := poly.Nonzero(I.upstairs(t).In(t, blocks).Gens)
	if _, small := buchberger.Basis(silently(t), blocks, gens, lesson); small || t.Route == task.Direct {
		return r.initials(I.blockBasis(t))
	}
	var minimal []Poly
	if t = silently(t); t.Within(patience, func(t *task.Task) { minimal = I.blockBasis(t) }) {
		return r.initials(minimal)
	}
	return I.overField(t).Divisors(t)
}

func silently(t *task.Task) *task.Task {
	return t.With(func(o *task.Options) { o.Observer, o.Steps = nil, false })
}
