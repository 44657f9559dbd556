package modular

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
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
		d.freshImage()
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

func (d *driver[F]) reportBatch(images rns.Images) {
	for lane, p := range images.Batch.Primes {
		if d.used++; d.t.Steps {
			continue
		}
		d.t.Emit(event.Prime{P: uint64(p), Count: d.used})
		if !images.Live.Has(lane) {
			d.t.Emit(event.Dropped{P: uint64(p), Reason: "it is outvoted: a pivot vanishes modulo it"})
		}
	}
}

// candidate returns the lists with the shape of the image, given their i-th polynomial.
func (d *driver[F]) candidate(image Image[F], lifted func(i int) poly.Poly) Candidate {
	polys := trace.Plain(slices.Concat(image.Bases...))
	poly.Share(d.t, polys, func(i int) { polys[i] = lifted(i) })
	var c Candidate
	for _, basis := range image.Bases {
		c.Bases, polys = append(c.Bases, polys[:len(basis):len(basis)]), polys[len(basis):]
	}
	return c
}

// assemble returns the normalized polynomial with the image's monomials and a monic tail.
func (d *driver[F]) assemble(image poly.Poly, tail rns.Vector) poly.Poly {
	k := d.source.field
	num := slices.Concat([]*big.Int{tail.Den}, make([]*big.Int, k.Degree()-1), tail.Num)
	return d.Ring.Normalize(k.Join(d.Ring, numberfield.Poly{Exp: image.Exp, Vector: rns.Vector{Num: num, Den: big.NewInt(1)}}))
}

// Derives reports whether the derivation is that of the candidate's one basis in r, and holds.
func (c Candidate) Derives(t *task.Task, r *poly.Ring) bool {
	if c.derived.known || c.Derivation == nil {
		return c.derived.known
	}
	k := c.Derivation.Field()
	same := slices.EqualFunc(c.Bases[0], c.Derivation.Results(), func(f poly.Poly, tail rns.Vector) bool {
		t.Check()
		scale, rest := new(big.Int).QuoRem(tail.Den, f.Num[0], new(big.Int))
		return rest.Sign() == 0 && slices.EqualFunc(k.Split(r, f).Num[k.Degree():], tail.Num, func(a, b *big.Int) bool {
			return a == b && (a == nil || scale.BitLen() == 1) || a != nil && b != nil && rest.Mul(a, scale).Cmp(b) == 0
		})
	})
	rows := t.Checkpoint.Part()
	t = t.With(func(o *task.Options) { o.Checkpoint = rows })
	if !same || !c.Derivation.Holds(t) {
		return false
	}
	c.derived.keep(rows)
	return true
}

// reportLift follows the longest coefficient from its residues to its fraction.
func (d *driver[F]) reportLift(p *party[F], polys []poly.Poly) {
	r, witness, longest := d.Ring, slices.Concat(p.witness.Bases...), 0
	var e event.Lift
	for i, f := range polys {
		if f.Len() != witness[i].Len() {
			continue
		}
		for k := 1; k < f.Len(); k++ {
			c := new(big.Rat).SetFrac(f.Num[k], f.Num[0])
			if size := c.Num().BitLen() + c.Denom().BitLen(); size > longest {
				longest, e = size, event.Lift{Monomial: r.Show(r.Monomial(r.Mono(f, k))), Fraction: c, Primes: p.primes}
				for _, image := range p.first {
					e.Residues = append(e.Residues, slices.Concat(image.Bases...)[i].Mod[k])
				}
			}
		}
	}
	if longest == 0 {
		return
	}
	e.Modulus, e.Value = big.NewInt(1), new(big.Int)
	for i, image := range p.first {
		f := image.prime.Ring.F
		step := f.Mul(f.Sub(e.Residues[i], f.FromBig(e.Value)), f.Inv(f.FromBig(e.Modulus)))
		e.Value.Add(e.Value, new(big.Int).Mul(e.Modulus, new(big.Int).SetUint64(step)))
		e.Modulus.Mul(e.Modulus, new(big.Int).SetUint64(f.P))
	}
	d.t.Emit(e)
}
