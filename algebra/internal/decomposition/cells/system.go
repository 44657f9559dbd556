package cells

import (
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A system stands for the points at which its equations and links hold, and no initial and no avoided
// polynomial vanishes. Each link has taken its variable out of the later links and of the other lists
// but initials, so the points are a graph over those of the equations.
type system struct {
	equations []poly.Poly
	links     []link
	// waiting holds further equations, in the first coordinates. Most vanish by themselves once the others do.
	waiting []poly.Poly
	// units and avoided are irreducible. The units divide initials, with the links put in. Those lists
	// only spare work, and may lack some.
	units, avoided []poly.Poly
	// Where the initials are inverted, the generators and the added polynomials have the ideal of the equations and links.
	initials, added []poly.Poly
	// codim bounds that of the minimal primes whose generic points the system has.
	codim int
	// solved counts the links but the shears. unshear undoes those, so that initials and added are in the first coordinates.
	solved  int
	unshear []link
	// merging is 1 more than a variable that is to be left in one equation, or 0.
	merging int
}

// link puts -b/a for the variable x. It stands for the equation a*x+b = 0, or if b holds x for a shear of the coordinates.
type link struct {
	x    int
	a, b poly.Poly
}

// apply returns f at x = -b/a, times a power of a.
func (l link) apply(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	if f.IsZero() || r.Degrees(f)[l.x] == 0 {
		return f
	}
	parts, minus := r.Split(f, l.x), r.Neg(l.b)
	sum, power := parts[0].Coefficient, r.One()
	for e, next := parts[0].Exponent, parts[1:]; e > 0; e-- {
		sum, power = r.Mul(t, sum, minus), r.Mul(t, power, l.a)
		if len(next) > 0 && next[0].Exponent == e-1 {
			sum, next = r.Add(sum, r.Mul(t, power, next[0].Coefficient)), next[1:]
		}
	}
	return sum
}

func has(fs []poly.Poly, f poly.Poly) bool { return slices.ContainsFunc(fs, f.Equal) }

// with returns fs and then those of more that it lacks, and leaves fs as it is.
func with(fs []poly.Poly, more ...poly.Poly) []poly.Poly {
	fs = slices.Clip(fs)
	for _, f := range more {
		if !has(fs, f) {
			fs = append(fs, f)
		}
	}
	return fs
}

func (s system) isNonzero(f poly.Poly) bool { return has(s.units, f) || has(s.avoided, f) }

// replaced returns s with fs in the place of equation i.
func (s system) replaced(i int, fs ...poly.Poly) system {
	s.equations = slices.Concat(s.equations[:i], s.equations[i+1:], fs)
	return s
}

func (d *descent) unsheared(s system, f poly.Poly) poly.Poly {
	for _, l := range slices.Backward(s.unshear) {
		f = l.apply(d.t, d.r, f)
	}
	return d.r.Normalize(f)
}

// inverting returns s with irreducible polynomials as units.
func (d *descent) inverting(s system, fs []poly.Poly) system {
	for _, f := range fs {
		if !has(s.units, f) {
			s.units, s.initials = with(s.units, f), with(s.initials, d.unsheared(s, f))
		}
	}
	return s
}

// vanishing returns for each of some irreducible polynomials the system in which it is the first that
// vanishes, from the last on.
func (d *descent) vanishing(s system, fs []poly.Poly) (cases []system) {
	for _, f := range fs {
		if !s.isNonzero(f) {
			c := s
			c.equations, c.added = with(s.equations, f), with(s.added, d.unsheared(s, f))
			cases, s.avoided = append(cases, c), with(s.avoided, f)
		}
	}
	slices.Reverse(cases)
	return cases
}

// split returns the cases of an equation with several factors. In the last, where the others are not 0,
// the equation stays, since its factor may be long.
func (d *descent) split(s system, i int) []system {
	factors := d.factors(s.equations[i])
	others, last := factors[:len(factors)-1], s
	last.avoided = with(s.avoided, others...)
	return append([]system{last}, d.vanishing(s.replaced(i), others)...)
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

// linked puts a link into s, and reports false if a polynomial that must not vanish then does.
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
