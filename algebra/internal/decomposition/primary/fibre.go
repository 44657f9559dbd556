package primary

import (
	"math/rand/v2"

	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// fibreTorsion is the torsion at J in a fibre modulo a prime, where searches are far cheaper. Neither is
// drawn from the task's seed, since the component must not depend on that. The fibre
// shows the primes of J for which its free variables are an independent set.
type fibreTorsion struct {
	torsion
	prime *ideal.Ideal // the image of J's basis
}

func torsionAt(t *task.Task, I, S, J *ideal.Ideal, at funcfield.Point) fibreTorsion {
	fibre, prime := imageAt(t, at, I, I.ShorterList(t)), imageAt(t, at, J, J.Basis(t))
	if S == nil || I.Ring.P == 0 {
		S = fibre.Saturate(t, prime.Std(t))
	} else {
		S = imageAt(t, at, S, S.Basis(t))
	}
	return fibreTorsion{newTorsion(t, fibre, S, at.Ring.N-prime.Dim(t)), prime}
}

// torsionOf returns the one at a prime, in the fixed fibre.
func torsionOf(t *task.Task, I, P *ideal.Ideal) fibreTorsion {
	return torsionAt(t, I, nil, P, funcfield.FixedPoint(t, I, P, funcfield.FreeSet(t, P)))
}

// torsionIn is torsionOf for a prime of the dimension of D/I, which then has finite length in most fibres. That
// spares the saturation. A high power of a likely general element of P takes D/I onto its part away from P.
func torsionIn(t *task.Task, I, D, P *ideal.Ideal) fibreTorsion {
	const smallField = 1000
	at := funcfield.FixedPoint(t, I, P, funcfield.FreeSet(t, P))
	r := at.Ring
	if r.P < smallField {
		return torsionAt(t, I, nil, P, at)
	}
	fibre, prime := imageAt(t, at, I, I.ShorterList(t)), imageAt(t, at, P, P.Basis(t))
	S := fibre.Extend(t, at.Values(t, beyond(t, I, D)...)...)
	if dimOver(t, fibre, S) > 0 {
		return torsionAt(t, I, nil, P, at)
	}
	length, g := int(newTorsion(t, fibre, S, r.N).length.Int64()), fixedCombination(r, prime.Basis(t))
	away, reducer := beyond(t, fibre, S), exact.NewReducer(t, r, fibre.Basis(t))
	for k := 0; k < length && len(away) > 0; k++ {
		away = poly.Nonzero(reducer.Remainders(t, poly.Each(away, func(f poly.Poly) poly.Poly { return r.Mul(t, f, g) })))
	}
	near := fibre.Extend(t, away...)
	// If g vanishes at another point too, each power of P would lose length there.
	left, reducer := beyond(t, near, S), exact.NewReducer(t, r, near.Basis(t))
	for _, f := range prime.Basis(t) {
		if _, nilpotent := reducer.Exponent(t, left, []poly.Poly{f}, length); !nilpotent {
			return torsionAt(t, I, nil, P, at)
		}
	}
	return fibreTorsion{newTorsion(t, near, S, r.N), prime}
}

func fixedCombination(r *poly.Ring, fs []poly.Poly) (sum poly.Poly) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range fs {
		sum = r.Add(sum, r.ScaleMod(f, 1+random.Uint64N(r.P-1)))
	}
	return sum
}

// imageAt returns the fibre of K, which has the generators gens.
func imageAt(t *task.Task, at funcfield.Point, K *ideal.Ideal, gens []poly.Poly) *ideal.Ideal {
	switch {
	case at.Ring.N < K.Ring.N:
		return at.Ideal(t, poly.Each(gens, K.Ring.Normalize))
	case K.Ring.P == 0:
		return K.Project(t, at.Ring)
	}
	return K.Std(t)
}

// exponents returns those of powers of the elements of J's basis that most likely pass the criterion.
func (m fibreTorsion) exponents(t *task.Task) []int {
	exponents, _ := m.leastPowers(t, m.prime.Gens)
	return exponents
}

// component returns a P-primary ideal over I, and most likely a component.
//
// Unless P is a complete intersection, powers of its basis have many embedded components, which cost far
// more than the hull. So the products of two elements join them, as far as those lose no length either.
func (m fibreTorsion) component(t *task.Task, I, P *ideal.Ideal) *ideal.Ideal {
	r, gens, images := I.Ring, P.Basis(t), m.prime.Gens
	exponents, last := m.leastPowers(t, images)
	more := powers(t, r, gens, exponents)
	for i := 0; i < len(gens) && len(gens) > r.N-P.Dim(t); i++ {
		var partners []int
		for j := range i {
			if min(exponents[i], exponents[j]) > 1 {
				partners = append(partners, j)
			}
		}
		var taken []int
		last, taken = last.harmless(t, images[i], images, partners)
		for _, j := range taken {
			more = append(more, r.Mul(t, gens[i], gens[j]))
		}
	}
	return funcfield.Primary(t, I, more, funcfield.FreeSet(t, P))
}
