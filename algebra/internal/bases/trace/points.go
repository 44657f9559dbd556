package trace

import (
	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/task"
)

// replayByPoints runs a program over a number field on each of the Points of a new machine's primes.
func (p *Program) replayByPoints(t *task.Task, primes *machine) rns.Images {
	for _, s := range p.steps {
		if s, ok := s.(*input); ok {
			s.replay(t, primes)
		}
	}
	d, images := p.field.Degree(), rns.Images{Batch: primes.batch, Live: rns.AllLanes}
	var accs []*accumulator
	var value kernel.Vec
	for _, points := range p.field.Spread(t, primes.batch) {
		m := &machine{batch: points.Lanes(), values: make([][]kernel.Packed, p.slots), accs: accs}
		for slot, coordinates := range primes.values {
			if coordinates != nil {
				m.values[slot] = points.Values(coordinates)
			}
		}
		for _, a := range accs {
			a.Moduli = m.batch.Moduli
		}
		part := p.run(t, m)
		images.Live, accs = images.Live&^points.Lost(part.Live), m.accs
		for i, values := range part.Vectors {
			if i == len(images.Vectors) {
				images.Vectors = append(images.Vectors, make([]kernel.Packed, d*len(values)))
			}
			for k := range values {
				value = values[k].Vec()
				points.Collect(images.Vectors[i][k*d:], &value)
			}
		}
	}
	return images
}
