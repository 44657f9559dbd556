package trace

import "diq/algebra/internal/task"

// Each returns the results of n jobs, which the threads share. Each job records on a tape of its own, which then joins this one.
func (tape *Tape) Each(t *task.Task, n int, job func(t *task.Task, tape *Tape, i int) [][]Poly) (results [][]Poly) {
	lists, forks := make([][][]Poly, n), make([]fork, n)
	t.Each(n, func(t *task.Task, i int) {
		forks[i] = tape.fork()
		lists[i] = job(t, forks[i].Tape, i)
	})
	for i, f := range forks {
		results = append(results, tape.join(f, lists[i])...)
	}
	return results
}

// fork is a tape for another goroutine. It may read all that its parent held when it began.
type fork struct {
	*Tape
	start int32 // the parent's slots
}

func (tape *Tape) fork() fork {
	if tape == nil {
		return fork{}
	}
	return fork{&Tape{slots: tape.slots}, tape.slots}
}

// join takes in a fork, whose own slots move behind the tape's. It returns polynomials of the fork as the tape has them.
func (tape *Tape) join(fork fork, lists [][]Poly) [][]Poly {
	if tape == nil {
		return lists
	}
	shift := tape.slots - fork.start
	slot := func(s int32) int32 {
		if s > fork.start {
			s += shift
		}
		return s
	}
	cell := func(c Cell) Cell { return Cell{slot(c.Slot), c.Index} }
	for _, s := range fork.steps {
		switch s := s.(type) {
		case *input:
			s.slot += shift
		case *gather:
			s.slot, s.lead, s.cells = slot(s.slot), cell(s.lead), mapped(s.cells, cell)
		case *reduction:
			s.base += shift
		case *span:
			s.base += shift
		case *call:
			s.arguments, s.results = mapped(s.arguments, slot), mapped(s.results, slot)
		}
	}
	tape.steps, tape.slots, tape.broken = append(tape.steps, fork.steps...), fork.slots+shift, tape.broken || fork.broken
	return mapped(lists, func(fs []Poly) []Poly {
		return mapped(fs, func(f Poly) Poly { return Poly{f.Poly, mapped(f.Cells, cell)} })
	})
}

// mapped keeps nil, which says of cells that nothing is recorded.
func mapped[T any](xs []T, image func(T) T) []T {
	if xs == nil {
		return nil
	}
	images := make([]T, len(xs))
	for i, x := range xs {
		images[i] = image(x)
	}
	return images
}
