package factor

import (
	"cmp"
	"slices"

	"diq/algebra/internal/poly"
)

// point is one of the plane. Those here span at most maxSpan, so that no cross
// product overflows.
type point struct{ x, y int64 }

const maxSpan = 1 << 30

func (a point) plus(k int64, b point) point { return point{a.x + k*b.x, a.y + k*b.y} }
func (a point) cross(b point) int64         { return a.x*b.y - a.y*b.x }

// edge is a side of a lattice polygon: length times a primitive step.
type edge struct {
	step   point
	length int64
}

// indecomposable reports whether it can show a plain f irreducible from its exponents
// alone, which works for most sparse polynomials of any degree.
//
// A product's Newton polytope is the sum of its factors' (Ostrowski), and so is its
// shadow under a linear map to the plane. If a corner of the shadow comes from a single
// term, only a monomial's shadow can be a point. So it is enough that the shadow is no
// sum of two lattice polygons other than points (Gao 2001).
func (r ring) indecomposable(f poly.Poly) bool {
	const maxTerms = 1 << 14 // the sort cannot be cancelled
	f = r.packed(f)
	degree, tries, budget := r.Degree(f), 2, int64(1<<10)
	if degree > 100 {
		tries, budget = 24, 1<<16
	}
	vars := r.Degrees(f).Support()
	if len(vars) < 2 || degree > maxSpan || f.Len() > maxTerms {
		return false
	}
	if len(vars) == 2 { // the polygon itself tells the most
		tries = 1
	}
	reach, random := min(1<<10, maxSpan/degree)+1, r.t.Rand()
	images, shadow := make([]point, len(vars)), make([]point, f.Len())
	for range tries {
		r.t.Check()
		for j := range images {
			images[j] = point{random.Int64N(reach), random.Int64N(reach)}
		}
		if len(vars) == 2 {
			images = []point{{1, 0}, {0, 1}}
		}
		for i := range shadow {
			shadow[i] = point{}
			for j, v := range vars {
				shadow[i] = shadow[i].plus(int64(f.Exp[i*r.N+v]), images[j])
			}
		}
		slices.SortFunc(shadow, func(a, b point) int { return cmp.Or(cmp.Compare(a.x, b.x), cmp.Compare(a.y, b.y)) })
		if shadow[0] != shadow[1] && hasNoSummand(hull(shadow), budget) {
			return true
		}
	}
	return false
}

// hull returns the edges of the convex hull of sorted points, which it reorders.
func hull(points []point) (edges []edge) {
	for range 2 {
		var chain []point
		for _, p := range points {
			for n := len(chain); n >= 2 && chain[n-1].plus(-1, chain[n-2]).cross(p.plus(-1, chain[n-1])) <= 0; n-- {
				chain = chain[:n-1]
			}
			chain = append(chain, p)
		}
		for i, p := range chain[1:] {
			side := p.plus(-1, chain[i])
			length := gcd(max(side.x, -side.x), max(side.y, -side.y))
			edges = append(edges, edge{point{side.x / length, side.y / length}, length})
		}
		slices.Reverse(points)
	}
	return edges
}

// hasNoSummand reports whether it can show, within a budget of cases, that the only
// closed paths made of parts of the edges are the empty and the whole one. It tries
// all parts of the short edges, and solves for those of two long ones.
func hasNoSummand(edges []edge, budget int64) bool {
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(b.length, a.length) })
	at := slices.IndexFunc(edges, func(e edge) bool { return e.step.cross(edges[0].step) != 0 })
	if at < 0 {
		return edges[0].length == 1
	}
	a, b := edges[0], edges[at]
	short := slices.Delete(edges, at, at+1)[1:]
	for _, e := range short {
		if budget /= e.length + 1; budget == 0 {
			return false
		}
	}
	return closedPaths(a, b, short, point{}) == 2
}

// closedPaths counts the ways back to the origin from a point along parts of the edges.
func closedPaths(a, b edge, others []edge, from point) (count int) {
	if len(others) > 0 {
		for k := range others[0].length + 1 {
			count += closedPaths(a, b, others[1:], from.plus(k, others[0].step))
		}
		return count
	}
	area := a.step.cross(b.step)
	fits := func(numerator int64, e edge) bool {
		k := numerator / area
		return k*area == numerator && 0 <= k && k <= e.length
	}
	if fits(b.step.cross(from), a) && fits(from.cross(a.step), b) {
		return 1
	}
	return 0
}
