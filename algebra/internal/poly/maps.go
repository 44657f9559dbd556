package poly

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Map returns the sum in r of the terms of f, of the ring from over the same
// field, with their monomials rewritten. The function fills in dst, which
// starts as 1, or drops the term by returning false.
func (r *Ring) Map(t *task.Task, from *Ring, f Poly, rewrite func(dst, src monomial.Mono) bool) Poly {
	g, kept, falling := Poly{Exp: make([]int32, f.Len()*r.N)}, make([]int, 0, f.Len()), true
	for i := range f.Len() {
		if i&1023 == 0 {
			t.Check()
		}
		n := len(kept)
		m := r.Mono(g, n)
		if clear(m); !rewrite(m, from.Mono(f, i)) || f.isZeroAt(i) {
			continue
		}
		CheckDegree(m.Degree())
		kept, falling = append(kept, i), falling && (n == 0 || r.Order.Compare(r.Mono(g, n-1), m) > 0)
	}
	if falling && len(kept) == f.Len() {
		return r.withExponents(f, g.Exp)
	}
	c := newCollector(r, len(kept))
	for n, i := range kept {
		if n&1023 == 0 {
			t.Check()
		}
		if r.P > 0 {
			c.addMod(r.Mono(g, n), f.Mod[i])
		} else {
			c.addInt(r.Mono(g, n), f.Num[i])
		}
	}
	return c.poly(t, f.Den)
}

func (r *Ring) withExponents(f Poly, exp []int32) Poly {
	if r.P > 0 {
		return Poly{Exp: exp, Mod: slices.Clone(f.Mod)}
	}
	return Fraction(exp, slices.Clone(f.Num), f.Den)
}

// Convert returns in r the polynomial f of the ring from over the same field.
// Variables correspond by position, and those that r lacks become 1.
func (r *Ring) Convert(t *task.Task, from *Ring, f Poly) Poly {
	if r.N == from.N && r.Order.Equal(from.Order) {
		return f
	}
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool { copy(dst, src); return true })
}

// ConvertAll converts each of fs.
func (r *Ring) ConvertAll(t *task.Task, from *Ring, fs []Poly) []Poly {
	return Each(fs, func(f Poly) Poly { return r.Convert(t, from, f) })
}

// Rename returns in r the polynomial f of the ring from over the same field,
// with variable i replaced by variable to[i], or by 0 if that is negative.
func (r *Ring) Rename(t *task.Task, from *Ring, f Poly, to []int) Poly {
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool {
		for v, e := range src {
			if e > 0 && to[v] < 0 {
				return false
			} else if e > 0 {
				dst[to[v]] += e
			}
		}
		return true
	})
}

// Homogenize returns f, of the ring from, made homogeneous under the weights w by a variable of weight 1.
// The ring r has that after the variables that w covers, and before the others.
func (r *Ring) Homogenize(t *task.Task, from *Ring, f Poly, w []int64) Poly {
	n, degree := len(w), int64(0)
	for i := range f.Len() {
		degree = max(degree, from.Mono(f, i).Weight(w))
	}
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool {
		gap := degree - src.Weight(w)
		CheckDegree(gap)
		dst[copy(dst, src[:n])] = int32(gap)
		copy(dst[n+1:], src[n:])
		return true
	})
}

// Without returns f, of the ring from, with 1 for the variable v. The ring r has the others.
func (r *Ring) Without(t *task.Task, from *Ring, f Poly, v int) Poly {
	return r.Map(t, from, f, func(dst, src monomial.Mono) bool { copy(dst[copy(dst, src[:v]):], src[v+1:]); return true })
}
