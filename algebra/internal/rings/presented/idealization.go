package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/decomposition/neighbourhood"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Idealization is a submodule M of a free module F as an ideal, so that it decomposes as ideals do.
//
// With the unit vectors as new variables e, take the ideal of M, of the annihilator A of F/M, and
// of the products of two e. Its quotient ring is R/A + F/M, and the primes of R/A are among those
// of F/M. So its primes are the P+(e) for the primes P of F/M. Each component Q for P+(e) is graded
// by the e, and its part in F is P-primary, since F modulo that part lies in the ring modulo Q.
type Idealization struct {
	*Ideal
	free *Ring
}

// Idealize returns the idealization of a module.
func (I *Ideal) Idealize(t *task.Task) Idealization {
	return I.idealize(t, I.Colon(t, I.Ring.Whole()).Gens)
}

// AskNear returns the answer for the module M, or for one that agrees with it at the primes of J, whichever
// comes first. That is the part in F of a model of the idealization, which then needs no annihilator.
func AskNear[T any](t *task.Task, M, J *Ideal, answer func(*task.Task, *Ideal) T) T {
	if t.Steps {
		return answer(t, M)
	}
	return neighbourhood.Race(t, M, M.upstairs(t).Graded(t), func(t *task.Task) *Ideal {
		z := M.idealize(t, nil)
		U := z.upstairs(t)
		model := neighbourhood.Model(t, U.Graded(t), z.Raise(t, J).contract(t).Graded(t))
		return z.Module(t, z.Ring.extend(t, model.In(t, U.Ring).Std(t)))
	}, answer)
}

// idealize takes some elements of the annihilator.
func (I *Ideal) idealize(t *task.Task, annihilator []Poly) Idealization {
	F, r := I.Ring, I.Ring.scalars
	n := r.N + F.Rank()
	order := monomial.DegRevLex(0, n)
	if !r.IsGlobal() {
		order = slices.Concat(monomial.DegRevLex(r.N, n), r.Order)
	}
	wide := NewRing(r.Wider(n, order))
	gens := wide.ConvertAll(t, r.Ring, slices.Concat(r.Relations, annihilator))
	for _, v := range I.Gens {
		gens = append(gens, wide.Map(t, F.Ring, v, func(dst, src monomial.Mono) bool {
			dst[copy(dst, src[poly.Tags:])+int(src[0])] = 1
			return true
		}))
	}
	for i := r.N; i < n; i++ {
		for j := i; j < n; j++ {
			gens = append(gens, wide.Mul(t, wide.Var(i), wide.Var(j)))
		}
	}
	return Idealization{New(wide, gens...), F}
}

// Raise returns J+(e), for an ideal J of the scalars.
func (z Idealization) Raise(t *task.Task, J *Ideal) *Ideal {
	r := z.free.scalars
	gens := z.Ring.ConvertAll(t, r.Ring, slices.Concat(r.Relations, J.Gens))
	for i := r.N; i < z.Ring.N; i++ {
		gens = append(gens, z.Ring.Var(i))
	}
	return New(z.Ring, gens...)
}

// Scalars returns the part of a graded ideal that is free of the e.
func (z Idealization) Scalars(t *task.Task, J *Ideal) *Ideal {
	return New(z.free.scalars, z.free.scalars.ConvertAll(t, z.Ring.Ring, z.part(J, 0))...).Std(t)
}

// Module returns the part of a graded ideal that lies in the free module.
func (z Idealization) Module(t *task.Task, J *Ideal) *Ideal {
	F, n, gens := z.free, z.free.scalars.N, z.part(J, 1)
	for i := n; i < z.Ring.N; i++ {
		gens = append(gens, fieldpoly.Each(z.part(J, 0), func(f Poly) Poly { return z.Ring.Mul(t, f, z.Ring.Var(i)) })...)
	}
	return New(F, fieldpoly.Each(gens, func(f Poly) Poly {
		return F.Map(t, z.Ring.Ring, f, func(dst, src monomial.Mono) bool {
			copy(dst, F.Up.Unit(slices.Index(src[n:], 1)))
			copy(dst[poly.Tags:], src[:n])
			return true
		})
	})...).Std(t)
}

// part returns the elements of J's basis with that degree in the e.
func (z Idealization) part(J *Ideal, degree int64) []Poly {
	return slices.DeleteFunc(slices.Clone(J.Gens), func(f Poly) bool { return z.Ring.Lead(f)[z.free.scalars.N:].Degree() != degree })
}
