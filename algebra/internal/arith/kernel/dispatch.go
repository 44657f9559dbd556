package kernel

// The columns given to a kernel must lie inside acc: the assembly does not check.

// Pack stores the values of v, which are reduced.
func (p *Packed) Pack(v *Vec) { pack(best, p, v) }

func pack(l level, p *Packed, v *Vec) {
	switch l {
	case avx512:
		pack512(p, v)
	case vector:
		packVector(p, v)
	default:
		packPortable(p, v)
	}
}

// Negate replaces v by its reduced negative, and reports whether any lane is not 0.
func (m *Moduli) Negate(v *Vec) bool {
	switch {
	case m.fold != nil:
		return m.fold.negate(v)
	case m.level == avx512:
		return negate512(m, v)
	case m.level == vector:
		return negateVector(m, v)
	}
	return m.negatePortable(v)
}

// AddRow adds row[k]*by to acc[cols[k]], for each k. The lanes share a prime.
func (m *Moduli) AddRow(acc []Vec, cols []uint32, row []uint64, by *Vec) {
	switch {
	case len(cols) == 0:
	case m.level == avx512:
		addRow512(m, &acc[0], cols, &row[:len(cols)][0], by)
	case m.level == vector:
		addRowVector(m, &acc[0], cols, &row[:len(cols)][0], by)
	default:
		m.addRowPortable(acc, cols, row, by)
	}
}

// AddRows4 is AddRow for four rows, with a quarter of the traffic to acc. cols is not empty.
func (m *Moduli) AddRows4(acc []Vec, cols []uint32, f *Four[uint64]) {
	switch m.level {
	case avx512:
		addRowsFour512(m, &acc[0], cols, f)
	case vector:
		addRowsFourVector(m, &acc[0], cols, f)
	default:
		m.addRows4Portable(acc, cols, f)
	}
}

// AddLanes is AddRow for a row with a coefficient per lane.
func (m *Moduli) AddLanes(acc []Vec, cols []uint32, row []Packed, by *Vec) {
	switch {
	case len(cols) == 0:
	case m.level == avx512:
		addLanes512(m, &acc[0], cols, &row[:len(cols)][0], by)
	case m.level == vector:
		addLanesVector(m, &acc[0], cols, &row[:len(cols)][0], by)
	default:
		m.addLanesPortable(acc, cols, row, by)
	}
}

// AddLanes4 is AddLanes for four rows. cols is not empty.
func (m *Moduli) AddLanes4(acc []Vec, cols []uint32, f *Four[Packed]) {
	switch m.level {
	case avx512:
		addLanesFour512(m, &acc[0], cols, f)
	case vector:
		addLanesFourVector(m, &acc[0], cols, f)
	default:
		m.addLanes4Portable(acc, cols, f)
	}
}

// Scale multiplies each entry of row by by, lane by lane.
func (m *Moduli) Scale(row []Packed, by *Packed) {
	switch {
	case len(row) == 0:
	case m.fold != nil:
		m.fold.scale(row, by)
	case m.level == avx512:
		scale512(m, row, by)
	case m.level == vector:
		scaleVector(m, row, by)
	default:
		m.scalePortable(row, by)
	}
}

// Dot adds the sum of the xs[k]*table[k] to sum, modulo primes below 2^30.
func (m *Moduli) Dot(sum *Vec, xs []uint32, table []Packed) { dot(m.level, sum, xs, table, &m.bound) }

var noBound Vec

// Dot adds the sum of the xs[k]*table[k] to sum, modulo 2^64.
func Dot(sum *Vec, xs []uint32, table []Packed) { dot(best, sum, xs, table, &noBound) }

func dot(l level, sum *Vec, xs []uint32, table []Packed, bound *Vec) {
	switch {
	case len(xs) == 0:
	case l == avx512:
		dot512(sum, xs, &table[:len(xs)][0], bound)
	case l == vector:
		dotVector(sum, xs, &table[:len(xs)][0], bound)
	default:
		dotPortable(sum, xs, table, bound)
	}
}
