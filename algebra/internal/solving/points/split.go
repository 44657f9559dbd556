package points

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/solving/rur"
	"diq/algebra/internal/task"
)

// maxPoints bounds the points of one representation, whose cost grows with the fourth power of their number.
const maxPoints = 1 << 16

var errMany = fmt.Errorf("the solutions are past the limit of %d", maxPoints)

func fits(t *task.Task, I *ideal.Ideal) bool { return I.VectorDim(t).Cmp(big.NewInt(maxPoints)) <= 0 }

// split returns parts that hold each point once.
func split(t *task.Task, I *ideal.Ideal) (parts []*part) {
	r, t := I.Ring, t.Quiet()
	switch {
	case I.IsUnit(t):
		return nil
	case r.N == 1:
		for _, power := range factor.Squarefree(t, r, I.Basis(t)[0]) {
			if r.Degree(power.Base) > maxPoints {
				task.Fail(errMany)
			}
			parts = append(parts, newPart(ideal.New(r, power.Base), rur.OfRoots(r, power.Base), power.Exp))
		}
		return parts
	case !fits(t, I):
		return byPrimes(t, I)
	}
	if rep, ok := rur.ByLastVariable(t, I); ok {
		return []*part{newPart(I, rep, 1)}
	}
	for _, J := range pieces(t, I) {
		if rep, ok := rur.Of(t, J); ok {
			parts = append(parts, newPart(J, rep, 1))
		} else {
			parts = append(parts, byPrimes(t, J)...)
		}
	}
	return parts
}

// pieces returns comaximal ideals that intersect to I. Points that share a coordinate mostly come from a symmetry, and
// then fall into many small sets over Q. To split off a few would only lengthen the numbers of the rest.
func pieces(t *task.Task, I *ideal.Ideal) []*ideal.Ideal {
	r, last := I.Ring, I.Ring.N-1
	m := likelyMinimal(t, I, last).Poly
	var powers []poly.Poly
	for _, f := range factor.Factor(t, r, m) {
		powers = append(powers, r.Pow(t, f.Base, int64(f.Exp)))
	}
	if !slices.ContainsFunc(powers, func(f poly.Poly) bool { return 4*r.Degree(f) > 3*r.Degree(m) }) {
		if found := I.Parts(t, last, powers); found != nil {
			return found
		}
	}
	return []*ideal.Ideal{I}
}

// byPrimes returns a part for each prime.
func byPrimes(t *task.Task, I *ideal.Ideal) (parts []*part) {
	for _, c := range decomposition.Decompose(t, I) {
		length := new(big.Int).Quo(c.Primary.VectorDim(t), c.Prime.VectorDim(t))
		if !fits(t, c.Prime) || length.BitLen() > 31 {
			task.Fail(errMany)
		}
		parts = append(parts, newPart(c.Prime, rur.OfRadical(t, c.Prime), int(length.Int64())))
	}
	return parts
}
