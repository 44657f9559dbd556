package corner

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Colength returns that of nonzero generators in the local ring, if their orders under some weights
// show it with no basis over Q, and else nil. All variables of r are local, under any ordering.
//
// Let n generators in n variables have initial forms of degrees d[i] and of finite colength.
// The forms are then a regular sequence, and generate all initial forms of the ideal. So its
// quotient A has the Hilbert series of the product of the (1-t^d[i])/(1-t^w[i]).
//
// One more generator of order e in A raises orders by e. Below any degree k, its multiples thus
// take at most as many dimensions as A has below k-e. That bounds the colength from below,
// and the colength modulo a prime bounds it from above. For generic higher terms the two meet.
func Colength(t *task.Task, r *poly.Ring, gens []poly.Poly) *big.Int {
	extra := len(gens) - r.N
	if extra != 0 && (extra != 1 || r.P > 0) {
		return nil
	}
	for from := range extra + 1 {
		F := gens[from : from+r.N]
		for _, w := range guessWeights(r, F) {
			s := r.WithOrder(monomial.WeightedRevLex(0, negated(w)))
			F := s.ConvertAll(t, r, F)
			switch {
			case RegularForms(t, s, F) == nil:
			case extra == 0:
				return bezout(s, F)
			default:
				return colengthWith(t, s, F, s.Convert(t, r, gens[(from+r.N)%len(gens)]))
			}
		}
	}
	return nil
}

func negated(w []int64) []int64 {
	minus := make([]int64, len(w))
	for v, x := range w {
		minus[v] = -x
	}
	return minus
}

// guessWeights returns equal weights, and those under which the least power of variable i in
// generator i has one degree for all i, as it stands or times that variable, as in a gradient.
func guessWeights(r *poly.Ring, F []poly.Poly) [][]int64 {
	guesses, exponents := [][]int64{monomial.Ones(r.N)}, make([]int64, r.N)
	for v, f := range F {
		if exponents[v] = axes(r.N, terms(r, f))[v]; exponents[v] <= 0 {
			return guesses
		}
	}
	for _, more := range []int64{1, 0} {
		degree, w := big.NewInt(1), make([]int64, r.N)
		for _, e := range exponents {
			degree.Mul(degree, new(big.Rat).SetFrac(degree, big.NewInt(e+more)).Denom())
		}
		if degree.Cmp(big.NewInt(monomial.MaxWeight/int64(4*r.N))) > 0 {
			continue
		}
		for v, e := range exponents {
			w[v] = degree.Int64() / (e + more)
		}
		if slices.Max(w) > 1 {
			guesses = append(guesses, w)
		}
	}
	return guesses
}

// RegularForms returns the initial forms of nonzero generators, if they are as many as the variables and
// of finite colength. They then have the same leading ideal as the generators.
func RegularForms(t *task.Task, r *poly.Ring, F []poly.Poly) []poly.Poly {
	if len(F) != r.N {
		return nil
	}
	w := weights(r)
	forms := poly.Each(F, func(f poly.Poly) poly.Poly { return below(r, []poly.Poly{f}, r.Lead(f).Weight(w)+1)[0] })
	if modularColength(t, r, forms, firstCut(r, forms)) == nil {
		return nil
	}
	return forms
}

// modularColength returns the colength modulo a prime, or nil if the cut does not show it.
func modularColength(t *task.Task, r *poly.Ring, gens []poly.Poly, cut int64) *big.Int {
	if cut > maxCut {
		return nil
	}
	if basis := solveModulo(t, r, gens, cut).basis; len(basis) > 0 {
		return colength(t, r, trace.Plain(basis))
	}
	return nil
}

// bezout returns the colength of generators with regular initial forms.
func bezout(r *poly.Ring, F []poly.Poly) *big.Int {
	w, degrees, product := weights(r), big.NewInt(1), big.NewInt(1)
	for v, f := range F {
		degrees.Mul(degrees, big.NewInt(r.Lead(f).Weight(w)))
		product.Mul(product, big.NewInt(w[v]))
	}
	return degrees.Quo(degrees, product)
}

// colengthWith returns the colength of F and g over Q if its bounds meet, where F has regular initial forms.
func colengthWith(t *task.Task, r *poly.Ring, F []poly.Poly, g poly.Poly) *big.Int {
	const longest = 1 << 20 // Hilbert series
	w, cut, whole := weights(r), firstCut(r, F), bezout(r, F)
	if r.Lead(g).Degree() > 0 && isGradient(r, F, g) {
		if g = withoutInitialForm(t, r, g); g.IsZero() {
			return whole
		}
	}
	if cut > longest || !whole.IsInt64() {
		return nil
	}
	sums, e, least := hilbertSums(r, F, cut), r.Lead(g).Weight(w), int64(0)
	for k, sum := range sums {
		if int64(k) >= e {
			sum -= sums[int64(k)-e]
		}
		least = max(least, sum)
	}
	most := modularColength(t, r, append(slices.Clip(F), g), cut)
	if most == nil || most.Int64() != least {
		return nil
	}
	return most
}

// isGradient reports whether F holds the derivatives of g, up to scalars.
func isGradient(r *poly.Ring, F []poly.Poly, g poly.Poly) bool {
	for v, f := range F {
		if !r.Normalize(r.Derivative(g, v)).Equal(r.Normalize(f)) {
			return false
		}
	}
	return true
}

// withoutInitialForm returns the sum of the w[v]*x[v]*dg/dx[v] less g times its order, in which
// the initial form cancels (Euler). Modulo the derivatives that is a multiple of g.
func withoutInitialForm(t *task.Task, r *poly.Ring, g poly.Poly) poly.Poly {
	parts := []poly.Poly{r.Scale(g, big.NewRat(-r.Lead(g).Weight(weights(r)), 1))}
	for v, x := range weights(r) {
		parts = append(parts, r.Scale(r.Mul(t, r.Var(v), r.Derivative(g, v)), big.NewRat(x, 1)))
	}
	return r.Sum(t, parts)
}

// hilbertSums returns the dimensions up to each degree below the cut, modulo generators with regular initial forms.
func hilbertSums(r *poly.Ring, F []poly.Poly, cut int64) []int64 {
	w, sums := weights(r), slices.Repeat([]int64{1}, int(cut))
	for v, f := range F { // an overflow on the way cancels
		for k, d := cut-1, r.Lead(f).Weight(w); k >= d; k-- {
			sums[k] -= sums[k-d]
		}
		for k := w[v]; k < cut; k++ {
			sums[k] += sums[k-w[v]]
		}
	}
	return sums
}
