// Package rur finds a rational univariate representation of a zero-dimensional radical ideal over Q
// (Rouillier 1999): its points are (g_1/f', ..., g_n/f') at the roots of one polynomial f.
//
// It is found modulo primes. Let D be the dimension of R/I, which a proven basis gives. If f has D distinct roots,
// they yield distinct points, and the generators vanish at those, then there is no room for another point or a multiple one.
package rur

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/solving/roots"
	"diq/algebra/internal/task"
)

// Representation has a point for each root of the squarefree F, whose coordinates are values of the Nums over that of Den.
// A nil numerator stands for the root itself.
type Representation struct {
	F, Den zpoly.Poly
	Nums   []zpoly.Poly
}

var (
	errShared   = errors.New("the linear form takes one value at two points")
	errMultiple = errors.New("the ideal has a multiple point")
	errTooLarge = errors.New("the solutions are past the limit for a proof")
)

// Of returns the representation of a proper zero-dimensional ideal under dp. It returns false if a prime suggests
// that I is not radical.
func Of(t *task.Task, I *ideal.Ideal) (rep Representation, ok bool) {
	for attempt := 0; ; attempt++ {
		if rep, err := try(t, I, attempt); !errors.Is(err, errShared) {
			return rep, err == nil
		}
		t = withoutPrimes(t)
	}
}

// ByLastVariable is Of, but also returns false if a prime suggests that two points share their last coordinate.
func ByLastVariable(t *task.Task, I *ideal.Ideal) (rep Representation, ok bool) {
	rep, err := try(t, I, 0)
	return rep, err == nil
}

// try returns no other errors than errShared and errMultiple.
func try(t *task.Task, I *ideal.Ideal, attempt int) (rep Representation, err error) {
	defer t.Phase("rational univariate representation")()
	t = t.Quiet()
	op := operation(t, I, attempt)
	err = task.Try(func() {
		found, _ := modular.Run(t, op)
		rep = assemble(op.Ring, found[0])
		rep.Nums = rep.Nums[:I.Ring.N]
	})
	if err != nil && !errors.Is(err, errShared) && !errors.Is(err, errMultiple) {
		task.Fail(err)
	}
	return rep, err
}

// OfRadical is Of for an ideal that is radical.
func OfRadical(t *task.Task, I *ideal.Ideal) Representation {
	for {
		if rep, ok := Of(t, I); ok {
			return rep
		}
		t = withoutPrimes(t)
	}
}

// OfRoots returns the representation of a normalized squarefree polynomial in a ring with one variable.
func OfRoots(r *poly.Ring, f poly.Poly) Representation { return assemble(r, []poly.Poly{f}) }

// withoutPrimes drops the chosen primes after a failure, since they may be what is wrong.
func withoutPrimes(t *task.Task) *task.Task {
	return t.With(func(o *task.Options) { o.Primes = nil })
}

// operation takes the last variable for the parameter at first. After that it is a new last variable,
// which equals a linear form. That ideal has the same quotient ring, so it needs no basis over Q.
func operation(t *task.Task, I *ideal.Ideal, attempt int) modular.Operation[struct{}] {
	r, degree, gens := I.Ring, I.VectorDim(t), cheaperList(t, I)
	input := I.Basis(t)
	if attempt > 0 {
		r = poly.NewRing(0, r.N+1, monomial.DegRevLex(0, r.N+1), nil)
		gens = append(r.ConvertAll(t, I.Ring, gens), r.Normalize(r.Sub(form(r, attempt), r.Var(r.N-1))))
		input = gens
	}
	return modular.Operation[struct{}]{
		Ring: r, Inputs: [][]poly.Poly{input},
		Work: func(t *task.Task, p modular.Prime) modular.Image[struct{}] {
			basis := p.Inputs[0]
			if attempt > 0 {
				basis = modp.New(t, p.Ring, p.Mode).Std(basis).Basis
			}
			return modular.Image[struct{}]{Bases: []modp.Basis{parametrize(t, p, basis, degree)}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[struct{}]) bool {
			return t.Test("the generators vanish at each point of the candidate", assemble(r, c.Bases[0]).solves(t, r, gens))
		},
	}
}

// parametrize fails unless it finds as many distinct roots as the degree. Then so has a candidate that reduces to the result.
func parametrize(t *task.Task, p modular.Prime, basis modp.Basis, degree *big.Int) modp.Basis {
	r := p.Ring
	if count := monomial.CountStandard(t, r.N, r.Leads(trace.Plain(basis))); count == nil || count.Cmp(degree) != 0 {
		task.Fail(errShared) // an unlucky prime, for which another form does no harm
	}
	image := fglm.Parametrize(t, p.Mode, r, basis)
	f := upoly.Poly(r.Dense(image[0].Poly, r.N-1))
	if !upoly.Over(t, r.P, 0).IsSeparable(f) {
		task.Fail(errMultiple)
	}
	if int64(f.Degree()) < degree.Int64() {
		task.Fail(errShared)
	}
	return image
}

// form returns a linear form in all but the last variable. Each bit of its coefficients adds D bits to those of the
// result, so they grow slowly. They are distinct, since many systems are symmetric.
func form(r *poly.Ring, attempt int) (sum poly.Poly) {
	n, random := r.N-1, rand.New(rand.NewPCG(uint64(attempt), 0))
	bound := int64(n) << min(attempt-1, 40)
	var used []int64
	for len(used) < n {
		if c := random.Int64N(2*bound+1) - bound; !slices.Contains(used, c) {
			sum, used = r.Add(sum, r.Scale(r.Var(len(used)), big.NewRat(c, 1))), append(used, c)
		}
	}
	return sum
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

// assemble reads the normalized multiples of what fglm.Parametrize returns.
func assemble(r *poly.Ring, fs []poly.Poly) Representation {
	common := big.NewInt(1)
	for _, f := range fs {
		g := new(big.Int).GCD(nil, nil, common, f.Num[0])
		common.Mul(common, g.Quo(f.Num[0], g))
	}
	scaled := func(f poly.Poly) zpoly.Poly {
		by, dense := new(big.Int).Quo(common, f.Num[0]), Dense(r, f, r.N-1)
		for i, c := range dense {
			dense[i] = new(big.Int).Mul(c, by)
		}
		return dense
	}
	rep := Representation{F: Dense(r, fs[0], r.N-1), Den: roots.Derivative(scaled(fs[0]))}
	for _, g := range fs[1:] {
		rep.Nums = append(rep.Nums, scaled(g)[:len(rep.Den)])
	}
	rep.Nums = append(rep.Nums, nil)
	return rep
}

// Dense returns the coefficients of a normalized polynomial in the variable v alone.
func Dense(r *poly.Ring, f poly.Poly, v int) zpoly.Poly {
	dense := zpoly.Zeros(int(r.Degree(f)) + 1)
	for i, c := range f.Num {
		dense[r.Mono(f, i)[v]] = c
	}
	return dense
}
