package ideal

import (
	"slices"

	"diq/algebra/internal/buchberger"
	"diq/algebra/internal/event"
	"diq/algebra/internal/exact"
	"diq/algebra/internal/modp"
	"diq/algebra/internal/modular"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
	"diq/algebra/internal/trace"
)

// Basis returns the reduced Groebner basis, normalized and by rising leading monomial.
func (I *Ideal) Basis(t *task.Task) []poly.Poly {
	if basis, ok := I.own.get(t); ok {
		return basis
	}
	defer t.Phase("Groebner basis")()
	r, gens := I.Ring, generators(I)
	_, convertible := I.graded.get(t)
	if basis, ok := directBasis(t, r, gens, convertible); ok {
		return I.own.set(t, basis)
	}
	if r.Order.Grading(r.N) != nil && !convertible {
		return I.own.set(t, solve(t, basisOperation(r, gens)))
	}
	return I.own.set(t, convert(t, r, I.Graded(t).Basis(t)))
}

// generators returns I's nonzero generators, normalized.
func generators(I *Ideal) []poly.Poly { return poly.Each(poly.Nonzero(I.Gens), I.Ring.Normalize) }

// Budgets for Buchberger's algorithm, which is its own proof and wins on small inputs.
const (
	quickBudget  = 400
	lexBudget    = 10_000 // the other way to such a basis is longer
	lessonBudget = 50_000
)

func directBasis(t *task.Task, r *poly.Ring, gens []poly.Poly, convertible bool) ([]poly.Poly, bool) {
	budget := int64(quickBudget)
	switch graded := r.Order.Grading(r.N) != nil; {
	case t.Route == task.Direct || len(gens) == 0 || r.N == 0:
		return buchberger.Basis(t, r, gens, buchberger.Unlimited)
	case t.Route == task.Modular && r.P == 0:
		return nil, false
	case len(gens) == 1 && !t.Steps:
		return gens, true
	case t.Steps:
		if _, small := buchberger.Basis(t.Quiet(), r, gens, lessonBudget); !small {
			return nil, false
		}
		budget = buchberger.Unlimited
	case !graded && monomial.Coprime(r.Leads(gens)):
		budget = buchberger.Unlimited // only the tails are left to reduce
	case !graded && !convertible:
		budget = lexBudget
	}
	return buchberger.Basis(t, r, gens, budget)
}

// basisFacts is what the work modulo the witness prime p shows about the generators F.
type basisFacts struct {
	// regular: F cuts out a set of codimension |F| modulo p.
	regular bool
	// fell: the degree fell in some reduction.
	fell bool
}

// basisOperation computes the first basis G of the ideal I of F. Its leading
// monomials are those modulo p, and one of three arguments makes it certain.
//
// If F is regular modulo p, so is (p, F), and by permutation p is no zero divisor
// modulo F. So all of I reduces into the ideal modulo p, and has no leading
// monomial that G lacks. It remains that G lies in I, which its derivation shows.
//
// If no degree fell, G homogenises to the basis of the homogenised F modulo p.
// Over Q that ideal is at least as large in each degree. If G is a Groebner basis
// that reduces F to 0, it is at most as large, so the two are equal (Arnold 2003).
//
// Otherwise G is shown to lie in I, to be a Groebner basis, and to reduce F to 0.
func basisOperation(r *poly.Ring, gens []poly.Poly) modular.Operation[basisFacts] {
	return modular.Operation[basisFacts]{
		Ring: r, Inputs: [][]poly.Poly{gens},
		Work: func(t *task.Task, p modular.Prime) modular.Image[basisFacts] {
			G := modp.New(t, p.Ring, p.Mode).Std(p.Inputs[0])
			facts := basisFacts{fell: G.Fell}
			if r.P == 0 && len(gens) <= r.N {
				free, proper := monomial.Independent(t, r.N, r.Leads(trace.Plain(G.Basis)))
				facts.regular = proper && len(free) == r.N-len(gens)
			}
			return modular.Image[basisFacts]{Bases: []modp.Basis{G.Basis}, Facts: facts, Derive: facts.regular || facts.fell}
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[basisFacts]) bool {
			if witness.Derive && !t.Test("each element of the candidate is derived from the generators", c.Derives(t)) {
				return false
			}
			if witness.Facts.regular {
				t.Emit(event.Found{Name: "a complete intersection modulo the witness prime, so nothing is missing", Value: r.Show(gens...)})
				return true
			}
			G := exact.NewReducer(t, r, c.Bases[0])
			return t.Test("the generators reduce to 0 by the candidate", G.Vanish(t, gens)) &&
				t.Test("the candidate's S-polynomials reduce to 0", G.IsBasis(t))
		},
	}
}

// convert returns the basis in r of the ideal with the basis F under dp.
func convert(t *task.Task, r *poly.Ring, F []poly.Poly) []poly.Poly {
	graded := r.Graded()
	// If the leading monomials stay, they leave as many standard monomials as before.
	if G := r.ConvertAll(t, graded, F); slices.EqualFunc(r.Leads(G), graded.Leads(F), monomial.Mono.Equal) {
		slices.SortFunc(G, r.Compare)
		return G
	}
	defer t.Phase("change of ordering")()
	return solve(t, conversionOperation(r, F))
}

func conversionOperation(r *poly.Ring, F []poly.Poly) modular.Operation[none] {
	graded := r.Graded()
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Convert(in[0], r.Order) },
		func(t *task.Task, H []poly.Poly) bool {
			return t.Test("the candidate lies in I", exact.NewReducer(t, graded, F).Vanish(t, graded.ConvertAll(t, r, H)))
		})
}

// Reduce returns the normal forms of fs. One call for many is far cheaper than many calls.
func (I *Ideal) Reduce(t *task.Task, fs ...poly.Poly) []poly.Poly {
	basis := I.Basis(t.Quiet())
	if t.Route == task.Direct {
		return buchberger.Remainders(t, I.Ring, basis, fs)
	}
	return exact.NewReducer(t, I.Ring, basis).Remainders(t, fs)
}

// Has reports whether all of fs lie in I.
func (I *Ideal) Has(t *task.Task, fs ...poly.Poly) bool {
	J := I.anyOrder(t)
	fs = J.Ring.ConvertAll(t, I.Ring, fs)
	if t.Route == task.Direct {
		return len(poly.Nonzero(J.Reduce(t, fs...))) == 0
	}
	return exact.NewReducer(t, J.Ring, J.Basis(t.Quiet())).Vanish(t, fs)
}
