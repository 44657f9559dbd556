// Package task carries what a computation needs beside its data: cancellation,
// the observer, threads, randomness and the rules of proof.
//
// The engine's functions return no errors. One that cannot go on calls Fail,
// which unwinds to the Run that started the task. They publish nothing until
// they are complete, so the unwinding leaves no trace.
package task

import (
	"context"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"

	"diq/algebra/internal/event"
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
}

// Task is one goroutine's handle on a computation.
type Task struct {
	Options
	ctx    context.Context
	done   <-chan struct{}
	random *rand.Rand
	report *sync.Mutex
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

// Check fails if the task is cancelled. It costs a few nanoseconds, and each
// long loop calls it at least every few milliseconds.
func (t *Task) Check() {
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

// Each calls work for each i in [0, n), spread over the task's threads.
func (t *Task) Each(n int, work func(t *Task, i int)) {
	t.EachWorker(n, func(t *Task, _, i int) { work(t, i) })
}

// Chunks covers [0, n) with ranges of about size, which is enough work to be
// worth a goroutine's start, and spreads them over the workers.
func (t *Task) Chunks(n, size int, work func(worker, from, to int)) {
	chunks := n / size
	if chunks < 2 {
		work(0, 0, n)
		return
	}
	t.EachWorker(chunks, func(_ *Task, worker, i int) { work(worker, i*n/chunks, (i+1)*n/chunks) })
}

// EachWorker is Each for work that keeps scratch space: no two concurrent calls
// have the same worker number, which is below Threads.
func (t *Task) EachWorker(n int, work func(t *Task, worker, i int)) {
	workers := min(t.Threads, n)
	if workers <= 1 {
		for i := range n {
			t.Check()
			work(t, 0, i)
		}
		return
	}
	ctx, cancel := context.WithCancel(t.ctx)
	defer cancel()
	var (
		next    atomic.Int64
		group   sync.WaitGroup
		first   sync.Once
		rethrow func()
	)
	run := func(u *Task, worker int) {
		defer func() {
			if r := recover(); r != nil {
				first.Do(func() { rethrow = func() { panic(r) } })
				cancel()
			}
		}()
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			work(u, worker, i) // an item that is taken is begun, since a later one may wait for it
			u.Check()
		}
	}
	for worker := workers - 1; worker >= 0; worker-- {
		u := &Task{Options: t.Options, ctx: ctx, done: ctx.Done(), report: t.report}
		u.Seed, u.Threads = t.Rand().Uint64()|1, t.Threads/workers
		if worker == 0 {
			run(u, 0)
		} else {
			group.Go(func() { run(u, worker) })
		}
	}
	group.Wait()
	if rethrow != nil {
		rethrow()
	}
}
