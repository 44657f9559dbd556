package modular

import (
	"context"
	"errors"
	"fmt"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/task"
)

// Serve is a worker's life. It replays the program that is posted at path, at primes
// that are its own by its number, from 1, until it is dismissed.
func Serve(ctx context.Context, o task.Options, path string, number int) error {
	var program trace.Program
	err := checkpoint.Answer(ctx, path, func(c *checkpoint.Codec) { program.Code(c, fglm.Blank) }, func(ctx context.Context, job checkpoint.Job) error {
		if number < 1 || number > job.Workers {
			return fmt.Errorf("there is no worker %d among %d", number, job.Workers)
		}
		return task.Try(func() { serve(task.New(ctx, o), job, &program, number) })
	})
	if errors.Is(err, checkpoint.ErrDismissed) {
		return nil
	}
	return err
}

func serve(t *task.Task, job checkpoint.Job, program *trace.Program, number int) {
	lengths, own, s := program.Lengths(), rns.Below(number-1, job.Workers), source{t: t, drawn: map[uint64]bool{}}
	const spacing = 64 // over twice that of the primes, so that most of them stay free to be drawn
	for kind, team := kindOf(lengths), teamFor(t, program); uint64(len(s.drawn)) < own.Size/spacing; {
		batches := make([]*rns.Batch, team)
		for i := range batches {
			batches[i] = program.Field().Batch(t, own, program.Cost(), s.claim)
		}
		t.Each(team, func(t *task.Task, i int) {
			images := program.Replay(t, batches[i])
			if isOutvoted(images) {
				task.Fail(checkpoint.ErrDismissed) // the main process will start again
			}
			if err := job.Deliver(batchName(kind, number, images), func(c *checkpoint.Codec) { images.Code(c, lengths) }); err != nil {
				task.Fail(err)
			}
		})
	}
}
