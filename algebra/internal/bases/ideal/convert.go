package ideal

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// converted returns I's basis by way of the one under dp. Generators, if given, offer a second way.
func (I *Ideal) converted(t *task.Task, gens []poly.Poly) []poly.Poly {
	r, graded, F := I.Ring, I.Ring.Graded(), I.Graded(t).Basis(t)
	// If the leading monomials stay, they leave as many standard monomials as before.
	if G := r.ConvertAll(t, graded, F); slices.EqualFunc(r.Leads(G), graded.Leads(F), monomial.Mono.Equal) {
		slices.SortFunc(G, r.Compare)
		return G
	}
	defer t.Phase("change of ordering")()
	if gens == nil || !suitsSparse(t, r) || monomial.Finite(r.N, graded.Leads(F)) {
		return solve(t, conversionOperation(t, r, F))
	}
	return convertedOrAfresh(t, r, F, gens)
}

var errOvertaken = errors.New("the way from the generators is shorter")

// convertedOrAfresh changes the ordering in positive dimension. That goes through the homogenised ideal, whose
// basis may be far larger than the result. So modulo the first prime it takes turns with a run from the generators.
func convertedOrAfresh(t *task.Task, r *poly.Ring, F, gens []poly.Poly) (basis []poly.Poly) {
	op, sparse := conversionOperation(t, r, F), patientSparse(t, r, gens)
	convert := op.Work
	op.Inputs = [][]poly.Poly{F, gens}
	op.Work = func(t *task.Task, p modular.Prime) (image modular.Image[none]) {
		var afresh []poly.Poly
		rival := func(t *task.Task) (ok bool) {
			afresh, ok = sparse.Basis(t, p.Ring, trace.Plain(p.Inputs[1]))
			return ok
		}
		switch {
		case !overtakes(t, rival, 0.5, func(t *task.Task) { image = convert(t, p) }):
		case r.P == 0:
			task.Fail(errOvertaken)
		default:
			image.Bases = []modp.Basis{trace.Untraced(afresh)}
		}
		return image
	}
	if !task.Catch(errOvertaken, func() { basis = solve(t, op) }) {
		return basis
	}
	if basis, ok := sparse.Basis(t, r, gens); ok {
		return basis
	}
	return solve(t, afreshOperation(t, r, F, gens))
}

// conversionOperation changes the ordering of F, a basis under dp, to that of r.
func conversionOperation(t *task.Task, r *poly.Ring, F []poly.Poly) modular.Operation[none] {
	var w []int64
	if !r.Tagged {
		w = grading(t, r.Graded(), numberfield.Strip(r, F))
	}
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.ConvertForms(in[0], r.Ground().Order, w) },
		liesIn(r, r.Graded(), F))
}

// afreshOperation does the same from other generators in r. No tape holds that, so each prime does all the work.
// Modulo an unlucky one they generate less than F does.
func afreshOperation(t *task.Task, r *poly.Ring, F, gens []poly.Poly) modular.Operation[none] {
	op, sparse := conversionOperation(t, r, F), patientSparse(t, r, gens)
	convert := op.Work
	op.Inputs = [][]poly.Poly{F, gens}
	op.Work = func(t *task.Task, p modular.Prime) modular.Image[none] {
		G, ok := sparse.Basis(t, p.Ring, trace.Plain(p.Inputs[1]))
		if !ok || !exact.NewReducer(t, p.Ring, G).Vanish(t, p.Ring.ConvertAll(t, p.Ring.Graded(), trace.Plain(p.Inputs[0]))) {
			return convert(t, p)
		}
		return modular.Image[none]{Bases: []modp.Basis{trace.Untraced(G)}}
	}
	return op
}

// liesIn is the final test of a change of ordering: a candidate in r lies in the ideal with the basis F in from.
func liesIn(r, from *poly.Ring, F []poly.Poly) func(*task.Task, []poly.Poly) bool {
	return func(t *task.Task, H []poly.Poly) bool {
		return t.Test("the candidate lies in I", exact.NewReducer(t, from, F).Vanish(t, from.ConvertAll(t, r, H)))
	}
}
