// Package presented has the ideals of all of diq's rings. It presents each ring to the engine
// as a polynomial ring upstairs, some relations, and a set of inverted elements: the nonzero
// polynomials in free parameters, and those whose leading monomial is 1.
//
// Quotient, saturation, intersection, radical and decomposition commute with dividing out and
// with inverting. So each is done upstairs on any ideal that extends to the given one, and the
// result is read back by its standard basis. A polynomial ring over Q or F_p under a global
// ordering is its own upstairs.
//
// The files named galois, local and parameter hold the routes that only such rings have, which take turns
// with the one upstairs or go before it. A module is an Ideal of a free module's Ring.
package presented

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Poly is a polynomial of a Ring. In a quotient ring it is any representative.
type Poly = fieldpoly.Poly

// Ring is a polynomial ring over a field, localized as its ordering says, modulo some relations.
type Ring struct {
	*fieldpoly.Ring
	Relations []Poly // a standard basis
	Position  Position

	local   []int      // the variables that are below 1
	engine  *poly.Ring // where the ideals upstairs lie
	scalars *Ring      // set if r is a free module over that ring
}

// errZeroRing is the failure to divide a ring by itself.
var errZeroRing = errors.New("the ideal is the whole ring, so the quotient would be the zero ring")

// NewRing returns the ring with no relations.
func NewRing(polys *fieldpoly.Ring) *Ring {
	r := &Ring{Ring: polys, local: polys.Order.Local(polys.N), engine: polys.Up}
	if r.inverts() {
		r.engine = r.Up.Graded()
	} else if root := r.Field.Root(); root != nil {
		r.engine = r.Up.Wider(r.N, r.Order).Adjoin(root)
	}
	return r
}

// QuotientRing returns R/I. Its relations are proven under any options, since all that follows rests on them.
func (I *Ideal) QuotientRing(t *task.Task) *Ring {
	t = t.Quiet().Proving()
	r := NewRing(I.Ring.Ring)
	r.Position = I.Ring.Position
	relations := New(r, slices.Concat(I.Ring.Relations, I.Gens)...)
	if relations.IsUnit(t) {
		task.Fail(errZeroRing)
	}
	q := *r
	q.Relations = relations.Basis(t)
	return &q
}

// IsGlobal reports whether each variable is above 1.
func (r *Ring) IsGlobal() bool { return len(r.local) == 0 }

// IsLocal reports whether each variable is below 1.
func (r *Ring) IsLocal() bool { return len(r.local) == r.N-r.tags() }

// isPlain reports whether r is its own upstairs.
func (r *Ring) isPlain() bool { return r.Field.IsPrime() && r.IsGlobal() && len(r.Relations) == 0 }

// inverts reports whether r has units that are none upstairs.
func (r *Ring) inverts() bool { return r.Field.Free() > 0 || !r.IsGlobal() }

// upstairs returns the minimal polynomial, the relations and fs in the engine's ring.
func (r *Ring) upstairs(t *task.Task, fs []Poly) []poly.Poly {
	r.Field.RequireExact()
	return r.engine.ConvertAll(t, r.Up, slices.Concat(r.rootRelations(), r.ClearedAll(t, r.Relations), r.ClearedAll(t, fs)))
}

// rootRelations returns upstairs the minimal polynomial times each unit vector, if there is one.
func (r *Ring) rootRelations() []poly.Poly {
	if !r.Field.IsAlgebraic() {
		return nil
	}
	return r.Up.Multiples(r.Times(r.Field.Minimal, nil))
}

// reordered returns the ring or free module under another ordering, with no relations.
func (r *Ring) reordered(order monomial.Order) *Ring {
	s := NewRing(r.WithOrder(order))
	s.scalars = r.scalars
	return s
}

// global is reordered for dp.
func (r *Ring) global() *Ring { return r.reordered(monomial.DegRevLex(0, r.N)) }

// blocks returns the ring upstairs in which a basis is one over the free parameters too.
func (r *Ring) blocks() *poly.Ring {
	return r.Up.WithOrder(slices.Concat(r.Order, monomial.DegRevLex(r.N, r.Up.N)))
}
