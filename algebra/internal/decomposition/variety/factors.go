package variety

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Factors reports whether an element of I factors at once.
func Factors(t *task.Task, I *ideal.Ideal) bool {
	return len(newSearch(t, story.Teller{}, I).products(I, true)) > 0
}

// splitByFactors uses the elements that factor, and reports whether there were any.
func (s *search) splitByFactors(b branch, finite bool) bool {
	I, r := b.ideal, b.ideal.Ring
	products := s.products(I, finite) // for finitely many points, linear algebra is cheaper than factoring
	var forced, choice, simple []poly.Poly
	for _, factors := range products {
		simple = append(simple, r.Product(s.t, factors...))
		factors = slices.DeleteFunc(slices.Clone(factors), func(f poly.Poly) bool { return slices.ContainsFunc(b.nonzero, f.Equal) })
		switch {
		case len(factors) == 0:
			return true
		case len(factors) == 1:
			forced = append(forced, factors[0])
		case choice == nil || weight(r, factors) < weight(r, choice):
			choice = factors
		}
	}
	// A simple factor adds nothing where the others are inverted.
	pure := b.pure && !finite && I.Has(s.t, simple...)
	switch {
	case forced != nil:
		s.push(branch{ideal: I, more: r.Distinct(forced), nonzero: b.nonzero, pure: pure})
	case choice != nil:
		s.story.Found("factors", r, choice...)
		branches := make([]branch, len(choice))
		for i, f := range choice {
			branches[i] = branch{ideal: I, more: []poly.Poly{f}, nonzero: slices.Concat(b.nonzero, choice[:i]), pure: pure && i == len(choice)-1}
		}
		if last := &branches[len(choice)-1]; !finite && s.isLong(I) {
			last.more, last.inverted, last.pure = nil, b.inverted, b.pure
		}
		s.push(branches...)
	}
	return len(products) > 0
}

// weight is lower for a product whose factors all cut deep.
func weight(r *poly.Ring, factors []poly.Poly) int64 {
	last := factors[len(factors)-1]
	return r.GroundDegree(last)<<32 + int64(last.Len())<<8 + int64(len(factors))
}

// products returns the factors of elements of I, where none of them lies in I. It
// tries the short elements, and the long ones until one factors. In haste it leaves
// out the long ones of the basis.
func (s *search) products(I *ideal.Ideal, haste bool) (products [][]poly.Poly) {
	const short = 8
	r, elements := I.Ring, slices.Concat(numberfield.Strip(I.Ring, I.Basis(s.t)), s.gens)
	slices.SortStableFunc(elements, func(f, g poly.Poly) int { return f.Len() - g.Len() })
	for _, f := range elements {
		given := slices.ContainsFunc(s.gens, f.Equal)
		if f.Len() > short*numberfield.Whole(r).Degree() && (len(products) > 0 || haste && !given) {
			continue
		}
		factors := s.memory.Irreducibles(s.t, r, f)
		if algebraic.IsIrreducible(r, f, factors) || given && slices.ContainsFunc(factors, func(g poly.Poly) bool { return I.Holds(s.t, g) }) {
			continue
		}
		products = append(products, factors)
	}
	return products
}
