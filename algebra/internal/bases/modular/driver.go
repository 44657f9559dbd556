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
	"errors"
	"slices"
	"strings"
	"time"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Operation is a computation over Q that yields some lists of polynomials. F is
// what its final test needs to know about the work modulo a prime.
type Operation[F any] struct {
	// Ring is the ring of the results.
	Ring *poly.Ring
	// Inputs are nonzero and normalized. A prime is permissible if it divides no leading coefficient.
	Inputs [][]poly.Poly
	// Work is a pure function of the prime and the inputs' images.
	Work func(*task.Task, Prime) Image[F]
	// Final proves a candidate. The witness is exact, and the candidate reduces to it.
	Final func(t *task.Task, c Candidate, witness Image[F]) bool
	// First, if set, is tried before any random prime.
	First uint64
	// Impatient allows Run to fail with ErrSwell.
	Impatient bool
}

// ErrSwell says that a derivation has far longer coefficients than its result.
var ErrSwell = errors.New("the intermediate coefficients swell")

// Prime is what the work modulo a prime starts from.
type Prime struct {
	f4.Mode
	Ring   *poly.Ring
	Inputs [][]trace.Poly

	ring  *poly.Ring // the operation's
	place numberfield.Place
}

// Image is the result modulo a prime. If its polynomials have their cells, the
// other primes replay the tape, and otherwise each does all the work.
type Image[F any] struct {
	Bases [][]trace.Poly
	Facts F
	// Derive asks for the candidate's Derivation. The work must be a single basis.
	Derive bool

	prime Prime
}

// Candidate is a result lifted to Q.
type Candidate struct {
	Bases      [][]poly.Poly // normalized
	Derivation *trace.Derivation

	derived claim // what a checkpoint knows of Derives
}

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
	}
}

type driver[F any] struct {
	Operation[F]
	t       *task.Task
	source  *source
	parties []*party[F]
	used    int       // primes
	fresh   *Image[F] // for the next probabilistic check
	began   time.Time
	key     checkpoint.Key // of the ring and the inputs
}

func newDriver[F any](t *task.Task, op Operation[F]) *driver[F] {
	d := &driver[F]{Operation: op, t: t, source: newSource(t, op.Ring, op.Inputs)}
	if t.Checkpoint != nil {
		d.prepareCheckpoint()
	}
	d.source.first = op.First
	return d
}

// At does the work modulo p.
func (op Operation[F]) At(t *task.Task, p uint64, mode f4.Mode) Image[F] {
	prime := Prime{Mode: mode, Ring: op.Ring.Ground().Modulo(p), ring: op.Ring}
	prime.place, _ = numberfield.Of(op.Ring, op.Inputs...).At(t, p)
	for _, fs := range op.Inputs {
		prime.Inputs = append(prime.Inputs, mode.Tape.Input(prime.place, op.Ring, numberfield.Strip(op.Ring, fs)))
	}
	image := op.Work(t.Quiet(), prime)
	image.prime, image.Bases = prime, slices.Clone(image.Bases)
	for i, basis := range image.Bases {
		image.Bases[i] = slices.Clone(basis)
		for k, f := range basis {
			image.Bases[i][k].Poly = prime.Ring.Monic(f.Poly)
		}
	}
	return image
}

// Passes is the whole final test: the candidate reduces to the witness, and Final holds.
func (op Operation[F]) Passes(t *task.Task, c Candidate, witness Image[F]) bool {
	return t.Test("the candidate reduces to the result modulo the witness prime", witness.reducedFrom(t, c)) &&
		op.Final(t, c, witness)
}

func (d *driver[F]) accept(c Candidate, p *party[F]) bool {
	if d.t.Probabilistic {
		defer d.t.Phase("check at a fresh prime")()
		fresh := d.freshImage()
		d.fresh = nil
		return d.t.Test("the candidate holds at a fresh prime (probabilistic, not a proof)", fresh.reducedFrom(d.t, c))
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

// freshImage returns the image at a prime that takes no part in the lifting.
func (d *driver[F]) freshImage() Image[F] {
	if d.fresh == nil {
		d.fresh = new(d.At(d.t, d.source.random(d.t.Rand()), f4.Mode{Sample: true}))
	}
	return *d.fresh
}

// reducedFrom reports whether the prime is permissible for c and takes it to the image.
func (image Image[F]) reducedFrom(t *task.Task, c Candidate) bool {
	if !slices.EqualFunc(c.Bases, image.Bases, func(fs []poly.Poly, gs []trace.Poly) bool { return len(fs) == len(gs) }) {
		return false
	}
	r, at, fs, gs := image.prime.ring, image.prime.place, slices.Concat(c.Bases...), slices.Concat(image.Bases...)
	same := make([]bool, len(fs))
	poly.Share(t, fs, func(i int) {
		f := fs[i]
		same[i] = at.Has(r, f) && numberfield.IsMonic(r, f) && at.Permits(r, f) && image.prime.Ring.Monic(at.Project(at.Split(r, f))).Equal(gs[i].Poly)
	})
	return !slices.Contains(same, false)
}

// String returns the lists, with semicolons between.
func (image Image[F]) String() string {
	lists := make([]string, len(image.Bases))
	for i, basis := range image.Bases {
		lists[i] = image.prime.Ring.Show(trace.Plain(basis)...).String()
	}
	return strings.Join(lists, "; ")
}

// images does the work modulo each prime, in parallel.
func (d *driver[F]) images(primes []uint64) []Image[F] {
	images := make([]Image[F], len(primes))
	// Threads gain more from two primes than within one, so the fresh prime joins a lone one.
	// With a checkpoint it is left for the time in which workers start.
	jobs, fresh := len(primes), uint64(0)
	if d.t.Probabilistic && d.fresh == nil && jobs == 1 && d.t.Threads > 1 && d.t.Checkpoint == nil {
		jobs, fresh = 2, d.source.random(d.t.Rand())
	}
	d.t.Each(jobs, func(t *task.Task, i int) {
		if i < len(primes) {
			images[i] = d.At(t, primes[i], f4.Mode{Tape: new(trace.Tape)})
		} else {
			d.fresh = new(d.At(t.With(func(o *task.Options) { o.Observer = nil }), fresh, f4.Mode{Sample: true}))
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
