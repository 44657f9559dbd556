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
// the f*g_i'/g_i over its series is f*g'/g, which has at most f's degree in y. So
// each higher coefficient is a linear equation that the true factors' 0-1 vectors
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
	cofactors := make([]series, len(locals)-1)
	for k := 0; ; k++ {
		l.raise(k + 1)
		for i, g := range l.factors[:len(cofactors)] {
			rest := r.Sub(nil, l.convolution(&cofactors[i], g, k))
			if k < len(f) {
				rest = r.Add(rest, f[k])
			}
			cofactors[i].add(r.Quo(rest, g.rows[0]))
		}
		if degree := len(f) - 1; k <= degree {
			continue
		}
		if solutions = r.restrict(solutions, l.traces(cofactors, k)); len(solutions) == 1 {
			return l.monic[:1]
		}
		if groups := partition(solutions); groups != nil && k > (effort+1)*len(f) {
			return r.Products(locals, groups)
		}
	}
}

// traces returns the coefficient of y^k in f*g'/g for each lifted factor g. They add
// up to that in f', which is 0 for these k, so the last and longest g needs no cofactor.
func (l *lifting) traces(cofactors []series, k int) []upoly.Poly {
	traces := make([]upoly.Poly, len(l.factors))
	last := len(cofactors)
	for i, g := range l.factors[:last] {
		derivative := make(Poly, len(g.rows))
		for j, row := range g.rows {
			derivative[j] = l.Derivative(row)
		}
		traces[i] = l.convolution(&cofactors[i], &series{rows: derivative}, k)
		traces[last] = l.Sub(traces[last], traces[i])
	}
	return traces
}

// restrict returns a basis of the v in the span of the solutions for which the
// sum of the v[i]*traces[i] is zero. Each vector of either basis has a 1 where
// the others have 0.
func (r Ring) restrict(solutions [][]uint64, traces []upoly.Poly) [][]uint64 {
	equation := make([]uint64, len(traces))
	for j := range Poly(traces).Degree() + 1 {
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
