package fglm

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
)

// Blank returns an empty walk, to read one into.
func Blank() trace.Portable { return &replay{quotient: new(quotient)} }

// Code writes or reads all that Run needs. Of the standard monomials, that is their number.
func (r *replay) Code(c *checkpoint.Codec) {
	checkpoint.List(c, &r.monos, func(*monomial.Mono) { checkpoint.Int(c, new(int)) })
	checkpoint.List(c, &r.products, func(ps *[]*product) {
		checkpoint.List(c, ps, func(p **product) {
			known := product{border: unknown}
			if *p != nil {
				known = **p
			}
			checkpoint.Int(c, &known.border)
			if checkpoint.Raw(c, &known.cols); c.Reading() && known.border != unknown {
				*p = &known
			}
		})
	})
	checkpoint.List(c, &r.walk, func(m *move) {
		checkpoint.Int(c, &m.parent, &m.variable, &m.pivot)
		checkpoint.Raw(c, &m.terms)
	})
}

// unknown is the border of a product that the walk never needed.
const unknown = -2
