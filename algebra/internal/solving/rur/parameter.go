package rur

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// setting is an ideal with a parameter for its points, which is the ring's last variable.
type setting struct {
	ring *poly.Ring
	gens []poly.Poly // for the proof: normalized, and with the parameter's equation

	input   []poly.Poly // for the work modulo primes: it has the same quotient ring
	isBasis bool
	form    []int64 // the parameter, modulo the input
}

// withParameter takes the last variable at first. After that it is a new last variable, which equals a linear form.
// That ideal has the same quotient ring, so it needs no basis over Q.
//
// Modulo a prime its basis pays, unless the form must be put into a high power. Then the old basis serves, and the first form
// is the variable of that power, since a power of the parameter costs the proof next to nothing.
func withParameter(t *task.Task, I *ideal.Ideal, attempt int) setting {
	n, gens := I.Ring.N, cheaperList(t, I)
	if attempt == 0 {
		return setting{I.Ring, gens, I.Basis(t), true, variable(n, n-1)}
	}
	r := poly.NewRing(0, n+1, monomial.DegRevLex(0, n+1), nil)
	gens = r.ConvertAll(t, I.Ring, gens)
	if !isHigh(r, gens) {
		gens = append(gens, equation(r, randomForm(n, attempt)))
		return setting{r, gens, gens, false, variable(n+1, n)}
	}
	form := randomForm(n, attempt)
	if attempt == 1 {
		degrees, to := degrees(r, gens), r.Complement(nil)
		v := slices.Index(degrees, slices.Max(degrees))
		form, to[v] = variable(n, v), n
		gens = poly.Each(gens, func(f poly.Poly) poly.Poly { return r.Normalize(r.Rename(t, r, f, to)) })
	}
	return setting{r, append(gens, equation(r, form)), slices.Insert(r.ConvertAll(t, I.Ring, I.Basis(t)), 0, r.Var(n)), true, form}
}

// variable returns the coefficients of v among n.
func variable(n, v int) []int64 {
	form := make([]int64, n)
	form[v] = 1
	return form
}

// randomForm returns n coefficients. Each bit of them adds D bits to those of the
// result, so they grow slowly. They are distinct, since many systems are symmetric.
func randomForm(n, attempt int) (form []int64) {
	random, bound := rand.New(rand.NewPCG(uint64(attempt), 0)), int64(n)<<min(attempt-1, 40)
	for len(form) < n {
		if c := random.Int64N(2*bound+1) - bound; !slices.Contains(form, c) {
			form = append(form, c)
		}
	}
	return form
}

// equation says that the last variable is a form in the others.
func equation(r *poly.Ring, form []int64) poly.Poly {
	f := r.Var(r.N - 1)
	for v, c := range form {
		f = r.Sub(f, r.Scale(r.Var(v), big.NewRat(c, 1)))
	}
	return r.Normalize(f)
}

// cheaperList returns the generators or the basis, whichever is less work to substitute into.
func cheaperList(t *task.Task, I *ideal.Ideal) []poly.Poly {
	r := I.Ring
	cost := func(fs []poly.Poly) (sum float64) {
		for _, f := range fs {
			d := float64(r.Degree(f))
			sum += d * d * float64(f.Len()+10)
		}
		return sum
	}
	if gens := poly.Nonzero(I.Gens); cost(gens) < cost(I.Basis(t)) {
		return poly.Each(gens, r.Normalize)
	}
	return I.Basis(t)
}
