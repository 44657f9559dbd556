package primary

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// monomialComponents decomposes the ideal of the monomials gens.
func monomialComponents(t *task.Task, r *poly.Ring, gens []monomial.Mono) []Component {
	var parts []Component
	for _, c := range monomial.Components(t, r.N, gens) {
		parts = append(parts, Component{ideal.FromMonomials(t, r, c.Primary), ideal.FromMonomials(t, r, c.Prime)})
	}
	sortComponents(t, parts)
	return parts
}

func monomialLayers(t *task.Task, tell story.Teller, I *ideal.Ideal, wanted func(*ideal.Ideal) bool) []Component {
	defer tell.Phase("components of a monomial ideal")()
	parts := slices.DeleteFunc(monomialComponents(t, I.Ring, I.Leads(t)), func(c Component) bool { return !wanted(c.Prime) })
	for i := 0; i < len(parts) && tell.Steps(); i++ {
		kind := "minimal prime"
		if slices.ContainsFunc(parts[:i], func(c Component) bool { return c.Prime.Inside(t, parts[i].Prime) }) {
			kind = "embedded prime"
		}
		tellLayer(t, tell, kind, parts[i:i+1])
	}
	return parts
}
