package task

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"diq/algebra/internal/event"
)

// Way is one of several ways to the same result.
type Way[T any] struct {
	Share float64 // of the time, against the other ways'
	Work  func(*Task) T
}

// Turns returns the result of the way that ends first, where none is known to win. They run one at a
// time in the order given, each for a while, and wait in Check between their turns, so no work is lost.
// A way that fails drops out, and Turns fails as the last one does. The ways report no phases.
func Turns[T any](t *Task, ways ...Way[T]) T {
	if len(ways) == 1 {
		return ways[0].Work(t)
	}
	ctx, cancel := context.WithCancel(t.ctx)
	var group sync.WaitGroup
	defer group.Wait()
	defer cancel()
	ends, turns, start := make(chan ending[T], len(ways)), make([]*turn, len(ways)), time.Now()
	dropped, left := make([]bool, len(ways)), len(ways)
	for i := 0; ; i = (i + 1) % len(ways) {
		if t.Check(); dropped[i] {
			continue
		}
		if turns[i] == nil {
			turns[i] = &turn{outer: t.turn}
			u := t.onTurn(ctx, turns[i])
			group.Go(func() { ways[i].run(u, i, ends) })
		}
		turns[i].resume()
		select {
		case <-time.After(time.Duration(ways[i].Share * float64(min(shortTurn+time.Since(start)/8, longTurn)))):
		case end := <-ends:
			if end.panicked == nil {
				return end.result
			}
			_, failed := end.panicked.(failure)
			if dropped[end.way], left = true, left-1; left == 0 || !failed {
				panic(end.panicked)
			}
		}
		turns[i].pause()
	}
}

// The bounds of a turn with the share 1. Small inputs end within the first.
const (
	shortTurn = 10 * time.Millisecond
	longTurn  = 200 * time.Millisecond
)

type ending[T any] struct {
	way      int
	result   T
	panicked any
}

func (w Way[T]) run(t *Task, number int, ends chan<- ending[T]) {
	end := ending[T]{way: number}
	defer func() {
		end.panicked = recover()
		ends <- end
	}()
	end.result = w.Work(t)
}

// onTurn returns a task for another goroutine. Phases must nest, so it keeps them from the observer.
func (t *Task) onTurn(ctx context.Context, turn *turn) *Task {
	u := &Task{Options: t.Options, ctx: ctx, done: ctx.Done(), report: t.report, turn: turn}
	if u.Seed = t.Rand().Uint64() | 1; t.Observer != nil {
		u.Observer = func(e event.Event) {
			if _, phase := e.(event.Phase); !phase {
				t.Observer(e)
			}
		}
	}
	return u
}

// turn holds up a way's goroutines while it is another's turn.
type turn struct {
	outer *turn
	next  atomic.Pointer[chan struct{}] // closed when the next turn begins, and nil during one
}

func (r *turn) pause() {
	next := make(chan struct{})
	r.next.Store(&next)
}

func (r *turn) resume() {
	if next := r.next.Swap(nil); next != nil {
		close(*next)
	}
}

func (r *turn) wait(done <-chan struct{}) {
	for ; r != nil; r = r.outer {
		if next := r.next.Load(); next != nil {
			select {
			case <-*next:
			case <-done:
			}
		}
	}
}
