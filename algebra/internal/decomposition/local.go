package decomposition

import (
	"errors"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/neighbourhood"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/task"
)

// The refusals of a second argument.
var (
	ErrUnit          = errors.New("the second ideal must be proper, and it is the whole ring")
	ErrNotRadical    = errors.New("the second ideal must be radical, and it is not")
	ErrNotPrime      = errors.New("the second ideal must be prime, and it is not")
	ErrMixed         = errors.New("the second ideal must be unmixed, and its primes differ in dimension")
	ErrNotAssociated = errors.New("the second ideal must be an associated prime of the first, or an intersection of such primes, and it is not")
)

// RequireRadical fails unless J is proper and radical.
func RequireRadical(t *task.Task, J *ideal.Ideal) {
	switch {
	case J.IsUnit(t):
		task.Fail(ErrUnit)
	case !IsRadical(t, J):
		task.Fail(ErrNotRadical)
	}
}

// Localize returns the intersection of the components of I whose primes lie in P.
// It fails unless P is prime.
func Localize(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	t, tell, I := story.Begin(t, I)
	switch P = P.Graded(t); {
	case P.IsUnit(t):
		task.Fail(ErrUnit)
	case !IsPrime(t, P):
		task.Fail(ErrNotPrime)
	}
	return ask(t, tell, I, P, func(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
		if !P.Contains(t, I) {
			return tell.Result(t, ideal.Unit(t, I.Ring))
		}
		return tell.Result(t, primary.Restrict(t, tell, I, func(Q *ideal.Ideal) bool { return Q.Inside(t, P) }))
	})
}

// ask answers a question about I near the primes of J. A lesson follows the paper, on I itself.
func ask[T any](t *task.Task, tell story.Teller, I, J *ideal.Ideal, answer func(*task.Task, *ideal.Ideal) T) T {
	if tell.Steps() {
		return answer(t, I)
	}
	return neighbourhood.Ask(t, I, J, answer)
}

// Associated reports whether all primes of J are associated with I. The caller has shown that J is proper and radical.
func Associated(t *task.Task, I, J *ideal.Ideal) bool {
	if t.Steps {
		return I.Associated(t, J)
	}
	I, J = I.Graded(t), J.Graded(t)
	return neighbourhood.Ask(t, I, J, func(t *task.Task, I *ideal.Ideal) bool { return I.Associated(t, J) })
}

// Restrict returns the intersection of the components of I whose primes, under dp, pass.
// Each prime inside one that passes must pass too.
func Restrict(t *task.Task, I *ideal.Ideal, keep func(*ideal.Ideal) bool) *ideal.Ideal {
	t, tell, I := story.Begin(t, I)
	return tell.Result(t, primary.Restrict(t, tell, I, keep))
}

// ComponentOf returns the intersection of primary components of I for the primes of
// J. It fails unless J is an unmixed intersection of associated primes.
func ComponentOf(t *task.Task, I, J *ideal.Ideal) *ideal.Ideal {
	t, tell, I := story.Begin(t, I)
	J = J.Graded(t)
	RequireRadical(t, J)
	return ask(t, tell, I, J, func(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
		switch {
		case !tell.Test("J is associated with I", primary.Associated(t, I, J)):
			task.Fail(ErrNotAssociated)
		case !funcfield.Hull(t, J).Equal(t, J):
			task.Fail(ErrMixed)
		}
		return tell.Result(t, primary.ComponentOf(t, tell, I, J, funcfield.FreeSet(t, J)))
	})
}

// IsComponent reports whether Q is a primary component of I, or an unmixed
// intersection of such components. This is the paper's primarycri_gen. Its condition
// on Q:(I:J^inf) fails at a prime that is not associated.
func IsComponent(t *task.Task, I, Q *ideal.Ideal) bool {
	t, tell, I := story.Begin(t, I)
	Q = Q.Graded(t)
	if Q.IsUnit(t) || !tell.Test("Q holds I", Q.Contains(t, I)) || !tell.Test("Q is unmixed", funcfield.Hull(t, Q).Equal(t, Q)) {
		return false
	}
	J := variety.Radical(t, Q)
	S := I.Saturate(t, J)
	if !tell.Test("Q:(I:J^inf) lies in the radical J of Q", J.Contains(t, Q.Quotient(t, S))) {
		return false
	}
	Z := S.Intersect(t, Q)
	tell.FoundIdeal(t, "Z", Z)
	return tell.Test("I:(I:Z)^inf = Z", I.Saturate(t, I.Quotient(t, Z)).Equal(t, Z))
}
