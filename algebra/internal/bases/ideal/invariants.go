package ideal

import (
	"cmp"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Leads returns the minimal generators of the leading ideal.
func (I *Ideal) Leads(t *task.Task) []monomial.Mono { return I.Ring.Leads(I.Basis(t.Quiet())) }

// IsZero reports whether I is 0.
func (I *Ideal) IsZero() bool { return len(poly.Nonzero(numberfield.Strip(I.Ring, I.Gens))) == 0 }

// IsUnit reports whether I is the whole ring.
func (I *Ideal) IsUnit(t *task.Task) bool {
	leads := I.anyOrder(t).Leads(t)
	return len(leads) == 1 && leads[0].Degree() == 0
}

// Dim returns the Krull dimension of R/I, and -1 for the unit ideal.
func (I *Ideal) Dim(t *task.Task) int {
	J := I.anyOrder(t)
	if dim, ok := J.own.dim.Get(t); ok {
		return dim
	}
	vars, proper := monomial.Independent(t, I.Ring.N, J.Leads(t))
	if !proper {
		return -1
	}
	return J.own.dim.Set(t, len(vars))
}

// VectorDim returns the dimension of R/I as a vector space, or nil if it is infinite.
func (I *Ideal) VectorDim(t *task.Task) *big.Int {
	return monomial.CountStandard(t, I.Ring.N, I.anyOrder(t).Leads(t))
}

// Terms counts those of I's basis.
func (I *Ideal) Terms(t *task.Task) (n int) {
	for _, f := range I.Basis(t) {
		n += f.Len()
	}
	return n
}

// The rest is for ideals under dp.

// Series returns the numerator of the Hilbert series of I's leading ideal.
func (I *Ideal) Series(t *task.Task) monomial.Series {
	if series, ok := I.own.series.Get(t); ok {
		return series
	}
	return I.own.series.Set(t, monomial.Hilbert(t, I.Leads(t), monomial.Ones(I.Ring.N)))
}

// Degree returns the sum of length times degree over I's components of top dimension.
func (I *Ideal) Degree(t *task.Task) *big.Int {
	return I.Series(t).Multiplicity(I.Ring.N - I.Dim(t))
}

// SquarefreeLeads reports whether I's leading ideal is radical, in which case so is I.
func (I *Ideal) SquarefreeLeads(t *task.Task) bool {
	n := I.Ring.Ground().N
	return !slices.ContainsFunc(I.Leads(t), func(m monomial.Mono) bool { return slices.ContainsFunc(m[:n], func(e int32) bool { return e > 1 }) })
}

// PlainlyUnmixed reports whether the proper ideal I is zero-dimensional or given
// as a complete intersection. Then all its associated primes have one dimension.
func (I *Ideal) PlainlyUnmixed(t *task.Task) bool {
	dim := I.Dim(t)
	return dim == 0 || len(I.ShorterList(t)) == I.Ring.N-dim
}

// ShorterList returns I's nonzero generators or its basis, whichever are fewer.
func (I *Ideal) ShorterList(t *task.Task) []poly.Poly {
	if gens := poly.Nonzero(I.Gens); len(gens) < len(I.Basis(t)) {
		return gens
	}
	return I.Basis(t)
}

// IsMonomial reports whether monomials generate I.
func (I *Ideal) IsMonomial(t *task.Task) bool {
	return !slices.ContainsFunc(I.Basis(t), func(f poly.Poly) bool { return f.Len() > 1 })
}

// IsHomogeneous reports whether forms generate I.
func (I *Ideal) IsHomogeneous(t *task.Task) bool {
	ones := monomial.Ones(I.Ring.Ground().N)
	return !slices.ContainsFunc(I.Basis(t), func(f poly.Poly) bool { return !I.Ring.IsHomogeneous(f, ones) })
}

// SortBy puts items in the fixed order of their ideals: by falling dimension, then by basis.
func SortBy[T any](t *task.Task, items []T, key func(T) *Ideal) {
	dims := map[*Ideal]int{}
	for _, item := range items {
		dims[key(item)] = key(item).Dim(t)
	}
	slices.SortFunc(items, func(a, b T) int {
		t.Check()
		I, J := key(a), key(b)
		return cmp.Or(dims[J]-dims[I], slices.CompareFunc(I.Basis(t), J.Basis(t), I.Ring.Compare))
	})
}

// IsKnownFinite reports whether a basis is at hand, and shows the dimension to be at most 0.
func (I *Ideal) IsKnownFinite(t *task.Task) bool {
	_, known := I.graded.Get(t)
	return known && I.Dim(t) <= 0
}
