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
const maxSpan, maxWork = 1000, 1e15

func (e estimate) total(open []place) (work float64) {
	M := e.module
	if !M.IsStandard() || e.variables > koszul.MaxVariables {
		return math.Inf(1)
	}
	low, high := slices.Min(M.Degrees), slices.Min(M.Degrees)
	for _, p := range open {
		high, work = max(high, p.degree-int64(p.level)+2), work+e.rank(p)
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
	if work += float64(len(M.Gens)) * 50_000; work > maxWork {
		return math.Inf(1)
	}
	return work
}

// rank is for one map. About half of it is eliminated as a dense matrix.
func (e estimate) rank(p place) float64 {
	d := p.degree - int64(p.level)
	rows, columns := e.cells(p.level, d), e.cells(p.level-1, d+1)
	return 500*(rows+columns) + rows*columns*min(rows, columns)/1000
}

func (e estimate) cells(level int, d int64) float64 {
	return float64(koszul.Sets(e.variables, level)) * e.dim(d)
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
