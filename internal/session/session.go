// Package session is what the prompt, the Jupyter kernel and the page have in common: running
// under limits, progress, completion, highlighting, help, and where an input ends.
// It knows no terminal, socket or browser.
package session

import (
	"context"
	"errors"
	"fmt"
	"time"

	"diq/internal/memory"
	"diq/internal/screen"
	"diq/interp"
	"diq/lang"
)

// ErrInterrupted is the cause with which a front end stops an evaluation.
var ErrInterrupted = errors.New("interrupted")

var errMemory = errors.New("out of memory")

// tick is how often an evaluation is looked at. A shorter one is never disturbed.
const tick = 10 * time.Millisecond

// Limits bound each evaluation. A Memory of 0 stands for most of what the machine
// allows, and a Timeout of 0 for none.
type Limits struct {
	Memory  memory.Size
	Timeout time.Duration
}

// Session is an interpreter with its limits. A process runs one at a time.
// Its exported fields may be set between evaluations.
type Session struct {
	Interp *interp.Interpreter
	Screen screen.Screen
	// Lasting says that the session goes on after an error.
	Lasting bool
	// Progress, if set, is told ten times a second how a long evaluation stands.
	Progress func(Status)
	// Attend, if set, runs beside each evaluation that outlasts a tick, and returns when ctx ends.
	Attend func(ctx context.Context, cancel context.CancelCauseFunc)

	budget   *memory.Budget
	timeout  time.Duration
	progress progress
}

// New takes charge of the garbage collector. The session's remarks go to the interpreter's Stderr.
func New(in *interp.Interpreter, limits Limits) *Session {
	s := &Session{Interp: in, budget: memory.NewBudget(limits.Memory), timeout: limits.Timeout}
	s.progress.session = s
	in.Options.Observer = s.progress.observe
	return s
}

// Run calls work under a context that the limits cancel too, and reports its progress.
func (s *Session) Run(ctx context.Context, work func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(screen.With(ctx, &s.Screen))
	s.progress.begin()
	watched := make(chan struct{})
	watcher := time.AfterFunc(tick, func() {
		defer close(watched)
		s.watch(ctx, cancel)
	})
	err := work(ctx)
	cancel(nil)
	if !watcher.Stop() {
		<-watched
	}
	if s.Lasting && errors.Is(context.Cause(ctx), errMemory) {
		s.budget.Recover()
	}
	return err
}

// watch lasts as long as an evaluation, and cancels it when it has to stop.
func (s *Session) watch(ctx context.Context, cancel context.CancelCauseFunc) {
	measured := make(chan struct{})
	go func() { // apart, since a collection must not delay an interrupt
		defer close(measured)
		s.measure(ctx, cancel)
	}()
	if s.timeout > 0 {
		late := interp.WithHint(fmt.Errorf("the time limit of %v is up", s.timeout), "--timeout sets the limit")
		defer time.AfterFunc(s.timeout-tick, func() { cancel(late) }).Stop()
	}
	if s.Attend != nil {
		s.Attend(ctx, cancel)
	}
	<-measured
}

func (s *Session) measure(ctx context.Context, cancel context.CancelCauseFunc) {
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	for ctx.Err() == nil {
		used, ok := s.budget.Check()
		if !ok {
			cancel(interp.WithHint(fmt.Errorf("%w: this needs more than the limit of %v", errMemory, s.budget.Limit()),
				memory.Hint()))
		}
		s.progress.tell(used)
		select {
		case <-ticker.C:
		case <-ctx.Done():
		}
	}
}

// Report returns the diagnostic of an evaluation's error, which ends in a newline.
func Report(err error) string {
	if e, ok := errors.AsType[*lang.Error](err); ok {
		return e.Report()
	}
	return "diq: " + err.Error() + "\n"
}
