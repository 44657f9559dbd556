package task_test

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"

	"diq/algebra/internal/task"
)

func endless(t *task.Task) int {
	for {
		t.Each(4, func(t *task.Task, _ int) { t.Check() })
	}
}

func turns(t *task.Task, works ...func(*task.Task) int) int {
	var ways []task.Way[int]
	for _, work := range works {
		ways = append(ways, task.Way[int]{Share: 0.1, Work: work})
	}
	return task.Turns(t, ways...)
}

func TestTurnsGoOnWhereTheyStopped(t *testing.T) {
	var stage atomic.Int32
	// Each of two ways needs the other's progress, again and again.
	player := func(parity int32) func(*task.Task) int {
		return func(t *task.Task) int {
			for goal := parity; goal < 6; goal += 2 {
				for !stage.CompareAndSwap(goal, goal+1) {
					t.Check()
				}
			}
			if parity == 0 {
				return endless(t)
			}
			return 7
		}
	}
	nested := func(t *task.Task) int { return turns(t, endless, player(1)) }
	if got := turns(task.Background(), endless, player(0), nested); got != 7 {
		t.Errorf("got %d", got)
	}
}

func TestTurnsFailOnlyIfAllWaysDo(t *testing.T) {
	lost := errors.New("lost")
	failing := func(*task.Task) int { task.Fail(lost); return 0 }
	if got := turns(task.Background(), failing, func(*task.Task) int { return 7 }); got != 7 {
		t.Errorf("got %d", got)
	}
	if err := task.Try(func() { turns(task.Background(), failing, failing) }); !errors.Is(err, lost) {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	cancelling := func(t *task.Task) int { cancel(); return endless(t) }
	if _, err := task.Run(ctx, task.Options{}, func(t *task.Task) int { return turns(t, endless, cancelling) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
