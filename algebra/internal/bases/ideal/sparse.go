package ideal

import (
	"errors"

	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// How often sparse work may use each multiple of an element before F4's lanes do better.
const (
	reuseModulo = 5
	reuseOverQ  = 40 // F4 has its proof to pay for
	reuseAlways = 1 << 20
)

// sparseVariables is the fewest in which a basis under a degree is tried in sparse arithmetic.
const sparseVariables = 8

func suitsSparse(t *task.Task, r *poly.Ring) bool {
	return isFree(t) && r.Root == nil && !r.Tagged && r.N <= gradingVariables
}

// patientSparse does not give up on dense work. The generators have the grading w, unless that is nil.
func patientSparse(t *task.Task, r *poly.Ring, gens []poly.Poly, w []int64) small.Sparse {
	return small.Sparse{Sugar: w, Finest: finestGrading(t, r, gens), Reuse: reuseAlways}
}

// sparseOr returns the basis of gens if sparse arithmetic finds it, and otherwise does the usual work.
// For homogeneous generators under a degree, F4 would take the same course. Otherwise either may go astray.
func sparseOr(t *task.Task, r *poly.Ring, gens []poly.Poly, w []int64, usual func(*task.Task)) (basis []poly.Poly, ok bool) {
	square := w == nil && len(gens) == r.N // a system to solve, whose basis fills up
	if !suitsSparse(t, r) || r.Grading() != nil && (r.N < sparseVariables || square) {
		usual(t)
		return nil, false
	}
	sparse := patientSparse(t, r, gens, w)
	if sparse.Reuse = reuseOverQ; r.P > 0 {
		sparse.Reuse = reuseModulo
	}
	try := func(t *task.Task) bool {
		basis, ok = sparse.Basis(t, r, gens)
		return ok
	}
	if w == nil || r.Grading() == nil {
		ok = overtakes(t, try, 2, usual)
	} else if !try(t) {
		usual(t)
	}
	return basis, ok
}

var errGivenUp = errors.New("the rival has given up")

// overtakes lets a rival that may give up take turns with the usual work, and reports whether it ended first.
// It starts, and has pace times the other's time. Only the usual work reports its phases and its failure.
func overtakes(t *task.Task, rival func(*task.Task) bool, pace float64, usual func(*task.Task)) bool {
	const share = 2
	var err error
	overtaken := task.Turns(t, task.Way[bool]{Share: pace * share, Work: func(u *task.Task) bool {
		if !rival(u) {
			task.Fail(errGivenUp)
		}
		return true
	}}, task.Way[bool]{Share: share, Work: func(u *task.Task) bool {
		err = task.Try(func() { usual(u.With(func(o *task.Options) { o.Observer = t.Observer })) })
		return false
	}})
	if !overtaken && err != nil {
		task.Fail(err)
	}
	return overtaken
}
