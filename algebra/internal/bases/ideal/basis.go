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

// BasisOr is Basis, which takes turns with another way to the same list.
func (I *Ideal) BasisOr(t *task.Task, other task.Way[[]poly.Poly]) []poly.Poly {
	if basis, ok := I.own.Get(t); ok {
		return basis
	}
	defer t.Phase("Groebner basis")()
	return I.own.Set(t, slices.Clip(task.Turns(t, other, basisWay{Share: 1, Work: I.findBasis})))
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
	if basis, ok := sparseOr(t, r, gens, grading(t, r, gens), func(t *task.Task) { I.Graded(t).Basis(t) }); ok {
		return basis
	}
	return I.converted(t, gens)
}

// gradedBasis computes a basis under an ordering that starts with a degree. Unless that is dp, the way
// through dp takes turns with the straight one, which may be far longer or far shorter.
func (I *Ideal) gradedBasis(t *task.Task, gens []poly.Poly) []poly.Poly {
	r, w := I.Ring, grading(t, I.Ring, gens)
	straight := func(t *task.Task) (basis []poly.Poly) {
		if found, ok := sparseOr(t, r, gens, w, func(t *task.Task) { basis = firstBasis(t, r, gens, w) }); ok {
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

// isFree reports whether the task leaves the route open.
func isFree(t *task.Task) bool { return t.Route == task.Fastest && !t.Steps && len(t.Primes) == 0 }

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

// minimal returns some of fs with the minimal leading monomials, in rising order.
func minimal(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
	fs = slices.SortedStableFunc(slices.Values(fs), r.Compare)
	return poly.Gather(fs, monomial.Undivided(t, r.Leads(fs)))
}

// reduced reduces the tails of a minimal basis, in place.
func reduced(t *task.Task, r *poly.Ring, basis []poly.Poly) []poly.Poly {
	tails := exact.NewReducer(t, r, basis).Remainders(t, poly.Each(basis, func(f poly.Poly) poly.Poly { return r.Slice(f, 1, f.Len()) }))
	for i, f := range basis {
		t.Check()
		basis[i] = r.Normalize(r.Add(r.Slice(f, 0, 1), tails[i]))
	}
	return basis
}
