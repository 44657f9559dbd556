package presented

import (
	"errors"
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// MinimalGenerators returns I with as few generators as possible, taken from its basis.
// Unless the ring is local, I must be homogeneous under the weights w.
//
// Generators of degree d are minimal if they are linearly independent modulo those of lower degree.
func (I *Ideal) MinimalGenerators(t *task.Task, w []int64) *Ideal {
	r, basis := I.Ring, slices.Clone(I.Basis(t))
	degree, graded := r.grading(t, slices.Concat(basis, r.Relations), w)
	switch {
	case r.IsLocal():
		return I.localGenerators(t)
	case !graded:
		task.Fail(errors.New("minimal generators are defined only for a homogeneous ideal or module, or in a local ring"))
	}
	slices.SortStableFunc(basis, func(f, g Poly) int { return int(degree(f) - degree(g)) })
	lower := New(r)
	for len(basis) > 0 {
		n := 1
		for n < len(basis) && degree(basis[n]) == degree(basis[0]) {
			n++
		}
		var echelon, kept []Poly
		for i, f := range lower.Reduce(t, basis[:n]...) {
			if _, rest := r.Divide(t, f, echelon); !rest.IsZero() {
				echelon, kept = append(echelon, rest), append(kept, basis[i])
			}
		}
		if basis = basis[n:]; len(kept) > 0 {
			lower = lower.Plus(t, kept...)
		}
	}
	return lower
}

// grading returns the function that measures degrees under the weights w, and whether fs are homogeneous.
func (r *Ring) grading(t *task.Task, fs []Poly, w []int64) (degree func(Poly) int64, ok bool) {
	if r.scalars == nil {
		return func(f Poly) int64 { return r.Lead(f).Weight(w) }, !slices.ContainsFunc(fs, func(f Poly) bool { return !r.IsHomogeneous(f, w) })
	}
	degrees, ok := r.scalars.Grade(r.Rank(), New(r, fs...).Columns(t), w)
	return func(v Poly) int64 { return degrees[r.place(int(r.Lead(v)[0]))] + r.Lead(v)[poly.Tags:].Weight(w) }, ok
}

// localGenerators drops each element of the basis that the others generate. In a local ring,
// generators of which none can be dropped are as few as possible (Nakayama).
func (I *Ideal) localGenerators(t *task.Task) *Ideal {
	r, gens, finite := I.Ring, fieldpoly.Nonzero(I.Basis(t)), I.isFinite(t)
	for i := len(gens) - 1; i >= 0; i-- {
		others := slices.Delete(slices.Clone(gens), i, i+1)
		rest := slices.Clone(others)
		if finite { // these change no answer, and keep the colength finite
			for v := range r.Scalars().N {
				rest = append(rest, r.Mul(t, r.Scalar(t, r.Scalars().Var(v)), gens[i]))
			}
		}
		if New(r, rest...).Has(t, gens[i]) {
			gens = others
		}
	}
	return New(I.Ring, gens...)
}
