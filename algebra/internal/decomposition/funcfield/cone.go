package funcfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// isConeOverPoints reports whether I is homogeneous, with the last variable as a maximal independent set.
func isConeOverPoints(t *task.Task, I *ideal.Ideal, free []int) bool {
	return I.Ring.Root == nil && slices.Equal(free, []int{I.Ring.N - 1}) && I.IsHomogeneous(t)
}

// primesOfCone returns the primes of such an ideal that miss the last variable, and the intersection of their
// components. They correspond to those of the points where it is 1, and under dp so do their reduced bases.
func primesOfCone(t *task.Task, I *ideal.Ideal) (primes []*ideal.Ideal, part *ideal.Ideal) {
	r, n := I.Ring, I.Ring.N-1
	part = I.Saturate(t, ideal.New(r, r.Var(n)))
	affine := r.Subring(r.Complement([]int{n}))
	points := ideal.FromBasis(t, affine, affine.ConvertAll(t, r, part.Basis(t)))
	homogenized := func(f poly.Poly) poly.Poly { return r.Homogenize(t, affine, f, monomial.Ones(n)) }
	for _, P := range extend(t, points, nil).Primes(t) {
		primes = append(primes, ideal.FromBasis(t, r, poly.Each(P.Basis(t), homogenized)))
	}
	return primes, part
}

// primesOfOrbits returns the primes if each free variable can be scaled alone, and otherwise nil.
//
// Then each bound variable times some monomial in the free ones is left fixed, and with the free ones inverted
// the ideal is generated in those products. So its primes correspond to those of the points where the free ones are 1.
func (g *Ideal) primesOfOrbits(t *task.Task) (primes []*ideal.Ideal) {
	const worthwhile = 8 // below this degree, minimal polynomials over K(U) are short
	I, r := g.Contraction, g.Contraction.Ring
	if len(g.free) == 0 || r.Root != nil || g.degree.Cmp(big.NewInt(worthwhile)) < 0 {
		return nil
	}
	scalings, variables := make([][]int64, len(g.free)), make([]poly.Poly, len(g.free))
	for i, v := range g.free {
		if scalings[i] = I.Scaling(t, v, g.free); scalings[i] == nil {
			return nil
		}
		scalings[i], variables[i] = poly.Gather(scalings[i], g.bound), r.Var(v)
	}
	affine := r.Subring(g.bound)
	points := ideal.New(affine, poly.Each(I.Basis(t), func(f poly.Poly) poly.Poly {
		return affine.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst, poly.Gather(src, g.bound)); return true })
	})...)
	for _, P := range extend(t, points, nil).Primes(t) {
		forms := poly.Each(P.Basis(t), func(f poly.Poly) poly.Poly { return g.homogenized(t, affine, f, scalings) })
		primes = append(primes, ideal.New(r, forms...).Invert(t, variables))
	}
	return primes
}

// homogenized makes f, which is in the bound variables, homogeneous under each free variable's weights on those.
func (g *Ideal) homogenized(t *task.Task, affine *poly.Ring, f poly.Poly, scalings [][]int64) poly.Poly {
	tops := make([]int64, len(scalings))
	for i, w := range scalings {
		tops[i] = affine.Lead(f).Weight(w)
		for k := range f.Len() {
			tops[i] = max(tops[i], affine.Mono(f, k).Weight(w))
		}
	}
	return g.Contraction.Ring.Map(t, affine, f, func(dst, src monomial.Mono) bool {
		for i, v := range g.bound {
			dst[v] = src[i]
		}
		for i, v := range g.free {
			gap := tops[i] - src.Weight(scalings[i])
			poly.CheckDegree(gap)
			dst[v] = int32(gap)
		}
		return true
	})
}
