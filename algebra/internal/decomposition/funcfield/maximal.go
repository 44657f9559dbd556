package funcfield

import (
	"cmp"

	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Primes returns those of the contraction.
func (g *Ideal) Primes(t *task.Task) []*ideal.Ideal { return g.maximal(t, 0) }

// maximal returns the primes of the contraction: the maximal ideals of the finite algebra
// A that it defines over L = K(U).
//
// If an element's minimal polynomial has several factors, or a repeated one, each
// factor cuts out a smaller algebra. If it has the degree of A, then A = L[T]/(f)
// and its irreducible factors give the maximal ideals. Once the minimal polynomials
// of all variables are irreducible and separable, A is a product of separable
// fields (Seidenberg), where a random element soon does one or the other.
//
// The first bound variables to be tried, as many as settled, need no second look.
func (g *Ideal) maximal(t *task.Task, settled int) []*ideal.Ideal {
	if g.hasDegree(1) {
		return []*ideal.Ideal{g.Contraction}
	}
	primes, radical := g.primesByFibres(t, settled)
	if primes == nil {
		primes = g.primesOfOrbits(t)
	}
	if primes != nil {
		return primes
	}
	for try := settled; ; try++ {
		x := g.element(t, try)
		if x.IsZero() {
			continue
		}
		if radical && len(g.free) > 0 {
			switch g.advice(t, x, try < len(g.bound)+plainForms) {
			case isPrime:
				return []*ideal.Ideal{g.Contraction}
			case skip:
				continue
			}
		}
		if g.isRationalPoints() && t.Route != task.Direct {
			if primes := g.primesBy(t, MinimalPolynomial(t.Likely(), g.Contraction, g.bound, x), settled, try); primes != nil {
				return primes
			}
			if try == settled && try < len(g.bound) {
				settled++
			}
			continue
		}
		m := MinimalPolynomial(t, g.Contraction, g.bound, x)
		factors := m.factors(t)
		switch {
		case len(factors) > 1 || factors[0].Exp > 1:
			return g.split(t, m, factors, settled, try)
		case g.hasDegree(m.Degree(m.Poly)):
			return []*ideal.Ideal{g.Contraction}
		case m.inseparable(m.Poly):
			return g.primesOverRoots(t, m)
		}
		if try == settled && try < len(g.bound) {
			settled++
		}
	}
}

// primesByFibres returns the primes if fibres settle the matter, and otherwise
// whether they have shown g to be radical.
func (g *Ideal) primesByFibres(t *task.Task, settled int) (primes []*ideal.Ideal, radical bool) {
	const worthwhile = 16 // from this degree, a minimal polynomial over Q costs more than some modulo primes
	finite := len(g.free) == 0
	if finite && (g.ring.P > 0 || settled > 0 || g.degree.Cmp(big.NewInt(worthwhile)) < 0) {
		return nil, false
	}
	switch small := g.survey(t).smallerPart(); {
	case small < 0:
		return nil, false
	case small == 0:
		return []*ideal.Ideal{g.Contraction}, true
	case finite && g.degree.Cmp(big.NewInt(4*int64(small))) > 0:
		return g.peel(t, small), true
	}
	return nil, true
}

func (g *Ideal) hasDegree(d int) bool { return g.degree.Cmp(big.NewInt(int64(d))) == 0 }

// plainForms is the number of linear forms that are tried before any polynomial.
const plainForms = 4

// element returns the element for a try: the bound variables from the last, then
// random linear forms, then, since a finite field may be too small for those,
// random polynomials. It returns 0 for a variable that the others determine.
func (g *Ideal) element(t *task.Task, try int) poly.Poly {
	r, n := g.Contraction.Ring, len(g.bound)
	if try < n {
		if g.determined(n - 1 - try) {
			return poly.Poly{}
		}
		return r.Var(g.bound[n-1-try])
	}
	round := try - n
	terms := []poly.Poly{g.linearForm(t, 2+round*round)}
	if round -= plainForms - 1; r.P > 0 && round > 0 {
		pool, count := g.free, round // K(U) is infinite, so short forms over it suffice
		if len(pool) == 0 {
			pool, count = g.bound, round*n
		}
		for range count {
			m := make(monomial.Mono, r.N)
			m[g.bound[t.Rand().IntN(n)]]++
			for range 1 + t.Rand().IntN(1+round/4) {
				m[pool[t.Rand().IntN(len(pool))]]++
			}
			terms = append(terms, r.ScaleMod(r.Monomial(m), t.Rand().Uint64N(r.P)))
		}
	}
	return g.Contraction.Reduce(t, r.Sum(t, terms))[0]
}

// determined reports whether the i-th bound variable is a leading monomial over K(U).
func (g *Ideal) determined(i int) bool {
	return slices.ContainsFunc(g.leads, func(m monomial.Mono) bool { return m[i] == 1 && m.Degree() == 1 })
}

// linearForm returns a random form in the bound variables with coefficients up to size.
func (g *Ideal) linearForm(t *task.Task, size int) poly.Poly {
	r := g.Contraction.Ring
	var form poly.Poly
	for i, v := range g.bound {
		if !g.determined(i) {
			form = r.Add(form, r.Scale(r.Var(v), big.NewRat(int64(t.Rand().IntN(2*size+1)-size), 1)))
		}
	}
	return form
}

// split returns the primes of the parts that the factors of m cut out.
func (g *Ideal) split(t *task.Task, m Minimal, factors []factor.Power, settled, try int) []*ideal.Ideal {
	// A large simple factor is costly to add, and a quotient by the others does the same.
	last := len(factors) - 1
	parts, found := make([]*ideal.Ideal, len(factors)), make([][]*ideal.Ideal, len(factors))
	if len(g.free) > 0 || g.ring.P == 0 && 2*m.Degree(factors[last].Base) > m.Degree(m.Poly) {
		parts = m.separated(t, factors, len(g.free) > 0)
	}
	t.Each(len(factors), func(t *task.Task, i int) {
		f, J := factors[i], parts[i]
		if J == nil || f.Exp > 1 {
			J = Hull(t, cmp.Or(J, g.Contraction).Extend(t, m.Value(t, f.Base)))
		}
		if g.hasDegree(m.Degree(m.Poly)) {
			found[i] = []*ideal.Ideal{J}
			return
		}
		switch part := extend(t, J, g.free); {
		case part.hasDegree(m.Degree(f.Base)):
			found[i] = []*ideal.Ideal{J}
		case try == settled && try < len(g.bound) && !m.inseparable(f.Base):
			found[i] = part.maximal(t, settled+1)
		default:
			found[i] = part.maximal(t, settled)
		}
	})
	return slices.Concat(found...)
}

// separated returns the intersection of the components for the last factor, and with all for each. A factor's power is 0 on
// its own components and divides no zero on the others. Quotients leave no smaller components, where a sum would need a hull.
func (m Minimal) separated(t *task.Task, factors []factor.Power, all bool) []*ideal.Ideal {
	parts, rest, last := make([]*ideal.Ideal, len(factors)), m.ideal, len(factors)-1
	for i, f := range factors[:last] {
		others := rest.Quotient(t, ideal.New(rest.Ring, m.Value(t, m.ring.Pow(t, f.Base, int64(f.Exp)))))
		if all {
			parts[i] = rest.Quotient(t, others)
		}
		rest = others
	}
	parts[last] = rest
	return parts
}
