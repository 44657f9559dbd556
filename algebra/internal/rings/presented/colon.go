package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// routes are the ways to one operation on two ideals.
type routes struct {
	up   Binary
	here func(c nearby, F, G []Poly) []Poly
	down func(I *parametric.Ideal, t *task.Task, J *parametric.Ideal) *parametric.Ideal
}

var (
	quotientRoutes   = routes{(*ideal.Ideal).Quotient, nearby.quotient, (*parametric.Ideal).Quotient}
	saturationRoutes = routes{(*ideal.Ideal).Saturate, nearby.saturation, (*parametric.Ideal).Saturate}
)

// twice returns the routes to op(I, op(I, J)), of which the engine has its own.
func (op routes) twice(up Binary) routes {
	return routes{
		up,
		func(c nearby, F, G []Poly) []Poly { return op.here(c, F, op.here(c, F, G)) },
		func(I *parametric.Ideal, t *task.Task, J *parametric.Ideal) *parametric.Ideal {
			return op.down(I, t, op.down(I, t, J))
		},
	}
}

// Quotient returns I:J, for an ideal J.
func (I *Ideal) Quotient(t *task.Task, J *Ideal) *Ideal { return I.colon(t, quotientRoutes, J) }

// Saturate returns I:J^inf.
func (I *Ideal) Saturate(t *task.Task, J *Ideal) *Ideal { return I.colon(t, saturationRoutes, J) }

// DoubleQuotient returns I:(I:J).
func (I *Ideal) DoubleQuotient(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, quotientRoutes.twice((*ideal.Ideal).DoubleQuotient), J)
}

// DoubleSaturate returns I:(I:J^inf)^inf.
func (I *Ideal) DoubleSaturate(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, saturationRoutes.twice((*ideal.Ideal).DoubleSaturate), J)
}

// colon does an operation in a local ring itself if that is little work, and else over the parameters' field or upstairs.
func (I *Ideal) colon(t *task.Task, op routes, J *Ideal) *Ideal {
	if K := I.Ring.here(t, func(c nearby) []Poly { return op.here(c, c.basis(I), fieldpoly.Nonzero(J.Gens)) }); K != nil {
		return K
	}
	return I.Ring.either(t,
		func(t *task.Task) *parametric.Ideal { return op.down(I.overField(t), t, J.overField(t)) },
		func(t *task.Task) *Ideal { return I.Apply(t, op.up, J) })
}

// nearby computes with standard bases of ideals, by Mora's algorithm within a budget. Upstairs, the
// same operations pay for all that the ring does not see.
type nearby struct {
	*Ring
	t      *task.Task
	budget *int
}

// here returns the ideal of the standard basis that work finds, or nil if r is global or the work too much.
func (r *Ring) here(t *task.Task, work func(nearby) []Poly) *Ideal {
	var basis []Poly
	if r.IsGlobal() || r.scalars != nil || !byMora(func(budget *int) { basis = work(nearby{r, t, budget}) }) {
		return nil
	}
	I := New(r, basis...)
	I.standard.SetProven(basis)
	return I.Std(t.Quiet())
}

func (c nearby) basis(I *Ideal) []Poly {
	return c.newMora(nil).basis(c.t, slices.Concat(c.Relations, fieldpoly.Nonzero(I.Gens)), c.budget)
}

// kernel returns a standard basis of the h for which each h*G[i] lies in the ideal of ideals[i].
// They are the first entries of the vectors that have no others, under an ordering that compares those first.
func (c nearby) kernel(G []Poly, ideals [][]Poly) (basis []Poly) {
	s := *c.Ring
	s.Position, s.Relations = Position{Early: len(s.Order)}, nil
	free := s.Free(make([]int32, 1+len(G)))
	gens := []Poly{free.Vector(c.t, slices.Concat([]Poly{s.One()}, G))}
	for i, F := range ideals {
		for _, f := range F {
			gens = append(gens, free.Vector(c.t, append(make([]Poly, 1+i), f)))
		}
	}
	for _, v := range free.newMora(nil).basis(c.t, gens, c.budget) {
		if unit, _ := free.VectorTerm(v, 0); unit == 0 {
			basis = append(basis, free.Entries(c.t, v)[0])
		}
	}
	return c.minimal(c.t, basis)
}

func (c nearby) quotient(F, G []Poly) []Poly { return c.kernel(G, slices.Repeat([][]Poly{F}, len(G))) }

func (c nearby) intersection(ideals []*Ideal) []Poly {
	return c.kernel(slices.Repeat([]Poly{c.One()}, len(ideals)), fieldpoly.Each(ideals, c.basis))
}

func (c nearby) saturation(F, G []Poly) []Poly {
	S, _ := c.saturationWithExponent(F, G)
	return S
}

// saturationWithExponent takes quotients until the leading ideal, and so the ideal, stays the same.
func (c nearby) saturationWithExponent(F, G []Poly) ([]Poly, int) {
	for k := 0; ; k++ {
		next := c.quotient(F, G)
		if slices.EqualFunc(c.Leads(next), c.Leads(F), monomial.Mono.Equal) {
			return F, k
		}
		F = next
	}
}
