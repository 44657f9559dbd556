package matrix

import (
	"slices"

	"diq/algebra/internal/bases/packed"
)

// Matrix is rows to reduce, with a pivot row for each reducible monomial that
// they can reach. The pivots' columns come first, and then the free ones, each
// by falling monomial.
type Matrix struct {
	Monos   []packed.ID // by column
	Pivots  []Pivot     // by column
	Rows    []Row
	bundles []bundle
	entries int
	memory  [][]uint32 // holds the lists of columns
}

// Pivot is a multiple of a polynomial, whose leading term lies in its own column.
type Pivot struct {
	Cols   []uint32 // of its tail
	Poly   int32
	head   int32 // how much of the tail is subtracted alone; the rest goes with the bundle
	bundle int32 // or -1
}

// bundle is four pivots whose tails end in the same columns. These all come
// after the last pivot's, so their subtraction can wait until then.
type bundle [4]uint32

// Row is a sum of multiples of polynomials.
type Row struct {
	Parts []Part
	By    int32 // the polynomial whose coefficients scale the parts, or -1
}

// Part is Scale times a monomial times a polynomial.
type Part struct {
	Poly  int32
	Scale int32    // Plus, Minus, or a place in the tail of the row's By
	Lead  []uint32 // the column of its leading term; empty if that cancels
	Cols  []uint32 // of its tail
}

// The constant scales.
const (
	Plus  = -1
	Minus = -2
)

// Source describes a row.
type Source struct {
	kind sourceKind
	f, g int32
	lcm  packed.ID // of a pair, or the reserved leading monomial
}

type sourceKind int

const (
	whole sourceKind = iota
	reserved
	pair
	product
)

// Whole is the row of f.
func Whole(f int32) Source { return Source{kind: whole, f: f} }

// Reserved is the multiple of f that leads in a monomial, which is kept free of a pivot.
func Reserved(f int32, lead packed.ID) Source { return Source{kind: reserved, f: f, lcm: lead} }

// Pair is the S-polynomial of f and g, whose leading monomials have that lcm.
func Pair(f, g int32, lcm packed.ID) Source { return Source{pair, f, g, lcm} }

// Product is the row of f*g.
func Product(f, g int32) Source { return Source{kind: product, f: f, g: g} }

// RowDegree returns the row's degree before any cancellation.
func (s *Store) RowDegree(src Source) int64 {
	switch src.kind {
	case pair, reserved:
		return s.Degree(src.lcm)
	case product:
		return s.Degree(s.Lead(src.f)) + s.Degree(s.Lead(src.g))
	}
	return s.Degree(s.Lead(src.f))
}

// Uses calls visit on each polynomial that m refers to, perhaps more than once.
func (m *Matrix) Uses(visit func(f int32)) {
	for i := range m.Pivots {
		if f := m.Pivots[i].Poly; f >= 0 {
			visit(f)
		}
	}
	for _, row := range m.Rows {
		for _, part := range row.Parts {
			visit(part.Poly)
		}
		if row.By >= 0 {
			visit(row.By)
		}
	}
}

// Entries returns the number of entries in the pivot rows.
func (m *Matrix) Entries() int { return m.entries }

// WithPivots returns m with more pivots, keyed by free columns. The other free
// columns get a pivot with no tail and a negative Poly.
func (m *Matrix) WithPivots(more map[uint32]Pivot) *Matrix {
	wider := *m
	wider.Pivots = slices.Clip(m.Pivots)
	for c := len(m.Pivots); c < len(m.Monos); c++ {
		p, ok := more[uint32(c)]
		if !ok {
			p.Poly = -1
		}
		p.head, p.bundle = int32(len(p.Cols)), -1
		wider.Pivots = append(wider.Pivots, p)
	}
	return &wider
}
