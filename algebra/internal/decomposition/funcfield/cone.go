package funcfield

import (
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
	move := func(to *poly.Ring, J *ideal.Ideal) *ideal.Ideal {
		return ideal.FromBasis(t, to, poly.Each(J.Basis(t), func(f poly.Poly) poly.Poly {
			degree := J.Ring.Degree(f)
			return to.Map(t, J.Ring, f, func(dst, src monomial.Mono) bool {
				if copy(dst, src); to == r {
					dst[n] = int32(degree - src.Degree())
				}
				return true
			})
		}))
	}
	for _, P := range extend(t, move(affine, part), nil).Primes(t) {
		primes = append(primes, move(r, P))
	}
	return primes, part
}
