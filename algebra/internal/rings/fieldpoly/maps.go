package fieldpoly

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/task"
)

// errFraction is the failure of a map that takes a denominator out of the field.
var errFraction = errors.New("a parameter in a denominator cannot become a variable: clear the denominators first")

// Map returns the sum in r of the terms of f, of the ring from over the same field, with their
// monomials rewritten. The function fills in dst, which starts as 1, or drops the term by returning false.
func (r *Ring) Map(t *task.Task, from *Ring, f Poly, rewrite func(dst, src monomial.Mono) bool) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Map(t, from.Up, f.plain, rewrite))
	}
	var terms []Poly
	for _, a := range f.terms {
		if m := make(monomial.Mono, r.N); rewrite(m, a.Mono) {
			terms = append(terms, r.Term(a.Number, m))
		}
	}
	return r.Sum(t, terms)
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

// Substitution is a map from one ring to another, by the images of its variables and parameters.
type Substitution struct {
	from, to  *Ring
	nums      []poly.Poly // upstairs, and after them the denominators of the fractions
	fractions []int       // the images that have one
	renaming  []int       // set if each image is a variable or parameter, or 0
}

// Substitution returns the map to r with an image for each variable, and then each parameter, of from.
func (r *Ring) Substitution(t *task.Task, from *Ring, images []Poly) *Substitution {
	s := &Substitution{from: from, to: r}
	var dens []poly.Poly
	renames := r.Up.P == from.Up.P
	for i, f := range images {
		num, den := r.Fraction(t, f)
		if s.nums = append(s.nums, num); !r.Field.Base.IsConstant(den) {
			s.fractions, dens = append(s.fractions, i), append(dens, r.Times(den, nil))
		}
		v := slices.Index(num.Exp, 1)
		renames = renames && (num.IsZero() || num.Len() == 1 && v >= 0 && num.Equal(r.Up.Var(v)))
		s.renaming = append(s.renaming, v)
	}
	if s.nums = append(s.nums, dens...); !renames || dens != nil {
		s.renaming = nil
	}
	return s
}

// Substitute returns f with g for variable v, or from N on for a parameter.
func (r *Ring) Substitute(t *task.Task, f Poly, v int, g Poly) Poly {
	if r.Field.IsPrime() {
		return Plain(r.Up.Substitute(t, f.plain, v, g.plain))
	}
	if r.Field.IsAlgebraic() && v < r.N && r.IsConstant(g) && !g.IsZero() {
		return r.atNumber(t, f, v, r.Number(g, 0))
	}
	images := Each(r.Up.Complement(nil), r.Var)
	images[v] = g
	return r.Substitution(t, r, images).Apply(t, f)
}

// atNumber takes the powers of an algebraic c in the field, since upstairs their degrees would grow.
func (r *Ring) atNumber(t *task.Task, f Poly, v int, c field.Number) Poly {
	powers := map[int32]field.Number{}
	return r.Sum(t, Each(f.terms, func(a Term) Poly {
		t.Check()
		m, e := slices.Clone(a.Mono), a.Mono[v]
		if _, ok := powers[e]; !ok {
			powers[e] = r.Field.Pow(t, c, int64(e))
		}
		m[v] = 0
		return r.Term(r.Field.Mul(t, a.Number, powers[e]), m)
	}))
}

// Renames reports whether each image is a variable or parameter, or 0.
func (s *Substitution) Renames() bool { return s.renaming != nil }

// Apply returns the image of f. Between prime fields, a coefficient goes by its representative.
func (s *Substitution) Apply(t *task.Task, f Poly) Poly {
	num, den := s.from.Fraction(t, f)
	image := s.upstairs(t, num)
	if s.from.Field.Base.IsConstant(den) {
		return image
	}
	switch by := s.upstairs(t, s.from.Times(den, nil)); {
	case by.IsZero():
		task.Fail(field.ErrZero)
	case s.to.IsConstant(by):
		return s.to.Scale(t, image, s.to.Field.Inverse(t, s.to.Number(by, 0)))
	}
	task.Fail(errFraction)
	return Poly{}
}

// upstairs returns the image of a polynomial upstairs. For an image n/d, it makes f homogeneous
// in that variable and a new one, which takes d.
func (s *Substitution) upstairs(t *task.Task, f poly.Poly) Poly {
	from, r := s.from.Up, s.to
	switch {
	case s.Renames():
		return r.Down(t, r.Up.Rename(t, from, f, s.renaming))
	case s.fractions == nil:
		return r.Down(t, r.Up.Evaluate(t, from, f, s.nums))
	}
	wide, degrees := poly.NewRing(from.P, len(s.nums), monomial.Lex(0, len(s.nums)), nil), poly.Gather(from.Degrees(f), s.fractions)
	value := func(f poly.Poly) Poly {
		return r.Down(t, r.Up.Evaluate(t, wide, wide.Map(t, from, f, func(dst, src monomial.Mono) bool {
			for i, v := range s.fractions {
				dst[from.N+i] = degrees[i] - src[v]
			}
			copy(dst, src)
			return true
		}), s.nums))
	}
	return r.Scale(t, value(f), r.Field.Inverse(t, r.Number(value(from.One()), 0)))
}

// CheckRoot fails if f has an algebraic parameter whose image is algebraic too, and no root of
// its minimal polynomial, exact or rounded. The result would depend on how f's numbers are written.
func (s *Substitution) CheckRoot(t *task.Task, f Poly) {
	from, k := s.from, s.from.Field
	if !k.IsAlgebraic() || k.Equal(s.to.Field) && s.nums[from.N].Equal(s.to.Up.Var(s.to.N)) || from.AllDegrees(f)[from.N] == 0 {
		return
	}
	to, value := s.to, s.upstairs(t, from.Times(k.Minimal, nil))
	if value.IsZero() || !to.IsConstant(value) || to.Field.Free() > 0 {
		return
	}
	if x := to.Down(t, s.nums[from.N]); x.IsZero() || !to.Field.IsNearRoot(k.Base, k.Minimal, to.Number(x, 0), to.Number(value, 0)) {
		task.Fail(fmt.Errorf("the image of %s is no root of its minimal polynomial", k.Base.Names[0]))
	}
}
