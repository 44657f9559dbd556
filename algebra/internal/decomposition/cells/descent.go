// Package cells covers a variety by irreducible pieces with no Groebner basis of its ideal.
//
// An equation a*x+b takes x out of the others where a is not 0, and becomes the two equations a and b
// elsewhere. One that factors splits the variety, and pseudo-division lowers degrees where none is linear.
// What is left is triangular (Wu 1978, Wang 1993). Each step parts the points exactly, so the generic point
// of each minimal prime ends in one piece, of which it is a component. Krull's theorem bounds its codimension
// by the number of links and equations at each step on its way, and pieces beyond that bound are dropped.
package cells

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Past these bounds on the terms of an equation, and on those that one step may make, bases are the better way.
const (
	longest    = 1500
	mostGrowth = 1e6
)

var errSwell = errors.New("the equations swell")

const fewTerms = 6

// descent holds what the branches share.
type descent struct {
	t        *task.Task
	r        *poly.Ring
	factored map[string][]factored
	Steps    int
}

type factored struct {
	poly    poly.Poly
	factors []poly.Poly
}

// factors is Irreducibles with a memory: branches share most of their polynomials.
func (d *descent) factors(f poly.Poly) []poly.Poly {
	f = d.r.Normalize(f)
	key := d.r.Lead(f).Key() + d.r.Mono(f, f.Len()/2).Key()
	for _, known := range d.factored[key] {
		if known.poly.Equal(f) {
			return known.factors
		}
	}
	factors := factor.Irreducibles(d.t, d.r, f)
	d.factored[key] = append(d.factored[key], factored{f, factors})
	return factors
}

// Cover returns irreducible cells in the variety of gens, among them one for each minimal prime of at least some
// dimension, by falling dimension. The gens are nonzero and normalized, in a ring with no root. It fails if the equations swell.
func Cover(t *task.Task, r *poly.Ring, gens []poly.Poly, least int) (found []*Cell) {
	d := &descent{t: t, r: r, factored: map[string][]factored{}}
	for open := []system{{equations: gens, codim: r.N - least}}; len(open) > 0; {
		t.Check()
		s, ok := d.tidied(open[len(open)-1])
		if open = open[:len(open)-1]; !ok {
			continue
		}
		next, triangular := d.step(s)
		if open = append(open, next...); triangular == nil {
			continue
		}
		c, again := d.cellOf(s, triangular)
		if c != nil {
			again = d.recalled(s, c)
		}
		if again == nil && c != nil {
			c.gens = with(gens, s.added...)
			found = append(found, c)
		} else if again != nil {
			open = append(open, *again)
		}
	}
	slices.SortStableFunc(found, func(a, b *Cell) int { return b.Dim - a.Dim })
	return slices.DeleteFunc(found, func(c *Cell) bool { return c.Dim < least })
}

// tidied takes the factors that are not 0, and any repeated ones, out of the equations, and orders those by
// size. It fails if no minimal prime can be left.
func (d *descent) tidied(s system) (_ system, ok bool) {
	r, equations := d.r, []poly.Poly(nil)
	for i, f := range d.bySize(poly.Nonzero(s.equations)) {
		if i > r.N-s.solved && f.Len() > fewTerms {
			s.waiting = with(s.waiting, d.unsheared(s, f))
			continue
		}
		if f = d.withoutUnits(f, s.units); f.Len() > longest {
			task.Fail(errSwell)
		}
		all := d.factors(f)
		factors := slices.DeleteFunc(slices.Clone(all), s.isNonzero)
		if len(factors) == 0 {
			return s, false
		}
		// Either the rest is added or what is taken out is inverted, whichever is the shorter.
		rest, out := r.Normalize(r.Product(d.t, factors...)), slices.DeleteFunc(slices.Clone(all), func(g poly.Poly) bool { return !s.isNonzero(g) })
		if rest.Len() > fewTerms && r.Degree(d.withoutUnits(f, out)) == r.Degree(rest) && (len(out) == 0 || d.size(out[len(out)-1]) < d.size(rest)) {
			s = d.inverting(s, out)
		} else if r.Degree(rest) < r.Degree(f) {
			s.added = with(s.added, d.unsheared(s, rest))
		}
		equations = with(equations, rest)
	}
	// A multiple of another equation is needless.
	s.equations = slices.DeleteFunc(slices.Clone(equations), func(f poly.Poly) bool {
		factors := d.factors(f)
		return len(factors) > 1 && slices.ContainsFunc(factors, func(g poly.Poly) bool { return has(equations, g) })
	})
	s.equations, s.codim = d.bySize(s.equations), min(s.codim, s.solved+len(s.equations)+len(s.waiting))
	return s, s.solved+d.leastCodim(s.equations) <= s.codim
}

// recalled returns s with the first waiting equation that does not vanish on its cell, or nil if all do.
func (d *descent) recalled(s system, c *Cell) *system {
	waiting := d.bySize(s.waiting)
	i := c.firstNonzero(d.t, waiting)
	if i < 0 {
		return nil
	}
	f := waiting[i]
	for _, l := range s.links {
		f = l.apply(d.t, d.r, f)
	}
	s.equations, s.waiting = with(s.equations, f), slices.Delete(waiting, i, i+1)
	return &s
}

func (d *descent) bySize(fs []poly.Poly) []poly.Poly {
	return slices.SortedStableFunc(slices.Values(fs), func(f, g poly.Poly) int { return d.size(f) - d.size(g) })
}

func (d *descent) size(f poly.Poly) int { return f.Len() * int(d.r.Degree(f)) }

// withoutUnits divides by those that go into f, which is cheaper than to find them again.
func (d *descent) withoutUnits(f poly.Poly, units []poly.Poly) poly.Poly {
	for _, u := range units {
		for d.r.Lead(u).Divides(d.r.Lead(f)) {
			q, ok := d.r.Quotient(d.t, f, u)
			if !ok {
				break
			}
			f = q
		}
	}
	return f
}

// leastCodim bounds the codimension of distinct equations from below.
func (d *descent) leastCodim(equations []poly.Poly) int {
	free, _ := monomial.Independent(d.t, d.r.N, d.r.Leads(equations))
	irreducible := 0
	for _, f := range equations {
		if len(d.factors(f)) == 1 {
			irreducible++
		}
	}
	return max(d.r.N-len(free), min(irreducible, 2))
}

// solved returns s without equation i, which is linear in x and has an initial that s inverts.
func (d *descent) solved(s system, i, x int) (_ system, ok bool) {
	parts := d.r.Split(s.equations[i], x)
	l := link{x: x, a: parts[0].Coefficient}
	if len(parts) > 1 {
		l.b = parts[1].Coefficient
	}
	s.solved++
	return d.linked(s.replaced(i), l)
}

// linked puts a link into s, and fails if a polynomial that must not vanish then does.
func (d *descent) linked(s system, l link) (_ system, ok bool) {
	r, x := d.r, l.x
	s.links = append(slices.Clip(s.links), l)
	s.equations = poly.Each(s.equations, func(f poly.Poly) poly.Poly { return l.apply(d.t, r, f) })
	for _, list := range []*[]poly.Poly{&s.units, &s.avoided} {
		const long = 150
		var images []poly.Poly
		for _, f := range *list {
			if r.Degrees(f)[x] == 0 {
				images = with(images, f)
			} else if f = l.apply(d.t, r, f); f.IsZero() {
				return s, false
			} else if f.Len() <= long {
				images = with(images, d.factors(f)...)
			}
		}
		*list = images
	}
	return s, true
}
