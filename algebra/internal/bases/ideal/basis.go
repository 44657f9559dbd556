package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Basis returns the reduced Groebner basis, normalized and by rising leading monomial.
func (I *Ideal) Basis(t *task.Task) []poly.Poly {
	if basis, ok := I.own.Get(t); ok {
		return basis
	}
	return I.own.Set(t, slices.Clip(I.findBasis(t)))
}

func (I *Ideal) findBasis(t *task.Task) []poly.Poly {
	defer t.Phase("Groebner basis")()
	r, gens := I.Ring, generators(t, I)
	_, convertible := I.graded.Get(t)
	if basis, ok := directBasis(t, r, numberfield.Complete(r, gens), convertible); ok {
		return basis
	}
	if r.Grading() != nil && !convertible {
		return firstBasis(t, r, gens)
	}
	if r.P == 0 && !convertible {
		if basis, ok := hiddenBasis(t, r, numberfield.Complete(r, gens)); ok {
			return basis
		}
	}
	return convert(t, r, I.Graded(t).Basis(t))
}

// generators returns I's nonzero generators, normalized.
func generators(t *task.Task, I *Ideal) []poly.Poly {
	return poly.Nonzero(poly.Each(I.Gens, func(f poly.Poly) poly.Poly { return numberfield.Normalize(t, I.Ring, f) }))
}

// Budgets for Buchberger's algorithm, which is its own proof and wins on small inputs.
const (
	quickBudget  = 400
	lexBudget    = 10_000 // the other way to such a basis is longer
	lessonBudget = 50_000
)

func directBasis(t *task.Task, r *poly.Ring, gens []poly.Poly, convertible bool) ([]poly.Poly, bool) {
	budget := int64(quickBudget)
	switch graded := r.Grading() != nil; {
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
	if a := attempt(t, r, gens); a != nil {
		if basis := a.Basis(gens); !a.Failed() || a.Fits() && budget != buchberger.Unlimited {
			return basis, !a.Failed()
		}
	}
	return buchberger.Basis(t, r, gens, budget)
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
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Convert(in[0], r.Ground().Order) },
		liesIn(r, r.Graded(), F))
}

// liesIn is the final test of a change of ordering: a candidate in r lies in the ideal with the basis F in from.
func liesIn(r, from *poly.Ring, F []poly.Poly) func(*task.Task, []poly.Poly) bool {
	return func(t *task.Task, H []poly.Poly) bool {
		return t.Test("the candidate lies in I", exact.NewReducer(t, from, F).Vanish(t, from.ConvertAll(t, r, H)))
	}
}

// Reduce returns the normal forms of fs. One call for many is far cheaper than many calls.
func (I *Ideal) Reduce(t *task.Task, fs ...poly.Poly) []poly.Poly {
	basis := I.Basis(t.Quiet())
	if t.Route == task.Direct {
		return buchberger.Remainders(t, I.Ring, basis, fs)
	}
	if rests, ok := smallRemainders(t, I.Ring, basis, fs); ok {
		return rests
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
	basis := J.Basis(t.Quiet())
	if rests, ok := smallRemainders(t, J.Ring, basis, fs); ok {
		return len(poly.Nonzero(rests)) == 0
	}
	return exact.NewReducer(t, J.Ring, basis).Vanish(t, fs)
}
