package modular

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
)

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
