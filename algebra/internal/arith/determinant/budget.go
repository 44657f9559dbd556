package determinant

import (
	"math"
	"math/bits"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// budget is a ring that counts the cost of its products.
//
// The cost of an interpolation is known beforehand, and that of working with polynomials is
// not: it is tiny where they stay sparse. So that goes first, for a part of the other's cost.
type budget struct {
	*poly.Ring
	t    *task.Task
	left float64 // nanoseconds
}

func unlimited(t *task.Task, r *poly.Ring) *budget { return &budget{r, t, math.Inf(1)} }

func before(t *task.Task, r *poly.Ring, plan poly.Interpolation) *budget {
	return &budget{r, t, plan.Cost / 4}
}

// spent reports that the budget has run out, and that results since then mean nothing.
func (b *budget) spent() bool { return b.left < 0 }

func (b *budget) mul(f, g poly.Poly) poly.Poly {
	m, n := float64(f.Len()), float64(g.Len())
	words := float64(f.Bits()/bits.UintSize+1) * float64(g.Bits()/bits.UintSize+1)
	if b.left -= 500 + 200*(m+n) + m*n*(3+words); b.spent() {
		return poly.Poly{}
	}
	return b.Mul(b.t, f, g)
}

// over returns an exact quotient, whose cost is about that of the products before it.
func (b *budget) over(f, g poly.Poly) poly.Poly {
	if b.spent() {
		return poly.Poly{}
	}
	q, _ := b.Quotient(b.t, f, g)
	return q
}
