package primary

import (
	"cmp"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// series returns the numerator of the Hilbert series of I's leading ideal.
func series(t *task.Task, I *ideal.Ideal) monomial.Series {
	return monomial.Hilbert(t, I.Leads(t), monomial.Ones(I.Ring.N))
}

// degree returns the sum of length times degree over I's components of top dimension.
func degree(t *task.Task, I *ideal.Ideal) *big.Int {
	return series(t, I).Multiplicity(I.Ring.N - I.Dim(t))
}

// inside reports whether I lies in J. Most pairs are told apart by their leading ideals.
func inside(t *task.Task, I, J *ideal.Ideal) bool {
	leads := J.Leads(t)
	if slices.ContainsFunc(I.Leads(t), func(m monomial.Mono) bool { return !m.In(leads) }) {
		return false
	}
	return J.Has(t, I.Basis(t)...)
}

// has reports whether the nonzero f lies in I. Its leading monomial mostly tells.
func has(t *task.Task, I *ideal.Ideal, f poly.Poly) bool {
	return I.Ring.Lead(f).In(I.Leads(t)) && I.Has(t, f)
}

// squarefreeLeads reports whether I's leading ideal is radical, in which case so is I.
func squarefreeLeads(t *task.Task, I *ideal.Ideal) bool {
	return !slices.ContainsFunc(I.Leads(t), func(m monomial.Mono) bool { return slices.Max(m) > 1 })
}

// plainlyUnmixed reports whether the proper ideal I is zero-dimensional or given
// as a complete intersection. Then all its associated primes have one dimension.
func plainlyUnmixed(t *task.Task, I *ideal.Ideal) bool {
	dim := I.Dim(t)
	return dim == 0 || len(shorterList(t, I)) == I.Ring.N-dim
}

// shorterList returns I's nonzero generators or its basis, whichever are fewer.
func shorterList(t *task.Task, I *ideal.Ideal) []poly.Poly {
	if gens := poly.Nonzero(I.Gens); len(gens) < len(I.Basis(t)) {
		return gens
	}
	return I.Basis(t)
}

// meet returns the intersection of one or more ideals.
func meet(t *task.Task, ideals []*ideal.Ideal) *ideal.Ideal {
	if len(ideals) == 1 {
		return ideals[0]
	}
	half := len(ideals) / 2
	return meet(t, ideals[:half]).Intersect(t, meet(t, ideals[half:]))
}

// invert returns I:(f_1 ... f_k)^inf. Variables are taken together.
func invert(t *task.Task, I *ideal.Ideal, fs []poly.Poly) *ideal.Ideal {
	r := I.Ring
	variables, others := r.One(), []poly.Poly(nil)
	for _, f := range fs {
		if f.Len() == 1 {
			variables = r.Mul(t, variables, f)
		} else {
			others = append(others, f)
		}
	}
	for _, f := range slices.Insert(others, 0, variables) {
		if !r.IsConstant(f) && !I.IsUnit(t) {
			I = I.Saturate(t, ideal.New(r, f))
		}
	}
	return I
}

// simpler orders polynomials by degree and then by length.
func simpler(r *poly.Ring) func(f, g poly.Poly) int {
	return func(f, g poly.Poly) int {
		return cmp.Or(cmp.Compare(r.Degree(f), r.Degree(g)), f.Len()-g.Len(), r.Compare(f, g))
	}
}

// sortBy puts items in the fixed order of their ideals: by falling dimension, then by basis.
func sortBy[T any](t *task.Task, items []T, key func(T) *ideal.Ideal) {
	dims := map[*ideal.Ideal]int{}
	for _, item := range items {
		dims[key(item)] = key(item).Dim(t)
	}
	slices.SortFunc(items, func(a, b T) int {
		t.Check()
		I, J := key(a), key(b)
		return cmp.Or(dims[J]-dims[I], slices.CompareFunc(I.Basis(t), J.Basis(t), I.Ring.Compare))
	})
}

// complement returns the variables of r that are not among the sorted vars.
func complement(r *poly.Ring, vars []int) []int {
	var others []int
	for v := range r.N {
		if _, found := slices.BinarySearch(vars, v); !found {
			others = append(others, v)
		}
	}
	return others
}

// variables returns the given variables as polynomials.
func variables(r *poly.Ring, vars []int) []poly.Poly {
	fs := make([]poly.Poly, len(vars))
	for i, v := range vars {
		fs[i] = r.Var(v)
	}
	return fs
}

// subring returns the ring under dp in the given variables of r.
func subring(r *poly.Ring, vars []int) *poly.Ring {
	var names []string
	for _, v := range vars {
		if v < len(r.Names) {
			names = append(names, r.Names[v])
		}
	}
	return poly.NewRing(r.P, len(vars), monomial.DegRevLex(0, len(vars)), names)
}
