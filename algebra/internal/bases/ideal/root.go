package ideal

import (
	"math/big"
	"slices"

	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// An ideal over a number field is also one over Q that holds the minimal polynomial.
// The first view is far quicker. Its bases hold that polynomial too, so they are bases in the
// second, and their leading monomials give the dimension, and the degree times that of the field.

// Flat returns I under dp on all variables, with a root among them.
func (I *Ideal) Flat(t *task.Task) *Ideal {
	if I.Ring.Root == nil {
		return I.Graded(t)
	}
	return I.cross(t, I.Ring.Flat())
}

// cross is In for two rings of which just one has a root.
func (I *Ideal) cross(t *task.Task, r *poly.Ring) *Ideal {
	J := withGenerators(r, r.ConvertAll(t, I.Ring, I.Gens))
	if I.across != nil {
		if J.graded = I.across; r.Graded() == r {
			J.own = J.graded
		}
	}
	J.across = I.graded
	return J
}

// basisAcross returns the basis of the flat view of an ideal over a number field, if that is known.
func (I *Ideal) basisAcross(t *task.Task) ([]poly.Poly, bool) {
	if I.Ring.Root == nil {
		return nil, false
	}
	return I.across.Get(t)
}

func crossBasis(t *task.Task, r *poly.Ring, F []poly.Poly) []poly.Poly {
	return solve(t, descentOperation(t, r, F))
}

// descentOperation computes the basis over the number field from the basis F of the flat view.
// If p divides none of F's leading coefficients, the quotient ring has no p-torsion, so the ideal
// reduces onto that of F at a place over p too. Those coefficients are inputs only to rule such p out.
func descentOperation(t *task.Task, r *poly.Ring, F []poly.Poly) modular.Operation[none] {
	flat := r.Flat()
	leads := poly.Each(F, func(f poly.Poly) poly.Poly { return r.Constant(new(big.Rat).SetInt(f.Num[0])) })
	gens := poly.Each(r.ConvertAll(t, flat, F), func(f poly.Poly) poly.Poly { return r.Normalize(numberfield.Lower(t, r, f)) })
	return membershipOperation(r, [][]poly.Poly{slices.DeleteFunc(gens, poly.Poly.IsZero), leads},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Std(in[0]).Basis },
		liesIn(r, flat, F))
}
