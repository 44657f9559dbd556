package numberfield

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"sync"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/task"
)

// Primes at which the minimal polynomial splits make the work a few times quicker. One in the order
// of the Galois group does, so the search allows as many misses for each as the work is worth.
const (
	entriesPerMiss = 300 // of work that cost as much
	fewMisses      = 40
	manyMisses     = 400
)

// Serves reports whether the engine can work over the field of a minimal polynomial. It needs primes modulo which that has only short
// factors. Past MaxDegree, their share depends on the Galois group, so it looks at a fixed sample.
func Serves(minimal []*big.Int) bool {
	const highest, sample, enough = 64, 160, 3
	k, random, found := Field{minimal}, rand.New(rand.NewPCG(0, 2)), 0
	if k.Degree() <= MaxDegree || k.Degree() > highest {
		return k.Degree() <= MaxDegree
	}
	for i := 0; i < sample && found < enough; i++ {
		if k.modulo(rns.Top.Prime(random)).divisors(task.Background()) != nil {
			found++
		}
	}
	return found == enough
}

// Batch returns one of primes that claim accepts, for work on about that many entries. claim takes none twice.
func (k Field) Batch(t *task.Task, from rns.Range, entries int, claim func(p uint64) bool) *rns.Batch {
	if k.Degree() == 1 {
		return k.draw(t, from, t.Rand(), 0, claim)
	}
	misses := min((k.Degree()-1)*(entries/entriesPerMiss)/kernel.Lanes, manyMisses)
	for i := 0; i < stockedBatches && misses <= fewMisses && from == rns.Top; i++ {
		if batch := k.stocked(t, i); !slices.ContainsFunc(batch.Primes[:], func(p uint32) bool { return !claim(uint64(p)) }) {
			return batch
		}
	}
	return k.draw(t, from, t.Rand(), misses, claim)
}

func (k Field) draw(t *task.Task, from rns.Range, random *rand.Rand, misses int, claim func(p uint64) bool) *rns.Batch {
	var primes []uint64
	for patience := 3 * misses; len(primes) < kernel.Lanes; {
		t.Check()
		switch p := from.Prime(random); {
		case patience > 0 && !k.modulo(p).splits():
			patience--
		case patience == 0 && k.Degree() > foldDegree && k.modulo(p).divisors(t) == nil:
		case claim(p):
			if primes = append(primes, p); patience > 0 {
				patience += misses
			}
		}
	}
	return rns.NewBatch(primes)
}

// Short work costs less than finding its primes and their Points, so the first ones are kept for a few fields.
// They depend on the field alone. An input that defeats them gets random ones next.
const stockedBatches, stockedFields = 16, 8

var stock struct {
	sync.Mutex
	batches map[string][]*rns.Batch // by minimal polynomial
	points  map[*rns.Batch][]Points
}

// stocked returns the field's i-th batch. Callers ask for them in turn.
func (k Field) stocked(t *task.Task, i int) *rns.Batch {
	key := fmt.Sprintf("%x", k.minimal)
	stock.Lock()
	known := stock.batches[key]
	stock.Unlock()
	if i < len(known) {
		return known[i]
	}
	drawn := map[uint64]bool{}
	batch := k.draw(t, rns.Top, rand.New(rand.NewPCG(uint64(i), 1)), fewMisses, func(p uint64) bool {
		fresh := !drawn[p]
		drawn[p] = true
		return fresh
	})
	points := k.Spread(t, batch)
	stock.Lock()
	defer stock.Unlock()
	if stock.batches == nil || stock.batches[key] == nil && len(stock.batches) == stockedFields {
		stock.batches, stock.points = map[string][]*rns.Batch{}, map[*rns.Batch][]Points{}
	}
	if len(stock.batches[key]) == i {
		stock.batches[key], stock.points[batch] = append(stock.batches[key], batch), points
	}
	return batch
}

// stockedPoints returns those of a batch from the stock, and nil for another.
func stockedPoints(batch *rns.Batch) []Points {
	stock.Lock()
	defer stock.Unlock()
	return stock.points[batch]
}
