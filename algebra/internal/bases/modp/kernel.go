package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
)

// condition asks that a linear map take an element into an ideal or module.
type condition struct {
	images []product // of the ring's Units; they may be 0
	into   Basis
	until  int64 // if positive, the first degree of elements that are not wanted
}

// times returns the condition that an element times g lie in I.
func (e Engine) times(g trace.Poly, I Basis) condition {
	c := condition{into: I}
	for _, unit := range e.ring.Units() {
		c.images = append(c.images, product{g, unit.Exp})
	}
	return c
}

// kernel returns the elements that meet all conditions. They include those of known.
//
// Take the direct sum of the ring or module, as summand 0, and of the conditions' targets.
// In it, each unit plus its images and the into_i generate a module whose elements in summand 0
// are the kernel, so an ordering that eliminates the others finds them. The first generators
// express summand 0 in the others, so the quotient by the module is the sum of the targets
// modulo into_i. The leading terms that are given lack exactly the series of summand 0 modulo known.
func (e Engine) kernel(conditions []condition, known Basis) Basis {
	n, summands, units := e.ring.N, len(conditions)+1, e.constants(e.ring.Units())
	rises, top := make([]int64, len(conditions)), int64(0) // how far each map raises the degree
	for j, c := range conditions {
		rises[j] = -e.degree(product{Poly: slices.MaxFunc(units, func(a, b trace.Poly) int { return e.ring.Compare(a.Poly, b.Poly) })})
		for i, f := range c.images {
			if !f.IsZero() {
				rises[j] = max(rises[j], e.degree(f)-e.degree(product{Poly: units[i]}))
			}
		}
		top = max(top, rises[j])
	}
	weights, last := monomial.Ones(n+1), n+summands
	for _, rise := range rises {
		weights = append(weights, top-rise)
	}
	wide := e.wider(summands, slices.Concat(monomial.Order{
		monomial.Weighted(0, append(weights, top)),
		monomial.Weighted(n+1, monomial.Ones(len(conditions))),
		{Kind: monomial.ByRevLex, To: n + 1},
	}, monomial.Lex(n+1, last+1)))
	given, gens := e.homogenizeAll(wide, known, last), make([]trace.Poly, len(units))
	for j, c := range conditions {
		given = append(given, e.homogenizeAll(wide, c.into, n+1+j)...)
	}
	for i, unit := range units {
		degree := e.degree(product{Poly: unit})
		pieces := []trace.Piece{e.homogenized(product{Poly: unit}, degree, last)}
		for j, c := range conditions {
			pieces = append(pieces, e.homogenized(c.images[i], degree+rises[j], n+1+j))
		}
		gens[i] = trace.Assemble(e.t, wide, pieces...)
	}
	excess, until := monomial.Series{}.Plus(top, e.hilbert(known)), conditions[0].until
	if until > 0 {
		until += top
	}
	return e.move(e.ring, wide, f4.Basis(e.t, f4.Problem{
		Mode: e.Mode, Ring: wide, Summands: summands, Known: given, Excess: &excess, Gens: gens, Until: until,
		Keep: func(lead monomial.Mono) bool { return lead[last] > 0 },
	}).Basis)
}

// Kernel returns the vectors that land in a module under the map that takes unit vector i to images[i].
// If the map is homogeneous, a positive until leaves out the elements from that degree on.
func (e Engine) Kernel(images []trace.Poly, into Basis, until int64) Basis {
	c := condition{into: into, until: until}
	for _, f := range images {
		c.images = append(c.images, product{Poly: f})
	}
	return e.kernel([]condition{c}, nil)
}

// Intersect returns the intersection of some ideals, which contains the ideal known.
func (e Engine) Intersect(known Basis, ideals ...Basis) Basis {
	ideals = slices.DeleteFunc(slices.Clone(ideals), e.isUnit)
	switch len(ideals) {
	case 0:
		return e.unit()
	case 1:
		return ideals[0]
	}
	conditions := make([]condition, len(ideals))
	for i, I := range ideals {
		conditions[i] = e.times(trace.Unit(e.ring), I)
	}
	return e.kernel(conditions, known)
}
