package primary

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// point gives values to the free variables of a ring, and leaves the bound ones.
// The values lie in Q, in F_p, or in an extension of F_p that a last variable generates.
type point struct {
	from, ring *poly.Ring
	bound      []int
	images     []poly.Poly
	field      *ideal.Ideal // defines the extension, if there is one
	degree     int          // of that field over the prime field
}

// newPoint draws a point of characteristic p and of the given degree. Over Q its coordinates are small.
func newPoint(t *task.Task, random *rand.Rand, from *poly.Ring, bound []int, p uint64, degree int) point {
	n := len(bound) + min(degree-1, 1)
	r := poly.NewRing(p, n, monomial.DegRevLex(0, n), nil)
	at := point{from: from, ring: r, bound: bound, images: make([]poly.Poly, from.N), field: ideal.New(r), degree: degree}
	for v := range at.images {
		if i, isBound := slices.BinarySearch(bound, v); isBound {
			at.images[v] = r.Var(i)
		} else {
			at.images[v] = at.scalar(t, random)
		}
	}
	for degree > 1 && at.field.IsZero() {
		m := r.Add(r.Pow(t, r.Var(n-1), int64(degree)), at.scalar(t, random))
		if isIrreducible(r, m, irreducibles(t, r, m)) {
			at.field = ideal.New(r, m)
		}
	}
	return at
}

// scalar returns a random element of the point's field.
func (at point) scalar(t *task.Task, random *rand.Rand) poly.Poly {
	const size = 30
	r := at.ring
	if r.P == 0 {
		return r.Int(random.Int64N(2*size+1) - size)
	}
	var c poly.Poly
	for range at.degree {
		c = r.Add(r.Mul(t, c, r.Var(r.N-1)), r.ScaleMod(r.One(), random.Uint64N(r.P)))
	}
	return c
}

// values returns fs at the point. Over Q they have integer coefficients.
func (at point) values(t *task.Task, fs ...poly.Poly) []poly.Poly {
	from := at.from
	if from.P != at.ring.P {
		from = from.Modulo(at.ring.P)
		fs = poly.Each(fs, from.Project)
	}
	if from.P > 0 && at.degree == 1 {
		return poly.Each(fs, func(f poly.Poly) poly.Poly { return at.residues(t, from, f) })
	}
	fs = poly.Each(fs, func(f poly.Poly) poly.Poly { return at.ring.Evaluate(t, from, f, at.images) })
	if at.degree > 1 {
		return at.field.Reduce(t, fs...)
	}
	return fs
}

// residues is the common case of values, which goes term by term.
func (at point) residues(t *task.Task, from *poly.Ring, f poly.Poly) poly.Poly {
	scaled := poly.Poly{Exp: f.Exp, Mod: slices.Clone(f.Mod)}
	for _, u := range complement(from, at.bound) {
		t.Check()
		var value uint64
		if !at.images[u].IsZero() {
			value = at.images[u].Mod[0]
		}
		for i, c := range scaled.Mod {
			scaled.Mod[i] = from.F.Mul(c, from.F.Pow(value, uint64(from.Mono(f, i)[u])))
		}
	}
	return at.ring.Map(t, from, scaled, func(dst, src monomial.Mono) bool {
		for i, v := range at.bound {
			dst[i] = src[v]
		}
		return true
	})
}

// ideal returns the ideal of fs at the point.
func (at point) ideal(t *task.Task, fs []poly.Poly) *ideal.Ideal {
	return at.field.Plus(at.values(t, fs...)...)
}

// permissiblePrime returns the largest prime below limit that divides no leading
// coefficient of the normalized fs.
func permissiblePrime(limit uint64, fs []poly.Poly) uint64 {
	for p := limit - 1; ; p-- {
		if zp.IsPrime(p) && !slices.ContainsFunc(fs, func(f poly.Poly) bool { return zp.New(p).FromBig(f.Num[0]) == 0 }) {
			return p
		}
	}
}

// randomPrime returns some large prime that is permissible for the normalized fs.
func randomPrime(t *task.Task, fs []poly.Poly) uint64 {
	return permissiblePrime(1<<30-t.Rand().Uint64N(1<<29), fs)
}

// project returns I modulo a prime that is permissible for its basis, which stays a basis.
func project(t *task.Task, r *poly.Ring, I *ideal.Ideal) *ideal.Ideal {
	return ideal.FromBasis(t, r, poly.Each(I.Basis(t), func(f poly.Poly) poly.Poly { return r.Monic(r.Project(f)) }))
}
