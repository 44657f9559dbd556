package algebra

import (
	"context"
	"errors"
	"fmt"
	"time"

	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/task"
)

// Checkpoint is a folder that keeps the finished batches of primes and shares of proofs. An operation
// that was cut off goes on from there when it is called again, in this process or a later one.
type Checkpoint struct{ folder *checkpoint.Folder }

// Cluster starts other processes that share a checkpoint's folder and take some of the primes.
// The zero value starts none.
type Cluster struct {
	// Workers is how many an operation asks for, once it has run for the time After.
	// That time doubles whenever an operation ends with no help from them.
	Workers int
	After   time.Duration
	// Submit has each of them call [Work] with the post and its own number. It returns
	// the call that stops them, or nil if it failed. Operations may call it concurrently.
	Submit func(post string) (dismiss func())
}

// OpenCheckpoint makes the folder dir if it is missing. Work goes on when
// a file cannot be written, and warn hears of the first such failure.
func OpenCheckpoint(dir string, cluster Cluster, warn func(error)) (*Checkpoint, error) {
	if cluster.Workers < 0 || cluster.Workers > maxWorkers {
		return nil, fmt.Errorf("there can be up to %d workers", maxWorkers)
	}
	if cluster.Workers > 0 && cluster.Submit == nil {
		return nil, errors.New("the cluster has no way to submit its workers")
	}
	if warn == nil {
		warn = func(error) {}
	}
	folder, err := checkpoint.Open(dir, warn)
	if err != nil {
		return nil, err
	}
	folder.Cluster = checkpoint.Cluster(cluster)
	return &Checkpoint{folder}, nil
}

// maxWorkers leaves each a few hundred primes of its own.
const maxWorkers = 10_000

// Seed returns the same random number for as long as the folder holds work. With
// it as [Options.Seed], a later process meets the same random inputs.
func (c *Checkpoint) Seed() uint64 { return c.folder.Seed() }

// Close waits until all workers are stopped. No operation may be running. If done is
// set, it removes the results that spare finished operations a second run.
func (c *Checkpoint) Close(done bool) { c.folder.Close(done) }

func (c *Checkpoint) begin() *checkpoint.Call {
	if c == nil {
		return nil
	}
	return c.folder.Begin()
}

// Work is the worker of a [Cluster] with some number, from 1. It takes primes for
// the operation behind the post until that has enough, or its process is gone.
func Work(ctx context.Context, post string, number int) error {
	return modular.Serve(ctx, task.Options{Threads: OptionsOf(ctx).Threads}, post, number)
}
