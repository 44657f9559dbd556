package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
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

// Quotient returns I:J for nonzero generators J. In a tagged ring of scalars, I and J are modules.
func (e Engine) Quotient(I Basis, J []trace.Poly) Basis {
	K, _ := e.QuotientUntil(I, J, func(Basis) bool { return false })
	return K
}

// QuotientUntil narrows K from the whole ring down to I:J, or until K is small
// enough. It also returns the generators that it used: K is I:(used). Each
// round takes in generators g for which K*g is not yet in I, and few are needed.
func (e Engine) QuotientUntil(I Basis, J []trace.Poly, enough func(K Basis) bool) (K Basis, used []trace.Poly) {
	K, J = e.unit(), e.simplestFirst(J)
	reducer, known := exact.NewReducer(e.t, e.ring, trace.Plain(I)), I
	if e.ring.Tagged && e.ring.Shifts == nil {
		known = nil
	}
	for !e.same(K, I) && !enough(K) {
		var conditions []condition
		beyond := trace.Plain(e.Beyond(K, I))
		for ; len(J) > 0 && len(conditions) < roundSize(len(used)-len(conditions), len(J)+len(conditions)); J = J[1:] {
			if !reducer.ProductsVanish(e.t, beyond, []poly.Poly{J[0].Poly}) {
				conditions, used = append(conditions, e.times(J[0], I)), append(used, J[0])
			}
		}
		if len(conditions) == 0 {
			break
		}
		if !e.isUnit(K) {
			conditions = append(conditions, e.times(trace.Unit(e.ring), K))
		}
		K = e.kernel(conditions, known)
	}
	return K, used
}

// LowQuotient returns elements of I:g, from the lowest degree on until they leave at most that dimension.
// The rest of a basis would cost far more. I:g has no larger dimension.
func (e Engine) LowQuotient(I Basis, g trace.Poly, dim int) []trace.Poly {
	const lookAhead = 3
	c := e.times(g, I)
	for c.until = 2; ; c.until += 1 + c.until/6 {
		K := e.kernel([]condition{c}, nil)
		more := f4.Basis(e.t, f4.Problem{Ring: e.ring, Gens: trace.Untraced(trace.Plain(K)), Until: c.until + lookAhead})
		if free, _ := monomial.Independent(e.t, e.ring.N, slices.Concat(leads(e.ring, K), leads(e.ring, more.Basis))); len(K) > 0 && len(free) <= dim {
			return K
		}
	}
}

// roundSize says how many generators to take in at once. A few go together, since
// the quotient by one of them can be far harder than that by all.
func roundSize(used, left int) int {
	if left <= 4 {
		return left
	}
	return min(max(used, 1), 4)
}

// Contains reports whether J lies in I.
func (e Engine) Contains(I Basis, J []trace.Poly) bool {
	return exact.NewReducer(e.t, e.ring, trace.Plain(I)).Vanish(e.t, trace.Plain(J))
}
