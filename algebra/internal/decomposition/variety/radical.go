package variety

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Radical returns the radical of I.
func Radical(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if I.SquarefreeLeads(t) {
		return I
	}
	c := essential.Of(t, I)
	r, basis := c.Ideal.Ring, numberfield.Strip(c.Ideal.Ring, c.Ideal.Basis(t))
	switch {
	case c.Ideal.IsMonomial(t):
		return c.Expand(t, ideal.FromMonomials(t, r, monomial.Radical(t, c.Ideal.Leads(t))))
	case len(basis) == 1:
		return c.Expand(t, ideal.New(r, squarefreePart(t, r, basis[0])))
	case c.Ideal.Dim(t) > 0:
		return ideal.Meet(t, MinimalPrimes(t, story.Teller{}, I))
	case r.P == 0 && radicalModuloPrime(t, c.Ideal):
		return I
	}
	return c.Expand(t, finiteRadical(t, c.Ideal))
}

// radicalModuloPrime reports whether I, over Q, is radical modulo one prime that is
// permissible for its basis. Then I is radical: the normal form of a nilpotent
// element, made primitive, would stay a nonzero nilpotent.
func radicalModuloPrime(t *task.Task, I *ideal.Ideal) bool {
	image := I.Project(t, I.Ring.Ground().Modulo(modular.WithPlace(t, I.Ring, modular.RandomPrime(t, I.Basis(t)), I.Basis(t))))
	return Radical(t, image).Equal(t, image)
}

// finiteRadical returns the radical of a zero-dimensional ideal. Over a perfect
// field, an ideal with a squarefree polynomial in each variable is radical (Seidenberg).
func finiteRadical(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	r := I.Ring
	for v := r.Ground().N - 1; v >= 0 && !I.SquarefreeLeads(t); v-- {
		m := funcfield.MinimalPolynomial(t, I, r.Complement(nil), r.Var(v))
		part := squarefreePart(t, r, m.Poly)
		if m.Degree(part) < m.Degree(m.Poly) {
			I = I.Extend(t, m.Value(t, part))
		}
		if d := I.VectorDim(t); d.IsInt64() && d.Int64() == int64(m.Degree(part)*numberfield.Whole(r).Degree()) {
			break // the variable generates the quotient ring
		}
	}
	return I
}

func squarefreePart(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	part := r.One()
	for _, power := range algebraic.Squarefree(t, r, f) {
		part = numberfield.Lower(t, r, r.Mul(t, part, power.Base))
	}
	return part
}
