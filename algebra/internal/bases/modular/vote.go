package modular

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
)

// party is the primes whose images have the same monomials.
type party[F any] struct {
	witness Image[F] // the latest
	primes  []uint64
	pending []Image[F] // not yet handed to the lifting
	lifting rns.Lifting
	first   []Image[F]    // kept when steps are reported
	refused [][]poly.Poly // the last candidate that failed

	shelf    *checkpoint.Shelf
	recalled bool     // the shelf's candidate has been looked for
	batches  *batches // of the lifting, on the shelf
}

// vote sorts images into parties, and returns the largest.
func (d *driver[F]) vote(images []Image[F]) *party[F] {
	for _, image := range images {
		i := slices.IndexFunc(d.parties, func(p *party[F]) bool { return sameMonomials(p.witness.Bases, image.Bases) })
		if i < 0 {
			i, d.parties = len(d.parties), append(d.parties, &party[F]{shelf: d.shelf(image)})
		}
		p := d.parties[i]
		p.witness, p.primes, p.pending = image, append(p.primes, image.prime.Ring.P), append(p.pending, image)
		if d.t.Steps {
			p.first = append(p.first, image)
		}
	}
	return d.leader()
}

// leader returns the largest party, and of equal ones the youngest.
func (d *driver[F]) leader() (leader *party[F]) {
	for _, p := range d.parties {
		if leader == nil || len(p.primes) >= len(leader.primes) {
			leader = p
		}
	}
	return leader
}

func sameMonomials(a, b [][]trace.Poly) bool {
	return slices.EqualFunc(a, b, func(fs, gs []trace.Poly) bool {
		return slices.EqualFunc(fs, gs, func(f, g trace.Poly) bool { return slices.Equal(f.Exp, g.Exp) })
	})
}

// gather hands the pending images to the lifting, 16 at a time, and those that earlier runs have left.
func (d *driver[F]) gather(p *party[F]) {
	if p.batches == nil {
		p.batches = d.batches(p, tailLengths(p.witness, 1))
		for _, images := range p.batches.take(math.MaxInt) {
			p.lifting.Add(images)
		}
	}
	for images := range slices.Chunk(p.pending, kernel.Lanes) {
		var primes []uint64
		var vectors [][]kernel.Packed
		for lane, image := range images {
			primes = append(primes, image.prime.Ring.P)
			for i, f := range slices.Concat(image.Bases...) {
				if lane == 0 {
					vectors = append(vectors, make([]kernel.Packed, f.Len()-1))
				}
				for k, c := range f.Mod[1:] {
					vectors[i][k][lane] = uint32(c)
				}
			}
		}
		batch := rns.Images{Batch: rns.NewBatch(primes), Live: rns.AllLanes >> (kernel.Lanes - len(primes)), Vectors: vectors}
		p.batches.put(batch)
		p.lifting.Add(batch)
	}
	p.pending = nil
}

// refuse goes on after a failed final test. Each replay follows its first prime,
// so they all go. Otherwise more primes will outvote the party or mend its fractions.
func (d *driver[F]) refuse(p *party[F], c Candidate) {
	if p.shelf.Clear(); p.lifting.Primes == 0 {
		d.dissolve(p, "the result that it led to failed the final test")
		return
	}
	p.refused = c.Bases
	p.lifting.Forget()
}

func (d *driver[F]) dissolve(p *party[F], reason string) {
	d.parties = slices.DeleteFunc(d.parties, func(q *party[F]) bool { return q == p })
	for _, prime := range p.primes {
		d.t.Emit(event.Dropped{P: prime, Reason: reason})
	}
}

// reportVote tells why the other parties lost, and how a coefficient was lifted.
func (d *driver[F]) reportVote(leader *party[F], c Candidate) {
	if d.t.Observer == nil {
		return
	}
	for _, p := range d.parties {
		if p == leader {
			continue
		}
		reason := "it is outvoted: a term vanishes modulo it"
		if !slices.EqualFunc(d.leads(p), d.leads(leader), monomial.Mono.Equal) {
			reason = "it is outvoted: the leading monomials are different modulo it"
		}
		for _, prime := range p.primes {
			d.t.Emit(event.Dropped{P: prime, Reason: reason})
		}
	}
	if d.t.Steps && d.Ring.Root == nil {
		d.reportLift(leader, slices.Concat(c.Bases...))
	}
}

func (d *driver[F]) leads(p *party[F]) []monomial.Mono {
	return p.witness.prime.Ring.Leads(trace.Plain(slices.Concat(p.witness.Bases...)))
}
