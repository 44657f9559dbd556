package task

import (
	"context"
	"sync"
	"sync/atomic"
)

// Each calls work for each i in [0, n), spread over the task's threads.
func (t *Task) Each(n int, work func(t *Task, i int)) {
	t.EachWorker(n, func(t *Task, _, i int) { work(t, i) })
}

// Apart returns a task like t with a random source of its own. Work that is often called from
// several goroutines with one task takes it before it starts more of them.
func (t *Task) Apart() *Task {
	return &Task{Options: t.Options, ctx: t.ctx, done: t.done, report: t.report, turn: t.turn}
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
	shares := make([]share, workers-1)
	for worker := workers - 1; worker >= 0; worker-- {
		u := &Task{Options: t.Options, ctx: ctx, done: ctx.Done(), report: t.report, turn: t.turn}
		u.Seed, u.Threads = t.Rand().Uint64()|1, t.Threads/workers
		if worker == 0 {
			run(u, 0)
		} else {
			shares[worker-1].work = func() { run(u, worker) }
			shares[worker-1].offer()
		}
	}
	for i := range shares {
		shares[i].finish()
	}
	if rethrow != nil {
		rethrow()
	}
}

// Queue lets the items of one call of Each do a part of their work in order. A nil Queue holds up nobody.
type Queue []sync.WaitGroup

// NewQueue returns one for n items.
func NewQueue(n int) Queue {
	q := make(Queue, n)
	for i := range q {
		q[i].Add(1)
	}
	return q
}

// Wait returns when all items before the i-th have left.
func (q Queue) Wait(i int) {
	if q != nil && i > 0 {
		q[i-1].Wait()
	}
}

// Leave ends the i-th item's turn. Each item must defer it.
func (q Queue) Leave(i int) {
	if q.Wait(i); q != nil {
		q[i].Done()
	}
}
