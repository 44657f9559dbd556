package primary

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/task"
)

// Associated reports whether all primes of the proper radical ideal J are associated with I.
func Associated(t *task.Task, I, J *ideal.Ideal) bool {
	return J.Contains(t, I) && (I.Equal(t, J) || I.Associated(t, J))
}

// ComponentOf returns the intersection of components of I for the primes of J, which
// are associated and of one dimension. A prime of J is embedded exactly when it holds I:J^inf. If none is, the paper's thm-p_gen applies,
// where any part of I:J^inf that leaves those primes serves for the whole.
func ComponentOf(t *task.Task, tell story.Teller, I, J *ideal.Ideal, free []int) *ideal.Ideal {
	if I.Equal(t, J) {
		return I
	}
	S := I.Saturate(t, J)
	tell.FoundIdeal(t, "I:J^inf", S)
	if few := outside(t, S, J); tell.Test("the primes of J are isolated", few != nil) {
		if I = I.Saturate(t, few); I.Degree(t).Cmp(J.Degree(t)) == 0 {
			return J
		}
		return funcfield.Hull(t, I)
	}
	return embeddedComponent(t, I, S, J, free)
}

// outside returns an ideal of few elements of S that lies in no prime of the unmixed
// radical J, or nil if S itself lies in one.
func outside(t *task.Task, S, J *ideal.Ideal) *ideal.Ideal {
	few := ideal.New(S.Ring)
	for _, f := range S.Ring.Distinct(S.Basis(t)) {
		if J.Holds(t, f) {
			continue
		}
		few = few.Plus(f)
		if J = J.Quotient(t, J.Quotient(t, ideal.New(S.Ring, f))); J.IsUnit(t) { // the primes that hold f are left
			return few
		}
	}
	return nil
}
