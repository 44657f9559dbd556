package modular

import (
	"slices"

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
