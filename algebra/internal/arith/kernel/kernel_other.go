//go:build !amd64 && !arm64

package kernel

const best = portable

// Nothing reaches these here, since no Moduli has their level.
var (
	packVector         func(p *Packed, v *Vec)
	negateVector       func(m *Moduli, v *Vec) bool
	addRowVector       func(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
	addRowsFourVector  func(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
	addLanesVector     func(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
	addLanesFourVector func(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
	scaleVector        func(m *Moduli, row []Packed, by *Packed)
	dotVector          func(sum *Vec, xs []uint32, table *Packed, bound *Vec)
	addMulVector       func(dst *uint64, src []uint64, c, ratio, p uint64)
)
