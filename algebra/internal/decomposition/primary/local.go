package primary

import (
	"errors"

	"diq/algebra/internal/bases/ideal"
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
	t, tell, I := begin(t, I)
	switch P = P.Graded(t); {
	case P.IsUnit(t):
		task.Fail(ErrUnit)
	case !IsPrime(t, P):
		task.Fail(ErrNotPrime)
	case !P.Contains(t, I):
		return ideal.Unit(t, tell.ring)
	}
	return tell.result(t, meet(t, primaries(decompose(t, tell, I, P))))
}

// ComponentOf returns the intersection of primary components of I for the primes of
// J. It fails unless J is an unmixed intersection of associated primes.
func ComponentOf(t *task.Task, I, J *ideal.Ideal) *ideal.Ideal {
	t, tell, I := begin(t, I)
	J = J.Graded(t)
	RequireRadical(t, J)
	switch {
	case !tell.test("J is associated with I", associated(t, I, J)):
		task.Fail(ErrNotAssociated)
	case !hull(t, J).Equal(t, J):
		task.Fail(ErrMixed)
	}
	return tell.result(t, componentOf(t, tell, I, J, freeSet(t, J)))
}

func associated(t *task.Task, I, J *ideal.Ideal) bool { return I.Equal(t, J) || I.Associated(t, J) }

// componentOf is ComponentOf for a J that is known to be fit. A prime of J is
// embedded exactly when it holds I:J^inf. If none is, the paper's thm-p_gen applies,
// where any part of I:J^inf that leaves those primes serves for the whole.
func componentOf(t *task.Task, tell story, I, J *ideal.Ideal, free []int) *ideal.Ideal {
	if I.Equal(t, J) {
		return I
	}
	S := I.Saturate(t, J)
	tell.foundIdeal(t, "I:J^inf", S)
	if few := outside(t, S, J); tell.test("the primes of J are isolated", few != nil) {
		if I = I.Saturate(t, few); degree(t, I).Cmp(degree(t, J)) == 0 {
			return J
		}
		return hull(t, I)
	}
	return embeddedComponent(t, I, S, J, free)
}

// outside returns an ideal of few elements of S that lies in no prime of the unmixed
// radical J, or nil if S itself lies in one.
func outside(t *task.Task, S, J *ideal.Ideal) *ideal.Ideal {
	few := ideal.New(S.Ring)
	for _, f := range distinct(S.Ring, S.Basis(t)) {
		if has(t, J, f) {
			continue
		}
		few = few.Plus(f)
		if J = J.Quotient(t, J.Quotient(t, ideal.New(S.Ring, f))); J.IsUnit(t) { // the primes that hold f are left
			return few
		}
	}
	return nil
}

// IsComponent reports whether Q is a primary component of I, or an unmixed
// intersection of such components. This is the paper's primarycri_gen. Its condition
// on Q:(I:J^inf) fails at a prime that is not associated.
func IsComponent(t *task.Task, I, Q *ideal.Ideal) bool {
	t, tell, I := begin(t, I)
	Q = Q.Graded(t)
	if Q.IsUnit(t) || !tell.test("Q holds I", Q.Contains(t, I)) || !tell.test("Q is unmixed", hull(t, Q).Equal(t, Q)) {
		return false
	}
	J := radical(t, Q)
	S := I.Saturate(t, J)
	if !tell.test("Q:(I:J^inf) lies in the radical J of Q", J.Contains(t, Q.Quotient(t, S))) {
		return false
	}
	Z := S.Intersect(t, Q)
	tell.foundIdeal(t, "Z", Z)
	return tell.test("I:(I:Z)^inf = Z", I.Saturate(t, I.Quotient(t, Z)).Equal(t, Z))
}
