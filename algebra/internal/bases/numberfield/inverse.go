package numberfield

import (
	"math/big"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/task"
)

// Inverse returns 1/x modulo an irreducible polynomial. Both have integer coefficients, by rising degree,
// and x is not 0 and of the lower degree. The result is not in lowest terms.
//
// It is Euclid's algorithm on subresultants, whose divisions are exact and take no gcd (Collins 1967).
func Inverse(t *task.Task, minimal, x []*big.Int) rns.Vector {
	d := len(minimal) - 1
	f, g := newRemainder(minimal, d), newRemainder(x, d)
	g.cofactor[0].SetInt64(1)
	lead, h := big.NewInt(1), big.NewInt(1)
	for len(g.value) > 1 {
		gap := len(f.value) - len(g.value)
		f.pseudoReduce(t, g)
		f.divide(new(big.Int).Mul(lead, power(h, gap)))
		lead = new(big.Int).Set(g.value[len(g.value)-1])
		h = new(big.Int).Quo(power(lead, gap), power(h, gap-1))
		f, g = g, f
	}
	return rns.Vector{Num: g.cofactor, Den: g.value[0]}
}

func power(x *big.Int, e int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(e)), nil) }

// remainder is a value that is congruent to a cofactor times x.
type remainder struct{ value, cofactor []*big.Int }

func newRemainder(value []*big.Int, d int) *remainder {
	r := &remainder{make([]*big.Int, len(value)), make([]*big.Int, d)}
	for i, c := range value {
		if r.value[i] = new(big.Int); c != nil {
			r.value[i].Set(c)
		}
	}
	for i := range r.cofactor {
		r.cofactor[i] = new(big.Int)
	}
	r.trim()
	return r
}

func (f *remainder) trim() {
	for f.value[len(f.value)-1].Sign() == 0 {
		f.value = f.value[:len(f.value)-1]
	}
}

func (f *remainder) pseudoReduce(t *task.Task, g *remainder) {
	var product big.Int
	lead := g.value[len(g.value)-1]
	for shift := len(f.value) - len(g.value); shift >= 0; shift-- {
		top := f.value[len(f.value)-1]
		f.value = f.value[:len(f.value)-1]
		for _, pair := range [...][2][]*big.Int{{f.value, g.value}, {f.cofactor, g.cofactor}} {
			for i, c := range pair[0] {
				if t.Check(); i < shift {
					c.Mul(c, lead)
				} else {
					c.Sub(c.Mul(c, lead), product.Mul(top, pair[1][i-shift]))
				}
			}
		}
	}
	f.trim()
}

func (f *remainder) divide(by *big.Int) {
	for _, list := range [...][]*big.Int{f.value, f.cofactor} {
		for _, c := range list {
			c.Quo(c, by)
		}
	}
}
