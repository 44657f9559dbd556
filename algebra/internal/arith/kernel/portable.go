package kernel

import (
	"unsafe"

	"diq/algebra/internal/arith/zp"
)

func fold(sum, bound uint64) uint64 { return min(sum, sum-bound) }

// reduce takes x modulo the prime at place i: its high half by Shoup's
// multiplication with 2^32, and its low half by Barrett's method.
func (m *Moduli) reduce(x uint64, i int) uint64 {
	p, hi, lo := m.prime[i], x>>32, x&(1<<32-1)
	return fold(fold(hi*m.wrap[i]-hi*m.wrapOf[i]>>32*p, p)+fold(lo-lo*m.inverse[i]>>32*p, p), p)
}

func (m *Moduli) negatePortable(v *Vec) bool {
	var seen uint64
	for i, x := range v {
		switch {
		case x == 0:
		case m.large:
			v[i] = m.field.Neg(x)
		default:
			v[i] = fold(m.prime[i]-m.reduce(x, i), m.prime[i])
		}
		seen |= v[i]
	}
	return seen != 0
}

func (m *Moduli) addRowPortable(acc []Vec, cols []uint32, row []uint64, by *Vec) {
	row = row[:len(cols)]
	if m.large {
		m.addRowLarge(acc, cols, row, by)
		return
	}
	bound := m.bound[0]
	for k, col := range cols {
		a, c := &acc[col], row[k]
		for i := 0; i < Lanes; i += 4 {
			a[i] = fold(a[i]+c*by[i], bound)
			a[i+1] = fold(a[i+1]+c*by[i+1], bound)
			a[i+2] = fold(a[i+2]+c*by[i+2], bound)
			a[i+3] = fold(a[i+3]+c*by[i+3], bound)
		}
	}
}

// addRowLarge multiplies by Shoup's method, a lane at a time.
func (m *Moduli) addRowLarge(acc []Vec, cols []uint32, row []uint64, by *Vec) {
	p := m.field.P
	for i, x := range by {
		if x == 0 {
			continue
		}
		c := zp.NewFactor(x, p)
		for k, col := range cols {
			acc[col][i] = fold(acc[col][i]+c.Times(row[k], p), p)
		}
	}
}

func (m *Moduli) addRows4Portable(acc []Vec, cols []uint32, f *Four[uint64]) {
	n := len(cols)
	if m.large || m.tight {
		for r := range 4 {
			m.addRowPortable(acc, cols, unsafe.Slice(f.Rows[r], n), f.By[r])
		}
		return
	}
	r0, r1, r2, r3 := unsafe.Slice(f.Rows[0], n), unsafe.Slice(f.Rows[1], n), unsafe.Slice(f.Rows[2], n), unsafe.Slice(f.Rows[3], n)
	by := [4]Vec{*f.By[0], *f.By[1], *f.By[2], *f.By[3]}
	for k, col := range cols {
		addFour(&acc[col], &by, r0[k], r1[k], r2[k], r3[k], m.bound[0])
	}
}

// addFour is a function of its own so that its few values stay in registers.
func addFour(a *Vec, by *[4]Vec, c0, c1, c2, c3, bound uint64) {
	for i := 0; i < Lanes; i += 2 {
		a[i] = fold(a[i]+c0*by[0][i]+c1*by[1][i]+c2*by[2][i]+c3*by[3][i], bound)
		a[i+1] = fold(a[i+1]+c0*by[0][i+1]+c1*by[1][i+1]+c2*by[2][i+1]+c3*by[3][i+1], bound)
	}
}

func (m *Moduli) addLanesPortable(acc []Vec, cols []uint32, row []Packed, by *Vec) {
	row = row[:len(cols)]
	for k, col := range cols {
		a, c := &acc[col], &row[k]
		for i := range Lanes / 2 {
			a[i] = fold(a[i]+uint64(c[2*i])*by[i], m.bound[i])
			a[i+8] = fold(a[i+8]+uint64(c[2*i+1])*by[i+8], m.bound[i+8])
		}
	}
}

func (m *Moduli) addLanes4Portable(acc []Vec, cols []uint32, f *Four[Packed]) {
	n := len(cols)
	r0, r1, r2, r3 := unsafe.Slice(f.Rows[0], n), unsafe.Slice(f.Rows[1], n), unsafe.Slice(f.Rows[2], n), unsafe.Slice(f.Rows[3], n)
	by := [5]Vec{*f.By[0], *f.By[1], *f.By[2], *f.By[3], m.bound}
	for k, col := range cols {
		addFourLanes(&acc[col], &by, &r0[k], &r1[k], &r2[k], &r3[k])
	}
}

func addFourLanes(a *Vec, by *[5]Vec, c0, c1, c2, c3 *Packed) {
	for i := range Lanes / 2 {
		l, j := 2*i, i+8
		a[i] = fold(a[i]+uint64(c0[l])*by[0][i]+uint64(c1[l])*by[1][i]+uint64(c2[l])*by[2][i]+uint64(c3[l])*by[3][i], by[4][i])
		a[j] = fold(a[j]+uint64(c0[l+1])*by[0][j]+uint64(c1[l+1])*by[1][j]+uint64(c2[l+1])*by[2][j]+uint64(c3[l+1])*by[3][j], by[4][j])
	}
}

func (m *Moduli) scalePortable(row []Packed, by *Packed) {
	for k := range row {
		for lane, x := range by {
			row[k][lane] = uint32(m.reduce(uint64(row[k][lane])*uint64(x), At(lane)))
		}
	}
}

func packPortable(p *Packed, v *Vec) {
	for i := range Lanes / 2 {
		p[2*i], p[2*i+1] = uint32(v[i]), uint32(v[i+Lanes/2])
	}
}

func dotPortable(sum *Vec, xs []uint32, table []Packed, bound *Vec) {
	table = table[:len(xs)]
	for k, x := range xs {
		c := &table[k]
		for i := range Lanes / 2 {
			sum[i] = fold(sum[i]+uint64(c[2*i])*uint64(x), bound[i])
			sum[i+8] = fold(sum[i+8]+uint64(c[2*i+1])*uint64(x), bound[i+8])
		}
	}
}
