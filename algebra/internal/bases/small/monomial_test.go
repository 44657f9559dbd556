package small

import (
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
)

// Each variable of each layout has a field of its own, with a guard.
func TestEachFieldIsGuarded(t *testing.T) {
	for n := 2; n <= 50; n++ {
		orders := []monomial.Order{
			monomial.DegRevLex(0, n), monomial.Lex(0, n), monomial.WeightedRevLex(0, slices.Repeat([]int64{1000}, n)),
			slices.Concat(monomial.DegRevLex(0, n/2), monomial.DegRevLex(n/2, n)),
		}
		for k, order := range orders {
			for summands := range 3 {
				var l layout
				if !l.set(n, order, summands) {
					continue
				}
				for v, x := range l.units {
					if l.flags(x.and(l.exponents).times(1<<(l.width-1))) == 0 {
						t.Fatalf("%d variables, ordering %d, %d summands: variable %d overflows unseen", n, k, summands, v)
					}
					for w, y := range l.units {
						if l.divides(x, y) != (v == w) || l.compare(x, y) != order.Compare(variable(n, v), variable(n, w)) {
							t.Fatalf("%d variables, ordering %d, %d summands: variables %d and %d are confused", n, k, summands, v, w)
						}
					}
				}
			}
		}
	}
}

func variable(n, v int) monomial.Mono {
	m := make(monomial.Mono, n)
	m[v] = 1
	return m
}
