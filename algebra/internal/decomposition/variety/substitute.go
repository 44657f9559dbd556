package variety

import (
	"math/big"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// solved is an element x - value of an ideal, with no x in value.
type solved struct {
	variable int
	value    poly.Poly
}

// substitute takes a variable out of the branch, if some element gives it as a
// polynomial in the others. The quotient ring stays the same.
func (s *search) substitute(b branch) bool {
	t, I, r := s.t, b.ideal, b.ideal.Ring
	gens := poly.Nonzero(poly.Each(I.Gens, func(f poly.Poly) poly.Poly { return numberfield.Lower(t, r, f) }))
	x, ok := solve(t, r, gens)
	if !ok {
		gens = I.Basis(t)
		if x, ok = solve(t, r, gens); !ok {
			return false
		}
	}
	replace := func(f poly.Poly) poly.Poly {
		return numberfield.Normalize(t, r, r.Substitute(t, f, x.variable, x.value))
	}
	J := ideal.New(r, poly.Nonzero(poly.Each(gens, replace))...)
	for _, P := range newSearch(t, story.Teller{}, J).run(branch{ideal: J, nonzero: poly.Each(b.nonzero, replace)}) {
		if P.Equal(t, J) {
			s.push(branch{ideal: I, prime: true})
		} else {
			s.push(branch{ideal: P.Plus(r.Sub(r.Var(x.variable), x.value)), prime: true})
		}
	}
	return true
}

// solve finds among the elements that are not linear the substitution that raises degrees least.
func solve(t *task.Task, r *poly.Ring, gens []poly.Poly) (best solved, ok bool) {
	var least int64
	for i, f := range gens {
		if r.GroundDegree(f) < 2 {
			continue
		}
		for v, e := range r.Degrees(f)[:r.Ground().N] {
			if e != 1 {
				continue
			}
			t.Check()
			parts := r.Split(f, v)
			if !r.IsConstant(parts[0].Coefficient) {
				continue
			}
			var growth int64
			for j, g := range gens {
				if j != i {
					growth = max(growth, int64(r.Degrees(g)[v])*(r.GroundDegree(f)-1))
				}
			}
			if cost := growth<<20 + int64(f.Len()); !ok || cost < least {
				c := r.Coefficient(parts[0].Coefficient, 0)
				best, least, ok = solved{v, r.Neg(r.Scale(parts[1].Coefficient, new(big.Rat).Inv(c)))}, cost, true
			}
		}
	}
	return best, ok
}
