package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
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
	if convertible {
		return I.converted(t, gens)
	}
	if r.Grading() != nil {
		return I.gradedBasis(t, gens)
	}
	if r.P == 0 {
		if basis, ok := hiddenBasis(t, r, numberfield.Complete(r, gens)); ok {
			return basis
		}
	}
	if basis, ok := sparseOr(t, r, gens, func(t *task.Task) { I.Graded(t).Basis(t) }); ok {
		return basis
	}
	return I.converted(t, gens)
}

// gradedBasis computes a basis under an ordering that starts with a degree. Unless that is dp, the way
// through dp takes turns with the straight one, which may be far longer or far shorter.
func (I *Ideal) gradedBasis(t *task.Task, gens []poly.Poly) []poly.Poly {
	r := I.Ring
	straight := func(t *task.Task) (basis []poly.Poly) {
		if found, ok := sparseOr(t, r, gens, func(t *task.Task) { basis = firstBasis(t, r, gens) }); ok {
			return found
		}
		return basis
	}
	// The homogenised generators of a local ring have far larger bases under dp.
	local := slices.ContainsFunc(r.Order, func(rule monomial.Rule) bool { return len(rule.Weights) > 0 && slices.Min(rule.Weights) < 0 })
	if r.Graded() == r || !isFree(t) || r.Tagged || local {
		return straight(t)
	}
	return task.Turns(t, basisWay{Share: 8, Work: straight},
		basisWay{Share: 4, Work: func(t *task.Task) []poly.Poly { return I.converted(t, nil) }})
}

type basisWay = task.Way[[]poly.Poly]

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
