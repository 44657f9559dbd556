package primary

import (
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/task"
)

// Radical returns the radical of I.
func Radical(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	t, tell, I := begin(t, I)
	defer tell.phase("radical")()
	return tell.result(t, radical(t, I))
}

// Hull returns the intersection of I's components of top dimension.
func Hull(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	t, tell, I := begin(t, I)
	if I.IsUnit(t) {
		return tell.result(t, I)
	}
	defer tell.phase("hull")()
	if H := hullByPrimes(t, I); H != nil {
		return tell.result(t, H)
	}
	return tell.result(t, hull(t, I))
}

// hullByPrimes returns the hull of an ideal whose elements factor, or nil. Factors
// lead past the small components, which would burden a basis over K(U). The degrees
// prove the result.
func hullByPrimes(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	s := newSearch(t, story{}, I)
	if plainlyUnmixed(t, I) || len(s.products(I, true)) == 0 {
		return nil
	}
	s.least = I.Dim(t)
	var parts []*Component
	for _, P := range s.run(branch{ideal: I}) {
		parts = append(parts, &Component{Prime: P})
	}
	if guessIsolated(t, I, parts); anyMissing(parts) || excess(t, I, parts).Sign() != 0 {
		return nil
	}
	components := make([]*ideal.Ideal, len(parts))
	for i, c := range parts {
		components[i] = c.Primary
	}
	return meet(t, components)
}

// IsRadical reports whether I is its own radical.
func IsRadical(t *task.Task, I *ideal.Ideal) bool {
	t, _, I = begin(t, I)
	return radical(t, I).Equal(t, I)
}

// IsPrime reports whether I is prime.
func IsPrime(t *task.Task, I *ideal.Ideal) bool {
	t, _, I = begin(t, I)
	if I.IsUnit(t) {
		return false
	}
	return minimalPrimes(t, story{}, I)[0].Equal(t, I)
}

// IsPrimary reports whether I is primary.
func IsPrimary(t *task.Task, I *ideal.Ideal) bool {
	t, _, I = begin(t, I)
	return len(minimalPrimes(t, story{}, I)) == 1 && hull(t, I).Equal(t, I)
}

func radical(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if squarefreeLeads(t, I) {
		return I
	}
	c := coreOf(t, I)
	r, basis := c.ideal.Ring, c.ideal.Basis(t)
	switch {
	case isMonomial(t, c.ideal):
		return c.expand(t, monomialIdeal(t, r, monomialRadical(t, c.ideal.Leads(t))))
	case len(basis) == 1:
		return c.expand(t, ideal.New(r, squarefreePart(t, r, basis[0])))
	case c.ideal.Dim(t) > 0:
		return meet(t, minimalPrimes(t, story{}, I))
	case r.P == 0 && radicalModuloPrime(t, c.ideal):
		return I
	}
	return c.expand(t, finiteRadical(t, c.ideal))
}

// radicalModuloPrime reports whether I, over Q, is radical modulo one prime that is
// permissible for its basis. Then I is radical: the normal form of a nilpotent
// element, made primitive, would stay a nonzero nilpotent.
func radicalModuloPrime(t *task.Task, I *ideal.Ideal) bool {
	image := project(t, I.Ring.Modulo(randomPrime(t, I.Basis(t))), I)
	return radical(t, image).Equal(t, image)
}

// finiteRadical returns the radical of a zero-dimensional ideal. Over a perfect
// field, an ideal with a squarefree polynomial in each variable is radical (Seidenberg).
func finiteRadical(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	r := I.Ring
	for v := r.N - 1; v >= 0 && !squarefreeLeads(t, I); v-- {
		m := minimalPolynomial(t, I, complement(r, nil), r.Var(v))
		part := squarefreePart(t, r, m.poly)
		if m.degree(part) < m.degree(m.poly) {
			I = I.Extend(t, m.value(t, part))
		}
		if d := I.VectorDim(t); d.IsInt64() && d.Int64() == int64(m.degree(part)) {
			break // the variable generates the quotient ring
		}
	}
	return I
}

func squarefreePart(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	part := r.One()
	for _, power := range factor.Squarefree(t, r, f) {
		part = r.Mul(t, part, power.Base)
	}
	return part
}
