// Package task carries what a computation needs beside its data: cancellation,
// the observer, threads, randomness and the rules of proof.
//
// The engine's functions return no errors. One that cannot go on calls Fail,
// which unwinds to the Run that started the task. They publish nothing until
// they are complete, so the unwinding leaves no trace.
package task

import (
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"sync"
	"time"

	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/internal/pause"
)

// Route says how a result over Q is reached.
type Route int

// The routes.
const (
	Fastest Route = iota // whichever suits the input
	Modular              // by way of primes
	Direct               // by Buchberger's algorithm over the ring's own field
)

// Options are a task's settings.
type Options struct {
	Route         Route
	Probabilistic bool              // check at a fresh prime in place of a proof
	Threads       int               // 0 means all cores
	Seed          uint64            // 0 means a random seed
	Primes        []uint64          // tried first by each run of the modular driver
	Observer      func(event.Event) // called by one goroutine at a time
	Steps         bool              // also report the small steps, for teaching
	Checkpoint    *checkpoint.Call  // keeps finished batches and shares of proofs
}

// Task is one goroutine's handle on a computation.
type Task struct {
	Options
	ctx    context.Context
	done   <-chan struct{}
	random *rand.Rand
	report *sync.Mutex
	turn   *turn // set on a route that takes turns with others
}

type failure struct{ err error }

// Fail ends the running task with err.
func Fail(err error) { panic(failure{err}) }

// New returns a task. Its failures are panics unless it runs under Try.
func New(ctx context.Context, o Options) *Task {
	if o.Threads <= 0 {
		o.Threads = runtime.GOMAXPROCS(0)
	}
	return &Task{Options: o, ctx: ctx, done: ctx.Done(), report: new(sync.Mutex)}
}

// Background returns a task with the default options that is never cancelled.
func Background() *Task { return New(context.Background(), Options{}) }

// Run calls work on a new task and returns its result or its failure.
func Run[T any](ctx context.Context, o Options, work func(*Task) T) (result T, err error) {
	err = Try(func() {
		t := New(ctx, o)
		t.Check()
		result = work(t)
	})
	return result, err
}

// Try calls work and returns the error that it failed with, if any.
func Try(work func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			err = r.err
		default:
			panic(r)
		}
	}()
	work()
	return nil
}

// Catch calls work, and reports whether it failed with target. It passes other failures on.
func Catch(target error, work func()) bool {
	err := Try(work)
	if err != nil && !errors.Is(err, target) {
		Fail(err)
	}
	return err != nil
}

// Within calls work with a time limit, and reports whether it finished.
func (t *Task) Within(limit time.Duration, work func(*Task)) bool {
	late := errors.New("the attempt is out of time")
	ctx, cancel := context.WithTimeoutCause(t.ctx, limit, late)
	defer cancel()
	u := t.With(func(*Options) {})
	u.ctx, u.done = ctx, ctx.Done()
	return !Catch(late, func() { work(u) })
}

// Check fails if the task is cancelled. It costs a few nanoseconds, and each
// long loop calls it at least every few milliseconds.
func (t *Task) Check() {
	pause.Point()
	if t.turn != nil {
		t.turn.wait(t.done)
	}
	select {
	case <-t.done:
		Fail(context.Cause(t.ctx))
	default:
	}
}

// Rand returns the task's random source.
func (t *Task) Rand() *rand.Rand {
	if t.random == nil {
		seed := t.Seed
		if seed == 0 {
			seed = rand.Uint64()
		}
		t.random = rand.New(rand.NewPCG(seed, 0x9e3779b97f4a7c15))
	}
	return t.random
}

// With returns a task for the same goroutine with changed options.
func (t *Task) With(change func(*Options)) *Task {
	t.Rand()
	u := *t
	change(&u.Options)
	return &u
}

// Proving returns a task for the same goroutine that skips no proof.
func (t *Task) Proving() *Task { return t.With(func(o *Options) { o.Probabilistic = false }) }

// Likely returns a task for the same goroutine whose results are only guesses.
func (t *Task) Likely() *Task { return t.With(func(o *Options) { o.Probabilistic = true }) }

// Quiet returns a task for the same goroutine that reports no small steps.
func (t *Task) Quiet() *Task {
	if !t.Steps {
		return t
	}
	return t.With(func(o *Options) { o.Steps = false })
}

// Serial returns a task for the same goroutine that starts no other.
func (t *Task) Serial() *Task {
	if t.Threads == 1 {
		return t
	}
	return t.With(func(o *Options) { o.Threads = 1 })
}

// Emit reports e to the observer.
func (t *Task) Emit(e event.Event) {
	if t.Observer != nil {
		t.report.Lock()
		defer t.report.Unlock()
		t.Observer(e)
	}
}

// Phase reports the start of a phase, and returns the call that reports its end.
func (t *Task) Phase(name string) (end func()) {
	t.Emit(event.Phase{Name: name})
	return func() { t.Emit(event.Phase{Name: name, Done: true}) }
}

// Test reports a test's outcome and returns it.
func (t *Task) Test(name string, passed bool) bool {
	t.Emit(event.Test{Name: name, Passed: passed})
	return passed
}
