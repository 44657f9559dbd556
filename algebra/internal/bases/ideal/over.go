package ideal

import (
	"slices"

	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// over is a proven basis F of I under dp, against which larger ideals are tested.
type over struct {
	ring *poly.Ring
	F    []poly.Poly
	*exact.Reducer
}

func newOver(t *task.Task, r *poly.Ring, F []poly.Poly) over {
	return over{r, F, exact.NewReducer(t, r, F)}
}

// beyond returns the elements of H whose leading monomials F lacks.
func (o over) beyond(H []poly.Poly) []poly.Poly {
	return poly.Gather(H, modp.Beyond(o.ring.Leads(H), o.ring.Leads(o.F)))
}

// generated reports whether F and beyond(H) generate all of H. Then only those need further tests.
func (o over) generated(t *task.Task, H []poly.Poly) bool {
	gens := slices.Concat(o.F, o.beyond(H))
	rest := slices.DeleteFunc(slices.Clone(H), func(h poly.Poly) bool { return slices.ContainsFunc(gens, h.Equal) })
	return len(rest) == 0 || exact.NewReducer(t, o.ring, gens).Vanish(t, rest)
}

// inQuotient reports whether H*J lies in I.
func (o over) inQuotient(t *task.Task, H, J []poly.Poly) bool {
	return o.generated(t, H) && o.ProductsVanish(t, o.beyond(H), J)
}

// exponents returns for each group of polynomials the least k with H*(group)^k in I. There must be one.
func (o over) exponents(t *task.Task, H []poly.Poly, groups [][]poly.Poly) []int {
	ks, beyond := make([]int, len(groups)), o.beyond(H)
	for i, group := range groups {
		ks[i], _ = o.Exponent(t, beyond, group, -1)
	}
	return ks
}

// inSaturation reports whether H*(group)^k lies in I, for each group and its k.
func (o over) inSaturation(t *task.Task, H []poly.Poly, groups [][]poly.Poly, ks []int) bool {
	beyond := o.beyond(H)
	for i, group := range groups {
		if _, ok := o.Exponent(t, beyond, group, ks[i]); !ok {
			return false
		}
	}
	return o.generated(t, H)
}
