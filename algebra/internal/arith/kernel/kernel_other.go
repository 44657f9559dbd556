//go:build !amd64

package kernel

const best = portable

// Nothing reaches the assembly kernels here, since no Moduli has their level.
var (
	pack512, pack256                 func(p *Packed, v *Vec)
	negate512, negate256             func(m *Moduli, v *Vec) bool
	addRow512, addRow256             func(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
	addRowsFour512, addRowsFour256   func(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
	addLanes512, addLanes256         func(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
	addLanesFour512, addLanesFour256 func(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
	scale512, scale256               func(m *Moduli, row []Packed, by *Packed)
	dot512, dot256                   func(sum *Vec, xs []uint32, table *Packed, bound *Vec)
)
