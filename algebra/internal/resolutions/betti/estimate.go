package betti

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/koszul"
)

// estimate says how many nanoseconds the Koszul complex of a section in some variables may take. It only chooses the route.
type estimate struct {
	module    *graded.Module
	series    monomial.Series
	variables int
}

// The most degrees and the most work that are taken on.
const maxSpan, maxWork = 1000, 1e20

func (e estimate) total(open []place) (work float64) {
	M := e.module
	if !M.IsStandard() || e.variables > koszul.MaxVariables {
		return math.Inf(1)
	}
	low, high := slices.Min(M.Degrees), slices.Min(M.Degrees)
	for _, p := range open {
		high, work = max(high, p.degree-int64(p.level)+2), work+e.extra(p)
	}
	for _, f := range M.Basis {
		high = max(high, M.Degree(M.Ring.Lead(f)))
	}
	if high-low > maxSpan {
		return math.Inf(1)
	}
	for d := low; d <= high; d++ { // the section's basis and its table of products
		monos := monomials(e.variables, d-low) * float64(len(M.Degrees))
		work += monos * (1000 + e.dim(d)*float64(e.variables)*50 + e.dim(d)*monos/10)
	}
	for _, f := range M.Gens { // the powers of the linear forms in it
		d := M.Degree(M.Ring.Lead(f)) - low
		work += 50_000 + 30*float64(min(int64(f.Len()), d))*monomials(e.variables+1, d)*float64(e.variables)
	}
	if work > maxWork {
		return math.Inf(1)
	}
	return work
}

// extra is for one map, without the work that Schreyer's resolution has too. That includes
// the elimination, unless a section makes it dense, and over Q makes its numbers long.
func (e estimate) extra(p place) float64 {
	work := 500 * (e.cells(p) + e.cells(p.below()))
	switch {
	case e.variables == e.module.Variables():
		return work
	case e.module.Ring.P == 0:
		return work + 1e4*e.elimination(p)
	}
	return work + e.elimination(p)
}

// elimination is for one map, of which about half has no pivots at hand.
func (e estimate) elimination(p place) float64 {
	rows, columns := e.cells(p), e.cells(p.below())
	return rows * columns * min(rows, columns) / 1000
}

func (e estimate) cells(p place) float64 {
	return float64(koszul.Sets(e.variables, p.level)) * e.dim(p.degree-int64(p.level))
}

// dim returns that of the section in a degree.
func (e estimate) dim(d int64) (dim float64) {
	for _, term := range e.series {
		c, _ := term.Coefficient.Float64()
		dim += c * monomials(e.variables, d-term.Degree)
	}
	return math.Abs(dim) // a section that does not exist may have a negative one
}

// monomials returns the number of those of degree d in n variables.
func monomials(n int, d int64) float64 {
	if d < 0 || n == 0 && d > 0 {
		return 0
	}
	count := 1.0
	for k := 1; k < n; k++ {
		count = count * float64(d+int64(k)) / float64(k)
	}
	return count
}
