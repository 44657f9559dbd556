// Package slurm starts and cancels arrays of workers, with sbatch and scancel.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"
)

// WorkerFlag makes diq a worker, on the post that follows it.
const WorkerFlag = "slurm-worker"

// Cluster submits jobs that run this program.
type Cluster struct {
	workers int
	options []string
	program string
	warn    func(error)

	lock    sync.Mutex
	live    map[string]bool // by job number
	refused bool
}

// New returns a cluster whose arrays have some number of workers. The options go to sbatch.
func New(workers int, options []string, warn func(error)) (*Cluster, error) {
	for _, tool := range []string{"sbatch", "scancel"} {
		if _, err := exec.LookPath(tool); err != nil {
			return nil, fmt.Errorf("--slurm needs Slurm's %s, which is not on the PATH", tool)
		}
	}
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	c := &Cluster{workers: workers, options: options, program: program, warn: warn, live: map[string]bool{}}
	c.cancelOnSignals()
	return c, nil
}

// Submit starts an array on a post, and returns the call that cancels it. After a failure it returns nil, and tries no more.
func (c *Cluster) Submit(post string) (cancel func()) {
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.refused {
		return nil
	}
	// Of two options the later one counts.
	options := slices.Concat([]string{"--job-name=diq", "--output=/dev/null"}, c.options, []string{"--parsable", fmt.Sprintf("--array=1-%d", c.workers)})
	out, err := call("sbatch", options, fmt.Sprintf("#!/bin/sh\nexec %s --%s %s\n", quote(c.program), WorkerFlag, quote(post)))
	job := strings.TrimSpace(out)
	job = job[strings.LastIndexByte(job, '\n')+1:]
	if number, _, _ := strings.Cut(job, ";"); err == nil && (number == "" || strings.Trim(number, "0123456789") != "") {
		err = fmt.Errorf("sbatch printed %q, and no job's number", job)
	}
	if err != nil {
		c.refused = true
		c.warn(fmt.Errorf("there will be no workers: %w", err))
		return nil
	}
	c.live[job] = true
	return func() {
		c.lock.Lock()
		defer c.lock.Unlock()
		c.cancel(job)
	}
}

// cancel ends a job, which sbatch has named as NUMBER or NUMBER;CLUSTER.
func (c *Cluster) cancel(job string) {
	delete(c.live, job)
	number, cluster, elsewhere := strings.Cut(job, ";")
	options := []string{number}
	if elsewhere {
		options = []string{"--clusters=" + cluster, number}
	}
	if _, err := call("scancel", options, ""); err != nil {
		c.warn(fmt.Errorf("job %s is left to stop by itself: %w", number, err))
	}
}

// cancelOnSignals covers the end of the main process's own job, and the loss of its terminal.
func (c *Cluster) cancelOnSignals() {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		s := <-signals
		signal.Stop(signals)
		c.lock.Lock() // for good, so that no job follows
		for job := range c.live {
			c.cancel(job)
		}
		os.Exit(128 + int(s.(syscall.Signal)))
	}()
}

// call returns a command's output. An error holds what it has said.
func call(name string, options []string, input string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	// The shell makes it deaf to Ctrl-C, which would leave a job that nobody knows of.
	cmd := exec.CommandContext(ctx, "/bin/sh", append([]string{"-c", `trap "" INT; exec "$0" "$@"`, name}, options...)...)
	cmd.Stdin, cmd.WaitDelay = strings.NewReader(input), time.Second
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		return "", errors.New(strings.TrimSpace(string(exit.Stderr)))
	} else if err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return string(out), nil
}

func quote(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }

// Seat returns the number of this process in its array, and how many cores it was given, or 0.
func Seat() (number, cores int, err error) {
	if number, err = strconv.Atoi(os.Getenv("SLURM_ARRAY_TASK_ID")); err != nil {
		return 0, 0, fmt.Errorf("--%s is for the jobs that --slurm submits", WorkerFlag)
	}
	cores, _ = strconv.Atoi(os.Getenv("SLURM_CPUS_ON_NODE")) // 0 means all
	return number, cores, nil
}
