package primary

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/task"
)

// HullByPrimes returns the hull of an ideal whose elements factor, or nil. Factors
// lead past the small components, which would burden a basis over K(U). The degrees
// prove the result.
func HullByPrimes(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if I.PlainlyUnmixed(t) || !variety.Factors(t, I) {
		return nil
	}
	var parts []*Component
	for _, P := range variety.LargePrimes(t, I, I.Dim(t)) {
		parts = append(parts, &Component{Prime: P})
	}
	if guessIsolated(t, I, parts); anyMissing(parts) || excess(t, I, parts).Sign() != 0 {
		return nil
	}
	components := make([]*ideal.Ideal, len(parts))
	for i, c := range parts {
		components[i] = c.Primary
	}
	return ideal.Meet(t, components)
}
