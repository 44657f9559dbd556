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

// Spread returns the Points that make up a batch.
func (k Field) Spread(t *task.Task, batch *rns.Batch) []Points {
	if k.Degree() == 1 {
		return []Points{rationals{batch}}
	}
	for _, p := range batch.Primes {
		if !k.modulo(uint64(p)).splits() {
			return k.fold(batch)
		}
	}
	return k.conjugates(t, batch)
}

// rationals is the one part of a rational number.
type rationals struct{ batch *rns.Batch }

func (p rationals) Lanes() *rns.Batch                                { return p.batch }
func (rationals) Values(coordinates []kernel.Packed) []kernel.Packed { return coordinates }
func (rationals) Collect(coordinates []kernel.Packed, v *kernel.Vec) { coordinates[0].Pack(v) }
func (rationals) Lost(live rns.Lanes) rns.Lanes                      { return ^live }

// Batch returns one of random primes that claim accepts, for work on about that many entries.
//
// Primes at which the minimal polynomial splits make the work a few times quicker. One in the
// order of the Galois group does, so the search ends once it costs more than it would save.
func (k Field) Batch(t *task.Task, entries int, claim func(p uint64) bool) *rns.Batch {
	const entriesPerDraw, largeGroup = 300, 400
	var primes []uint64
	perPrime := min((k.Degree()-1)*(entries/entriesPerDraw)/kernel.Lanes, largeGroup)
	for patience := 3 * perPrime; len(primes) < kernel.Lanes; {
		t.Check()
		switch p := rns.RandomPrime(t.Rand()); {
		case patience > 0 && !k.modulo(p).splits():
			patience--
		case claim(p):
			if primes = append(primes, p); patience > 0 {
				patience += perPrime
			}
		}
	}
	return rns.NewBatch(primes)
}
