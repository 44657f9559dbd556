package trace

// Fork is a tape for another goroutine. It may read all that its parent held when it began.
type Fork struct {
	*Tape
	start int32 // the parent's slots
}

// Fork begins one.
func (tape *Tape) Fork() Fork {
	if tape == nil {
		return Fork{}
	}
	return Fork{&Tape{slots: tape.slots}, tape.slots}
}

// Join takes in a fork, whose own slots move behind the tape's. It returns polynomials of the fork as the tape has them.
func (tape *Tape) Join(fork Fork, fs []Poly) []Poly {
	if tape == nil {
		return fs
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
	return mapped(fs, func(f Poly) Poly { return Poly{f.Poly, mapped(f.Cells, cell)} })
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
