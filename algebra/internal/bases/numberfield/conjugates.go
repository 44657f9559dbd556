package numberfield

import (
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// conjugate is the Points at one root modulo each prime, where the minimal polynomial has d distinct
// ones. The numbers modulo p are then d copies of F_p, and interpolation gives the coordinates back.
type conjugate struct {
	rationals
	powers   []kernel.Vec    // the negatives of the root's
	lagrange []kernel.Packed // the coordinates of the number that is 1 at this root and 0 at the others
}

func (k Field) conjugates(t *task.Task, batch *rns.Batch) []Points {
	d := k.Degree()
	all := make([]Points, d)
	parts := make([]conjugate, d)
	for j := range parts {
		parts[j] = conjugate{rationals{batch}, make([]kernel.Vec, d), make([]kernel.Packed, d)}
		all[j] = &parts[j]
	}
	for lane, p := range batch.Primes {
		r, ring := k.modulo(uint64(p)), upoly.Over(t, uint64(p), 0)
		for j, factor := range ring.SplitParts([]upoly.Part{{Product: r.minimal, Degree: 1}}) {
			root, others := r.Neg(factor[0]), ring.Quo(r.minimal, factor)
			scale(r.Field, others, r.Inv(ring.Eval(others, root)))
			for e, power := 0, r.P-1; e < d; e, power = e+1, r.Mul(power, root) {
				parts[j].powers[e][kernel.At(lane)], parts[j].lagrange[e][lane] = power, uint32(others[e])
			}
		}
	}
	return all
}

// firstColumns are as many as are worth one call of a kernel.
var firstColumns = [...]uint32{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}

func (p *conjugate) Values(coordinates []kernel.Packed) []kernel.Packed {
	d := len(p.powers)
	values := make([]kernel.Packed, len(coordinates)/d)
	for row := range slices.Chunk(values, len(firstColumns)) {
		var sums [len(firstColumns)]kernel.Vec
		for e := range d {
			for i := range row {
				row[i] = coordinates[i*d+e]
			}
			p.batch.AddLanes(sums[:], firstColumns[:len(row)], row, &p.powers[e])
		}
		for i := range row {
			p.batch.Negate(&sums[i])
			row[i].Pack(&sums[i])
		}
		coordinates = coordinates[len(row)*d:]
	}
	return values
}

func (p *conjugate) Collect(coordinates []kernel.Packed, v *kernel.Vec) {
	var x kernel.Packed
	var shares [kernel.Lanes]kernel.Packed
	x.Pack(v)
	for from := 0; from < len(p.lagrange); from += len(shares) {
		n := copy(shares[:], p.lagrange[from:])
		p.batch.Scale(shares[:n], &x)
		for e := range n {
			sum, share := &coordinates[from+e], &shares[e]
			for lane, prime := range &p.batch.Primes {
				s := sum[lane] + share[lane]
				sum[lane] = min(s, s-prime)
			}
		}
	}
}

func (k Field) splitsAt(batch *rns.Batch) bool {
	return !slices.ContainsFunc(batch.Primes[:], func(p uint32) bool { return !k.modulo(uint64(p)).splits() })
}
