package numberfield

import (
	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/task"
)

// Points is a batch whose lanes hold a part of what the numbers are modulo the primes of another batch.
// Whatever runs on a batch of primes runs on it as it is, and the parts of all results make up the whole.
type Points interface {
	// Lanes returns the arithmetic of the parts.
	Lanes() *rns.Batch
	// Values returns the parts of numbers whose coordinates are given modulo the other batch.
	Values(coordinates []kernel.Packed) []kernel.Packed
	// Collect puts a number's part, which is reduced, into the first coordinates. They start as 0.
	Collect(coordinates []kernel.Packed, part *kernel.Vec)
	// Lost returns the lanes of the other batch that are of no use if only these are live.
	Lost(live rns.Lanes) rns.Lanes
}

// Spread returns the Points that make up one of k's batches. Up to foldDegree, any batch will do.
func (k Field) Spread(t *task.Task, batch *rns.Batch) []Points {
	if k.Degree() == 1 {
		return []Points{rationals{batch}}
	}
	switch known := stockedPoints(batch); {
	case known != nil:
		return known
	case k.splitsAt(batch):
		return k.conjugates(t, batch)
	case k.Degree() <= foldDegree:
		return k.fold(batch)
	}
	return k.pieces(t, batch)
}

// rationals is the one part of a rational number.
type rationals struct{ batch *rns.Batch }

func (p rationals) Lanes() *rns.Batch                                { return p.batch }
func (rationals) Values(coordinates []kernel.Packed) []kernel.Packed { return coordinates }
func (rationals) Collect(coordinates []kernel.Packed, v *kernel.Vec) { coordinates[0].Pack(v) }
func (rationals) Lost(live rns.Lanes) rns.Lanes                      { return ^live }
