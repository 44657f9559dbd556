package intermediate

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// radical returns that of g's contraction.
//
// Where no initial vanishes, a fibre has g's degree and at most as many points as g. So an ideal
// between g and its radical is the radical once its degree is the number of those points. The
// squarefree parts of the variables' minimal polynomials lead there (Seidenberg).
func (w work) radical(g taped.Generic) basis {
	t, I := w.T, w.View(g.Contraction)
	if g.Degree.Cmp(big.NewInt(1)) == 0 || I.SquarefreeLeads(t) {
		return g.Contraction
	}
	if len(g.Free) == 0 {
		return w.finiteRadical(g)
	}
	bound, at := w.Ring.Complement(g.Free), funcfield.FixedPoint(t, I, I, g.Free)
	if at.Ring.N == len(bound) && !slices.ContainsFunc(at.Values(t, trace.Plain(g.Initials)...), poly.Poly.IsZero) {
		fibre := at.Ideal(t, g.Basis)
		points := variety.Radical(t, fibre).VectorDim(t)
		for i := len(bound) - 1; i >= 0 && g.Degree.Cmp(points) != 0; i-- {
			if isRepeated(t, at.Ring, funcfield.MinimalPolynomial(t, fibre, at.Ring.Complement(nil), at.Ring.Var(i)).Poly) {
				g, _ = w.withSquarefree(g, bound[i])
			}
		}
		if g.Degree.Cmp(points) == 0 {
			return g.Contraction
		}
	}
	// The field is small, or the point special.
	J := variety.Radical(t, w.View(g.Contraction)).Basis(t)
	if len(J) == len(g.Contraction) && slices.EqualFunc(w.Ring.Leads(J), w.Leads(g.Contraction), monomial.Mono.Equal) {
		return g.Contraction
	}
	return trace.Untraced(J)
}

// finiteRadical needs no fibre, since F_p is perfect. It ends early where a variable generates the quotient ring.
// Once one was squarefree, the others likely are too, and the threads share them.
func (w work) finiteRadical(g taped.Generic) basis {
	for v := w.Ring.N - 1; v >= 0; v-- {
		next, degree := w.withSquarefree(g, v)
		switch {
		case next.Degree.Cmp(big.NewInt(degree)) == 0:
			return next.Contraction
		case next.Degree.Cmp(g.Degree) == 0:
			return w.withOthers(g, v)
		}
		g = next
	}
	return g.Contraction
}

// withOthers adds the squarefree parts for the first n variables.
func (w work) withOthers(g taped.Generic, n int) basis {
	I, repeated := w.View(g.Contraction), make([]bool, n)
	w.T.Each(n, func(t *task.Task, v int) {
		repeated[v] = isRepeated(t, w.Ring, funcfield.MinimalPolynomial(t, I, w.Ring.Complement(nil), w.Ring.Var(v)).Poly)
	})
	for v := n - 1; v >= 0; v-- {
		if repeated[v] {
			g, _ = w.withSquarefree(g, v)
		}
	}
	return g.Contraction
}

func isRepeated(t *task.Task, r *poly.Ring, f poly.Poly) bool {
	return slices.ContainsFunc(factor.Squarefree(t, r, f), func(p factor.Power) bool { return p.Exp > 1 })
}

// withSquarefree adds to g the squarefree part of a variable's minimal polynomial, and returns its degree too.
func (w work) withSquarefree(g taped.Generic, v int) (taped.Generic, int64) {
	others := slices.DeleteFunc(w.Ring.Complement(g.Free), func(u int) bool { return u == v })
	minimal := g.Contraction
	if len(others) > 0 {
		minimal = w.Eliminate(minimal, others)
	}
	part := w.Apply(minimal[:1], func(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
		return []poly.Poly{r.Product(t, taped.CoprimeParts(t, r, fs)...)}
	})
	degree := int64(w.Ring.Degrees(part[0].Poly)[v])
	if w.Same(part, minimal[:1]) {
		return g, degree
	}
	if len(g.Free) == 0 && part[0].Len() > 2 && g.Degree.Cmp(big.NewInt(fglm.MaxDimension)) <= 0 {
		part = fglm.Values(w.T, w.Mode, w.Ring, g.Contraction, v, part)
	}
	return w.Over(w.Extend(g.Contraction, part...), g.Free), degree
}
