package presented

import (
	"math"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/betti"
	"diq/algebra/internal/task"
)

// Betti counts by degree the generators of each free module, up to the one that map n starts from, in
// a resolution with no unit entries. The unit vectors of F have the given degrees. If the module is not graded
// by them, a column's degree is its highest, or in a local ring its lowest.
func (R *Resolution) Betti(t *task.Task, degrees []int64, n int) (table []map[int64]int) {
	M, s := R.module, R.module.Ring.scalars
	if G, ok := M.graded(t, degrees, R.weights); ok && t.Route != task.Direct {
		if table, ok := betti.Numbers(t, G, n); ok {
			return table
		}
	}
	if relations, kept := M.Prune(t); len(kept) == 0 {
		return nil
	} else if len(kept) < len(degrees) {
		R, degrees = s.Module(t, len(kept), relations).Resolve(R.weights), poly.Gather(degrees, kept)
	}
	if t.Route == task.Direct {
		R = &Resolution{module: R.module, weights: R.weights, plain: true}
	}
	table = append(table, count(degrees))
	for _, N := range R.Maps(t, n) {
		var next []int64
		for _, entries := range N.Columns(t) {
			next = append(next, s.columnDegree(entries, degrees, R.weights))
		}
		table, degrees = append(table, count(next)), next
	}
	return table
}

func count(degrees []int64) map[int64]int {
	counts := map[int64]int{}
	for _, d := range degrees {
		counts[d]++
	}
	return counts
}

// columnDegree returns the highest degree of a nonzero column's terms, or in a local ring the lowest.
func (r *Ring) columnDegree(entries []Poly, degrees, w []int64) int64 {
	low, high := int64(math.MaxInt64), int64(math.MinInt64)
	for i, f := range entries {
		for k := range f.Len() {
			d := degrees[i] + r.Mono(f, k).Weight(w)
			low, high = min(low, d), max(high, d)
		}
	}
	if r.IsLocal() {
		return low
	}
	return high
}
