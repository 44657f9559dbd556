package primary

import (
	"slices"

	"diq/algebra/internal/ideal"
	"diq/algebra/internal/modp"
	"diq/algebra/internal/poly"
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

func monomialLayers(t *task.Task, tell story, I *ideal.Ideal, wanted func(*ideal.Ideal) bool) []Component {
	defer tell.phase("components of a monomial ideal")()
	parts := slices.DeleteFunc(monomialComponents(t, I.Ring, I.Leads(t)), func(c Component) bool { return !wanted(c.Prime) })
	for i := 0; i < len(parts) && tell.steps(); i++ {
		kind := "minimal prime"
		if slices.ContainsFunc(parts[:i], func(c Component) bool { return inside(t, c.Prime, parts[i].Prime) }) {
			kind = "embedded prime"
		}
		tell.foundLayer(t, kind, parts[i:i+1])
	}
	return parts
}

// isolatedLayer returns primary ideals over I for its minimal primes, and whether they
// are proven to be all its components: because I is radical, or because it is
// unmixed and their degrees add up to its own.
func isolatedLayer(t *task.Task, tell story, I *ideal.Ideal, unmixed bool, wanted func(*ideal.Ideal) bool) (layer []Component, complete bool) {
	end := tell.phase("minimal primes")
	primes := minimalPrimes(t, tell, I)
	end()
	defer tell.phase("isolated components")()
	parts, radical := make([]*Component, len(primes)), squarefreeLeads(t, I)
	for i, P := range primes {
		if parts[i] = (&Component{Prime: P}); radical {
			parts[i].Primary = P
		}
	}
	if !radical {
		if len(parts) > 1 {
			guessIsolated(t, I, parts)
		}
		isolate(t, I, parts)
	}
	for _, c := range parts {
		if wanted(c.Prime) {
			layer = append(layer, *c)
		}
	}
	tell.foundLayer(t, "minimal prime", layer)
	return layer, radical || unmixed && tell.test("I is unmixed, and the degrees of the components add up to its own", excess(t, I, parts).Sign() == 0)
}

// addEmbedded completes the isolated components, in layers (Kawazoe and Noro 2011).
//
// Let D be the intersection of the components so far. The associated primes of D/I
// are those of I that are still missing, so the minimal primes of I:D are the next
// layer, and no component is built for a prime that is not associated. The proof of
// the components is that D = I at the end: the prime of a false one comes up again.
func addEmbedded(t *task.Task, tell story, I *ideal.Ideal, parts []Component, wanted func(*ideal.Ideal) bool) []Component {
	var earlier *ideal.Ideal
	for layer := parts; len(layer) > 0; {
		D := meet(t, primaries(layer))
		if earlier != nil {
			D = D.Intersect(t, earlier)
		}
		if earlier = D; tell.test("the components so far intersect to I", D.Equal(t, I)) {
			break
		}
		layer, parts = embeddedLayer(t, tell, I, missingPrimes(t, tell, I, D, wanted), parts)
	}
	return parts
}

// missingPrimes returns some wanted primes that are associated with D/I, unless there are none.
// The minimal primes of I:f are such for any f in D, and a few f mostly show them all.
func missingPrimes(t *task.Task, tell story, I, D *ideal.Ideal, wanted func(*ideal.Ideal) bool) []*ideal.Ideal {
	defer tell.phase("embedded primes")()
	of := func(fs ...poly.Poly) []*ideal.Ideal {
		annihilator := I.Quotient(t, ideal.New(I.Ring, fs...))
		tell.foundIdeal(t, "I:D", annihilator)
		return slices.DeleteFunc(minimalPrimes(t, story{}, annihilator), func(P *ideal.Ideal) bool { return !wanted(P) })
	}
	gens := poly.Gather(D.Basis(t), modp.Beyond(D.Leads(t), I.Leads(t)))
	if n := len(gens); n > 3 && !tell.steps() {
		if primes := of(gens[0], gens[n/3], gens[2*n/3]); len(primes) > 0 {
			return primes
		}
	}
	return of(gens...)
}

// embeddedLayer returns components for primes, and parts with these added.
func embeddedLayer(t *task.Task, tell story, I *ideal.Ideal, primes []*ideal.Ideal, parts []Component) (layer, all []Component) {
	defer tell.phase("embedded components")()
	layer = make([]Component, len(primes))
	places := make([]int, len(primes))
	t.Each(len(primes), func(t *task.Task, i int) {
		P := primes[i]
		places[i] = slices.IndexFunc(parts, func(c Component) bool { return c.Prime.Equal(t, P) })
		if places[i] < 0 {
			layer[i] = Component{likelyComponent(t, I, P), P}
		} else {
			layer[i] = Component{embeddedComponent(t, I, I.Saturate(t, P), P, nil).Intersect(t, parts[places[i]].Primary), P}
		}
	})
	for i, c := range layer {
		if places[i] < 0 {
			parts = append(parts, c)
		} else {
			parts[places[i]] = c
		}
	}
	tell.foundLayer(t, "embedded prime", layer)
	return layer, parts
}

func (s story) foundLayer(t *task.Task, kind string, layer []Component) {
	for _, c := range layer {
		s.foundIdeal(t, kind, c.Prime)
		s.foundIdeal(t, "component", c.Primary)
	}
}
