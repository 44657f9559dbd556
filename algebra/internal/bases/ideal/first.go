package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// firstBasis computes a basis from nothing but generators, under an ordering that starts with a degree.
//
// Each fall of the degree may multiply the length of the coefficients in a
// derivation. Under w, the generators' grading if they have one, none falls. Otherwise,
// if a derivation swells, it takes turns with a proof from the homogenised generators.
func firstBasis(t *task.Task, r *poly.Ring, gens []poly.Poly, w []int64) (basis []poly.Poly) {
	if lex, F, ok := triangular(t, r, gens); ok {
		return solve(t, triangularOperation(r, lex, F))
	}
	if w != nil && !t.Steps {
		basis = solve(t, basisOperation(weighted(r, w), gens))
		slices.SortFunc(basis, r.Compare)
		return basis
	}
	op := basisOperation(r, gens)
	op.Impatient = true
	if !task.Catch(modular.ErrSwell, func() { basis = solve(t, op) }) {
		return basis
	}
	defer t.Phase("basis of the homogenised generators")()
	op.Impatient = false
	other := homogenizedBasis
	if r.Graded() == r && !r.Tagged {
		other = countedBasis
	}
	return task.Turns(t,
		basisWay{Share: 1, Work: func(t *task.Task) []poly.Poly { return other(t, r, gens) }},
		basisWay{Share: 0.25, Work: func(t *task.Task) []poly.Poly { return solve(t, op) }})
}

// basisFacts is what the work modulo the witness prime p shows about the generators F.
type basisFacts struct {
	// regular: F cuts out a set of codimension |F| modulo p.
	regular bool
	// fell: the degree fell in some reduction.
	fell bool
	// bounded: the top forms of F have no common zero but 0 modulo p.
	bounded bool
}

// basisOperation computes the first basis G of the ideal I of F. Its leading
// monomials are those modulo p, and one of four arguments makes it certain.
//
// If F is regular modulo p, so is (p, F), and by permutation p is no zero divisor
// modulo F. So all of I reduces into the ideal modulo p, and has no leading
// monomial that G lacks. It remains that G lies in I, which its derivation shows.
//
// If no degree fell, G homogenises to the basis of the homogenised F modulo p.
// Over Q that ideal is at least as large in each degree. If G is a Groebner basis
// that reduces F to 0, it is at most as large, so the two are equal (Arnold 2003).
//
// If the top forms of F have no common zero but 0 modulo p, the quotient by F is a finite module
// over the integers localized at p (Nakayama). Its rank is at most its dimension modulo p, so the same checks do.
//
// Otherwise G is shown to lie in I, to be a Groebner basis, and to reduce F to 0.
func basisOperation(r *poly.Ring, gens []poly.Poly) modular.Operation[basisFacts] {
	return modular.Operation[basisFacts]{
		Ring: r, Inputs: [][]poly.Poly{gens},
		Work: func(t *task.Task, p modular.Prime) modular.Image[basisFacts] {
			G := modp.New(t, p.Ring, p.Mode).Std(p.Inputs[0])
			facts := basisFacts{fell: G.Fell}
			if n := p.Ring.N; r.P == 0 && len(gens) <= n {
				free, proper := monomial.Independent(t, n, p.Ring.Leads(trace.Plain(G.Basis)))
				facts.regular = proper && len(free) == n-len(gens)
			}
			if r.P == 0 && facts.fell && !facts.regular && !t.Probabilistic {
				facts.bounded = modp.New(t, p.Ring, f4.Mode{}).Bounded(p.Inputs[0], G)
			}
			return modular.Image[basisFacts]{Bases: []modp.Basis{G.Basis}, Facts: facts, Derive: facts.regular || facts.fell && !facts.bounded}
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[basisFacts]) bool {
			if witness.Derive && !t.Test("each element of the candidate is derived from the generators", c.Derives(t, r)) {
				return false
			}
			if witness.Facts.regular {
				t.Emit(event.Found{Name: "a complete intersection modulo the witness prime, so nothing is missing", Value: r.Show(gens...)})
				return true
			}
			return isBasisOver(t, r, c.Bases[0], gens)
		},
	}
}

// isBasisOver reports whether a candidate is a Groebner basis of an ideal that holds gens.
func isBasisOver(t *task.Task, r *poly.Ring, candidate, gens []poly.Poly) bool {
	G := exact.NewReducer(t, r, candidate)
	return t.Test("the generators reduce to 0 by the candidate", G.Vanish(t, gens)) &&
		t.Test("the candidate's S-polynomials reduce to 0", G.IsBasis(t))
}
