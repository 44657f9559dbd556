package primary

import (
	"slices"

	"diq/algebra/internal/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// isolate fills in the missing components of parts, whose primes are all the
// minimal primes of I.
//
// Inverting an element that lies in only some of the primes leaves the components
// of the others, and saturating by those others leaves theirs. With one prime left,
// the hull is its component. Degrees often end this early: if those of the top
// primes add up to I's, each is its own component.
func isolate(t *task.Task, I *ideal.Ideal, parts []*Component) {
	dim, spare := I.Dim(t), degree(t, I)
	top := slices.DeleteFunc(slices.Clone(parts), func(c *Component) bool { return c.Prime.Dim(t) < dim })
	for _, c := range top {
		if c.Primary != nil {
			spare.Sub(spare, degree(t, c.Primary))
		} else {
			spare.Sub(spare, degree(t, c.Prime))
		}
	}
	for _, c := range top {
		if spare.Sign() == 0 && c.Primary == nil {
			c.Primary = c.Prime
		}
	}
	if !anyMissing(parts) {
		return
	}
	if len(parts) == 1 {
		parts[0].Primary = hull(t, I)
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
		if slices.ContainsFunc(inverted, func(f poly.Poly) bool { return has(t, c.Prime, f) }) {
			continue
		}
		gens := distinct(I.Ring, c.Prime.Basis(t))
		at := slices.IndexFunc(gens, func(f poly.Poly) bool {
			return !slices.ContainsFunc(in, func(c *Component) bool { return has(t, c.Prime, f) })
		})
		if at < 0 {
			I = I.Saturate(t, c.Prime)
		} else {
			inverted = append(inverted, gens[at])
		}
	}
	return invert(t, I, inverted)
}

func anyMissing(parts []*Component) bool {
	return slices.ContainsFunc(parts, func(c *Component) bool { return c.Primary == nil })
}

// separator returns a simple element that lies in some but not all of two or more
// primes, none inside another, and divides the parts accordingly.
func separator(t *task.Task, parts []*Component) (f poly.Poly, in, out []*Component) {
	r := parts[0].Prime.Ring
	size := func(c *Component) (n int) {
		for _, g := range c.Prime.Basis(t) {
			n += g.Len() * int(r.Degree(g))
		}
		return n
	}
	candidates := slices.MinFunc(parts, func(a, b *Component) int { return size(a) - size(b) }).Prime.Basis(t)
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
