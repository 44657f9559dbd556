package ideal

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/small"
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
	return newTwoWays(t, r, F, gens).basis(t)
}

// conversionOperation changes the ordering of F, a basis under dp, to that of r.
func conversionOperation(t *task.Task, r *poly.Ring, F []poly.Poly) modular.Operation[none] {
	w := grading(t, r.Graded(), numberfield.Strip(r, F))
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.ConvertForms(in[0], r.Ground().Order, w) },
		liesIn(r, r.Graded(), F))
}

// liesIn is the final test of a change of ordering: a candidate in r lies in the ideal with the basis F in from.
func liesIn(r, from *poly.Ring, F []poly.Poly) func(*task.Task, []poly.Poly) bool {
	return func(t *task.Task, H []poly.Poly) bool {
		return t.Test("the candidate lies in I", exact.NewReducer(t, from, F).Vanish(t, from.ConvertAll(t, r, H)))
	}
}

// twoWays changes the ordering in positive dimension. The conversion goes through the homogenised ideal,
// whose basis may be far larger than the result. A sparse run from the generators is its rival.
type twoWays struct {
	conversion modular.Operation[none] // with the generators as a second input
	sparse     small.Sparse
}

func newTwoWays(t *task.Task, r *poly.Ring, F, gens []poly.Poly) twoWays {
	w := twoWays{conversionOperation(t, r, F), patientSparse(t, r, gens, grading(t, r, gens))}
	w.conversion.Inputs = [][]poly.Poly{F, gens}
	return w
}

var errOvertaken = errors.New("the way from the generators is shorter")

// basis takes the way that wins modulo the first prime.
func (w twoWays) basis(t *task.Task) (basis []poly.Poly) {
	if !task.Catch(errOvertaken, func() { basis = solve(t, w.racingOperation()) }) {
		return basis
	}
	if basis, ok := w.sparse.Basis(t, w.conversion.Ring, w.conversion.Inputs[1]); ok {
		return basis
	}
	return solve(t, w.afreshOperation())
}

// racingOperation lets the two take turns. Over Q it fails with errOvertaken if the sparse run ends first.
func (w twoWays) racingOperation() modular.Operation[none] {
	op := w.conversion
	op.Work = func(t *task.Task, p modular.Prime) (image modular.Image[none]) {
		var G []poly.Poly
		rival := func(t *task.Task) (ok bool) {
			G, ok = w.sparse.Basis(t, p.Ring, trace.Plain(p.Inputs[1]))
			return ok
		}
		if !overtakes(t, rival, 0.5, func(t *task.Task) { image = w.conversion.Work(t, p) }) {
			return image
		}
		if op.Ring.P == 0 {
			task.Fail(errOvertaken)
		}
		return imageOf(trace.Untraced(G))
	}
	return op
}

// afreshOperation starts from the generators. No tape holds that, so each prime does all the work.
// Modulo an unlucky one they generate less than F does.
func (w twoWays) afreshOperation() modular.Operation[none] {
	op := w.conversion
	op.Work = func(t *task.Task, p modular.Prime) modular.Image[none] {
		G, ok := w.sparse.Basis(t, p.Ring, trace.Plain(p.Inputs[1]))
		if !ok || !exact.NewReducer(t, p.Ring, G).Vanish(t, p.Ring.ConvertAll(t, p.Ring.Graded(), trace.Plain(p.Inputs[0]))) {
			return w.conversion.Work(t, p)
		}
		return imageOf(trace.Untraced(G))
	}
	return op
}
