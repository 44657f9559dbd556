// Package rur finds a rational univariate representation of a zero-dimensional radical ideal over Q
// (Rouillier 1999): its points are (g_1/f', ..., g_n/f') at the roots of one polynomial f.
//
// It is found modulo primes. Let D be the dimension of R/I, which a proven basis gives. If f has D distinct roots,
// they yield distinct points, and the generators vanish at those, then there is no room for another point or a multiple one.
package rur

import (
	"errors"
	"math/big"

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
		rep = assemble(op.Ring, found[0][:op.Ring.N])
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

// operation lifts the representation by one attempt's parameter.
func operation(t *task.Task, I *ideal.Ideal, attempt int) modular.Operation[struct{}] {
	s, degree := withParameter(t, I, attempt), I.VectorDim(t)
	low := lower(t, s.ring, s.gens)
	return modular.Operation[struct{}]{
		Ring: s.ring, Inputs: [][]poly.Poly{s.input},
		Work: func(t *task.Task, p modular.Prime) modular.Image[struct{}] {
			basis := p.Inputs[0]
			if !s.isBasis {
				basis = modp.New(t, p.Ring, p.Mode).Std(basis).Basis
			}
			return modular.Image[struct{}]{Bases: []modp.Basis{parametrize(t, p, basis, degree, s.form, low.powers)}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[struct{}]) bool {
			return t.Test("the generators vanish at each point of the candidate", assemble(s.ring, c.Bases[0]).solves(t, low.ring, low.gens))
		},
	}
}

// parametrize fails unless it finds as many distinct roots as the degree. Then so has a candidate that reduces to the result.
func parametrize(t *task.Task, p modular.Prime, basis modp.Basis, degree *big.Int, form []int64, powers []monomial.Mono) modp.Basis {
	r := p.Ring
	if count := monomial.CountStandard(t, r.N, r.Leads(trace.Plain(basis))); count == nil || count.Cmp(degree) != 0 {
		task.Fail(errShared) // an unlucky prime, for which another form does no harm
	}
	image := fglm.Parametrize(t, p.Mode, r, basis, form, powers)
	f := upoly.Poly(r.Dense(image[0].Poly, r.N-1))
	if !upoly.Over(t, r.P, 0).IsSeparable(f) {
		task.Fail(errMultiple)
	}
	if int64(f.Degree()) < degree.Int64() {
		task.Fail(errShared)
	}
	return image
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
