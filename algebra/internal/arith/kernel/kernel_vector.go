//go:build amd64 || arm64

package kernel

//go:noescape
func packVector(p *Packed, v *Vec)

//go:noescape
func negateVector(m *Moduli, v *Vec) bool

//go:noescape
func addRowVector(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)

//go:noescape
func addRowsFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])

//go:noescape
func addLanesVector(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)

//go:noescape
func addLanesFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])

//go:noescape
func scaleVector(m *Moduli, row []Packed, by *Packed)

//go:noescape
func dotVector(sum *Vec, xs []uint32, table *Packed, bound *Vec)

//go:noescape
func addMulVector(dst *uint64, src []uint64, c, ratio, p uint64)
