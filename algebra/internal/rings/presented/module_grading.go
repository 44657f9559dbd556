package presented

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/task"
)

// Grade returns the least degrees of the unit vectors, none negative, that make the
// columns homogeneous under the weights w, if there are any.
func (r *Ring) Grade(rank int, columns [][]Poly, w []int64) ([]int64, bool) {
	type link struct {
		to   int
		rise int64
	}
	links := make([][]link, rank)
	for _, entries := range columns {
		first := slices.IndexFunc(entries, func(f Poly) bool { return !f.IsZero() })
		for i, f := range entries {
			if !r.IsHomogeneous(f, w) {
				return nil, false
			}
			if !f.IsZero() {
				rise := r.Lead(entries[first]).Weight(w) - r.Lead(f).Weight(w)
				links[first], links[i] = append(links[first], link{i, rise}), append(links[i], link{first, -rise})
			}
		}
	}
	degrees, seen := make([]int64, rank), make([]bool, rank)
	for start := range rank {
		if seen[start] {
			continue
		}
		reached := []int{start}
		seen[start] = true
		for k := 0; k < len(reached); k++ {
			for _, l := range links[reached[k]] {
				if d := degrees[reached[k]] + l.rise; !seen[l.to] {
					seen[l.to], degrees[l.to], reached = true, d, append(reached, l.to)
				} else if degrees[l.to] != d {
					return nil, false
				}
			}
		}
		least := slices.Min(poly.Gather(degrees, reached))
		for _, i := range reached {
			degrees[i] -= least
		}
	}
	return degrees, true
}

// grading returns the function that measures degrees under the weights w, and whether fs are homogeneous.
func (r *Ring) grading(t *task.Task, fs []Poly, w []int64) (degree func(Poly) int64, ok bool) {
	if r.scalars == nil {
		return func(f Poly) int64 { return r.Lead(f).Weight(w) }, !slices.ContainsFunc(fs, func(f Poly) bool { return !r.IsHomogeneous(f, w) })
	}
	degrees, ok := r.scalars.Grade(r.Rank(), New(r, fs...).Columns(t), w)
	return func(v Poly) int64 { return degrees[r.place(int(r.Lead(v)[0]))] + r.Lead(v)[poly.Tags:].Weight(w) }, ok
}

// graded returns F/M as the engine takes it, if it is a graded module over a polynomial ring over Q or F_p.
func (M *Ideal) graded(t *task.Task, degrees, w []int64) (*graded.Module, bool) {
	r := M.Ring
	if !r.Field.IsPrime() || len(r.Relations) > 0 {
		return nil, false
	}
	G := &graded.Module{Weights: w, Degrees: slices.Clone(degrees)}
	if r.scalars.Position.Falling {
		slices.Reverse(G.Degrees)
	}
	for _, v := range M.Gens {
		for k := range v.Len() {
			if G.Degree(r.Mono(v, k)) != G.Degree(r.Lead(v)) {
				return nil, false
			}
		}
	}
	up := ideal.New(r.engine, r.upstairs(t, M.Gens)...)
	if r.IsGlobal() {
		up = M.upstairs(t)
	}
	up = up.Graded(t)
	G.Ring, G.Basis, G.Gens = up.Ring, up.Basis(t), poly.Nonzero(up.Gens)
	return G, true
}
