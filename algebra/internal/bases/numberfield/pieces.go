package numberfield

import (
	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// piece is the Points for one prime and one divisor of a minimal polynomial that is too long
// to be folded. The divisors are coprime, so their remainders determine a number modulo p.
type piece struct {
	*folded
	// The negatives of the maps from the field's coordinates, and back to the
	// number that has this remainder and is 0 modulo the other divisors. That one is in runs of 16 coordinates.
	in  []kernel.Packed
	out [][]kernel.Packed
}

// pieces takes a batch whose primes all have divisors.
func (k Field) pieces(t *task.Task, batch *rns.Batch) (all []Points) {
	for lane, prime := range batch.Primes {
		r := k.modulo(uint64(prime))
		for _, divisor := range r.divisors(t) {
			all = append(all, newPiece(t, r, divisor, lane))
		}
	}
	return all
}

func newPiece(t *task.Task, r residues, divisor upoly.Poly, lane int) *piece {
	ring, p := upoly.Over(t, r.P, 0), &piece{folded: newFolded(lane, []residues{{r.Field, divisor}})}
	packed := func(f upoly.Poly) (x kernel.Packed) {
		for e, c := range f[:min(len(f), len(x))] {
			x[e] = uint32(c)
		}
		return x
	}
	for power := (upoly.Poly{r.P - 1}); len(p.in) < r.minimal.Degree(); power = ring.Rem(ring.Mul(power, upoly.Poly{0, 1}), divisor) {
		x := packed(power)
		p.apply(&x, &x, p.toValues)
		p.in = append(p.in, x)
	}
	others := ring.Quo(r.minimal, divisor)
	inverse, _ := ring.InvMod(ring.Rem(others, divisor), divisor)
	idempotent := ring.Mul(others, inverse)
	p.out = make([][]kernel.Packed, (len(p.in)+kernel.Lanes-1)/kernel.Lanes)
	for _, coordinates := range p.toCoordinates {
		f := make(upoly.Poly, p.degree)
		for e := range f {
			f[e] = uint64(coordinates[e])
		}
		f = ring.Rem(ring.Mul(idempotent, upoly.Trim(f)), r.minimal)
		for run := range p.out {
			p.out[run] = append(p.out[run], packed(f[min(run*kernel.Lanes, len(f)):]))
		}
	}
	return p
}

func (p *piece) Values(coordinates []kernel.Packed) []kernel.Packed {
	d := len(p.in)
	values := make([]kernel.Packed, len(coordinates)/d)
	own := make([]uint32, d)
	for i := range values {
		for e := range d {
			own[e] = coordinates[i*d+e][p.first]
		}
		p.combine(&values[i], own, p.in)
	}
	return values
}

func (p *piece) Collect(coordinates []kernel.Packed, v *kernel.Vec) {
	var x, y kernel.Packed
	x.Pack(v)
	for e := range p.in {
		if e%kernel.Lanes == 0 {
			p.apply(&y, &x, p.out[e/kernel.Lanes])
		}
		sum := &coordinates[e][p.first]
		*sum = uint32(p.rings[0].Add(uint64(*sum), uint64(y[e%kernel.Lanes])))
	}
}
