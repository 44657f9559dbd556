// Package neighbourhood lets a question about an ideal I near some primes cost what their
// neighbourhood costs, and need no basis of I.
//
// A model of I at a prime P is an ideal between I and its localization I R_P ∩ R. It has
// the same components inside P, so it answers each such question as I does, and it
// mostly has no others.
package neighbourhood

import (
	"errors"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// errNoModel ends a way that has found none.
var errNoModel = errors.New("no model was found")

// Ask returns the answer for I, or for a model of it at all primes of J, whichever comes first.
// Both ideals are under dp.
func Ask[T any](t *task.Task, I, J *ideal.Ideal, answer func(*task.Task, *ideal.Ideal) T) T {
	if gens := poly.Nonzero(I.Gens); len(gens) == 0 || !J.Has(t, slices.MinFunc(gens, byLength)) {
		return answer(t, I) // which needs no basis to see that J lacks I
	}
	return Race(t, I, I, func(t *task.Task) *ideal.Ideal { return Model(t, I, J) }, answer)
}

func byLength(f, g poly.Poly) int { return f.Len() - g.Len() }

// Race is Ask for anything that has a model, and whose own answer starts from the basis of I.
func Race[X, T any](t *task.Task, whole *X, I *ideal.Ideal, model func(*task.Task) *X, answer func(*task.Task, *X) T) T {
	if t.Route == task.Direct {
		return answer(t, whole)
	}
	type outcome struct {
		value T
		err   error
	}
	of := func(t *task.Task, x *X) *outcome {
		var o outcome
		o.err = task.Try(func() { o.value = answer(t, x) })
		return &o
	}
	var found *X
	near := func(t *task.Task) *outcome {
		if t = t.With(func(o *task.Options) { o.Observer = nil }); found == nil {
			found = model(t)
		}
		return of(t, found)
	}
	type way = task.Way[*outcome]
	o := task.Turns(t, way{Share: 2, Work: func(t *task.Task) *outcome { I.Basis(t); return nil }}, way{Share: share(I), Work: near})
	if o == nil { // with the basis at hand, the model is less likely to be the cheaper
		o = task.Turns(t, way{Share: 5, Work: func(t *task.Task) *outcome { return of(t, whole) }}, way{Share: 0.5, Work: near})
	}
	if o.err != nil {
		task.Fail(o.err)
	}
	return o.value
}

// share returns the model's. It has to read all of I, and the longer that is, the less likely is a cheap basis.
func share(I *ideal.Ideal) float64 {
	terms := 0
	for _, f := range I.Gens {
		terms += f.Len()
	}
	return min(1.5+float64(terms)/5000, 10)
}

// Model returns a model of I at each minimal prime of J. It may never end.
func Model(t *task.Task, I, J *ideal.Ideal) *ideal.Ideal {
	r := I.Ring.Flat() // a root is a variable like the others
	gens := poly.Nonzero(poly.Each(I.In(t, r).Gens, r.Normalize))
	slices.SortStableFunc(gens, byLength)
	models := variety.MinimalPrimes(t, story.Teller{}, J)
	if len(models) == 0 {
		task.Fail(errNoModel)
	}
	for i, P := range models {
		P = P.In(t, r)
		models[i] = task.Turns(t,
			way{Share: 3, Work: func(t *task.Task) *ideal.Ideal { return withoutUnits(t, gens, P) }},
			way{Share: 1, Work: func(t *task.Task) *ideal.Ideal { return guessed(t, gens, P) }},
		).In(t, I.Ring)
	}
	return ideal.Meet(t, models)
}

type way = task.Way[*ideal.Ideal]
