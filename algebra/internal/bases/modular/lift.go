package modular

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// lift returns a new candidate, if the party's primes yield one. Replays serve
// where they can, but a lesson shows each prime's own work, and so do chosen primes.
// Over a number field only replays see all of a prime.
func (d *driver[F]) lift(p *party[F]) (Candidate, bool) {
	polys := slices.Concat(p.witness.Bases...)
	if d.source.field.Degree() > 1 || !d.t.Steps && len(d.t.Primes) == 0 && p.lifting.Primes == 0 && p.witness.prime.Tape.Holds(polys) {
		c, ok := d.replay(p)
		if !ok {
			d.dissolve(p, "it is outvoted: most other primes take another course")
		}
		return c, ok
	}
	d.gather(p)
	tails, ok := p.lifting.Lift(d.t)
	if !ok {
		return Candidate{}, false
	}
	c := d.candidate(p.witness, func(i int) poly.Poly { return d.assemble(polys[i].Poly, tails[i]) })
	if p.refused != nil && slices.EqualFunc(slices.Concat(c.Bases...), slices.Concat(p.refused...), poly.Poly.Equal) && d.source.choosing() {
		p.lifting.Forget()
		return Candidate{}, false
	}
	return c, true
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

// replay lifts the witness from replays of its tape. It fails if most primes disagree with it.
func (d *driver[F]) replay(p *party[F]) (Candidate, bool) {
	image := p.witness
	polys, tape := slices.Concat(image.Bases...), image.prime.Tape
	if !tape.Holds(polys) {
		return Candidate{}, false
	}
	if image.Derive && !d.t.Probabilistic {
		program, results := tape.Compile(polys).WithIntermediates()
		lifted, ok := d.liftProgram(p, program, results)
		if !ok {
			return Candidate{}, false
		}
		derivation := program.Derive(lifted)
		tails := derivation.Results()
		c := d.candidate(image, func(i int) poly.Poly { return d.assemble(polys[i].Poly, tails[i]) })
		c.Derivation = derivation
		return c, true
	}
	guesses := d.guess(image, polys)
	var open []trace.Poly
	place := make([]int, len(polys))
	for i, f := range polys {
		if place[i] = len(open); guesses[i].IsZero() {
			open = append(open, f)
		}
	}
	tails, ok := d.liftProgram(p, tape.Compile(open), len(open))
	if !ok {
		return Candidate{}, false
	}
	return d.candidate(image, func(i int) poly.Poly {
		if !guesses[i].IsZero() {
			return guesses[i]
		}
		return d.assemble(polys[i].Poly, tails[place[i]])
	}), true
}

// guess spares the lifting of monomials, and of what is an input's image. It returns 0 for the others.
func (d *driver[F]) guess(image Image[F], polys []trace.Poly) []poly.Poly {
	r, inputs, images := image.prime.Ring, d.source.inputs, slices.Concat(image.prime.Inputs...)
	byLead := map[string]int{}
	for i, f := range slices.Backward(inputs) {
		if numberfield.IsMonic(d.Ring, f) {
			byLead[r.Lead(f).Key()] = i
		}
	}
	guesses := make([]poly.Poly, len(polys))
	for k, f := range polys {
		if f.Len() == 1 {
			guesses[k] = d.assemble(f.Poly, rns.Vector{Den: big.NewInt(1)})
		} else if i, ok := byLead[r.Lead(f.Poly).Key()]; ok && slices.Equal(d.source.field.Split(d.Ring, inputs[i]).Exp, f.Exp) && r.Monic(images[i].Poly).Equal(f.Poly) {
			guesses[k] = inputs[i]
		}
	}
	return guesses
}

// liftProgram lifts a program's outputs, of which the last ones are results.
func (d *driver[F]) liftProgram(p *party[F], program *trace.Program, results int) ([]rns.Vector, bool) {
	if program.Outputs() == 0 {
		return nil, true
	}
	defer d.t.Phase("replay and lift")()
	var lifting rns.Lifting
	replays := d.replays(p, program)
	defer replays.stop()
	if d.t.Probabilistic && replays.shelved.helped() { // while the workers start
		d.freshImage(d.t)
	}
	short := 0 // the most primes that were too few for the results
	team := replays.team
	// Rounds grow with the primes used.
	for n := 1; ; n = team * (1 + lifting.Primes/(8*kernel.Lanes*team)) {
		for n > 0 {
			images, ok := replays.next(n)
			if !ok {
				return nil, false
			}
			for _, im := range images {
				d.reportBatch(im)
				lifting.Add(im)
			}
			n -= len(images)
		}
		if vectors, ok := lifting.Lift(d.t); ok {
			return vectors, true
		}
		if !lifting.Has(results) {
			short = lifting.Primes
		} else if d.Impatient && lifting.Primes > 4*(short+kernel.Lanes) {
			task.Fail(ErrSwell)
		}
	}
}
