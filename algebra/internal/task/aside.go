package task

import (
	"context"
	"time"
)

// Aside is work that goes on while its starter looks after something else.
type Aside[T any] struct {
	ends   chan ending[T]
	cancel context.CancelFunc
}

// Start begins work on another goroutine. Unless Wait has returned its result, the starter must call Stop.
func Start[T any](t *Task, work func(*Task) T) *Aside[T] {
	ctx, cancel := context.WithCancel(t.ctx)
	a := &Aside[T]{make(chan ending[T], 1), cancel}
	go Way[T]{Work: work}.run(t.onTurn(ctx, t.turn), 0, a.ends)
	return a
}

// Wait returns the result if that comes within some time, and fails if the work does.
func (a *Aside[T]) Wait(limit time.Duration) (result T, ok bool) {
	select {
	case end := <-a.ends:
		a.cancel()
		if close(a.ends); end.panicked != nil {
			panic(end.panicked)
		}
		return end.result, true
	case <-time.After(limit):
		return result, false
	}
}

// Stop gives up the work, and waits for its end.
func (a *Aside[T]) Stop() {
	a.cancel()
	<-a.ends
}
