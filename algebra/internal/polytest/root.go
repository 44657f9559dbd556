package polytest

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

// Rooted returns a ring over Q with a root a of a normalized polynomial, and that polynomial.
func Rooted(variables string, order monomial.Order, minimal string) (*poly.Ring, poly.Poly) {
	flat := Ring(0, variables+",a")
	m := Parse(flat, minimal)
	root := make([]*big.Int, flat.Degree(m)+1)
	for e := range root {
		root[e] = new(big.Int)
	}
	for i, c := range m.Num {
		root[flat.Mono(m, i).Degree()] = c
	}
	return flat.Wider(flat.N-1, order).Adjoin(root), m
}
