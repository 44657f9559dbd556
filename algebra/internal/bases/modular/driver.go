// Package modular is the one driver of all modular computations, the paper's
// Algorithm 1: work modulo random primes, drop the unlucky ones by a vote, lift
// the rest to Q, and return the first candidate that passes the final test.
//
// Only finitely many primes are unlucky, so it stops. Nothing here has to be
// right for the answer to be: that rests on the final test alone.
//
// In a ring with a root it works over that number field. A prime then stands for
// one of its places, and the work sees the ground ring. The work must fit on a tape,
// and no list of results has the minimal polynomial.
package modular

import (
	"time"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Run returns the operation's result, and the facts at the witness prime.
func Run[F any](t *task.Task, op Operation[F]) ([][]poly.Poly, F) {
	d := newDriver(t, op)
	for {
		leader := d.vote(d.images(d.nextPrimes()))
		c, ok := d.recall(leader)
		if !ok {
			if c, ok = d.lift(leader); !ok {
				continue
			}
			d.keep(leader, c)
		}
		d.reportVote(leader, c)
		if d.accept(c, leader) {
			leader.shelf.Trim()
			return c.Bases, leader.witness.Facts
		}
		d.refuse(leader, c)
		d.drawFresh()
	}
}

type driver[F any] struct {
	Operation[F]
	t       *task.Task
	source  *source
	parties []*party[F]
	used    int // primes
	fresh   fresh[F]
	began   time.Time
	key     checkpoint.Key // of the ring and the inputs
}

func newDriver[F any](t *task.Task, op Operation[F]) *driver[F] {
	d := &driver[F]{Operation: op, t: t, source: newSource(t, op.Ring, op.Inputs)}
	if t.Checkpoint != nil {
		d.prepareCheckpoint()
	}
	d.source.first, d.source.suits = op.First, op.Suits
	d.drawFresh()
	return d
}

func (d *driver[F]) accept(c Candidate, p *party[F]) bool {
	if d.t.Probabilistic {
		defer d.t.Phase("check at a fresh prime")()
		return d.t.Test("the candidate holds at a fresh prime (probabilistic, not a proof)", d.freshImage(d.t).reducedFrom(d.t, c))
	}
	defer d.t.Phase("proof")()
	if p.witness.Derive {
		c.derived = d.derivedClaim(p, c)
	}
	if p.witness.Derive && c.Derivation == nil && !c.derived.known {
		derived, ok := d.replay(p)
		if !ok {
			return false
		}
		c.Derivation = derived.Derivation
	}
	return d.Passes(d.t, c, p.witness)
}

// fresh is the prime of the next probabilistic check, and its image once that is known.
type fresh[F any] struct {
	prime uint64
	image *Image[F]
}

// drawFresh comes before the primes of a candidate. So none of them is the fresh one,
// even in a later run from the same seed that finds the candidate in a checkpoint.
func (d *driver[F]) drawFresh() {
	if d.t.Probabilistic {
		d.fresh = fresh[F]{prime: d.source.random(d.t.Rand())}
	}
}

func (d *driver[F]) freshImage(t *task.Task) Image[F] {
	if d.fresh.image == nil {
		d.fresh.image = new(d.At(t, d.fresh.prime, f4.Mode{Sample: true}))
	}
	return *d.fresh.image
}

// images does the work modulo each prime, in parallel.
func (d *driver[F]) images(primes []uint64) []Image[F] {
	images := make([]Image[F], len(primes))
	// Threads gain more from two primes than within one, so the fresh prime joins a lone one.
	// With a checkpoint it is left for the time in which workers start.
	jobs := len(primes)
	if d.t.Probabilistic && d.fresh.image == nil && jobs == 1 && d.t.Threads > 1 && d.t.Checkpoint == nil {
		jobs = 2
	}
	d.t.Each(jobs, func(t *task.Task, i int) {
		if i < len(primes) {
			images[i] = d.At(t, primes[i], f4.Mode{Tape: new(trace.Tape)})
		} else {
			d.freshImage(t.With(func(o *task.Options) { o.Observer = nil }))
		}
	})
	for i, image := range images {
		d.used++
		e := event.Prime{P: primes[i], Count: d.used}
		if d.t.Steps {
			e.Image = image
		}
		d.t.Emit(e)
	}
	return images
}

// nextPrimes returns one prime at first, whose tape may serve for all others,
// and then more and more.
func (d *driver[F]) nextPrimes() []uint64 {
	n := 1
	if leader := d.leader(); leader != nil && !d.t.Steps {
		n = max(d.t.Threads, len(leader.primes)/4)
	}
	primes := make([]uint64, n)
	for i := range primes {
		primes[i] = d.source.next()
	}
	return primes
}
