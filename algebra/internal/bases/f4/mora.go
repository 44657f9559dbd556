package f4

import (
	"cmp"
	"math"
	"slices"

	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// moraPairs chooses the pairs for forms whose last variable is later set to 1. It looks at their
// leading monomials without that variable, their shadows.
//
// An element whose shadow no earlier one divides forms pairs by the usual criteria. Each other element
// forms a single pair, with an earlier one whose shadow divides its own: that is a step of Mora's
// normal form. Together these pairs generate the syzygies of all shadows, so once they reduce to 0 the
// elements are a standard basis. The work ends since the forms' leading ideal grows with each element.
type moraPairs struct {
	t              *task.Task
	forms, shadows *matrix.Store
	minimal        *matrix.Pairs // of shadows
	elements       []int32       // by the number of their shadow
	open           []matrix.Source
	unit           bool // some shadow is 1, so nothing is left to find
}

func newMoraPairs(t *task.Task, forms *matrix.Store) *moraPairs {
	shadows := matrix.NewStore(forms.Ring)
	return &moraPairs{t: t, forms: forms, shadows: shadows, minimal: matrix.NewPairs(shadows, 0)}
}

// ecart returns the last variable's exponent in the leading monomial of a form.
func ecart(s *matrix.Store, f int32) int64 { return int64(s.Exponent(s.Lead(f), s.Ring.N-1)) }

func (p *moraPairs) Assume(f int32) { p.Insert(f) }

func (p *moraPairs) Insert(f int32) []packed.Colon {
	r, m := p.forms.Ring, p.forms.Mono(p.forms.Lead(f))
	m[r.N-1] = 0
	shadow, best := p.shadows.Import(p.t, []poly.Poly{r.Monomial(m)})[0].Poly, int32(-1)
	lead := p.shadows.Lead(shadow)
	for i, g := range p.elements {
		if p.shadows.Divides(p.shadows.Lead(int32(i)), lead) && (best < 0 || p.isBetter(g, p.elements[best])) {
			best = int32(i)
		}
	}
	if p.elements = append(p.elements, f); best < 0 {
		p.minimal.Insert(shadow)
	} else {
		p.open = append(p.open, matrix.Pair(shadow, best, lead))
	}
	p.unit = p.unit || lead == packed.One
	return nil
}

func (p *moraPairs) isBetter(f, g int32) bool {
	s := p.forms
	return cmp.Or(cmp.Compare(ecart(s, f), ecart(s, g)), len(s.Tail(f))-len(s.Tail(g))) < 0
}

func (p *moraPairs) Basis() []int32 { return poly.Gather(p.elements, p.minimal.Basis()) }

// degree returns that of the forms' pair, given their shadows'.
func (p *moraPairs) degree(q matrix.Source) int64 {
	f, g, lcm := q.Ends()
	return p.shadows.Degree(lcm) + max(ecart(p.forms, p.elements[f]), ecart(p.forms, p.elements[g]))
}

func (p *moraPairs) LowestDegree() int64 {
	lowest := int64(math.MaxInt64)
	if p.unit {
		return lowest
	}
	for _, q := range slices.Concat(p.minimal.All(), p.open) {
		lowest = min(lowest, p.degree(q))
	}
	return lowest
}

func (p *moraPairs) Take(degree int64) (rows []matrix.Source) {
	take := func(q matrix.Source) bool {
		if p.degree(q) != degree {
			return false
		}
		f, g, lcm := q.Ends()
		m := p.shadows.Mono(lcm)
		m[len(m)-1] = int32(degree - p.shadows.Degree(lcm))
		rows = append(rows, matrix.Pair(p.elements[f], p.elements[g], p.forms.Insert(m)))
		return true
	}
	for i, q := range slices.Backward(p.minimal.All()) {
		if take(q) {
			p.minimal.Remove(i)
		}
	}
	p.open = slices.DeleteFunc(p.open, take)
	return rows
}

// divisorsFirst sorts forms so that each shadow follows its divisors.
func (r *run) divisorsFirst(fs []int32) {
	slices.SortStableFunc(fs, func(f, g int32) int {
		a, b := ecart(r.store, f), ecart(r.store, g)
		return cmp.Or(cmp.Compare(r.degree(f)-a, r.degree(g)-b), cmp.Compare(a, b))
	})
}
