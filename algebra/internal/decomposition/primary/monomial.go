package primary

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/task"
)

// monomialLayers returns the wanted components of a monomial ideal.
func monomialLayers(t *task.Task, tell story.Teller, I *ideal.Ideal, wanted func(*ideal.Ideal) bool) (parts []Component) {
	defer tell.Phase("components of a monomial ideal")()
	for _, c := range monomial.Components(t, I.Ring.N, I.Leads(t)) {
		parts = append(parts, Component{ideal.FromMonomials(t, I.Ring, c.Primary), ideal.FromMonomials(t, I.Ring, c.Prime)})
	}
	parts = slices.DeleteFunc(parts, func(c Component) bool { return !wanted(c.Prime) })
	sortComponents(t, parts)
	for i := 0; i < len(parts) && tell.Steps(); i++ {
		kind := "minimal prime"
		if slices.ContainsFunc(parts[:i], func(c Component) bool { return c.Prime.Inside(t, parts[i].Prime) }) {
			kind = "embedded prime"
		}
		tellLayer(t, tell, kind, parts[i:i+1])
	}
	return parts
}
