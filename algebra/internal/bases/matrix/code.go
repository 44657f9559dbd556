package matrix

import (
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/checkpoint"
)

// Code writes or reads all of m that linear algebra needs. Of the monomials, that is their number.
func (m *Matrix) Code(c *checkpoint.Codec) {
	if c.Reading() {
		checkpoint.Raw(c, &m.Monos)
	} else {
		blank := make([]packed.ID, len(m.Monos))
		checkpoint.Raw(c, &blank)
	}
	checkpoint.List(c, &m.Pivots, func(p *Pivot) {
		c.Shared(&p.Cols)
		checkpoint.Int(c, &p.Poly, &p.head, &p.bundle)
	})
	checkpoint.List(c, &m.Rows, func(row *Row) {
		checkpoint.Int(c, &row.By)
		checkpoint.List(c, &row.Parts, func(p *Part) {
			checkpoint.Int(c, &p.Poly, &p.Scale)
			checkpoint.Raw(c, &p.Lead)
			c.Shared(&p.Cols)
		})
	})
	checkpoint.Raw(c, &m.bundles)
	checkpoint.Int(c, &m.entries)
}
