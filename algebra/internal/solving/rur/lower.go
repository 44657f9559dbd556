package rur

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// lowered is a system with more coordinates, which stand for some powers of the others. They come before the root.
//
// To put fractions into x^e multiplies both their degree and their length by e, while the fraction for x^e itself has the
// same degree, and is mostly little longer. So each x^(2^j) gets its own, and an equation that says it is the square of the one before.
type lowered struct {
	ring   *poly.Ring
	gens   []poly.Poly     // normalized
	powers []monomial.Mono // of the first ring
}

// lower writes the exponents of normalized generators in binary, if their degree is high. The last variable is the root, and stays.
func lower(t *task.Task, r *poly.Ring, gens []poly.Poly) lowered {
	if !isHigh(r, gens) {
		return lowered{r, gens, nil}
	}
	root, degrees := r.N-1, degrees(r, gens)
	var l lowered
	places := make([][]int, root) // of each x^(2^j)
	for v := range places {
		places[v] = []int{v}
		for j := 1; j < bits.Len32(uint32(degrees[v])); j++ {
			power := make(monomial.Mono, r.N)
			power[v] = 1 << j
			places[v], l.powers = append(places[v], root+len(l.powers)), append(l.powers, power)
		}
	}
	n := r.N + len(l.powers)
	s := poly.NewRing(0, n, monomial.DegRevLex(0, n), nil)
	for _, f := range gens {
		l.gens = append(l.gens, s.Normalize(s.Map(t, r, f, func(dst, src monomial.Mono) bool {
			for v, chain := range places {
				for j, at := range chain {
					dst[at] = src[v] >> j & 1
				}
			}
			dst[n-1] = src[root]
			return true
		})))
	}
	for _, chain := range places {
		for j, at := range chain[1:] {
			l.gens = append(l.gens, s.Sub(s.Pow(t, s.Var(chain[j]), 2), s.Var(at)))
		}
	}
	l.ring = s
	return l
}

// isHigh reports whether some generator has a high degree in all but the last variable.
func isHigh(r *poly.Ring, gens []poly.Poly) bool {
	const high = 16
	return slices.ContainsFunc(gens, func(f poly.Poly) bool { return denominators(r, f) >= high })
}

// degrees returns the highest in each variable.
func degrees(r *poly.Ring, gens []poly.Poly) monomial.Mono {
	all := make(monomial.Mono, r.N)
	for _, f := range gens {
		all = all.LCM(r.Degrees(f))
	}
	return all
}

// denominators returns f's degree in all but the last variable, which is the power of Den that clears it.
func denominators(r *poly.Ring, f poly.Poly) (power int) {
	for i := range f.Len() {
		power = max(power, int(r.Mono(f, i)[:r.N-1].Degree()))
	}
	return power
}
