package algebraic

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/determinant"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
)

// Factor returns the irreducible factors of f, normalized and in rising order. A constant has none, and nor has 0.
func (r Ring) Factor(f poly.Poly) (powers []factor.Power) {
	if f.IsZero() {
		return nil
	}
	m, f := r.strip(f)
	for _, v := range m.Support() {
		powers = append(powers, factor.Power{Base: r.up.Var(v), Exp: int(m[v])})
	}
	parts := []factor.Power{{Base: f, Exp: 1}}
	if r.isRational(f) {
		parts = factor.Factor(r.t, r.up, f)
	}
	for _, part := range parts {
		for _, p := range r.powers(part.Base) {
			powers = append(powers, factor.Power{Base: p.Base, Exp: p.Exp * part.Exp})
		}
	}
	slices.SortFunc(powers, func(a, b factor.Power) int { return r.up.Compare(a.Base, b.Base) })
	return powers
}

// powers factors a nonzero f. Dividing by the gcd with a derivative leaves each factor once, if the
// derivative notices it. Where all derivatives vanish, f is a p-th power.
func (r Ring) powers(f poly.Poly) (powers []factor.Power) {
	switch degree := r.degree(f); {
	case degree == 0:
		return nil
	case degree == 1 || r.up.P == 0 && r.noDegreeFits(f):
		return []factor.Power{{Base: r.normalize(f), Exp: 1}}
	}
	for _, v := range r.variables(f) {
		derivative := r.up.Derivative(f, v)
		if derivative.IsZero() {
			continue
		}
		rest := r.GCD(f, derivative)
		once, _ := r.Quotient(f, rest)
		for _, g := range r.irreducibles(once) {
			p := factor.Power{Base: r.normalize(g), Exp: 1}
			for q, exact := r.Quotient(rest, p.Base); exact; q, exact = r.Quotient(rest, p.Base) {
				rest, p.Exp = q, p.Exp+1
			}
			powers = append(powers, p)
		}
		return append(powers, r.powers(rest)...)
	}
	powers = r.powers(r.pthRoot(f))
	for i := range powers {
		powers[i].Exp *= int(r.up.P)
	}
	return powers
}

// pthRoot returns that of a polynomial in the p-th powers of the variables.
func (r Ring) pthRoot(f poly.Poly) poly.Poly {
	a := r.up.N - 1
	root := r.up.Var(a)
	for range r.fieldDegree() - 1 {
		root = r.power(root, r.up.P)
	}
	return r.substitute(r.up.Map(r.t, r.up, f, func(dst, src monomial.Mono) bool {
		for v, e := range src[:a] {
			dst[v] = e / int32(r.up.P)
		}
		dst[a] = src[a]
		return true
	}), a, root)
}

// noDegreeFits reports whether no degree of a proper divisor is possible at all of a few places.
func (r Ring) noDegreeFits(f poly.Poly) bool {
	patience, degree := 1, r.degree(f)
	if len(r.variables(f)) == 1 {
		patience = 5
	}
	var possible *big.Int
	for idle := 0; idle < patience; idle++ {
		s, images := r.atPlace(f)
		sums := big.NewInt(1)
		for _, p := range factor.Factor(r.t, s, images[0]) {
			for range p.Exp {
				sums.Or(sums, new(big.Int).Lsh(sums, uint(s.Degree(p.Base))))
			}
		}
		if sums.SetBit(sums, 0, 0).SetBit(sums, degree, 0); possible == nil || sums.And(sums, possible).Cmp(possible) != 0 {
			idle = -1
		}
		if possible = sums; sums.Sign() == 0 {
			return true
		}
	}
	return false
}

// irreducibles returns the factors of a squarefree f.
func (r Ring) irreducibles(f poly.Poly) []poly.Poly {
	const patience = 12
	if over := r.finite(); over != nil {
		if r.suitsImages(f) && !r.suitsNorms(f) {
			return over.Irreducibles(r.t, f)
		}
		return r.byNorms(f, 0)
	}
	vars := r.variables(f)
	if len(vars) == 1 || !suitsLines(vars, r.degree(f)) {
		return r.byNorms(f, 0)
	}
	// Over a number field an irreducible polynomial mostly stays so on a line, and over a finite field it does not.
	var best line
	var fewest []poly.Poly
	for try, wanted := 0, 1+3*min(r.up.P, 1); try < patience && wanted > 0 && len(fewest) != 1; try++ {
		l, ok := r.newLine(f, vars, try)
		if image := l.restrict(f); ok && r.degree(r.GCD(image, r.up.Derivative(image, l.x))) == 0 {
			if factors := r.byNorms(image, 0); fewest == nil || len(factors) < len(fewest) {
				best, fewest = l, factors
			}
			wanted--
		}
	}
	if fewest == nil {
		return r.byNorms(f, 0)
	}
	return best.recombine(f, fewest)
}

// recombine returns the factors of f, given those of its squarefree restriction. It tries their
// products from the shortest up, so the first that lifts to a divisor is irreducible.
func (l line) recombine(f poly.Poly, images []poly.Poly) (factors []poly.Poly) {
	var forms []poly.Poly
	var search func(from, left int, product poly.Poly) bool
	search = func(from, left int, product poly.Poly) bool {
		if left == 0 {
			if forms == nil {
				forms = l.forms(f)
			}
			g, _ := l.lift(forms, l.normalize(product))
			if g.IsZero() {
				return false
			}
			rest, exact := l.Quotient(f, g)
			if exact {
				f, forms, factors = rest, nil, append(factors, g)
			}
			return exact
		}
		for i := from; i < len(images); i++ {
			if search(i+1, left-1, l.mul(product, images[i])) {
				images = slices.Delete(images, i, i+1)
				return true
			}
		}
		return false
	}
	slices.SortStableFunc(images, func(f, g poly.Poly) int { return l.degree(f) - l.degree(g) })
	for size := 1; 2*size <= len(images); {
		if !search(0, size, l.up.One()) {
			size++
		}
	}
	return append(factors, f)
}

// byNorms returns the factors of a squarefree f (Trager 1976).
//
// The norm of an irreducible polynomial is a power of an irreducible one over k. So each factor
// of f divides just one factor n of its norm, and their product g is irreducible if its norm is n
// itself. Otherwise g holds conjugates, which moving the variables mostly takes apart.
func (r Ring) byNorms(f poly.Poly, tries int) (factors []poly.Poly) {
	const patience = 8 // in characteristic p, no move may help
	switch {
	case r.degree(f) == 1 || r.up.P == 0 && tries == 0 && r.noDegreeFits(f):
		return []poly.Poly{f}
	case tries == patience && r.up.P > 0:
		return r.Primes(f)
	case r.isRational(f) && tries == 0:
		for _, g := range factor.Irreducibles(r.t, r.up, f) {
			factors = append(factors, r.byMovedNorms(g, tries)...)
		}
		return factors
	}
	norms := factor.Irreducibles(r.t, r.up, determinant.Resultant(r.t, r.up, r.up.InLast(r.minimal), f, r.up.N-1))
	for i, n := range norms {
		g := f
		if i+1 < len(norms) {
			g = r.GCD(f, n)
			f, _ = r.Quotient(f, g)
		}
		if r.degree(g)*r.fieldDegree() == r.degree(n) {
			factors = append(factors, g)
		} else {
			factors = append(factors, r.byMovedNorms(g, tries)...)
		}
	}
	return factors
}

// byMovedNorms first moves the variables by random multiples of the root. One of low degree
// mostly serves, and keeps f sparse.
func (r Ring) byMovedNorms(f poly.Poly, tries int) []poly.Poly {
	if r.degree(f) == 1 {
		return []poly.Poly{f}
	}
	if over := r.finite(); over != nil { // a move would leave nothing sparse
		return over.Irreducibles(r.t, f)
	}
	vars, degrees := r.variables(f), r.up.Degrees(f)
	slices.SortStableFunc(vars, func(v, w int) int { return int(degrees[v] - degrees[w]) })
	vars = vars[:min(len(vars), 1+tries)]
	moves := make([]poly.Poly, len(vars))
	for i, v := range vars {
		for moves[i].IsZero() {
			moves[i] = r.number(1 + tries)
		}
		moves[i] = r.mul(moves[i], r.up.Var(r.up.N-1))
		f = r.substitute(f, v, r.up.Add(r.up.Var(v), moves[i]))
	}
	return poly.Each(r.byNorms(f, tries+1), func(g poly.Poly) poly.Poly {
		for i, v := range vars {
			g = r.substitute(g, v, r.up.Sub(r.up.Var(v), moves[i]))
		}
		return g
	})
}
