package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math"
	"time"

	"diq/algebra"
	"diq/internal/slurm"
	"diq/interp"
)

// longRun is the flags for computations that outlast a process or a machine.
type longRun struct {
	folder  string
	workers uint
	after   time.Duration
	sbatch  []string
	post    string // that a worker answers
}

const longUsage = `
For long computations over Q and number fields:

  --checkpoint DIR    keep finished work in DIR, and go on from what is there
  --slurm N           share the primes with N Slurm jobs, by way of DIR
  --slurm-after TIME  submit them once an operation has run so long (default: 0.25s)
  --sbatch OPTION     pass an option to sbatch, as in --sbatch --partition=short
`

func (l *longRun) declare(flags *flag.FlagSet) {
	l.after = 250 * time.Millisecond
	flags.Func("checkpoint", "", func(dir string) error {
		if l.folder = dir; dir == "" {
			return errors.New("expected a folder")
		}
		return nil
	})
	flags.UintVar(&l.workers, "slurm", 0, "")
	flags.Func("slurm-after", "", func(text string) (err error) { l.after, err = parseTime(text); return err })
	flags.Func("sbatch", "", func(option string) error { l.sbatch = append(l.sbatch, option); return nil })
	flags.StringVar(&l.post, slurm.WorkerFlag, "", "")
}

func (l *longRun) check() error {
	switch {
	case l.workers == 0 && len(l.sbatch) > 0:
		return errors.New("--sbatch needs --slurm N")
	case l.workers > 0 && l.folder == "":
		return errors.New("--slurm needs --checkpoint DIR, a folder that the cluster's nodes share")
	}
	return nil
}

// open gives in its checkpoint, if one is asked for.
func (l *longRun) open(in *interp.Interpreter) (err error) {
	warn := func(err error) { _, _ = fmt.Fprintf(in.Stderr, "diq: warning: %v\n", err) } // there is nowhere else to say it
	cluster := algebra.Cluster{Workers: int(min(l.workers, math.MaxInt32)), After: l.after}
	if l.workers > 0 {
		jobs, err := slurm.New(cluster.Workers, l.sbatch, warn)
		if err != nil {
			return err
		}
		cluster.Submit = jobs.Submit
	}
	if l.folder == "" {
		return nil
	}
	if in.Options.Checkpoint, err = algebra.OpenCheckpoint(l.folder, cluster, warn); err != nil {
		return err
	}
	if in.Options.Seed == 0 {
		in.Options.Seed = in.Options.Checkpoint.Seed()
	}
	return nil
}

// work is the life of one job of an array.
func (l *longRun) work(ctx context.Context) error {
	number, cores, err := slurm.Seat()
	if err != nil {
		return err
	}
	return algebra.Work(algebra.WithOptions(ctx, algebra.Options{Threads: cores}), l.post, number)
}
