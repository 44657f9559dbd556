package presented

import (
	"math"
	"sync/atomic"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// binary is an operation of the engine that commutes with dividing out and with inverting.
type binary func(I *ideal.Ideal, t *task.Task, J *ideal.Ideal) *ideal.Ideal

// routes are the ways to one operation on two ideals.
type routes struct {
	up    binary
	here  func(c nearby, F, G []Poly) []Poly
	down  func(I *parametric.Ideal, t *task.Task, J *parametric.Ideal) *parametric.Ideal
	words func(a *small.Attempt, F, G []poly.Poly) []poly.Poly
}

var (
	quotientRoutes   = routes{(*ideal.Ideal).Quotient, nearby.quotient, (*parametric.Ideal).Quotient, (*small.Attempt).Quotient}
	saturationRoutes = routes{(*ideal.Ideal).Saturate, nearby.saturation, (*parametric.Ideal).Saturate, (*small.Attempt).Saturate}
)

// twice returns the routes to op(I, op(I, J)), of which the engine has its own.
func (op routes) twice(up binary) routes {
	return routes{
		up,
		func(c nearby, F, G []Poly) []Poly { return op.here(c, F, op.here(c, F, G)) },
		func(I *parametric.Ideal, t *task.Task, J *parametric.Ideal) *parametric.Ideal {
			return op.down(I, t, op.down(I, t, J))
		},
		func(a *small.Attempt, F, G []poly.Poly) []poly.Poly { return op.words(a, F, op.words(a, F, G)) },
	}
}

// Quotient returns I:J, for an ideal J. I may be a module, as in Saturate, SaturateWithExponent and Intersect.
func (I *Ideal) Quotient(t *task.Task, J *Ideal) *Ideal { return I.colon(t, quotientRoutes, J) }

// Saturate returns I:J^inf.
func (I *Ideal) Saturate(t *task.Task, J *Ideal) *Ideal { return I.colon(t, saturationRoutes, J) }

// DoubleQuotient returns I:(I:J).
func (I *Ideal) DoubleQuotient(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, quotientRoutes.twice((*ideal.Ideal).DoubleQuotient), J)
}

// DoubleSaturate returns I:(I:J^inf)^inf.
func (I *Ideal) DoubleSaturate(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, saturationRoutes.twice((*ideal.Ideal).DoubleSaturate), J)
}

// colon does an operation in a local ring itself if that is little work, and else over the parameters' field or upstairs.
func (I *Ideal) colon(t *task.Task, op routes, J *Ideal) *Ideal {
	if K := I.Ring.here(t, func(c nearby) []Poly { return op.here(c, c.basis(I), fieldpoly.Nonzero(J.Gens)) }); K != nil {
		return K
	}
	if r := I.Ring; r.leavesToGlobal(t) {
		return r.fromGlobal(t, r.toGlobal(t, I.near(t)).colon(t, op, J.Ring.toGlobal(t, J.upstairs(t))))
	}
	return I.Ring.either(t,
		func(t *task.Task) *parametric.Ideal {
			return op.down(I.overField(t), t, I.Ring.parametric().Extend(I.Ring.tagged(t, J.upstairs(t))))
		},
		func(t *task.Task) *Ideal { return I.applyUpstairs(t, op, J) })
}

func (I *Ideal) applyUpstairs(t *task.Task, op routes, J *Ideal) *Ideal {
	r, U := I.Ring, I.near(t)
	return r.extend(t, r.orInWords(t, r.engine,
		func(w words) []poly.Poly { return op.words(w.Attempt, w.basis(U), w.generators(J)) },
		func(t *task.Task) *ideal.Ideal { return op.up(U, t, r.tagged(t, J.upstairs(t))) }))
}

// SaturateWithExponent returns I:J^inf and the least k for which that is I:J^k.
// Components that the ring does not see may need a larger k upstairs.
func (I *Ideal) SaturateWithExponent(t *task.Task, J *Ideal) (*Ideal, int) {
	exponent := 0
	if S := I.Ring.here(t, func(c nearby) (basis []Poly) {
		basis, exponent = c.saturationWithExponent(c.basis(I), fieldpoly.Nonzero(J.Gens))
		return basis
	}); S != nil {
		return S, exponent
	}
	var S *Ideal
	most := math.MaxInt
	switch r := I.Ring; {
	case r.staysDown(t):
		S = I.Saturate(t, J)
	case r.leavesToGlobal(t):
		S, most = r.toGlobal(t, I.near(t)).SaturateWithExponent(t, J.Ring.toGlobal(t, J.upstairs(t)))
		S = r.fromGlobal(t, S)
	default:
		var least atomic.Int64 // each route that ends finds the same
		S = I.applyUpstairs(t, routes{up: func(U *ideal.Ideal, t *task.Task, V *ideal.Ideal) *ideal.Ideal {
			S, k := U.SaturateWithExponent(t, V)
			least.Store(int64(k))
			return S
		}, words: func(a *small.Attempt, F, G []poly.Poly) []poly.Poly {
			S, k := a.SaturateWithExponent(F, G)
			if !a.Failed() {
				least.Store(int64(k))
			}
			return S
		}}, J)
		most = int(least.Load())
	}
	for k := 0; k < most && I.Ring.inverts(); k++ {
		if I.Has(t, S.Gens...) {
			return S, k
		}
		I = I.Quotient(t.Quiet(), J)
	}
	return S, most
}

// Intersect returns the intersection of I and the others.
func (I *Ideal) Intersect(t *task.Task, others ...*Ideal) *Ideal {
	if K := I.Ring.here(t, func(c nearby) []Poly { return c.intersection(append([]*Ideal{I}, others...)) }); K != nil {
		return K
	}
	if r := I.Ring; r.leavesToGlobal(t) {
		global := func(J *Ideal) *Ideal { return r.toGlobal(t, J.near(t)) }
		return r.fromGlobal(t, global(I).Intersect(t, fieldpoly.Each(others, global)...))
	}
	return I.Ring.either(t, func(t *task.Task) *parametric.Ideal {
		return I.overField(t).Intersect(t, fieldpoly.Each(others, func(J *Ideal) *parametric.Ideal { return J.overField(t) })...)
	}, func(t *task.Task) *Ideal {
		all := fieldpoly.Each(append([]*Ideal{I}, others...), func(J *Ideal) *ideal.Ideal { return J.near(t) })
		return I.Ring.extend(t, I.Ring.orInWords(t, I.Ring.engine,
			func(w words) []poly.Poly { return w.Intersect(fieldpoly.Each(all, w.basis)) },
			func(t *task.Task) *ideal.Ideal { return all[0].Intersect(t, all[1:]...) }))
	})
}

// Colon returns the ideal I:J, for modules in one free module.
func (I *Ideal) Colon(t *task.Task, J *Ideal) *Ideal {
	r, s := I.Ring, I.Ring.scalars
	if r.leavesToGlobal(t) {
		return s.fromGlobal(t, r.toGlobal(t, I.upstairs(t)).Colon(t, r.toGlobal(t, J.upstairs(t))))
	}
	return s.either(t, func(t *task.Task) *parametric.Ideal {
		basis := I.overField(t).Quotient(t, J.overField(t)).Basis(t)
		return s.parametric().FromBasis(t, poly.Each(basis, func(f poly.Poly) poly.Poly { return withoutTags(t, s.Up, r.Up, f) }))
	}, func(t *task.Task) *Ideal {
		colon := r.orInWords(t, r.global().Up.Free(nil),
			func(w words) []poly.Poly { return w.Quotient(w.basis(I.upstairs(w.t)), w.generators(J)) },
			func(t *task.Task) *ideal.Ideal { return I.upstairs(t).Quotient(t, J.upstairs(t)) })
		if colon = r.untagged(t, colon).In(t, s.engine); !r.inWords(t) {
			colon = colon.Std(t)
		}
		return s.extend(t, colon)
	})
}
