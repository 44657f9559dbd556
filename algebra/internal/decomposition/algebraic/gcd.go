package algebraic

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// GCD returns the normalized greatest common divisor of f and g.
func (r Ring) GCD(f, g poly.Poly) poly.Poly {
	switch {
	case f.IsZero() || g.IsZero():
		return r.normalize(r.up.Add(f, g))
	case r.isRational(f) && r.isRational(g):
		return factor.GCD(r.t, r.up, f, g)
	}
	m, f := r.strip(f)
	n, g := r.strip(g)
	if r.degree(f) > r.degree(g) {
		f, g = g, f
	}
	return r.up.Shift(r.plainGCD(f, g), m.Colon(m.Colon(n)))
}

// strip takes the largest monomial out of a nonzero f.
func (r Ring) strip(f poly.Poly) (monomial.Mono, poly.Poly) {
	m := slices.Clone(r.up.Lead(f))
	m[r.up.N-1] = 0
	for i := range f.Len() {
		for v, e := range r.up.Mono(f, i) {
			m[v] = min(m[v], e)
		}
	}
	f, _ = r.up.Quotient(r.t, f, r.up.Monomial(m))
	return m, f
}

// plainGCD takes nonzero polynomials, of which f has the lower degree.
func (r Ring) plainGCD(f, g poly.Poly) poly.Poly {
	const patience = 8
	if r.degree(f) == 0 {
		return r.up.One()
	}
	if over := r.finite(); over != nil && r.suitsImages(f, g) {
		return over.PlainGCD(r.t, f, g)
	}
	if r.up.P == 0 {
		switch d := r.degreeBound(f, g); {
		case d == 0:
			return r.up.One()
		case d == r.degree(f) && r.divides(f, g):
			return r.normalize(f)
		}
	}
	vars := r.variables(f, g)
	switch {
	case len(vars) > 1:
	case r.up.P > 0 || r.swellsLittle(f, g):
		return r.euclid(f, g, vars[0])
	case r.fieldDegree() > numberfield.MaxDegree:
		return r.euclidModuloPrimes(f, g, vars[0])
	}
	for try := 0; try < patience && len(vars) > 1 && suitsLines(vars, r.degree(g)); try++ {
		if common := r.gcdByLine(f, g, vars, try); !common.IsZero() {
			return common
		}
	}
	if r.up.P == 0 && len(vars) > 1 && r.fieldDegree() <= maxSplitDegree {
		return r.gcdAtRoots(f, g)
	}
	return r.gcdByQuotient(f, g)
}

// swellsLittle reports whether Euclid's algorithm keeps short numbers. Each of its inverses
// multiplies their length by about the field's degree.
func (r Ring) swellsLittle(f, g poly.Poly) bool {
	const fewSteps, shortBits = 6, 3000
	steps := r.degree(f)
	return steps < fewSteps && (steps-1)*r.fieldDegree()*(r.degree(g)*int(f.Bits())+int(g.Bits())) < shortBits
}

// euclid returns the gcd of polynomials in the variable x.
func (r Ring) euclid(f, g poly.Poly, x int) poly.Poly {
	for f = r.normalize(f); !f.IsZero(); {
		_, rest := r.divide(g, f, x)
		f, g = r.normalize(rest), f
	}
	return g
}

// euclidModuloPrimes avoids the swell of Euclid's remainders. Modulo a prime the numbers need not
// be a field, but one that has no inverse is rare, and only spoils that prime's vote.
func (r Ring) euclidModuloPrimes(f, g poly.Poly, x int) poly.Poly {
	return r.liftGCD(f, g, nil, func(s Ring, f, g poly.Poly) poly.Poly { return s.euclid(f, g, x) })
}

// maxSplitDegree keeps the search short for primes that split, of which there may be only one in d!.
const maxSplitDegree = 6

// gcdAtRoots suits sparse polynomials of a high degree. Modulo a prime that splits, it
// interpolates the monic gcds over F_p at the roots of the minimal polynomial.
func (r Ring) gcdAtRoots(f, g poly.Poly) poly.Poly {
	a := r.up.N - 1
	linearFactors := func(t *task.Task, s *poly.Ring, m poly.Poly) []poly.Poly {
		return slices.DeleteFunc(factor.Irreducibles(t, s, m), func(l poly.Poly) bool { return s.Degree(l) > 1 })
	}
	splits := func(p uint64) bool {
		s := r.up.Modulo(p)
		return len(linearFactors(r.t, s, s.Project(r.up.InLast(r.minimal)))) == r.fieldDegree()
	}
	return r.liftGCD(f, g, splits, func(s Ring, f, g poly.Poly) (sum poly.Poly) {
		t, up, m := s.t, s.up, s.up.InLast(s.minimal)
		for _, l := range linearFactors(t, up, m) {
			at := func(f poly.Poly) poly.Poly { return up.Substitute(t, f, a, up.Sub(up.Var(a), up.Monic(l))) }
			others, _ := up.Quotient(t, m, l)
			lagrange, _ := up.Quotient(t, others, at(others))
			sum = up.Add(sum, up.Mul(t, lagrange, up.Monic(factor.GCD(t, up, at(f), at(g)))))
		}
		return sum
	})
}

// liftGCD returns the gcd over a number field, from those modulo the primes that suit.
func (r Ring) liftGCD(f, g poly.Poly, suits func(p uint64) bool, gcd func(s Ring, f, g poly.Poly) poly.Poly) poly.Poly {
	bases, _ := modular.Run(r.t, modular.Operation[struct{}]{
		Ring: r.up, Inputs: [][]poly.Poly{{r.normalize(f), r.normalize(g), r.up.InLast(r.minimal)}}, Suits: suits,
		Work: func(t *task.Task, p modular.Prime) modular.Image[struct{}] {
			in := trace.Plain(p.Inputs[0])
			common := gcd(Over(t, p.Ring, p.Ring.LeadInLast(p.Ring.Monic(in[2]))), in[0], in[1])
			return modular.Image[struct{}]{Bases: [][]trace.Poly{{{Poly: common}}}}
		},
		Final: func(_ *task.Task, c modular.Candidate, _ modular.Image[struct{}]) bool {
			return r.isGCD(c.Bases[0][0], r.degreeBound(f, g), f, g)
		},
	})
	return r.normalize(bases[0][0])
}

// isGCD reports whether h divides f and g, and has the most degree that their gcd could have.
func (r Ring) isGCD(h poly.Poly, bound int, f, g poly.Poly) bool {
	return r.degree(h) == bound && r.divides(h, f) && r.divides(h, g)
}

// degreeBound returns one on the degree of the gcd over a number field, which is mostly met.
func (r Ring) degreeBound(f, g poly.Poly) int {
	s, images := r.atPlace(f, g)
	return int(s.Degree(factor.GCD(r.t, s, images[0], images[1])))
}

func (r Ring) divides(g, f poly.Poly) bool {
	_, exact := r.Quotient(f, g)
	return exact
}

// atPlace returns the images of fs at a random place of a number field, where the first keeps its degree.
// So does each of its divisors, which can be scaled to have an image (Gauss).
func (r Ring) atPlace(fs ...poly.Poly) (*poly.Ring, []poly.Poly) {
	for rooted := r.rooted(); ; {
		at, ok := numberfield.Whole(rooted).At(r.t, rns.RandomPrime(r.t.Rand()))
		if !ok {
			continue
		}
		s := rooted.Ground().Modulo(at.Residues.P)
		images := poly.Each(fs, func(f poly.Poly) poly.Poly { return at.Project(at.Split(rooted, f)) })
		if int(s.Degree(images[0])) == r.degree(fs[0]) {
			return s, images
		}
	}
}

// gcdByLine returns the gcd, or 0 if the line is unlucky. The gcd on the line bounds its degree.
func (r Ring) gcdByLine(f, g poly.Poly, vars []int, try int) poly.Poly {
	l, ok := r.newLine(f, vars, try)
	if !ok {
		return poly.Poly{}
	}
	common, multiple := r.GCD(l.restrict(f), l.restrict(g)), f
	bound := r.degree(common)
	switch bound {
	case 0:
		return common
	case r.degree(f):
		common = r.normalize(f)
	default:
		if try > 0 { // the gcd may share a factor with each cofactor, but not with most of their combinations
			multiple = r.up.Add(g, r.mul(r.number(try+1), f))
		}
		if r.degree(multiple) < bound {
			return poly.Poly{}
		}
		common, _ = l.lift(l.forms(multiple), common)
	}
	if !r.isGCD(common, bound, f, g) {
		return poly.Poly{}
	}
	return common
}

// gcdByQuotient divides f by the generator of (f):g.
func (r Ring) gcdByQuotient(f, g poly.Poly) poly.Poly {
	s, m := r.up, r.up.InLast(r.minimal)
	if s.P == 0 && r.fieldDegree() > 1 && r.fieldDegree() <= numberfield.MaxDegree {
		s = r.rooted()
	}
	basis := ideal.New(s, m, r.normalize(f)).Quotient(r.t, ideal.New(s, g)).Gens
	common, _ := r.Quotient(f, basis[len(basis)-1])
	return r.normalize(common)
}
