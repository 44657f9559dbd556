// Package graded has graded modules over Q and F_p by their presentations, and the ways to make
// one smaller that keep its Betti numbers.
package graded

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Module is a free module modulo a homogeneous submodule.
type Module struct {
	Ring    *poly.Ring  // tagged, under dp
	Basis   []poly.Poly // the submodule's reduced one
	Gens    []poly.Poly // elements of it that most likely generate it
	Weights []int64     // of the variables after the tags
	Degrees []int64     // of the unit vectors
}

// Variables returns their number, without the tags.
func (M *Module) Variables() int { return len(M.Weights) }

// IsStandard reports whether each variable has degree 1.
func (M *Module) IsStandard() bool { return slices.Equal(M.Weights, monomial.Ones(M.Variables())) }

// Degree returns that of a monomial with a unit vector.
func (M *Module) Degree(m monomial.Mono) int64 {
	return M.Degrees[m[0]] + m[poly.Tags:].Weight(M.Weights)
}

// Modulo returns the module modulo a prime that is permissible for the basis.
func (M *Module) Modulo(p uint64) *Module {
	N := *M
	N.Ring = M.Ring.Modulo(p)
	N.Basis = poly.Each(M.Basis, func(f poly.Poly) poly.Poly { return N.Ring.Monic(N.Ring.Project(f)) })
	// The generators may have any denominators, and at most primes the basis's elements of their degrees do as well.
	degrees := map[int64]bool{}
	for _, f := range M.Gens {
		degrees[M.Degree(M.Ring.Lead(f))] = true
	}
	N.Gens = slices.DeleteFunc(slices.Clone(N.Basis), func(f poly.Poly) bool { return !degrees[N.Degree(N.Ring.Lead(f))] })
	return &N
}

// Series returns the numerator of the Hilbert series.
func (M *Module) Series(t *task.Task) (sum monomial.Series) {
	w := append(make([]int64, poly.Tags), M.Weights...)
	for i, leads := range M.Ring.ByUnit(M.Ring.Leads(M.Basis)) {
		sum = sum.Plus(M.Degrees[i], monomial.Hilbert(t, leads, w))
	}
	return sum
}

// Codim returns the codimension, and 0 for the zero module.
func (M *Module) Codim(t *task.Task) int {
	codim := -1
	for _, leads := range M.Ring.ByUnit(M.Ring.Leads(M.Basis)) {
		if free, proper := monomial.Independent(t, M.Ring.N, leads); proper && (codim < 0 || M.Ring.N-len(free) < codim) {
			codim = M.Ring.N - len(free)
		}
	}
	return max(codim, 0)
}
