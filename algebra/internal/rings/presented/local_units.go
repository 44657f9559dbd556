package presented

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// withoutUnit returns f's leading term if that divides the others, since the quotient is then a unit.
func (r *Ring) withoutUnit(f Poly) Poly {
	for i := 1; i < f.Len(); i++ {
		if !r.Lead(f).Divides(r.Mono(f, i)) {
			return f
		}
	}
	return r.Slice(f, 0, min(1, f.Len()))
}

// withoutUnits returns U upstairs without the factors of its short generators that are units of r, or U if there are none.
func (r *Ring) withoutUnits(t *task.Task, U *ideal.Ideal) *ideal.Ideal {
	const terms, degree = 200, 40
	if r.IsGlobal() || r.Up.Tagged {
		return U
	}
	gens := poly.Each(U.Gens, func(f poly.Poly) poly.Poly {
		if f.Len() < 2 || f.Len() > terms || r.engine.Lead(f).Degree() > degree {
			return f
		}
		rest, found := r.engine.One(), false
		for _, p := range factor.Factor(t, r.engine, f) {
			if g := r.Down(t, r.Up.Convert(t, r.engine, p.Base)); g.Len() > 1 && r.Lead(g).Degree() == 0 {
				found = true
			} else {
				rest = r.engine.Mul(t, rest, r.engine.Pow(t, p.Base, int64(p.Exp)))
			}
		}
		if !found {
			return f
		}
		return rest
	})
	if slices.EqualFunc(gens, U.Gens, poly.Poly.Equal) {
		return U
	}
	return ideal.New(r.engine, gens...)
}
