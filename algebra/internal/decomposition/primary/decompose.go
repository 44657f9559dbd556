// Package primary finds the embedded primes and the primary components of an ideal under dp.
package primary

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/task"
)

// Component is a primary ideal with its prime.
type Component struct{ Primary, Prime *ideal.Ideal }

// AssociatedPrimes returns the primes of Decompose.
func AssociatedPrimes(t *task.Task, tell story.Teller, I *ideal.Ideal) []*ideal.Ideal {
	if !I.IsUnit(t) && I.PlainlyUnmixed(t) {
		return variety.MinimalPrimes(t, tell, I)
	}
	var primes []*ideal.Ideal
	for _, c := range Decompose(t, tell, I, nil) {
		primes = append(primes, c.Prime)
	}
	return primes
}

// Decompose returns components of I: all if keep is nil, and else those whose primes it passes.
// It passes each prime inside one that it does.
func Decompose(t *task.Task, tell story.Teller, I *ideal.Ideal, keep func(*ideal.Ideal) bool) []Component {
	if I.IsUnit(t) {
		return nil
	}
	c := essential.Of(t, I)
	if c.Ideal == nil {
		if keep != nil && !keep(I) {
			return nil
		}
		tell.FoundIdeal(t, "minimal prime", I)
		tell.FoundIdeal(t, "component", I)
		return []Component{{I, I}}
	}
	wanted := func(prime *ideal.Ideal) bool { return keep == nil || keep(c.Expand(t, prime)) }
	tell = tell.Within(c)
	var parts []Component
	if c.Ideal.IsMonomial(t) {
		parts = monomialLayers(t, tell, c.Ideal, wanted)
	} else {
		var complete bool
		parts, complete = isolatedLayer(t, tell, c.Ideal, I.PlainlyUnmixed(t) || c.Ideal.PlainlyUnmixed(t), wanted)
		if !complete {
			parts = addEmbedded(t, tell, c.Ideal, parts, wanted, keep == nil)
		}
	}
	for i, part := range parts {
		parts[i] = Component{c.Expand(t, part.Primary), c.Expand(t, part.Prime)}
	}
	sortComponents(t, parts)
	return parts
}

func sortComponents(t *task.Task, parts []Component) {
	ideal.SortBy(t, parts, func(c Component) *ideal.Ideal { return c.Prime })
}

// Restrict returns the intersection of the components that Decompose keeps.
func Restrict(t *task.Task, tell story.Teller, I *ideal.Ideal, keep func(*ideal.Ideal) bool) *ideal.Ideal {
	parts := Decompose(t, tell, I, keep)
	if len(parts) == 0 {
		return ideal.Unit(t, I.Ring)
	}
	return ideal.Meet(t, Primaries(parts))
}

// Primaries returns the primary ideals of parts.
func Primaries(parts []Component) []*ideal.Ideal {
	ideals := make([]*ideal.Ideal, len(parts))
	for i, c := range parts {
		ideals[i] = c.Primary
	}
	return ideals
}
