package funcfield

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Point gives values to the free variables of a ring, and leaves the bound ones.
// The values lie in Q, in F_p, or in an extension of F_p that a last variable generates.
type Point struct {
	from, Ring *poly.Ring
	bound      []int
	images     []poly.Poly
	field      *ideal.Ideal // defines the extension, if there is one
	degree     int          // of that field over the prime field
}

// newPoint draws a point of characteristic p and of the given degree. Over Q its coordinates are small.
// A root stays one in characteristic 0, and otherwise takes its value at a place over p.
func newPoint(t *task.Task, random *rand.Rand, from *poly.Ring, bound []int, p uint64, degree int) Point {
	n := len(bound) + min(degree-1, 1)
	r := poly.NewRing(p, n, monomial.DegRevLex(0, n), nil)
	if p == 0 {
		r = r.Adjoin(from.Root)
	}
	at := Point{from: from, Ring: r, bound: bound, images: make([]poly.Poly, from.N), field: ideal.New(r), degree: degree}
	for v := range at.images {
		if i, isBound := slices.BinarySearch(bound, v); isBound {
			at.images[v] = r.Var(i)
		} else {
			at.images[v] = at.scalar(t, random)
		}
	}
	if from.Root != nil && p == 0 {
		at.images[from.N-1] = r.Var(n)
	} else if from.Root != nil {
		place, _ := numberfield.Whole(from).At(t, p)
		at.images[from.N-1] = r.ScaleMod(r.One(), place.Root())
	}
	for degree > 1 && at.field.IsZero() {
		m := r.Add(r.Pow(t, r.Var(n-1), int64(degree)), at.scalar(t, random))
		if factor.IsIrreducible(r, m, factor.Irreducibles(t, r, m)) {
			at.field = ideal.New(r, m)
		}
	}
	return at
}

// scalar returns a random element of the point's field.
func (at Point) scalar(t *task.Task, random *rand.Rand) poly.Poly {
	const size = 30
	r := at.Ring
	if r.P == 0 {
		return r.Int(random.Int64N(2*size+1) - size)
	}
	var c poly.Poly
	for range at.degree {
		c = r.Add(r.Mul(t, c, r.Var(r.N-1)), r.ScaleMod(r.One(), random.Uint64N(r.P)))
	}
	return c
}

// Values returns fs at the point. Over Q they have integer coefficients.
func (at Point) Values(t *task.Task, fs ...poly.Poly) []poly.Poly {
	from := at.from
	if from.P != at.Ring.P {
		from = from.Modulo(at.Ring.P)
		fs = poly.Each(fs, from.Project)
	}
	if from.P > 0 && at.degree == 1 {
		return poly.Each(fs, func(f poly.Poly) poly.Poly { return at.residues(t, from, f) })
	}
	fs = poly.Each(fs, func(f poly.Poly) poly.Poly { return at.Ring.Evaluate(t, from, f, at.images) })
	if at.degree > 1 {
		return at.field.Reduce(t, fs...)
	}
	return fs
}

// residues is the common case of values, which goes term by term.
func (at Point) residues(t *task.Task, from *poly.Ring, f poly.Poly) poly.Poly {
	scaled := poly.Poly{Exp: f.Exp, Mod: slices.Clone(f.Mod)}
	for _, u := range from.Complement(at.bound) {
		t.Check()
		var value uint64
		if !at.images[u].IsZero() {
			value = at.images[u].Mod[0]
		}
		for i, c := range scaled.Mod {
			scaled.Mod[i] = from.F.Mul(c, from.F.Pow(value, uint64(from.Mono(f, i)[u])))
		}
	}
	return at.Ring.Map(t, from, scaled, func(dst, src monomial.Mono) bool {
		for i, v := range at.bound {
			dst[i] = src[v]
		}
		return true
	})
}

// Ideal returns the ideal of fs at the point.
func (at Point) Ideal(t *task.Task, fs []poly.Poly) *ideal.Ideal {
	return at.field.Plus(at.Values(t, fs...)...)
}

// FixedPoint returns a point over a prime field that depends on nothing but its arguments.
func FixedPoint(t *task.Task, I, J *ideal.Ideal, free []int) Point {
	const smallField = 1000 // its points are too often special
	r, p := I.Ring, I.Ring.P
	if p == 0 {
		fs := slices.Concat(I.Basis(t), J.Basis(t))
		p = modular.WithPlace(t, r, modular.PermissiblePrime(1<<30, fs), fs)
	}
	if p < smallField {
		free = nil
	}
	return newPoint(t, rand.New(rand.NewPCG(1, 1)), r, r.Complement(free), p, 1)
}

// Other returns the n-th other point of that kind, for a fixed point that may be special.
func (at Point) Other(t *task.Task, n int) Point {
	return newPoint(t, rand.New(rand.NewPCG(1, uint64(1+n))), at.from, at.bound, at.Ring.P, 1)
}
