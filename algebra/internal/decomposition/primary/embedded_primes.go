package primary

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// addEmbedded completes the isolated components, in layers (Kawazoe and Noro 2011).
//
// Let D be the intersection of the components so far. The associated primes of D/I
// are those of I that are still missing, so the minimal primes of I:D are the next
// layer, and no component is built for a prime that is not associated. The proof of
// the components is that D = I at the end: the prime of a false one comes up again.
func addEmbedded(t *task.Task, tell story.Teller, I *ideal.Ideal, parts []Component, wanted func(*ideal.Ideal) bool, all bool) []Component {
	var earlier []*ideal.Ideal
	for layer := parts; len(layer) > 0; {
		D := I.MeetOver(t, append(earlier, Primaries(layer)...)...)
		earlier = []*ideal.Ideal{D}
		if tell.Test("the components so far intersect to I", D.Equal(t, I)) {
			break
		}
		if all && !tell.Steps() && t.Route != task.Direct {
			if layer = topLayer(t, tell, I, D, parts); len(layer) > 0 {
				parts = append(parts, layer...)
				continue
			}
		}
		layer, parts = embeddedLayer(t, tell, I, missingPrimes(t, tell, I, D, wanted), parts)
	}
	return parts
}

// missingPrimes returns some wanted primes that are associated with D/I, unless there are none.
// The minimal primes of I:f are such for any f in D, and a few f mostly show them all.
func missingPrimes(t *task.Task, tell story.Teller, I, D *ideal.Ideal, wanted func(*ideal.Ideal) bool) []*ideal.Ideal {
	defer tell.Phase("embedded primes")()
	unwanted := func(P *ideal.Ideal) bool { return !wanted(P) }
	if !tell.Steps() && OnlyAtOrigin(t, I, D) {
		return slices.DeleteFunc([]*ideal.Ideal{ideal.New(I.Ring, I.Ring.Vars(I.Ring.Complement(nil))...).Std(t)}, unwanted)
	}
	of := func(fs ...poly.Poly) []*ideal.Ideal {
		annihilator := I.Quotient(t, ideal.New(I.Ring, fs...))
		tell.FoundIdeal(t, "I:D", annihilator)
		return slices.DeleteFunc(variety.MinimalPrimes(t, story.Teller{}, annihilator), unwanted)
	}
	gens := beyond(t, I, D)
	if n := len(gens); n > 3 && !tell.Steps() {
		if primes := of(gens[0], gens[n/3], gens[2*n/3]); len(primes) > 0 {
			return primes
		}
	}
	return of(gens...)
}

// OnlyAtOrigin reports whether I is homogeneous and D/I has finite length. Then its one
// associated prime is the only homogeneous maximal ideal.
func OnlyAtOrigin(t *task.Task, I, D *ideal.Ideal) bool {
	return I.IsHomogeneous(t) && dimOver(t, I, D) == 0
}

// embeddedLayer returns components for primes, and parts with these added.
func embeddedLayer(t *task.Task, tell story.Teller, I *ideal.Ideal, primes []*ideal.Ideal, parts []Component) (layer, all []Component) {
	defer tell.Phase("embedded components")()
	layer = make([]Component, len(primes))
	places := make([]int, len(primes))
	t.Each(len(primes), func(t *task.Task, i int) {
		P := primes[i]
		places[i] = slices.IndexFunc(parts, func(c Component) bool { return c.Prime.Equal(t, P) })
		if places[i] < 0 {
			layer[i] = Component{torsionOf(t, I, P).component(t, I, P), P}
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
	tellLayer(t, tell, "embedded prime", layer)
	return layer, parts
}

func tellLayer(t *task.Task, tell story.Teller, kind string, layer []Component) {
	for _, c := range layer {
		tell.FoundIdeal(t, kind, c.Prime)
		tell.FoundIdeal(t, "component", c.Primary)
	}
}
