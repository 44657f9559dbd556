package ideal

import (
	"slices"

	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Intersect returns the intersection of I and the others.
func (I *Ideal) Intersect(t *task.Task, others ...*Ideal) *Ideal {
	r := I.Ring.Graded()
	var bases [][]poly.Poly
	for _, J := range append([]*Ideal{I}, others...) {
		bases = append(bases, J.Graded(t).Basis(t.Quiet()))
	}
	defer t.Phase("intersection")()
	if meet, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly { return a.Intersect(bases) }, bases...); ok {
		return fromGraded(t, I.Ring, meet)
	}
	if t.Route != task.Direct {
		return fromGraded(t, I.Ring, solve(t, intersectionOperation(r, bases)))
	}
	meet := bases[0]
	for _, basis := range bases[1:] {
		meet = buchberger.Intersect(t, r, meet, basis)
	}
	return fromGraded(t, I.Ring, meet)
}

func intersectionOperation(r *poly.Ring, bases [][]poly.Poly) modular.Operation[none] {
	return membershipOperation(r, bases,
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Intersect(nil, in...) },
		func(t *task.Task, H []poly.Poly) bool { return inEach(t, r, bases, H) })
}

// Meet returns the intersection of one or more ideals.
func Meet(t *task.Task, ideals []*Ideal) *Ideal {
	if len(ideals) == 1 {
		return ideals[0]
	}
	half := len(ideals) / 2
	return Meet(t, ideals[:half]).Intersect(t, Meet(t, ideals[half:]))
}

// MeetOver is Meet for ideals under dp that hold I. It always takes the two shortest next, since
// intersections grow, until they come near I. From there on only what they have beyond I is computed.
func (I *Ideal) MeetOver(t *task.Task, ideals ...*Ideal) *Ideal {
	for ideals = slices.Clone(ideals); len(ideals) > 1; {
		slices.SortStableFunc(ideals, func(J, K *Ideal) int { return J.Terms(t) - K.Terms(t) })
		J, K := ideals[0], ideals[1]
		if ideals = ideals[1:]; t.Route == task.Direct || 4*K.Terms(t) < I.Terms(t) {
			ideals[0] = J.Intersect(t, K)
			continue
		}
		end := t.Phase("intersection")
		ideals[0] = FromBasis(t, I.Ring, solve(t, meetOverOperation(I.Ring, I.Basis(t), [][]poly.Poly{J.Basis(t), K.Basis(t)})))
		end()
	}
	return ideals[0]
}

func meetOverOperation(r *poly.Ring, F []poly.Poly, bases [][]poly.Poly) modular.Operation[none] {
	return membershipOperation(r, append([][]poly.Poly{F}, bases...),
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Intersect(in[0], in[1:]...) },
		func(t *task.Task, H []poly.Poly) bool {
			I := newOver(t, r, F)
			return I.generated(t, H) && inEach(t, r, bases, I.beyond(H))
		})
}

func inEach(t *task.Task, r *poly.Ring, bases [][]poly.Poly, H []poly.Poly) bool {
	return t.Test("the candidate lies in each ideal", !slices.ContainsFunc(bases, func(F []poly.Poly) bool {
		return !exact.NewReducer(t, r, F).Vanish(t, H)
	}))
}
