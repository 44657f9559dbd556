package zpoly

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/gf"
	"diq/algebra/internal/task"
	"diq/algebra/internal/upoly"
	"diq/algebra/internal/zp"
)

// Factor returns the irreducible factors of f, which is squarefree, primitive and
// not constant, and has a positive leading and a nonzero constant coefficient.
// They are primitive, with positive leading coefficients.
func Factor(t *task.Task, f Poly) []Poly {
	r, parts := choosePrime(t, f)
	if parts == nil {
		return []Poly{f}
	}
	var factors []Poly
	for locals := r.SplitParts(parts); len(locals) > 1; {
		var found []Poly
		found, f, locals = recombine(r, f, locals)
		factors = append(factors, found...)
	}
	return append(factors, f)
}

// choosePrime factors f by degree modulo a few primes, and returns the result with
// the fewest factors. It returns none if f is irreducible because no degree of a
// proper divisor is possible at all the primes.
func choosePrime(t *task.Task, f Poly) (best upoly.Ring, bestParts []upoly.Part) {
	n := len(f) - 1
	tries, fewest := 5, n+1
	if n > 100 {
		tries = 3
	}
	possible := big.NewInt(-1) // all bits
	for p := uint64(2*n + 20); tries > 0 && possible.Sign() != 0; p++ {
		if !zp.IsPrime(p) {
			continue
		}
		r, image := upoly.Ring{T: t, F: gf.Prime(p)}, f.Residues(p)
		if image.Degree() < n || image[0] == 0 || !r.IsSeparable(image) {
			p += min(p/8, 1<<20)
			continue
		}
		parts := r.Parts(image)
		count, degrees := upoly.Degrees(parts)
		if count < fewest {
			best, bestParts, fewest = r, parts, count
		}
		possible.And(possible, degrees)
		tries--
	}
	if possible.Sign() == 0 {
		return best, nil
	}
	return best, bestParts
}

// recombine takes coprime monic polynomials modulo p such that each divisor of f
// is a product of some. It returns irreducible factors of f, their cofactor, and
// a shorter list of that kind for the cofactor.
func recombine(r upoly.Ring, f Poly, locals []upoly.Poly) (found []Poly, rest Poly, left []upoly.Poly) {
	l, k := newLifting(r, f, locals), newKnapsack(r.T, len(locals))
	n := len(f) - 1
	start := min(traceBits(f, n-2), traceBits(f, 1)) + 2*len(locals) + 30
	for exponent, depth := start/(bits.Len64(r.F.P)-1)+1, 16+len(locals)/4; ; exponent, depth = 2*exponent, 2*depth {
		l.raise(exponent)
		sources, tried := l.traces(), 0
		for column := range 2*min(depth, n-1) + 1 {
			if column > 0 {
				k.feed(sources[column%2].next())
			}
			classes := k.classes()
			if len(classes) > len(k.basis) || len(classes) == tried {
				continue
			}
			tried = len(classes)
			// Starting over on the rest only pays if that is much smaller.
			if found, rest, open := l.peel(classes); len(open) == 1 || 3*len(found) >= len(classes) {
				return found, rest, r.Products(locals, open)
			}
		}
	}
}

// peel divides f by the classes that are divisors by themselves, and therefore
// irreducible. It leaves the others open, and always the largest.
func (l *lifting) peel(classes [][]int) (found []Poly, rest Poly, open [][]int) {
	degree := func(class []int) (d int) {
		for _, i := range class {
			d += len(l.leaves[i].product) - 1
		}
		return d
	}
	slices.SortStableFunc(classes, func(a, b []int) int { return cmp.Compare(degree(b), degree(a)) })
	rest, open = l.f, [][]int{classes[0]}
	for _, class := range classes[1:] {
		if g := l.candidate(class); g != nil {
			if quotient, exact := divide(l.t, rest, g); exact {
				found, rest = append(found, g), quotient
				continue
			}
		}
		open = append(open, class)
	}
	return found, rest, open
}
