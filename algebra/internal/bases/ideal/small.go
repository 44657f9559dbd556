package ideal

import (
	"slices"

	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Budgets for an attempt in machine words. The first is about what the modular route costs at the least.
const (
	smallBudget    = 100_000
	smallLexBudget = 1_000_000   // the other way to such a basis is longer
	binomialBudget = 100_000_000 // binomials stay binomials, and matrices gain nothing on them
)

// Binomials reports whether none of fs has over two terms.
func Binomials(fs []poly.Poly) bool {
	return !slices.ContainsFunc(fs, func(f poly.Poly) bool { return f.Len() > 2 })
}

// attempt returns one on some inputs, or nil if the task asks for another route.
func attempt(t *task.Task, r *poly.Ring, inputs ...[]poly.Poly) *small.Attempt {
	if !isFree(t) {
		return nil
	}
	binomial := !slices.ContainsFunc(inputs, func(fs []poly.Poly) bool { return !Binomials(fs) })
	switch {
	case binomial:
		return small.New(t, r, binomialBudget)
	case r.Grading() == nil:
		return small.New(t, r, smallLexBudget)
	}
	return small.New(t, r, smallBudget)
}

// ifSmall returns the basis that some work finds from ideals, if an attempt is enough for it.
func ifSmall(t *task.Task, r *poly.Ring, work func(*small.Attempt) []poly.Poly, inputs ...[]poly.Poly) ([]poly.Poly, bool) {
	a := attempt(t, r, inputs...)
	if a == nil || r.Tagged {
		return nil, false
	}
	basis := work(a)
	return basis, !a.Failed()
}

func smallRemainders(t *task.Task, r *poly.Ring, basis, fs []poly.Poly) ([]poly.Poly, bool) {
	a := attempt(t, r, basis, fs)
	if a == nil {
		return nil, false
	}
	rests := a.Remainders(basis, fs)
	return rests, !a.Failed()
}
