package funcfield

import (
	"errors"
	"math/big"
	"slices"

	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// SomePrimes returns one or more of I's largest primes, and the intersection of I's components for them.
// If I is known to be unmixed, slices may show that it is prime with no basis over K(U).
func SomePrimes(t *task.Task, I *ideal.Ideal, unmixed bool) (primes []*ideal.Ideal, part *ideal.Ideal) {
	type outcome struct {
		primes []*ideal.Ideal
		part   *ideal.Ideal
	}
	free := FreeSet(t, I)
	if isConeOverPoints(t, I, free) {
		return primesOfCone(t, I)
	}
	orSlices := func(t *task.Task, J *ideal.Ideal, other func(*task.Task) outcome) outcome {
		return task.Turns(t, task.Way[outcome]{Share: 1, Work: func(t *task.Task) outcome {
			if !primeBySlices(t, J) {
				task.Fail(errSlices)
			}
			return outcome{[]*ideal.Ideal{J}, J}
		}}, task.Way[outcome]{Share: 1, Work: other})
	}
	byBasis := func(t *task.Task) outcome {
		if !lifts(t, I, free) {
			g := Over(t, I, free)
			return outcome{g.Primes(t), g.Contraction}
		}
		J := Contract(t, I, free)
		whole := func(t *task.Task) outcome { return outcome{extend(t, J, free).Primes(t), J} }
		if unmixed && J.Equal(t, I) {
			return whole(t)
		}
		return orSlices(t, J, whole)
	}
	var o outcome
	if unmixed && len(free) > 0 && suitsTape(t, I.Ring) {
		o = orSlices(t, I, byBasis)
	} else {
		o = byBasis(t)
	}
	return o.primes, o.part
}

var errSlices = errors.New("slices do not show the ideal prime")

// primeBySlices reports whether random linear sections show that of an unmixed ideal with no root.
//
// A component of degree e has at most e isolated points in a linear section, also modulo a prime (Bezout).
// So if a section has as many points as the ideal has degree, the ideal is radical, and each component has
// just e of them, which the Frobenius map permutes. Then e is a sum of degrees of points, as in a survey.
func primeBySlices(t *task.Task, I *ideal.Ideal) bool {
	const patience, smallField = 4, 1000
	if p := I.Ring.P; 0 < p && p < smallField || I.Degree(t).Cmp(big.NewInt(fglm.MaxDimension)) > 0 {
		return false
	}
	s := &survey{}
	for idle := 0; idle < patience && s.smallerPart() != 0; idle++ {
		if s.note(sliceDegrees(t, I)) {
			idle = -1
		} else if s.sums == nil {
			break
		}
	}
	return s.smallerPart() == 0
}

// sliceDegrees returns those of the points of a random section modulo a prime, or nil if they are too few.
func sliceDegrees(t *task.Task, I *ideal.Ideal) []int {
	r, gens, dim := I.Ring, I.Basis(t), I.Dim(t)
	// Other generators may gain points modulo the prime, but as few as the codimension gain no isolated ones.
	if few := I.ShorterList(t); len(few) == r.N-dim {
		gens = poly.Each(few, r.Normalize)
	}
	if r.P == 0 {
		r = r.Modulo(modular.RandomPrime(t, I.Basis(t)))
		gens = poly.Each(gens, r.Project)
	}
	all := r.Complement(nil)
	for range dim {
		terms := poly.Each(append(r.Vars(all), r.One()), func(x poly.Poly) poly.Poly { return r.ScaleMod(x, 1+t.Rand().Uint64N(r.P-1)) })
		gens = append(slices.Clip(gens), r.Sum(t, terms))
	}
	section := ideal.New(r, gens...)
	if size := section.VectorDim(t); size == nil || size.Cmp(I.Degree(t)) != 0 {
		return nil
	}
	m := MinimalPolynomial(t, section, all, r.Var(r.N-1))
	if int64(m.Degree(m.Poly)) != I.Degree(t).Int64() {
		return nil
	}
	return m.factorDegrees(t)
}

// VanishingVariables returns those that most likely vanish on one of I's largest components.
func VanishingVariables(t *task.Task, I *ideal.Ideal) (vars []int) {
	free := FreeSet(t, I)
	at := FixedPoint(t, I, I, free)
	if len(free) > 0 && at.Ring.N == I.Ring.Ground().N {
		return nil
	}
	fibre := at.Ideal(t, poly.Each(I.ShorterList(t), I.Ring.Normalize))
	for i, v := range at.bound {
		if !fibre.Extend(t, at.Ring.Var(i)).IsUnit(t) {
			vars = append(vars, v)
		}
	}
	return vars
}
