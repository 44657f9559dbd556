// Package story reports the course of a decomposition in the terms of the caller's ring.
package story

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Teller reports the course of a decomposition. The zero value reports nothing.
type Teller struct {
	t    *task.Task
	ring *poly.Ring      // the caller's
	part *essential.Part // set while the work is on the essential part
}

// Begin returns the task to work with, and I under dp. When steps are reported,
// those of the many operations inside would only bury the story.
func Begin(t *task.Task, I *ideal.Ideal) (*task.Task, Teller, *ideal.Ideal) {
	tell := Teller{t: t, ring: I.Ring}
	if t.Steps {
		t = t.With(func(o *task.Options) { o.Steps, o.Observer = false, nil })
	}
	return t, tell, I.Graded(t)
}

// Within returns the story of the work on c.
func (s Teller) Within(c essential.Part) Teller {
	s.part = &c
	return s
}

// Result returns an ideal of the work as the caller gets it.
func (s Teller) Result(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if s.part != nil {
		I = s.part.Expand(t, I)
	}
	return I.In(t, s.ring).Std(t)
}

// Steps reports whether the small steps are wanted.
func (s Teller) Steps() bool { return s.t != nil && s.t.Steps }

// Phase reports the start of a phase, and returns the call that reports its end.
func (s Teller) Phase(name string) (end func()) {
	if s.t == nil {
		return func() {}
	}
	return s.t.Phase(name)
}

// Test reports a test's outcome as a small step, and returns it.
func (s Teller) Test(name string, passed bool) bool {
	if s.Steps() {
		s.t.Test(name, passed)
	}
	return passed
}

// Found reports polynomials of r as a small step.
func (s Teller) Found(name string, r *poly.Ring, fs ...poly.Poly) {
	if s.Steps() {
		s.t.Emit(event.Found{Name: name, Value: r.Show(fs...)})
	}
}

// FoundIdeal reports an ideal of the work as a small step.
func (s Teller) FoundIdeal(t *task.Task, name string, I *ideal.Ideal) {
	if s.Steps() {
		s.Found(name, s.ring, s.Result(t, I).Gens...)
	}
}

// Results replaces each ideal by its Result.
func (s Teller) Results(t *task.Task, ideals []*ideal.Ideal) []*ideal.Ideal {
	t.Each(len(ideals), func(t *task.Task, i int) { ideals[i] = s.Result(t, ideals[i]) })
	return ideals
}
