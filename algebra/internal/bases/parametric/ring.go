// Package parametric has ideals over a field of rational functions K(s,t), in exact arithmetic on
// numbers whose denominators stay factored. Polynomials come and go upstairs, where the parameters
// are variables.
//
// The same work at a point modulo a prime goes first, and says which steps are needed. Whatever is
// then made lies in the result by construction, and it remains to show that nothing is missing: see point.
package parametric

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Ring is a polynomial ring, or a tagged one, over the field of some of its variables.
type Ring struct {
	Up   *poly.Ring // its ordering compares the bound variables first, as Vars does
	Vars *poly.Ring // the bound variables
	Base *poly.Ring // the free ones, under lp

	bound, free []int
}

// NewRing takes the free variables of up, and a global ordering of the others.
func NewRing(up *poly.Ring, free []int, order monomial.Order) *Ring {
	bound := up.Complement(free)
	base := poly.NewRing(up.P, len(free), monomial.Lex(0, len(free)), nil)
	return &Ring{up, up.Wider(len(bound), order), base, bound, free}
}

// term is a monomial in the bound variables times a nonzero number.
type term struct {
	mono monomial.Mono
	number
}

// vector is terms by falling monomial.
type vector []term

func (f vector) size() (size int) {
	for _, a := range f {
		size += a.size()
	}
	return size
}

func (f vector) degree() (d int64) {
	for _, a := range f {
		d = max(d, a.mono.Degree())
	}
	return d
}

// sorted returns f with its terms as a ring orders them.
func (f vector) sorted(vars *poly.Ring) vector {
	return slices.SortedFunc(slices.Values(f), func(a, b term) int { return vars.Order.Compare(b.mono, a.mono) })
}

func sortedAll(fs []vector, vars *poly.Ring) []vector {
	sorted := make([]vector, len(fs))
	for i, f := range fs {
		sorted[i] = f.sorted(vars)
	}
	return sorted
}

// down returns what f stands for, which is under any ordering upstairs. It has no atoms, and so suits any field.
func (r *Ring) down(t *task.Task, f poly.Poly) (v vector) {
	places := map[string]int{}
	for i := range f.Len() {
		t.Check()
		m := monomial.Mono(poly.Gather(r.Up.Mono(f, i), r.bound))
		at, known := places[m.Key()]
		if !known {
			at, places[m.Key()], v = len(v), len(v), append(v, term{m, number{Poly: poly.Poly{Den: f.Den}}})
		}
		c := &v[at].Poly
		if c.Exp = append(c.Exp, poly.Gather(r.Up.Mono(f, i), r.free)...); r.Up.P > 0 {
			c.Mod = append(c.Mod, f.Mod[i])
		} else {
			c.Num = append(c.Num, f.Num[i])
		}
	}
	for i := range v {
		v[i].Poly = r.Base.Collect(t, v[i].Poly)
	}
	return v.sorted(r.Vars)
}

func (r *Ring) downAll(t *task.Task, fs []poly.Poly) (vs []vector) {
	for _, f := range poly.Nonzero(fs) {
		vs = append(vs, r.down(t, f))
	}
	return vs
}

// up returns the monic f times its least common denominator, normalized. Its coefficients have no common factor.
func (r *Ring) up(t *task.Task, k *field, f vector) poly.Poly {
	var common powers
	for _, a := range f {
		common = common.gcd(a.powers.current())
	}
	e, parts := k.newExpansions(), make([]poly.Poly, len(f))
	spread(t, len(f), f.size(), func(t *task.Task, i int) {
		c := r.Base.Mul(t, f[i].Poly, e.expand(t, f[i].powers.current().over(common)))
		parts[i] = r.times(t, c, f[i].mono)
	})
	return r.Up.Normalize(r.Up.Sum(t, parts))
}

// times returns upstairs a polynomial in the free variables times a monomial in the bound ones.
func (r *Ring) times(t *task.Task, c poly.Poly, m monomial.Mono) poly.Poly {
	f, sorted := c, true
	f.Exp = make([]int32, c.Len()*r.Up.N)
	for i := range c.Len() {
		wide := r.Up.Mono(f, i)
		for k, v := range r.bound {
			wide[v] = m[k]
		}
		for k, v := range r.free {
			wide[v] = r.Base.Mono(c, i)[k]
		}
		poly.CheckDegree(wide.Degree())
		sorted = sorted && (i == 0 || r.Up.Order.Compare(r.Up.Mono(f, i-1), wide) > 0)
	}
	if sorted {
		return f
	}
	return r.Up.Collect(t, f)
}

// Term is a monomial in the bound variables times a nonzero fraction in lowest terms.
type Term struct {
	Mono     monomial.Mono
	Num, Den poly.Poly
}

// terms returns f with its atoms multiplied out.
func (k *field) terms(t *task.Task, f vector) []Term {
	e, terms := k.newExpansions(), make([]Term, len(f))
	spread(t, len(f), f.size(), func(t *task.Task, i int) {
		all := f[i].powers.current()
		below := all.gcd(nil)
		terms[i] = Term{f[i].mono, k.base.Mul(t, f[i].Poly, e.expand(t, all.over(below))), e.expand(t, powers(nil).over(below))}
	})
	return terms
}

// spread calls work for each i below n, on all threads if that pays for numbers of that size in all.
func spread(t *task.Task, n, size int, work func(t *task.Task, i int)) {
	if size < 300 {
		t = t.Serial()
	}
	t.Each(n, work)
}
