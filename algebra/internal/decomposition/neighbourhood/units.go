package neighbourhood

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// withoutUnits returns a model by dividing elements by their factors outside P, which are
// units there. The quotients lie in the localization, and so do the remainders of other
// generators by them, which may show more such factors. It fails if no generator has any.
func withoutUnits(t *task.Task, gens []poly.Poly, P *ideal.Ideal) *ideal.Ideal {
	r, model := P.Ring, ideal.New(P.Ring)
	for before := len(gens) + 1; len(gens) < before; {
		before = len(gens)
		gens = slices.DeleteFunc(slices.Clone(gens), func(f poly.Poly) bool {
			rest := model.Reduce(t, f)[0]
			if rest.IsZero() {
				return true
			}
			g, divided := nonunit(t, f, P)
			if !divided && !rest.Equal(f) {
				g, divided = nonunit(t, r.Normalize(rest), P)
			}
			if divided {
				model = model.Extend(t, g)
			}
			return divided
		})
	}
	if model.IsZero() {
		task.Fail(errNoModel)
	}
	return model.Extend(t, gens...)
}

// nonunit returns the product of the factors of f that lie in P, and whether it has others.
func nonunit(t *task.Task, f poly.Poly, P *ideal.Ideal) (product poly.Poly, divided bool) {
	r := P.Ring
	product = r.One()
	for _, power := range factor.Factor(t, r, f) {
		if P.Holds(t, power.Base) {
			product = r.Mul(t, product, r.Pow(t, power.Base, int64(power.Exp)))
		} else {
			divided = true
		}
	}
	return product, divided
}
