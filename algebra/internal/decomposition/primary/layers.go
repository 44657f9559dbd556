package primary

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/task"
)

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
	unwanted := func(P *ideal.Ideal) bool { return !wanted(P) }
	if !tell.steps() && onlyAtOrigin(t, I, D) {
		return slices.DeleteFunc([]*ideal.Ideal{ideal.New(I.Ring, variables(I.Ring, complement(I.Ring, nil))...).Std(t)}, unwanted)
	}
	of := func(fs ...poly.Poly) []*ideal.Ideal {
		annihilator := I.Quotient(t, ideal.New(I.Ring, fs...))
		tell.foundIdeal(t, "I:D", annihilator)
		return slices.DeleteFunc(minimalPrimes(t, story{}, annihilator), unwanted)
	}
	gens := poly.Gather(D.Basis(t), modp.Beyond(D.Leads(t), I.Leads(t)))
	if n := len(gens); n > 3 && !tell.steps() {
		if primes := of(gens[0], gens[n/3], gens[2*n/3]); len(primes) > 0 {
			return primes
		}
	}
	return of(gens...)
}

// onlyAtOrigin reports whether I is homogeneous and D/I has finite length. Then its one
// associated prime is the only homogeneous maximal ideal.
func onlyAtOrigin(t *task.Task, I, D *ideal.Ideal) bool {
	r, ones := I.Ring, monomial.Ones(I.Ring.N)
	if slices.ContainsFunc(I.Basis(t), func(f poly.Poly) bool { return !r.IsHomogeneous(f, ones) }) {
		return false
	}
	difference := series(t, I).Minus(0, series(t, D))
	for codim := range r.N {
		if difference.Multiplicity(codim).Sign() != 0 {
			return false
		}
	}
	return true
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
