package factor

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/poly"
)

// firstPrime saves the search for one on the many inputs that need no second.
const firstPrime = 5840391726104857357

// view is the coordinates of package sparse: the variables that occur, sheared.
type view struct {
	ring
	vars  []int
	shear sparse.Shear
}

// sheared is a polynomial in a view, with integer coefficients if num is set.
type sheared struct {
	sparse.Support
	mod []uint64
	num []*big.Int
}

// shear returns a view that suits the plain polynomials fs, as sparse.FindShear says.
func (r ring) shear(p uint64, fs ...poly.Poly) (view, []sheared) {
	fs = poly.Each(fs, r.packed)
	v, supports := view{ring: r, vars: r.degrees(fs).Support()}, make([]sparse.Support, len(fs))
	for k, f := range fs {
		supports[k] = v.support(f)
	}
	v.shear = sparse.FindShear(r.t, p, supports...)
	images := make([]sheared, len(fs))
	for k, f := range fs {
		images[k] = sheared{v.shear.Apply(supports[k]), f.Mod, f.Num}
	}
	return v, images
}

func (v view) support(f poly.Poly) sparse.Support {
	s, store := make(sparse.Support, f.Len()), make([]int, 0, f.Len()*len(v.vars))
	for i := range s {
		for _, x := range v.vars {
			store = append(store, int(v.Mono(f, i)[x]))
		}
		s[i] = slices.Clip(store[i*len(v.vars):])
	}
	return s
}

// degree returns f's degree in x.
func (v view) degree(f poly.Poly) int { return v.shear.Apply(v.support(f)).Degree(0) }

// restore returns the plain or constant polynomial that a nonzero f stands for.
func (v view) restore(f sheared) poly.Poly {
	terms := v.shear.Undo(f.Support)
	g := poly.Poly{Exp: make([]int32, len(terms)*v.N), Mod: f.mod, Num: f.num}
	if f.num != nil {
		g.Den = big.NewInt(1)
	}
	for j, x := range v.vars {
		least := slices.MinFunc(terms, func(a, b []int) int { return a[j] - b[j] })[j]
		for i, e := range terms {
			g.Exp[i*v.N+x] = int32(e[j] - least)
		}
	}
	return v.plain(v.Collect(v.t, v.unpacked(g)))
}

// top returns the number of a term of the highest degree in x.
func (f sheared) top() int {
	degree := f.Degree(0)
	return slices.IndexFunc(f.Support, func(e []int) bool { return e[0] == degree })
}

// otherDegree returns the total degree in the variables after x.
func (f sheared) otherDegree() (degree int) {
	for _, e := range f.Support {
		d := 0
		for _, x := range e[1:] {
			d += x
		}
		degree = max(degree, d)
	}
	return degree
}

// over returns f's image over a field.
func (f sheared) over(field sparse.Ring) sparse.Poly {
	if f.num == nil {
		return sparse.Poly{Support: f.Support, Coefs: field.Base.Up(f.mod)}
	}
	prime, coefs := zp.New(field.F.P), make([]uint64, len(f.num))
	for i, c := range f.num {
		coefs[i] = prime.FromBig(c)
	}
	return sparse.Poly{Support: f.Support, Coefs: coefs}
}

// field returns the field for an attempt at images of fs, counted from 0. Over Q it is
// a large prime field, after the first attempt a random one. Otherwise the fields
// grow, since each failure suggests that there were too few points.
func (r ring) field(attempt int, fs ...sheared) sparse.Ring {
	r.t.Check()
	if r.P == 0 {
		p := uint64(firstPrime)
		for found := attempt == 0; !found; found = zp.IsPrime(p) {
			p = r.t.Rand().Uint64()>>1 | 1<<62 | 1
		}
		return sparse.Over(r.t, p, 0)
	}
	degree, variables := uint64(0), 0
	for _, f := range fs {
		degree, variables = max(degree, uint64(f.otherDegree())), len(f.Support[0])
	}
	minimal, q := r.base()
	// An extension is many times slower. In one or two variables, few points are unlucky.
	if attempt < 2 && (variables == 1 || variables == 2 && q > degree+16) {
		return sparse.Around(r.t, r.P, minimal, 0)
	}
	size := max(500, 8*degree)
	return sparse.Around(r.t, r.P, minimal, size<<min(2*attempt, 62-bits.Len64(size)))
}
