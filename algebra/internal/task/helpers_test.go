package task_test

import (
	"bytes"
	"errors"
	"runtime"
	"slices"
	"testing"
	"time"

	"diq/algebra/internal/task"
)

// The pauses let helpers be awake, about to leave, or gone when the next share comes.
func TestEachItemIsDoneOnceAndHelpersLeave(t *testing.T) {
	lost := errors.New("lost")
	for round := range 300 {
		run := task.New(t.Context(), task.Options{Threads: 1 + round%7})
		counts := make([]int, 12)
		run.Each(3, func(run *task.Task, i int) {
			run.Each(4, func(_ *task.Task, j int) { runtime.Gosched(); counts[4*i+j]++ })
		})
		if slices.Min(counts) != 1 || slices.Max(counts) != 1 {
			t.Fatalf("on %d threads the items were done %v times", run.Threads, counts)
		}
		err := task.Try(func() {
			run.Each(5, func(_ *task.Task, i int) {
				if runtime.Gosched(); i == round%5 {
					task.Fail(lost)
				}
			})
		})
		if !errors.Is(err, lost) {
			t.Fatalf("on %d threads the failure came as %v", run.Threads, err)
		}
		time.Sleep(time.Duration(round%4) * 200 * time.Microsecond)
	}
	stacks := make([]byte, 1<<20)
	for start := time.Now(); bytes.Contains(stacks[:runtime.Stack(stacks, true)], []byte("task.help(")); time.Sleep(time.Millisecond) {
		if time.Since(start) > 20*time.Second {
			t.Fatal("a helper stays")
		}
	}
}
