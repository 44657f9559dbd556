package matrix

import (
	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
)

var (
	one       = []uint64{1}
	oneByLane = []kernel.Packed{{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1}}
)

// Ones returns 1 in each lane.
func Ones() kernel.Packed { return oneByLane[0] }

// LoadPrimes adds a row, modulo each lane's prime.
func LoadPrimes(a *Accumulator[kernel.Packed], row Row, tails [][]kernel.Packed) {
	for _, part := range row.Parts {
		by := &a.scale
		if part.Scale >= 0 {
			*by = tails[row.By][part.Scale].Vec()
		} else if *by = oneByLane[0].Vec(); part.Scale == Minus {
			a.Negate(by)
		}
		a.Add(part.Lead, oneByLane, by)
		a.Add(part.Cols, tails[part.Poly], by)
	}
}

func scaleOf(field zp.Field, row Row, part Part, tails [][]uint64) uint64 {
	switch part.Scale {
	case Plus:
		return 1
	case Minus:
		return field.P - 1
	}
	return tails[row.By][part.Scale]
}

// loadLane adds a row to one lane, which is reduced.
func loadLane(a *Accumulator[uint64], field zp.Field, lane int, row Row, tails [][]uint64) {
	for _, part := range row.Parts {
		scale := scaleOf(field, row, part, tails)
		addToLane(a, field, lane, part.Lead, one, scale)
		addToLane(a, field, lane, part.Cols, tails[part.Poly], scale)
	}
}

func addToLane(a *Accumulator[uint64], field zp.Field, lane int, cols []uint32, values []uint64, scale uint64) {
	a.Touch(cols)
	vecs := a.Vecs
	lane &= kernel.Lanes - 1
	for k, c := range cols {
		switch x := &vecs[c][lane]; scale {
		case 1:
			*x = field.Add(*x, values[k])
		case field.P - 1:
			*x = field.Sub(*x, values[k])
		default:
			*x = field.Add(*x, field.Mul(scale, values[k]))
		}
	}
}

// loadMultiple adds to each lane its own multiple of a row.
func loadMultiple(a *Accumulator[uint64], field zp.Field, by *kernel.Vec, row Row, tails [][]uint64) {
	for _, part := range row.Parts {
		scale := scaleOf(field, row, part, tails)
		for i, x := range by {
			a.scale[i] = field.Mul(x, scale)
		}
		a.Add(part.Lead, one, &a.scale)
		a.Add(part.Cols, tails[part.Poly], &a.scale)
	}
}
