package algebra

import (
	"context"
	"fmt"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// Route says how a result over Q is reached. All routes give the same result.
type Route int

// The routes.
const (
	Fastest Route = iota // whichever suits the input
	Modular              // by way of primes
	Direct               // by Buchberger's algorithm over the ring's own field
)

// Options tune the operations. The zero value proves each answer, on all cores.
type Options struct {
	Route Route
	// Probabilistic replaces the proofs over Q by a check at a fresh random prime.
	Probabilistic bool
	// Threads bounds the goroutines at work; 0 means one per core.
	Threads int
	// Seed fixes the random primes and other choices; 0 draws a new seed.
	Seed uint64
	// Primes are tried first by each modular computation. They are below 2^30.
	Primes []uint64
	// Observer receives the events, from one goroutine at a time.
	Observer func(Event)
	// Steps asks for the small steps too, which costs time. [Ideal.Std] then
	// computes even a basis that is already known.
	Steps bool
	// Checkpoint, if set, keeps the finished parts of long work over Q and number fields.
	Checkpoint *Checkpoint
}

type optionsKey struct{}

// WithOptions returns a context under which the operations use o.
func WithOptions(ctx context.Context, o Options) context.Context {
	return context.WithValue(ctx, optionsKey{}, o)
}

// OptionsOf returns the options that ctx carries.
func OptionsOf(ctx context.Context) Options {
	o, _ := ctx.Value(optionsKey{}).(Options)
	return o
}

// run is the door to the engine: it turns a task's failure into an error.
func run[T any](ctx context.Context, work func(*task.Task) T) (T, error) {
	o := OptionsOf(ctx)
	call := o.Checkpoint.begin()
	return task.Run(ctx, task.Options{
		Route: task.Route(o.Route), Probabilistic: o.Probabilistic, Threads: o.Threads,
		Seed: o.Seed, Primes: o.Primes, Observer: o.Observer, Steps: o.Steps, Checkpoint: call,
	}, func(t *task.Task) T {
		for _, p := range o.Primes {
			if p >= 1<<30 || !zp.IsPrime(p) {
				task.Fail(fmt.Errorf("the first primes must be primes below 2^30, and %d is not", p))
			}
		}
		result := work(t)
		call.Finish()
		return result
	})
}

// must fails the running task with err, if there is one.
func must(err error) {
	if err != nil {
		task.Fail(err)
	}
}
