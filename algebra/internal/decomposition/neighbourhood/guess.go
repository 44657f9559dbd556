package neighbourhood

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// guessed returns the localization L of the ideal I of gens. It tries guesses until one is proven.
//
// Over the field of an independent set of P, the I + P^m intersect to L (Krull). So for a large m,
// L's basis is the start of theirs. A fibre modulo a prime shows how large, and which variables L
// does not depend on. Those can be given values, which leaves little of the other components.
func guessed(t *task.Task, gens []poly.Poly, P *ideal.Ideal) (L *ideal.Ideal) {
	r, free := P.Ring, funcfield.FreeSet(t, P)
	attempt := func(guess func(*task.Task) *ideal.Ideal) way {
		return way{Share: 0.5, Work: func(t *task.Task) *ideal.Ideal {
			L := guess(t)
			if !agrees(t, gens, L, P) {
				task.Fail(errNoModel)
			}
			return L
		}}
	}
	for L == nil {
		s, ok := survey(t, gens, P, randomPoint(t, r, free, P.Basis(t)))
		if !ok && !P.Has(t, gens...) {
			return ideal.Unit(t, r)
		} else if !ok {
			continue
		}
		cut := pointOf(t, r, s.idle)
		ways := []way{attempt(func(t *task.Task) *ideal.Ideal {
			if s.power == 1 && s.whole {
				return P
			}
			return localize(t, s.start(t, cut.fibre(t, poly.Gather(gens, s.few)), P, free), P)
		})}
		if len(s.idle) > 0 {
			ways = append(ways, attempt(func(t *task.Task) *ideal.Ideal { return localize(t, cut.fibre(t, gens), P) }))
		}
		task.Catch(errNoModel, func() { L = task.Turns(t, ways...) })
	}
	return L
}

// localize returns the intersection of the components inside P of the ideal of gens.
func localize(t *task.Task, gens []poly.Poly, P *ideal.Ideal) *ideal.Ideal {
	return primary.Restrict(t, story.Teller{}, ideal.New(P.Ring, gens...), func(Q *ideal.Ideal) bool { return Q.Inside(t, P) })
}

// sketch is what a fibre shows of the localization.
type sketch struct {
	power, size int   // its basis is that many first elements of the one of I + P^power
	whole       bool  // they are all
	few         []int // the generators that suffice near P
	idle        []int // the variables that neither it nor P depends on
}

// survey raises the power in a fibre until the elements that stay in the basis generate I near P.
func survey(t *task.Task, gens []poly.Poly, P *ideal.Ideal, at point) (s sketch, ok bool) {
	fibre, prime := at.fibre(t, gens), ideal.New(at.ring, at.fibre(t, P.Basis(t))...)
	if t.Check(); prime.Dim(t) != len(at.vars) || !prime.Has(t, fibre...) {
		return s, false
	}
	var L *ideal.Ideal
	for Q := prime; !ok; {
		next := product(t, prime, Q).Extend(t, fibre...)
		a, b, size := Q.Basis(t), next.Basis(t), 0
		for size < min(len(a), len(b)) && a[size].Equal(b[size]) {
			size++
		}
		s.power, s.size, s.whole = s.power+1, size, size == len(a)
		if L, Q = ideal.New(at.ring, a[:size]...), next; L.Has(t, fibre...) {
			s.few, ok = generating(t, len(fibre), func(i int) poly.Poly { return fibre[i] }, L, prime)
		}
	}
	for i, u := range at.vars {
		used := slices.ContainsFunc(P.Basis(t), func(f poly.Poly) bool { return P.Ring.Degrees(f)[u] > 0 })
		if !used && L.Has(t, at.moved(t, i).fibre(t, poly.Gather(gens, s.few))...) {
			s.idle = append(s.idle, u)
		}
	}
	return s, true
}

// start returns the first elements of the basis of (gens) + P^power over the field of the free variables.
func (s sketch) start(t *task.Task, gens []poly.Poly, P *ideal.Ideal, free []int) []poly.Poly {
	r, n := P.Ring, P.Ring.N-len(free)
	up := r.WithOrder(slices.Concat(monomial.DegRevLex(0, n), monomial.DegRevLex(n, r.N)))
	back, to := slices.Concat(r.Complement(free), free), make([]int, r.N)
	for i, v := range back {
		to[v] = i
	}
	rename := func(f poly.Poly) poly.Poly { return up.Rename(t, r, f, to) }
	basis := func(gens []poly.Poly) []poly.Poly {
		if len(free) == 0 {
			return ideal.New(up, gens...).Basis(t)
		}
		over := parametric.NewRing(up, up.Complement(nil)[n:], monomial.DegRevLex(0, n))
		return over.Extend(ideal.New(up, gens...)).Basis(t)
	}
	t = t.Likely()
	gens, prime := poly.Each(gens, rename), basis(poly.Each(P.Basis(t), rename))
	Q := prime
	for range s.power - 1 {
		Q = basis(slices.Concat(products(t, up, prime, Q), gens))
	}
	return poly.Each(Q[:min(s.size, len(Q))], func(f poly.Poly) poly.Poly { return r.Rename(t, up, f, back) })
}
