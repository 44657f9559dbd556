//go:build !amd64

package kernel

// Nothing reaches these here, since no Moduli has their level.
var (
	pack512         func(p *Packed, v *Vec)
	negate512       func(m *Moduli, v *Vec) bool
	addRow512       func(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
	addRowsFour512  func(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
	addLanes512     func(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
	addLanesFour512 func(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
	scale512        func(m *Moduli, row []Packed, by *Packed)
	dot512          func(sum *Vec, xs []uint32, table *Packed, bound *Vec)
)
