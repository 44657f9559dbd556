package primary

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// Component is a primary ideal with its prime.
type Component struct{ Primary, Prime *ideal.Ideal }

// Decompose returns an irredundant primary decomposition of I, by falling dimension.
func Decompose(t *task.Task, I *ideal.Ideal) []Component {
	t, tell, I := begin(t, I)
	parts := decompose(t, tell, I, nil)
	t.Each(len(parts), func(t *task.Task, i int) {
		parts[i] = Component{tell.result(t, parts[i].Primary), tell.result(t, parts[i].Prime)}
	})
	return parts
}

// AssociatedPrimes returns the primes of Decompose.
func AssociatedPrimes(t *task.Task, I *ideal.Ideal) []*ideal.Ideal {
	t, tell, I := begin(t, I)
	return tell.results(t, associatedPrimes(t, tell, I))
}

// MinimalPrimes returns the minimal primes of I, in the order of Decompose.
func MinimalPrimes(t *task.Task, I *ideal.Ideal) []*ideal.Ideal {
	t, tell, I := begin(t, I)
	defer tell.phase("minimal primes")()
	primes := minimalPrimes(t, tell, I)
	for _, P := range primes {
		tell.foundIdeal(t, "minimal prime", P)
	}
	return tell.results(t, primes)
}

func (s story) results(t *task.Task, ideals []*ideal.Ideal) []*ideal.Ideal {
	t.Each(len(ideals), func(t *task.Task, i int) { ideals[i] = s.result(t, ideals[i]) })
	return ideals
}

func associatedPrimes(t *task.Task, tell story, I *ideal.Ideal) []*ideal.Ideal {
	if !I.IsUnit(t) && plainlyUnmixed(t, I) {
		return minimalPrimes(t, tell, I)
	}
	var primes []*ideal.Ideal
	for _, c := range decompose(t, tell, I, nil) {
		primes = append(primes, c.Prime)
	}
	return primes
}

// decompose returns components of I: all, or those whose primes lie in the prime P.
func decompose(t *task.Task, tell story, I, P *ideal.Ideal) []Component {
	if I.IsUnit(t) {
		return nil
	}
	c := coreOf(t, I)
	if c.ideal == nil {
		tell.foundIdeal(t, "minimal prime", I)
		tell.foundIdeal(t, "component", I)
		return []Component{{I, I}}
	}
	wanted := func(prime *ideal.Ideal) bool { return P == nil || inside(t, c.expand(t, prime), P) }
	tell = tell.within(c)
	var parts []Component
	if isMonomial(t, c.ideal) {
		parts = monomialLayers(t, tell, c.ideal, wanted)
	} else {
		var complete bool
		parts, complete = isolatedLayer(t, tell, c.ideal, plainlyUnmixed(t, I) || plainlyUnmixed(t, c.ideal), wanted)
		if !complete {
			parts = addEmbedded(t, tell, c.ideal, parts, wanted)
		}
	}
	for i, part := range parts {
		parts[i] = Component{c.expand(t, part.Primary), c.expand(t, part.Prime)}
	}
	sortComponents(t, parts)
	return parts
}

func sortComponents(t *task.Task, parts []Component) {
	sortBy(t, parts, func(c Component) *ideal.Ideal { return c.Prime })
}

func primaries(parts []Component) []*ideal.Ideal {
	ideals := make([]*ideal.Ideal, len(parts))
	for i, c := range parts {
		ideals[i] = c.Primary
	}
	return ideals
}
