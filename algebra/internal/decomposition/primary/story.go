package primary

import (
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/event"
	"diq/algebra/internal/task"
)

// story reports the course of a decomposition. The zero value reports nothing.
type story struct {
	t    *task.Task
	ring *poly.Ring // the caller's
	core *core      // set while the work is on a core
}

// begin returns the task to work with, and I under dp. When steps are reported,
// those of the many operations inside would only bury the story.
func begin(t *task.Task, I *ideal.Ideal) (*task.Task, story, *ideal.Ideal) {
	tell := story{t: t, ring: I.Ring}
	if t.Steps {
		t = t.With(func(o *task.Options) { o.Steps, o.Observer = false, nil })
	}
	return t, tell, I.Graded(t)
}

// within returns the story of the work on c.
func (s story) within(c core) story {
	s.core = &c
	return s
}

// result returns an ideal of the work as the caller gets it.
func (s story) result(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if s.core != nil {
		I = s.core.expand(t, I)
	}
	return I.In(t, s.ring).Std(t)
}

func (s story) steps() bool { return s.t != nil && s.t.Steps }

func (s story) phase(name string) (end func()) {
	if s.t == nil {
		return func() {}
	}
	return s.t.Phase(name)
}

func (s story) test(name string, passed bool) bool {
	if s.steps() {
		s.t.Test(name, passed)
	}
	return passed
}

func (s story) found(name string, r *poly.Ring, fs ...poly.Poly) {
	if s.steps() {
		s.t.Emit(event.Found{Name: name, Value: r.Show(fs...)})
	}
}

func (s story) foundIdeal(t *task.Task, name string, I *ideal.Ideal) {
	if s.steps() {
		s.found(name, s.ring, s.result(t, I).Gens...)
	}
}
