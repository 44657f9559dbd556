package interp

import (
	"maps"
	"slices"

	"diq/algebra"
)

// Degrees of polynomials and vectors, and the Betti numbers that count by them.

// degreeWeights returns the weights by which Singular takes degrees in r.
func degreeWeights(r *algebra.Ring) (weights []int) {
	for _, b := range r.Blocks() {
		switch {
		case b.Kind == algebra.ExtraWeight:
			weights = append(weights, b.Weights...)
			return append(weights, make([]int, r.NumVariables()-len(weights))...)
		case b.Weights != nil:
			weights = append(weights, b.Weights[:b.Size]...)
		default:
			weights = append(weights, slices.Repeat([]int{1}, b.Size)...)
		}
	}
	return weights
}

// grading returns the ring's weights if they are positive, and else 1 for each variable.
func grading(r *algebra.Ring) []int {
	if weights := degreeWeights(r); slices.Min(weights) > 0 {
		return weights
	}
	return slices.Repeat([]int{1}, r.NumVariables())
}

// unitDegrees returns those that were set, or else the least that make M homogeneous, or else nil.
func (in *Interpreter) unitDegrees(M *Module) []int {
	if M.degrees != nil {
		return M.degrees
	}
	return must(M.Algebra(in.context()).Degrees(in.context(), grading(M.ring)))
}

// generatorDegrees returns for each generator the highest degree of a term, or in a local ring the lowest. That of 0 is 0.
func (in *Interpreter) generatorDegrees(M *Module, units []int) (degrees []int) {
	weights, extreme := grading(M.ring), slices.Max[[]int]
	if M.ring.IsLocal() {
		extreme = slices.Min
	}
	for _, v := range M.Generators() {
		all := in.termDegrees(v, weights, units)
		if all == nil {
			all = []int{0}
		}
		degrees = append(degrees, extreme(all))
	}
	return degrees
}

func (in *Interpreter) termDegrees(v Vector, weights, units []int) (degrees []int) {
	if len(v.entries) > len(units) {
		failf("the maps do not fit: a vector has %d entries, and the map before it %s", len(v.entries), count(len(units), "column"))
	}
	for i, f := range v.entries {
		for k := range f.Len() {
			in.check()
			d := units[i]
			for x, e := range f.Exponents(k) {
				d += e * weights[x]
			}
			degrees = append(degrees, d)
		}
	}
	return degrees
}

// isGradedBy reports whether M's generators are homogeneous if the unit vectors have these degrees.
func (in *Interpreter) isGradedBy(M *Module, units []int) bool {
	weights := grading(M.ring)
	return len(units) == M.rank && !slices.ContainsFunc(M.Generators(), func(v Vector) bool {
		return len(slices.Compact(in.termDegrees(v, weights, units))) > 1
	})
}

// bettiNumbers counts the unit vectors of each free module by degree: those of the maps as they are,
// or those of a minimal resolution.
func (in *Interpreter) bettiNumbers(R resolution, minimal bool) []map[int]int {
	first := in.module(R.first)
	degrees := in.unitDegrees(first)
	if minimal && R.found != nil {
		return must(R.found.Betti(in.context(), degrees))
	}
	if R.countable(in) {
		return in.withGivenGenerators(R, degrees)
	}
	if degrees == nil {
		degrees = make([]int, first.rank)
	}
	table := []map[int]int{{}}
	for _, d := range degrees {
		table[0][d]++
	}
	all := R.maps(in, -1)
	for i, M := range all {
		next := in.generatorDegrees(M, degrees)
		table = append(table, map[int]int{})
		for j, v := range M.Generators() {
			if len(v.entries) > 0 || i+1 < len(all) { // the next map cancels a column of zeros
				table[i+1][next[j]]++
			}
		}
		for d := range table[i+1] {
			if minimal {
				rank := in.constantRank(M, degrees, next, d)
				table[i][d], table[i+1][d] = table[i][d]-rank, table[i+1][d]-rank
			}
		}
		degrees = next
	}
	return table
}

// countable reports whether the sizes of maps that start from given generators follow from the Betti numbers.
func (R resolution) countable(in *Interpreter) bool {
	first := in.module(R.first)
	return R.found != nil && R.given && R.length != 1 && R.owner().Relations().Len() == 0 &&
		first.size() == len(first.Generators()) && in.unitDegrees(first) != nil
}

// withGivenGenerators needs no maps. Each generator beyond the minimal ones cancels a unit vector
// of its degree, or else adds a syzygy of that degree, which has none of its own.
func (in *Interpreter) withGivenGenerators(R resolution, degrees []int) []map[int]int {
	minimal := must(R.found.Betti(in.context(), degrees))
	table := make([]map[int]int, max(len(minimal), 3))
	for i := range table {
		table[i] = map[int]int{}
	}
	for i, column := range minimal {
		for d, n := range column {
			if i == 1 {
				n = -n
			}
			table[max(i, 2)][d] += n
		}
	}
	for _, d := range degrees {
		table[0][d]++
		table[2][d]--
	}
	for _, d := range in.generatorDegrees(in.module(R.first), degrees) {
		table[1][d]++
		table[2][d]++
	}
	if totalsOf(table)[2] == 0 {
		return table[:2]
	}
	return table
}

// constantRank is that of the constant entries of M between the unit vectors of degree d. So many cancel on each side.
func (in *Interpreter) constantRank(M *Module, rows, columns []int, d int) int {
	var block []Vector
	for j, v := range M.Generators() {
		if columns[j] != d {
			continue
		}
		constants := cloned(v.entries)
		for i, f := range constants {
			constants[i] = must(f.Rewrite(in.context(), func(exponents []int) bool { return rows[i] == d && slices.Max(exponents) == 0 }))
		}
		block = append(block, NewVector(M.ring, constants...))
	}
	return must(NewModule(M.ring, M.rank, block...).Algebra(in.context()).Interreduce(in.context())).Len()
}

func totalsOf(table []map[int]int) []int {
	totals := make([]int, len(table))
	for i, column := range table {
		for _, n := range column {
			totals[i] += n
		}
	}
	return totals
}

// betti lays the numbers out with degree i+j in column i and row j, from the first row that has any.
func (in *Interpreter) betti(v Value, minimal bool) Value {
	table := in.bettiNumbers(v.(resolution), minimal)
	var rows []int
	cols := 1
	for i, column := range table {
		maps.DeleteFunc(column, func(_, n int) bool { return n == 0 })
		for d := range column {
			rows, cols = append(rows, d-i), i+1
		}
	}
	if rows == nil {
		rows = []int{0}
	}
	shift := slices.Min(rows)
	grid := NewGrid(slices.Max(rows)-shift+1, cols, 0)
	for i, column := range table {
		for d, n := range column {
			grid.Entries[(d-i-shift)*cols+i] = n
		}
	}
	return withRowShift(IntMat{grid}, shift)
}
