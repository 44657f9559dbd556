package factor

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/poly"
)

// primeFactors returns those of n, with repeats.
func primeFactors(n int32) (primes []int32) {
	for l := int32(2); l <= n/l; l++ {
		for ; n%l == 0; n /= l {
			primes = append(primes, l)
		}
	}
	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}

// raise returns f with x^l for the variable x.
func (r ring) raise(f poly.Poly, x int, l int32) poly.Poly {
	strides := slices.Repeat(monomial.Mono{1}, r.N)
	strides[x] = l
	return r.inflate(f, strides)
}

// cyclotomic factors x^n+1 and x^n-1 over Q, and returns nil for another plain f
// that is not collinear in several variables. The polynomial Phi_m(x^l), for a
// prime l, is Phi_ml if l divides m and else Phi_ml*Phi_m.
func (r ring) cyclotomic(f poly.Poly) []poly.Poly {
	if r.P > 0 || f.Len() != 2 || f.Bits() > 1 {
		return nil
	}
	x := r.Lead(f).Support()[0]
	factors, orders := []poly.Poly{r.deflate(f, r.strides(f))}, []int64{1}
	if f.Num[1].Sign() > 0 {
		orders[0] = 2
	}
	for _, l := range primeFactors(r.Lead(f)[x]) {
		for i, g := range factors {
			if factors[i] = r.raise(g, x, l); orders[i]%int64(l) != 0 {
				factors[i], _ = r.Quotient(r.t, factors[i], g)
				factors, orders = append(factors, g), append(orders, orders[i])
			}
			orders[i] *= int64(l)
		}
	}
	return factors
}

// inflated factors a plain squarefree polynomial in powers of its variables, and
// returns nil for another. It factors the one in the variables themselves, and
// brings the powers back one prime at a time. Most steps keep a factor irreducible
// for a simple reason, so that huge exponents cost nothing.
func (r ring) inflated(f poly.Poly) []poly.Poly {
	strides := r.strides(f)
	if slices.Max(strides) == 1 {
		return nil
	}
	factors := r.irreducibles(r.deflate(f, strides))
	for _, step := range steps(strides) {
		var next []poly.Poly
		for _, g := range factors {
			if raised := r.raise(g, step.x, step.prime); r.staysIrreducible(g, step.x, step.prime) {
				next = append(next, raised)
			} else {
				next = append(next, r.general(raised)...)
			}
		}
		factors = next
	}
	return factors
}

// step raises the variable x to a prime, which brings that prime's share in it to power.
type step struct {
	x            int
	prime, power int32
}

// steps returns those that make up the strides. The low powers come first, so that
// what splits does so while it is small.
func steps(strides monomial.Mono) (all []step) {
	for x, stride := range strides {
		var last step
		for _, l := range primeFactors(stride) {
			if l != last.prime {
				last = step{x, l, 1}
			}
			last.power *= l
			all = append(all, last)
		}
	}
	slices.SortStableFunc(all, func(a, b step) int { return int(a.power - b.power) })
	return all
}

// staysIrreducible reports whether it can show that g(x^l) is irreducible, given
// that it is squarefree, g is irreducible and l is a prime.
//
// By Capelli's lemma g(x^l) splits only if a root of g is an l-th power in the field
// that it generates. Then so is the root's norm, the ratio of g's outer coefficients.
// In characteristic l, g(x^l) would itself be a power.
func (r ring) staysIrreducible(g poly.Poly, x int, l int32) bool {
	parts := r.Split(g, x)
	if len(parts) == 1 || uint64(l) == r.P {
		return true
	}
	lead, tail := parts[0].Coefficient, parts[len(parts)-1].Coefficient
	if parts[0].Exponent%2 == 1 {
		tail = r.Neg(tail)
	}
	if r.isNoPower(r.Coefficient(tail, 0), r.Coefficient(lead, 0), uint64(l)) {
		return true
	}
	_, tail, lead = r.cofactors(tail, lead)
	return slices.ContainsFunc([]poly.Poly{tail, lead}, func(c poly.Poly) bool {
		powers, rest := r.variables(c)
		indivisible := func(power Power) bool { return power.Exp%int(l) != 0 }
		return slices.ContainsFunc(powers, indivisible) || r.Degree(rest)%int64(l) != 0 ||
			slices.ContainsFunc(r.squarefree(rest), indivisible)
	})
}

// isNoPower reports whether it can show that a/b, a ratio of coefficients, is not
// an l-th power. Over Q it looks for a prime modulo which it is not.
func (r ring) isNoPower(a, b *big.Rat, l uint64) bool {
	c := new(big.Rat).Quo(a, b)
	differs := func(p uint64) bool {
		field := zp.New(p)
		x := field.Mul(field.FromBig(c.Num()), field.Inv(field.FromBig(c.Denom())))
		return x != 0 && (p-1)%l == 0 && field.Pow(x, (p-1)/l) != 1
	}
	if r.P > 0 {
		return differs(r.P)
	}
	for p, tries := 2*l+1, 16; tries > 0; p += 2 * l {
		if zp.IsPrime(p) {
			if differs(p) {
				return true
			}
			tries--
		}
	}
	return false
}
