package kernel

import (
	"os"

	"golang.org/x/sys/cpu"
)

var best = detect()

func detect() level {
	switch wish := os.Getenv("DIQ_KERNEL"); {
	case wish == "portable" || !cpu.X86.HasAVX2:
		return portable
	case wish == "avx2" || !cpu.X86.HasAVX512F:
		return vector
	}
	return avx512
}

//go:noescape
func pack512(p *Packed, v *Vec)

//go:noescape
func negate512(m *Moduli, v *Vec) bool

//go:noescape
func addRow512(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)

//go:noescape
func addRowsFour512(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])

//go:noescape
func addLanes512(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)

//go:noescape
func addLanesFour512(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])

//go:noescape
func scale512(m *Moduli, row []Packed, by *Packed)

//go:noescape
func dot512(sum *Vec, xs []uint32, table *Packed, bound *Vec)
