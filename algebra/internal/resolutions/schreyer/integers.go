package schreyer

import (
	"math/big"
	"math/bits"

	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Over Q the complex works modulo a prime p, and needs a monic basis of small integers. Take each residue as the integer
// nearest to 0. A reduction is an equation for each column, and that holds over Z too if the sum of the multipliers'
// sizes times the largest coefficient below is less than p.

// measure returns the size of a tail's largest coefficient over Q, and fails unless those are certain.
func (c *Complex) measure(values []uint64) (largest int64) {
	if !c.overQ() {
		return 0
	}
	room := int64(c.field.P-1)/max(c.largest, 1) - 1
	for _, x := range values {
		size := int64(min(x, c.field.P-x))
		if largest, room = max(largest, size), room-size; room < 0 {
			task.Fail(ErrIntegers)
		}
	}
	return largest
}

func (c *Complex) overQ() bool { return c.module.Ring.P == 0 }

// residues returns an element of the basis modulo the prime, and fails unless that tells its coefficients.
func (c *Complex) residues(f poly.Poly) poly.Poly {
	if f.Num[0].BitLen() > 1 || f.Bits() > bits.Len64(c.field.P)-2 {
		task.Fail(ErrIntegers)
	}
	return c.module.Ring.Modulo(c.field.P).Project(f)
}

// integers returns the entries over Q of a row whose tail has been measured.
func (c *Complex) integers(row matrix.Sparse) (entries []*big.Rat) {
	for _, x := range row.Values {
		entries = append(entries, big.NewRat(c.field.Symmetric(x), 1))
	}
	return entries
}
