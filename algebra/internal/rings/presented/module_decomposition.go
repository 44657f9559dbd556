package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/decomposition/neighbourhood"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Cokernel is F/M for a submodule M. Its operations are Ideal's of the same names, with
// modules for components and ideals of the scalars for primes.
type Cokernel struct{ M *Ideal }

// Decompose returns an irredundant primary decomposition of M.
func (C Cokernel) Decompose(t *task.Task) []Component {
	z := C.ideal(t)
	return fieldpoly.Each(z.Decompose(t), func(c Component) Component { return Component{z.module(t, c.Primary), z.scalars(t, c.Prime)} })
}

// AssociatedPrimes returns the primes of Decompose.
func (C Cokernel) AssociatedPrimes(t *task.Task) []*Ideal {
	z := C.ideal(t)
	return fieldpoly.Each(z.AssociatedPrimes(t), func(P *Ideal) *Ideal { return z.scalars(t, P) })
}

// Hull returns the intersection of M's components of top dimension.
func (C Cokernel) Hull(t *task.Task) *Ideal {
	z := C.ideal(t)
	return z.module(t, z.Hull(t))
}

// Associated reports whether M:(M:J) lies in J. It fails unless J is proper and radical.
func (C Cokernel) Associated(t *task.Task, J *Ideal) bool {
	J.RequireRadical(t)
	return askNear(t, C.M, J, func(t *task.Task, N *Ideal) bool { return J.Has(t, N.Colon(t.Quiet(), N.Quotient(t, J)).Gens...) })
}

// Localize returns the intersection of the components whose primes lie in P.
func (C Cokernel) Localize(t *task.Task, P *Ideal) *Ideal { return C.at(t, P, (*Ideal).Localize) }

// ComponentOf returns the intersection of primary components for the primes of J.
func (C Cokernel) ComponentOf(t *task.Task, J *Ideal) *Ideal { return C.at(t, J, (*Ideal).ComponentOf) }

// at applies to the idealization an operation that looks only at the primes of J.
func (C Cokernel) at(t *task.Task, J *Ideal, op func(I *Ideal, t *task.Task, J *Ideal) *Ideal) *Ideal {
	return askNear(t, C.M, J, func(t *task.Task, N *Ideal) *Ideal {
		z := Cokernel{N}.ideal(t)
		return z.module(t, op(z.Ideal, t, z.raise(t, J)))
	})
}

func (C Cokernel) ideal(t *task.Task) idealization {
	return C.M.idealize(t, C.M.Colon(t, C.M.Ring.Whole()).Gens)
}

// askNear returns the answer for the module M, or for one that agrees with it at the primes of J, whichever
// comes first. That is the part in F of a model of the idealization, which then needs no annihilator.
func askNear[T any](t *task.Task, M, J *Ideal, answer func(*task.Task, *Ideal) T) T {
	if t.Steps {
		return answer(t, M)
	}
	return neighbourhood.Race(t, M, M.upstairs(t).Graded(t), func(t *task.Task) *Ideal {
		z := M.idealize(t, nil)
		U := z.upstairs(t)
		model := neighbourhood.Model(t, U.Graded(t), z.raise(t, J).contract(t).Graded(t))
		return z.module(t, z.Ring.extend(t, model.In(t, U.Ring).Std(t)))
	}, answer)
}

// idealization is a submodule M of a free module F as an ideal, so that it decomposes as ideals do.
//
// With the unit vectors as new variables e, take the ideal of M, of the annihilator A of F/M, and
// of the products of two e. Its quotient ring is R/A + F/M, and the primes of R/A are among those
// of F/M. So its primes are the P+(e) for the primes P of F/M. Each component Q for P+(e) is graded
// by the e, and its part in F is P-primary, since F modulo that part lies in the ring modulo Q.
type idealization struct {
	*Ideal
	free *Ring
}

// idealize returns the idealization of a module, with some elements of the annihilator.
func (I *Ideal) idealize(t *task.Task, annihilator []Poly) idealization {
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
	return idealization{New(wide, gens...), F}
}

// raise returns J+(e), for an ideal J of the scalars.
func (z idealization) raise(t *task.Task, J *Ideal) *Ideal {
	r := z.free.scalars
	gens := z.Ring.ConvertAll(t, r.Ring, slices.Concat(r.Relations, J.Gens))
	for i := r.N; i < z.Ring.N; i++ {
		gens = append(gens, z.Ring.Var(i))
	}
	return New(z.Ring, gens...)
}

// scalars returns the part of a graded ideal that is free of the e.
func (z idealization) scalars(t *task.Task, J *Ideal) *Ideal {
	return New(z.free.scalars, z.free.scalars.ConvertAll(t, z.Ring.Ring, z.part(J, 0))...).Std(t)
}

// module returns the part of a graded ideal that lies in the free module.
func (z idealization) module(t *task.Task, J *Ideal) *Ideal {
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
func (z idealization) part(J *Ideal, degree int64) []Poly {
	return slices.DeleteFunc(slices.Clone(J.Gens), func(f Poly) bool { return z.Ring.Lead(f)[z.free.scalars.N:].Degree() != degree })
}
