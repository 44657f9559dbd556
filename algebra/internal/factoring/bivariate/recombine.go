package bivariate

import (
	"slices"

	"diq/algebra/internal/factoring/upoly"
)

// Pattern returns the likely monic images at y = 0 of the irreducible factors of f that
// involve x. There f is separable and keeps its degree in x. It is certain that f has
// no more such factors than Pattern returns, and with enough effort it has as many.
//
// The factors g_i at y = 0 lift to power series. For a true factor g the sum of
// the f*g_i'/g_i over its series is f*g'/g, and x times that lies in f's Newton polygon. So
// each coefficient above it is a linear equation that the true factors' 0-1 vectors
// satisfy, and their number is at most the dimension of the solutions. By the
// precision 2*deg_x*deg_y no other solution is left (Belabas, van Hoeij, Klueners
// and Steel), and nearly always much sooner.
func (r Ring) Pattern(f Poly, effort int) []upoly.Poly {
	locals := r.Factor(f[0])
	if len(locals) == 1 || len(f) == 1 {
		return locals
	}
	slices.SortStableFunc(locals, func(g, h upoly.Poly) int { return len(g) - len(h) })
	l := r.newLifting(f, locals)
	solutions := make([][]uint64, len(locals))
	for i := range solutions {
		solutions[i] = make([]uint64, len(locals))
		solutions[i][i] = 1
	}
	cofactors, derivatives := make([]series, len(locals)-1), make([]series, len(locals)-1)
	bounds, calm := f.heights()[1:], 0
	for k := 0; ; k++ {
		l.raise(k + 1)
		for i, g := range l.factors[:len(cofactors)] {
			rest := r.Sub(nil, l.convolution(&cofactors[i], g, k))
			if k < len(f) {
				rest = r.Add(rest, f[k])
			}
			cofactors[i].add(r.Quo(rest, g.rows[0]))
			derivatives[i].add(r.Derivative(g.rows[k]))
		}
		var powers []int
		for j, bound := range bounds {
			if k > bound {
				powers = append(powers, j)
			}
		}
		// A few powers of x mostly tell all, long before the others are of use.
		const fewestPowers, patience = 4, 6
		if k < len(f) && (effort > 0 || len(powers) < fewestPowers) {
			continue
		}
		before := len(solutions)
		if solutions = r.restrict(solutions, l.traces(cofactors, derivatives, k), powers); len(solutions) == 1 {
			return l.monic[:1]
		}
		if calm++; len(solutions) < before {
			calm = 0
		}
		if groups := partition(solutions); groups != nil && (k > max(effort, 1)*len(f) || effort == 0 && calm >= patience) {
			return r.Products(locals, groups)
		}
	}
}

// heights returns for each power of x the highest power of y within f's Newton polygon.
func (f Poly) heights() []int {
	heights := make([]int, f.Degree()+1)
	for j, row := range f {
		for i, c := range row {
			if c != 0 {
				heights[i] = j
			}
		}
	}
	var corners []int
	for i, h := range heights {
		for n := len(corners); n >= 2; n-- {
			a, b := corners[n-2], corners[n-1]
			if (heights[b]-heights[a])*(i-a) > (h-heights[a])*(b-a) {
				break
			}
			corners = corners[:n-1]
		}
		corners = append(corners, i)
	}
	for n, b := range corners[1:] {
		for a, i := corners[n], corners[n]+1; i < b; i++ {
			heights[i] = (heights[a]*(b-i) + heights[b]*(i-a)) / (b - a)
		}
	}
	return heights
}

// traces returns the coefficient of y^k in f*g'/g for each lifted factor g. They add up to that
// in f', which is 0 where they count, so the last and longest g needs no cofactor.
func (l *lifting) traces(cofactors, derivatives []series, k int) []upoly.Poly {
	traces, last := make([]upoly.Poly, len(l.factors)), len(cofactors)
	for i := range last {
		traces[i] = l.convolution(&cofactors[i], &derivatives[i], k)
		traces[last] = l.Sub(traces[last], traces[i])
	}
	return traces
}

// restrict returns a basis of the v in the span of the solutions for which the
// sum of the v[i]*traces[i] lacks those powers of x. Each vector of either basis
// has a 1 where the others have 0.
func (r Ring) restrict(solutions [][]uint64, traces []upoly.Poly, powers []int) [][]uint64 {
	equation := make([]uint64, len(traces))
	for _, j := range powers {
		r.T.Check()
		for i, trace := range traces {
			equation[i] = trace.Coef(j)
		}
		at := slices.IndexFunc(solutions, func(v []uint64) bool { return r.F.Dot(v, equation) != 0 })
		if at < 0 {
			continue
		}
		pivot := r.F.Scaled(solutions[at], r.F.Neg(r.F.Inv(r.F.Dot(solutions[at], equation))))
		solutions = slices.Delete(solutions, at, at+1)
		for _, v := range solutions {
			r.F.AddMul(v, pivot, r.F.Dot(v, equation))
		}
	}
	return solutions
}

// partition returns the vectors' supports if they are disjoint, and else nil.
func partition(vectors [][]uint64) [][]int {
	groups, used := make([][]int, len(vectors)), make([]bool, len(vectors[0]))
	for k, v := range vectors {
		for i, c := range v {
			if c == 0 {
				continue
			}
			if used[i] {
				return nil
			}
			groups[k], used[i] = append(groups[k], i), true
		}
	}
	return groups
}
