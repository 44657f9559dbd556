package corner

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// orSparse returns the result of some work by F4 on the generators, or the same from solveSparse if that ends first.
func orSparse[T any](t *task.Task, r *poly.Ring, gens []poly.Poly, byF4, bySparse func(*task.Task) T) T {
	const fewest = 5 // variables
	if r.N < fewest || r.Tagged || t.Steps || t.Route != task.Fastest {
		return byF4(t)
	}
	share := 0.1
	if len(islands(r, gens)) > 1 {
		share = 2
	}
	return task.Turns(t, task.Way[T]{Share: 1, Work: byF4}, task.Way[T]{Share: share, Work: bySparse})
}

// sparse is Buchberger's algorithm below a cut, in exact arithmetic. F4's matrices hold a reducer for each monomial that
// could turn up, and in many variables those can be millions for a basis of short polynomials. This reduces only the
// terms that do turn up, and leaves the tails until the end, which keeps the reducers short.
type sparse struct {
	t        *task.Task
	ring     *poly.Ring
	weights  []int64
	cut      int64
	store    *matrix.Store // of the leading monomials
	pairs    *matrix.Pairs
	elements []poly.Poly // as the store numbers them
	reducers []reducer   // by rising length
}

type reducer struct {
	poly.Poly
	lead monomial.Mono
	mask uint64
}

// solveSparse has the result of solve, also over Q.
func solveSparse(t *task.Task, r *poly.Ring, gens []poly.Poly, cut int64) (a attempt) {
	s := &sparse{t: t, ring: r, weights: weights(r), cut: cut, store: matrix.NewStore(r)}
	s.pairs = matrix.NewPairs(s.store, 0)
	for _, m := range islandMonomials(t, r, gens, cut) {
		s.insert(m)
	}
	waiting, height := slices.Clone(gens), int64(infinite)
	order := func(f poly.Poly) int64 { return r.Lead(f).Weight(s.weights) }
	slices.SortStableFunc(waiting, func(f, g poly.Poly) int { return r.Compare(g, f) })
	for measured := 0; ; {
		degree := s.pairs.LowestDegree()
		if len(waiting) > 0 {
			degree = min(degree, order(waiting[0]))
		}
		if degree >= s.cut {
			break
		}
		for _, pair := range s.pairs.Take(degree) {
			f, g, _ := pair.Ends()
			s.insert(s.remainder(buchberger.SPolynomial(r, s.elements[f], s.elements[g]), false))
		}
		for ; len(waiting) > 0 && order(waiting[0]) == degree; waiting = waiting[1:] {
			s.insert(s.remainder(waiting[0], false))
		}
		if len(s.elements) > measured {
			measured = len(s.elements)
			a.leads = r.Leads(poly.Gather(s.elements, s.pairs.Basis()))
			height = Height(t, r, a.leads)
			s.cut = min(s.cut, height)
		}
	}
	if height > cut {
		return a
	}
	for _, f := range poly.Gather(s.elements, s.pairs.Basis()) {
		a.basis = append(a.basis, trace.Poly{Poly: r.Normalize(r.Add(r.Slice(f, 0, 1), s.remainder(r.Slice(f, 1, f.Len()), true)))})
	}
	slices.SortFunc(a.basis, func(f, g trace.Poly) int { return r.Compare(f.Poly, g.Poly) })
	return a
}

// insert adds f unless it is 0. No earlier leading monomial divides its own.
func (s *sparse) insert(f poly.Poly) {
	if f.IsZero() {
		return
	}
	r := s.ring
	f = r.Normalize(f)
	at, _ := slices.BinarySearchFunc(s.reducers, f.Len()+1, func(g reducer, n int) int { return g.Len() - n })
	s.elements, s.reducers = append(s.elements, f), slices.Insert(s.reducers, at, reducer{f, r.Lead(f), r.Lead(f).Mask()})
	s.pairs.Insert(s.store.Import(s.t, []poly.Poly{r.Slice(f, 0, 1)})[0].Poly)
}

// remainder drops the terms past the cut. It reduces the first, and the others too if asked.
func (s *sparse) remainder(f poly.Poly, tail bool) poly.Poly {
	r, sum := s.ring, s.ring.NewBucket(f)
	var terms []poly.Poly
	for term := sum.Pop(); !term.IsZero() && r.Lead(term).Weight(s.weights) < s.cut; term = sum.Pop() {
		s.t.Check()
		if tail || terms == nil {
			m, mask := r.Lead(term), r.Lead(term).Mask()
			if i := slices.IndexFunc(s.reducers, func(g reducer) bool { return g.mask&^mask == 0 && g.lead.Divides(m) }); i >= 0 {
				sum.Cancel(term, s.reducers[i].Poly)
				continue
			}
		}
		terms = append(terms, term)
	}
	return r.Sum(s.t, terms)
}
