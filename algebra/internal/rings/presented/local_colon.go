package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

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
