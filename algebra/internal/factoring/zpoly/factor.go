package zpoly

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// Factor returns the irreducible factors of f, which is squarefree, primitive and
// not constant, and has a positive leading and a nonzero constant coefficient.
// They are primitive, with positive leading coefficients.
func Factor(t *task.Task, f Poly) []Poly {
	r, parts := choosePrime(t, f)
	if parts == nil {
		return []Poly{f}
	}
	return recombine(r, f, r.SplitParts(parts))
}

// choosePrime factors f by degree modulo a few primes, and returns the result with
// the fewest factors. It returns none if f is irreducible because no degree of a
// proper divisor is possible at all the primes.
func choosePrime(t *task.Task, f Poly) (best upoly.Ring, bestParts []upoly.Part) {
	n := len(f) - 1
	tried, fewest := 0, n+1
	possible := big.NewInt(-1) // all bits
	for p := uint64(2*n + 20); tried < primesWorthTrying(n, fewest) && possible.Sign() != 0; p++ {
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
		tried++
	}
	if possible.Sign() == 0 {
		return best, nil
	}
	return best, bestParts
}

// primesWorthTrying weighs a prime's cost at degree n against that of recombining so many factors.
func primesWorthTrying(n, factors int) int {
	if n <= 100 {
		return 5
	}
	return 3 + min(factors/8, 20)
}

// recombine returns the irreducible factors of f, given coprime monic polynomials
// modulo p such that each divisor of f is a product of some.
func recombine(r upoly.Ring, f Poly, locals []upoly.Poly) []Poly {
	const manyLocals = 32
	switch len(locals) {
	case 0:
		return nil
	case 1:
		return []Poly{f}
	}
	l, k := newLifting(r, f, locals), newKnapsack(r.T, len(locals))
	n := len(f) - 1
	start := min(traceBits(f, n-2), traceBits(f, 1)) + 2*len(locals) + 30
	for exponent, depth := start/(bits.Len64(r.F.P)-1)+1, 16+len(locals)/4; ; exponent, depth = 2*exponent, 2*depth {
		l.raise(exponent)
		if len(k.basis) >= manyLocals {
			if s := l.sieve(); 8*len(s.unused()) <= 7*len(locals) {
				factors := recombine(r, s.rest, pick(locals, s.unused()))
				for i, g := range s.divisors {
					factors = append(factors, recombine(r, g, pick(locals, s.groups[i]))...)
				}
				return factors
			}
		}
		if found, rest, open := l.search(k, min(depth, n-1)); open != nil {
			return append(found, recombine(r, rest, r.Products(locals, open))...)
		}
	}
}

func pick(locals []upoly.Poly, group []int) (picked []upoly.Poly) {
	for _, i := range group {
		picked = append(picked, locals[i])
	}
	return picked
}

// search feeds the knapsack the traces down to a depth, until peel leaves so little
// that it pays to start over on that. Else it returns nothing.
func (l *lifting) search(k *knapsack, depth int) (found []Poly, rest Poly, open [][]int) {
	sources, tried := l.traces(), 0
	for column := range 2*depth + 1 {
		if column > 0 {
			k.feed(sources[column%2].next())
		}
		if classes := k.classes(); len(classes) <= len(k.basis) && len(classes) != tried {
			tried = len(classes)
			if found, rest, open = l.peel(classes); len(open) == 1 || 3*len(found) >= len(classes) {
				return found, rest, open
			}
		}
	}
	return nil, nil, nil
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
		if g, quotient := l.divisor(class, rest); g != nil {
			found, rest = append(found, g), quotient
		} else {
			open = append(open, class)
		}
	}
	return found, rest, open
}
