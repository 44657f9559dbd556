package presented

import (
	"cmp"
	"errors"
	"slices"
	"sort"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// mora is the tangent cone algorithm (Mora 1982), in exact arithmetic.
//
// A polynomial's ecart is how far its degree passes that of its leading monomial. Each step takes
// a reducer of least ecart, and if that is larger than f's, f joins the reducers. Made homogeneous,
// this is division under a global ordering by a list that stops growing, so it ends. A later f
// leads below an earlier one, so cancelling by that multiplies the first f by a unit.
type mora struct {
	*Ring
	weights  []int64
	reducers []measured
	cut      int64 // if positive, terms are dropped from this degree on, which the ordering compares first
	work     int   // in words of coefficients
}

// measured is a nonzero polynomial with what a step needs to know of it.
type measured struct {
	Poly
	lead          monomial.Mono
	degree, ecart int64
	unit          Poly // if not 0, this is the first dividend times that, modulo the ideal
}

func (r *Ring) newMora(reducers []Poly) *mora {
	r.Field.RequireExact()
	m := &mora{Ring: r, weights: r.ecartWeights()}
	m.reducers = fieldpoly.Each(reducers, func(g Poly) measured { return m.measure(g, Poly{}) })
	return m
}

func (m *mora) measure(f, unit Poly) measured {
	if f = m.uncut(f, 0); f.IsZero() {
		return measured{unit: unit}
	}
	lead, degree := m.Lead(f), m.Weight(f, m.weights)
	return measured{f, lead, degree, degree - lead.Weight(m.weights), unit}
}

// uncut returns the terms of f that stay below the cut when their degrees rise by so much.
func (m *mora) uncut(f Poly, rise int64) Poly {
	if m.cut == 0 {
		return f
	}
	return m.Slice(f, 0, sort.Search(f.Len(), func(i int) bool { return m.Mono(f, i).Weight(m.weights)+rise >= m.cut }))
}

// step cancels the leading term of f, if f has one and a reducer divides it.
func (m *mora) step(t *task.Task, f measured) (measured, bool) {
	if t.Check(); f.IsZero() {
		return f, false
	}
	var best *measured
	for i := range m.reducers {
		if g := &m.reducers[i]; (best == nil || cmp.Or(int(g.ecart-best.ecart), g.Len()-best.Len()) < 0) && g.lead.Divides(f.lead) {
			best = g
		}
	}
	if best == nil {
		return f, false
	}
	if best.ecart > f.ecart {
		m.reducers = append(m.reducers, f)
	}
	q := m.Neg(m.LeadQuotient(t, f.Poly, best.Poly))
	rest, unit := m.Add(t, f.Poly, m.Mul(t, q, m.uncut(best.Poly, m.Lead(q).Weight(m.weights)))), f.unit
	if !best.unit.IsZero() {
		unit = m.Add(t, unit, m.Mul(t, q, best.unit))
	}
	if m.cut == 0 { // below a cut there is no budget
		words := 1 + rest.Bits()/64
		m.work += 10 + len(m.reducers)/16 + m.termsUpstairs(t, rest)*words*(1+words/8)
	}
	return m.measure(rest, unit), true
}

func (m *mora) termsUpstairs(t *task.Task, f Poly) (count int) {
	if !m.Field.IsAlgebraic() {
		return m.Cleared(t, f).Len()
	}
	for i := range f.Len() {
		count += m.Number(f, i).Num.Len()
	}
	return count
}

// moraBudget bounds the work on one operation. It is no time, so that the result does not depend on the clock.
const moraBudget = 150_000

var errBudget = errors.New("the tangent cone algorithm is past its budget")

// byMora reports whether work, which pays for its standard bases from the budget, could finish.
func byMora(work func(budget *int)) bool {
	return !task.Catch(errBudget, func() { work(new(moraBudget)) })
}

// basis returns a minimal standard basis of nonzero generators. It looks only at what the ring sees,
// and so may end at once where homogenising takes long. But its coefficients swell, so it has a budget.
//
// This is Buchberger's algorithm with Mora's steps, always on the open polynomial of least degree.
func (m *mora) basis(t *task.Task, gens []Poly, budget *int) []Poly {
	r := m.Ring
	leads := poly.NewRing(2, r.N, r.Order, nil)
	leads.Tagged = r.Up.Tagged
	store := matrix.NewStore(leads)
	pairs := matrix.NewPairs(store, 0)
	var basis []measured // as the store numbers them
	open := fieldpoly.Each(gens, func(f Poly) measured { return m.measure(r.withoutUnit(f), Poly{}) })
	degree := func(pair matrix.Source) int64 {
		f, g, lcm := pair.Ends()
		return store.Mono(lcm).Weight(m.weights) + max(basis[f].ecart, basis[g].ecart)
	}
	for len(open)+len(pairs.All()) > 0 {
		if m.work += len(open) + len(pairs.All()); m.work > *budget {
			task.Fail(errBudget)
		}
		i, j := least(open, func(f measured) int64 { return f.degree }), least(pairs.All(), degree)
		if i < 0 || j >= 0 && degree(pairs.All()[j]) < open[i].degree {
			f, g, _ := pairs.All()[j].Ends()
			pairs.Remove(j)
			i, open = len(open), append(open, m.measure(r.sPolynomial(t, basis[f].Poly, basis[g].Poly), Poly{}))
		}
		f, moved := m.step(t, open[i])
		if f = m.measure(r.withoutUnit(f.Poly), Poly{}); moved && !f.IsZero() {
			open[i] = f
			continue
		}
		if open = slices.Delete(open, i, i+1); !f.IsZero() {
			f.Poly = r.Normalize(t, f.Poly)
			basis, m.reducers = append(basis, f), append(m.reducers, f)
			pairs.Insert(store.Import(t, []poly.Poly{leads.Monomial(f.lead)})[0].Poly)
		}
	}
	*budget -= m.work
	return r.minimal(t, fieldpoly.Each(pairs.Basis(), func(f int32) Poly { return basis[f].Poly }))
}

// least returns the place of the first item with the least key, or -1.
func least[T any](items []T, key func(T) int64) int {
	if len(items) == 0 {
		return -1
	}
	keys := fieldpoly.Each(items, key)
	return slices.Index(keys, slices.Min(keys))
}

func (r *Ring) sPolynomial(t *task.Task, f, g Poly) Poly {
	f = r.Mul(t, r.Monomial(r.Lead(g).Colon(r.Lead(f))), f)
	return r.Sub(t, f, r.Mul(t, r.LeadQuotient(t, f, g), g))
}
