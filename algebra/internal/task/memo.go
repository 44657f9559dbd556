package task

import "sync/atomic"

// Memo holds a result once it is complete, and keeps a likely one from the tasks that want proofs.
type Memo[T any] struct{ proven, likely atomic.Pointer[T] }

// Proven returns the proven result, if there is one.
func (m *Memo[T]) Proven() (T, bool) { return load(&m.proven) }

// Get returns a result that t may use, if there is one.
func (m *Memo[T]) Get(t *Task) (T, bool) {
	if x, ok := m.Proven(); ok || !t.Probabilistic {
		return x, ok
	}
	return load(&m.likely)
}

// Set keeps and returns a result that t found.
func (m *Memo[T]) Set(t *Task, x T) T {
	if !t.Probabilistic {
		return m.SetProven(x)
	}
	m.likely.Store(&x)
	return x
}

// SetProven keeps and returns a result that rests on nothing unproven.
func (m *Memo[T]) SetProven(x T) T {
	m.proven.Store(&x)
	return x
}

func load[T any](p *atomic.Pointer[T]) (x T, ok bool) {
	if at := p.Load(); at != nil {
		return *at, true
	}
	return x, false
}
