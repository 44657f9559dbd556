package corner

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Search looks for the height of an ideal modulo a prime, with higher and higher cuts.
// If the colength is infinite it never finds one, so the caller has another way take turns with it.
type Search struct {
	ring  *poly.Ring
	gens  []poly.Poly
	cut   int64 // the next to try
	last  attempt
	stuck bool
}

// attempt is the result of one cut over F_p.
type attempt struct {
	leads []monomial.Mono
	basis []trace.Poly // reduced; empty unless the cut reaches the height
}

// NewSearch returns the search for nonzero generators.
func NewSearch(r *poly.Ring, gens []poly.Poly) *Search {
	return &Search{ring: r, gens: poly.Each(gens, r.Normalize), cut: firstCut(r, gens)}
}

// MayBeFinite reports whether nonzero generators pass the plain tests for a finite colength.
func MayBeFinite(r *poly.Ring, gens []poly.Poly) bool { return firstCut(r, gens) < infinite }

// firstCut returns the cut that generic initial forms need (Macaulay), or a higher one if
// no term below that bounds some axis. It is infinite if the colength plainly is.
func firstCut(r *poly.Ring, gens []poly.Poly) int64 {
	w, n := weights(r), r.N-r.TagCount()
	var monos []monomial.Mono
	var orders []int64
	for _, f := range gens {
		orders, monos = append(orders, r.Lead(f).Weight(w)), append(monos, terms(r, f)...)
	}
	if slices.Sort(orders); len(gens) == 0 || len(gens) < n && orders[0] > 0 {
		return infinite
	}
	w = w[r.TagCount():]
	cut := slices.Max(w) + 1
	for i, order := range orders[:min(n, len(orders))] {
		cut += min(order-w[i], infinite/int64(2*n))
	}
	for _, stairs := range r.Staircases(monos) {
		for v, e := range axes(n, stairs) {
			if e < 0 {
				return infinite
			}
			cut = max(cut, e*w[v]+1)
		}
	}
	return cut
}

func terms(r *poly.Ring, f poly.Poly) []monomial.Mono {
	monos := make([]monomial.Mono, f.Len())
	for i := range monos {
		monos[i] = r.Mono(f, i)
	}
	return monos
}

// axes returns for each of n variables the least exponent of its powers among monos, or -1.
func axes(n int, monos []monomial.Mono) []int64 {
	least := slices.Repeat([]int64{-1}, n)
	for _, m := range monos {
		degree := m.Degree()
		for v, e := range m {
			if int64(e) == degree && (least[v] < 0 || degree < least[v]) {
				least[v] = degree
			}
		}
	}
	return least
}

// maxCut keeps the monomials below a cut, and their lcms, from overflowing.
const maxCut = monomial.MaxDegree / 2

// Open reports whether another step may help.
func (s *Search) Open() bool { return !s.Found() && s.cut <= maxCut }

// Found reports whether the colength is finite modulo the last prime, and so over the ring's own field.
func (s *Search) Found() bool { return len(s.last.basis) > 0 }

// Stuck reports whether the last step found no new leading monomial, which hints at an infinite colength.
func (s *Search) Stuck() bool { return s.stuck }

// Step tries the next cut.
func (s *Search) Step(t *task.Task) {
	r := s.ring
	next := solveModulo(t, r, s.gens, s.cut)
	s.stuck = !slices.ContainsFunc(next.leads, func(m monomial.Mono) bool { return !m.In(s.last.leads) })
	s.last, s.cut = next, higher(r, s.cut)
}

// higher returns a cut that leaves about twice as many monomials.
func higher(r *poly.Ring, cut int64) int64 {
	return cut + max(cut/int64(r.N-r.TagCount()+1), slices.Max(weights(r)))
}

// solveModulo is solve at a random prime, or at the ring's own.
func solveModulo(t *task.Task, r *poly.Ring, gens []poly.Poly, cut int64) attempt {
	if r.P == 0 {
		gens = poly.Each(gens, r.Normalize)
		r = r.Modulo(modular.RandomPrime(t, gens))
		gens = poly.Each(gens, r.Project)
	}
	return orSparse(t.Quiet(), r, gens,
		func(t *task.Task) attempt { return solve(t, f4.Mode{}, r, trace.Untraced(gens), cut) },
		func(t *task.Task) attempt { return solveSparse(t, r, gens, cut) })
}

// solve runs F4 below a cut.
func solve(t *task.Task, mode f4.Mode, r *poly.Ring, gens []trace.Poly, cut int64) (a attempt) {
	height := int64(infinite)
	a.basis = f4.Basis(t, f4.Problem{
		Mode: mode, Ring: r, Gens: gens, Until: cut,
		Height: func(leads []monomial.Mono) int64 {
			if !slices.EqualFunc(leads, a.leads, monomial.Mono.Equal) {
				a.leads, height = leads, Height(t, r, leads)
			}
			return height
		},
		Keep: func(lead monomial.Mono) bool { return height <= cut || lead.Degree() == 0 },
	}).Basis
	return a
}
