package primary

import (
	"cmp"
	"math/big"
	"slices"

	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// guessIsolated fills in likely components where that is cheap. The primes of parts are
// minimal over I, with all those of top dimension. The caller has to prove the result.
func guessIsolated(t *task.Task, I *ideal.Ideal, parts []*Component) {
	bySize := slices.Clone(parts)
	slices.SortStableFunc(bySize, func(a, b *Component) int { return size(t, a.Prime) - size(t, b.Prime) })
	top := I.Dim(t)
	spare := excess(t, I, parts)
	for _, c := range bySize {
		isTop := c.Prime.Dim(t) == top
		if isTop && spare.Sign() == 0 {
			c.Primary = c.Prime
		} else if c.Primary = likelyIsolated(t, I, c.Prime); isTop && c.Primary != nil {
			spare.Sub(spare, c.Primary.Degree(t)).Add(spare, c.Prime.Degree(t))
		}
	}
}

// likelyIsolated returns the hull of I plus powers of the generators of the minimal
// prime P, or nil if those would be long. In a fibre it doubles their exponent until
// the length stays the same, and then they lie in P's component (Nakayama). That never
// happens at a point on another component, so each exponent gets a point of its own.
func likelyIsolated(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	gens, first := P.Basis(t), funcfield.FixedPoint(t, I, P, funcfield.FreeSet(t, P))
	list := poly.Each(I.ShorterList(t), I.Ring.Normalize)
	at, m := first, 1
	fibre, prime := at.Values(t, list...), at.Ideal(t, gens)
	plus := func(m int) *ideal.Ideal {
		points := prime.Basis(t)
		return ideal.New(at.Ring, slices.Concat(fibre, powers(t, at.Ring, points, slices.Repeat([]int{m}, len(points))))...)
	}
	L := prime
	for !L.IsUnit(t) {
		next := plus(2 * m)
		if next.Degree(t).Cmp(L.Degree(t)) == 0 {
			break
		}
		if m *= 2; slices.ContainsFunc(prime.Basis(t), func(f poly.Poly) bool { return !affordable(f, 2*m) }) {
			return nil
		}
		if L = next; at.Ring.N < I.Ring.Ground().N {
			at = first.Other(t, m)
			fibre, prime = at.Values(t, list...), at.Ideal(t, gens)
			L = plus(m)
		}
	}
	if m == 1 || L.Equal(t, prime) {
		return P
	}
	exponents, reducer := make([]int, len(gens)), exact.NewReducer(t, at.Ring, L.Basis(t))
	for i, g := range prime.Gens {
		if exponents[i] = 1; !g.IsZero() && !L.IsUnit(t) {
			exponents[i], _ = reducer.Exponent(t, []poly.Poly{at.Ring.One()}, []poly.Poly{g}, -1)
		}
		if !affordable(gens[i], exponents[i]) {
			return nil
		}
	}
	return funcfield.Primary(t, I, powers(t, I.Ring, gens, exponents), funcfield.FreeSet(t, P))
}

// affordable reports whether the m-th power of f has few terms. If not, saturation
// is the better way to an isolated component.
func affordable(f poly.Poly, m int) bool {
	const highPower, manyTerms = 64, 2500
	return m == 1 || m <= highPower && new(big.Int).Binomial(int64(f.Len()+m-1), int64(m)).Cmp(big.NewInt(manyTerms)) <= 0
}

// excess returns I's degree less those of the top parts, where a prime stands for a missing component.
func excess(t *task.Task, I *ideal.Ideal, parts []*Component) *big.Int {
	dim, spare := I.Dim(t), I.Degree(t)
	for _, c := range parts {
		if c.Prime.Dim(t) == dim {
			spare.Sub(spare, cmp.Or(c.Primary, c.Prime).Degree(t))
		}
	}
	return spare
}

// size returns a rough measure of the cost of I's basis.
func size(t *task.Task, I *ideal.Ideal) (n int) {
	for _, g := range I.Basis(t) {
		n += g.Len() * int(I.Ring.Degree(g))
	}
	return n
}

// isolate fills in the missing components of parts, whose primes are all the
// minimal primes of I.
//
// Inverting an element that lies in only some of the primes leaves the components
// of the others, and saturating by those others leaves theirs. With one prime left,
// the hull is its component. Degrees often end this early: if those of the top
// primes add up to I's, each is its own component.
func isolate(t *task.Task, I *ideal.Ideal, parts []*Component) {
	if excess(t, I, parts).Sign() == 0 {
		for _, c := range parts {
			if c.Primary == nil && c.Prime.Dim(t) == I.Dim(t) {
				c.Primary = c.Prime
			}
		}
	}
	if !anyMissing(parts) {
		return
	}
	if len(parts) == 1 {
		parts[0].Primary = funcfield.Hull(t, I)
		return
	}
	f, in, out := separator(t, parts)
	t.Each(2, func(t *task.Task, side int) {
		switch {
		case side == 0 && anyMissing(out):
			isolate(t, I.Saturate(t, ideal.New(I.Ring, f)), out)
		case side == 1 && anyMissing(in):
			isolate(t, without(t, I, out, in), in)
		}
	})
}

// without removes from I the components whose primes hold one of the primes of out,
// and keeps those of in. One element often serves for several primes.
func without(t *task.Task, I *ideal.Ideal, out, in []*Component) *ideal.Ideal {
	var inverted []poly.Poly
	for _, c := range out {
		if slices.ContainsFunc(inverted, func(f poly.Poly) bool { return c.Prime.Holds(t, f) }) {
			continue
		}
		gens := I.Ring.Distinct(c.Prime.Basis(t))
		at := slices.IndexFunc(gens, func(f poly.Poly) bool {
			return !slices.ContainsFunc(in, func(c *Component) bool { return c.Prime.Holds(t, f) })
		})
		if at < 0 {
			I = I.Saturate(t, c.Prime)
		} else {
			inverted = append(inverted, gens[at])
		}
	}
	return I.Invert(t, inverted)
}

func anyMissing(parts []*Component) bool {
	return slices.ContainsFunc(parts, func(c *Component) bool { return c.Primary == nil })
}

// separator returns a simple element that lies in some but not all of two or more
// primes, none inside another, and divides the parts accordingly.
func separator(t *task.Task, parts []*Component) (f poly.Poly, in, out []*Component) {
	r := parts[0].Prime.Ring
	candidates := slices.MinFunc(parts, func(a, b *Component) int { return size(t, a.Prime) - size(t, b.Prime) }).Prime.Basis(t)
	remainders := make([][]poly.Poly, len(parts))
	for i, c := range parts {
		remainders[i] = c.Prime.Reduce(t, candidates...)
	}
	for k, g := range candidates {
		var holding, others []*Component
		for i, c := range parts {
			if remainders[i][k].IsZero() {
				holding = append(holding, c)
			} else {
				others = append(others, c)
			}
		}
		if min(len(holding), len(others)) > min(len(in), len(out)) && (in == nil || r.Degree(g) <= r.Degree(f)) {
			f, in, out = g, holding, others
		}
	}
	return f, in, out
}

// isolatedLayer returns primary ideals over I for its minimal primes, and whether they
// are proven to be all its components: because I is radical, or because it is
// unmixed and their degrees add up to its own.
func isolatedLayer(t *task.Task, tell story.Teller, I *ideal.Ideal, unmixed bool, wanted func(*ideal.Ideal) bool) (layer []Component, complete bool) {
	end := tell.Phase("minimal primes")
	primes := variety.MinimalPrimes(t, tell, I)
	end()
	defer tell.Phase("isolated components")()
	parts, radical := make([]*Component, len(primes)), I.SquarefreeLeads(t)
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
	tellLayer(t, tell, "minimal prime", layer)
	return layer, radical || unmixed && tell.Test("I is unmixed, and the degrees of the components add up to its own", excess(t, I, parts).Sign() == 0)
}
