package factor

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

// unfolding puts a new last variable for x^period, where the exponents of x come in
// clusters far apart. That turns a sparse polynomial of huge degree into a small one.
// Its divisors give divisors of the original, though perhaps not all.
type unfolding struct {
	ring
	wide   ring
	x      int
	period int32
	slack  int32 // added to the remainders, which may be negative
}

// unfold returns an unfolding that lowers the degrees of fs a good deal, if it finds one.
func (r ring) unfold(fs ...poly.Poly) (unfolding, bool) {
	const lowDegree = 64
	if r.over != nil { // the last variable is taken
		return unfolding{}, false
	}
	for x, degree := range r.degrees(fs) {
		if degree <= lowDegree {
			continue
		}
		var exps []int32
		for _, f := range fs {
			for i := range f.Len() {
				exps = append(exps, r.Mono(f, i)[x])
			}
		}
		slices.Sort(exps)
		if u, found := r.bestPeriod(slices.Compact(exps)); found {
			u.x, u.wide = x, ring{Ring: poly.NewRing(r.P, r.N+1, monomial.DegRevLex(0, r.N+1), nil), t: r.t}
			return u, true
		}
	}
	return unfolding{}, false
}

// bestPeriod tries as periods the exponents, given in rising order, that follow a gap.
func (r ring) bestPeriod(exps []int32) (best unfolding, found bool) {
	const minGap, gain = 16, 4
	degree := exps[len(exps)-1]
	least := int64(degree / gain)
	for i := 1; i < len(exps); i++ {
		if exps[i]-exps[i-1] < minGap {
			continue
		}
		r.t.Check()
		u, high := unfolding{ring: r, period: exps[i]}, int32(0)
		for _, e := range exps {
			_, remainder := u.digits(e)
			u.slack, high = max(u.slack, -remainder), max(high, remainder)
		}
		// With remainders that far from wrapping, the digits of a sum are the sums of the digits.
		spread := int64(high) + int64(u.slack)
		if size := spread + int64(degree/u.period); size < least && 2*spread < int64(u.period) {
			best, least, found = u, size, true
		}
	}
	return best, found
}

// digits writes e as the nearest multiple of the period plus a remainder.
func (u unfolding) digits(e int32) (multiple, remainder int32) {
	n, period := int64(e), int64(u.period)
	k := (n + period/2) / period
	return int32(k), int32(n - k*period)
}

func (u unfolding) open(f poly.Poly) poly.Poly {
	return u.wide.rewrite(u.Ring, f, func(dst, src monomial.Mono) {
		copy(dst, src)
		dst[u.N], dst[u.x] = u.digits(src[u.x])
		dst[u.x] += u.slack
	})
}

// fold returns the plain or constant polynomial that a divisor of an opened one stands for.
func (u unfolding) fold(f poly.Poly) poly.Poly {
	_, f = u.strip(u.rewrite(u.wide.Ring, f, func(dst, src monomial.Mono) {
		copy(dst, src)
		e := int64(src[u.x]) + int64(src[u.N])*int64(u.period)
		poly.CheckDegree(e)
		dst[u.x] = int32(e)
	}))
	return f
}

// unfoldedFactors factors a plain squarefree f if an unfolding splits it, and else returns nil.
func (r ring) unfoldedFactors(f poly.Poly) (factors []poly.Poly) {
	u, found := r.unfold(f)
	if !found {
		return nil
	}
	var parts []poly.Poly
	for _, power := range Factor(r.t, u.wide.Ring, u.open(f)) {
		if part := u.fold(power.Base); !r.IsConstant(part) {
			parts = append(parts, part)
		}
	}
	if len(parts) > 1 {
		for _, part := range parts {
			factors = append(factors, r.irreducibles(part)...)
		}
	}
	return factors
}

// unfoldedDivisor returns the plain common divisor of f and g that an unfolding shows,
// or 1, with their cofactors.
func (r ring) unfoldedDivisor(f, g poly.Poly) (h, overF, overG poly.Poly) {
	u, found := r.unfold(f, g)
	if !found {
		return r.One(), f, g
	}
	h, overF, overG = u.wide.cofactors(u.open(f), u.open(g))
	return u.fold(h), u.fold(overF), u.fold(overG)
}
