// Package numberfield lets the engine's work over Q serve over a number field K = Q(a).
//
// A ring with a Root has a as its last variable, and a polynomial over K is one of
// that ring below a's degree. The engine learns shapes modulo a prime ideal of degree 1,
// a Place, where a is just a residue. It finds and proves coefficients modulo whole
// primes, with Points in the lanes. Primes that split are quicker, but none has to.
package numberfield

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// MaxDegree is the highest degree whose coordinates fit in the lanes.
const MaxDegree = kernel.Lanes

// Field is a number field. The zero value is Q. A list of its numbers is a list of
// rationals: the coordinates of each in turn, by rising power of the root.
type Field struct{ minimal []*big.Int }

// Whole returns the field of r.
func Whole(r *poly.Ring) Field { return Field{r.Root} }

// Of returns the field of r, or Q if the polynomials have no need of the root.
func Of(r *poly.Ring, lists ...[]poly.Poly) Field {
	for _, fs := range lists {
		if r.Root != nil && slices.ContainsFunc(Strip(r, fs), func(f poly.Poly) bool { return r.LastDegree(f) > 0 }) {
			return Field{r.Root}
		}
	}
	return Field{}
}

// Code writes or reads k.
func (k *Field) Code(c *checkpoint.Codec) {
	checkpoint.List(c, &k.minimal, func(x **big.Int) {
		if c.Big(x); *x == nil && c.Reading() {
			*x = new(big.Int)
		}
	})
}

// Degree returns the number of coordinates.
func (k Field) Degree() int { return max(1, len(k.minimal)-1) }

// Has reports whether f is written over k.
func (k Field) Has(r *poly.Ring, f poly.Poly) bool {
	return r.Root == nil || r.LastDegree(f) < k.Degree()
}

// IsMonic reports whether the nonzero f has a rational leading coefficient.
func IsMonic(r *poly.Ring, f poly.Poly) bool { return r.Root == nil || f.Exp[r.N-1] == 0 }

// Poly is a polynomial of the ground ring with coefficients in a field.
type Poly struct {
	Exp []int32
	rns.Vector
}

// Split returns f, which k has, by its coordinates.
func (k Field) Split(r *poly.Ring, f poly.Poly) Poly {
	if r.Root == nil {
		return Poly{f.Exp, rns.Vector{Num: f.Num, Den: f.Den}}
	}
	n, d := r.N-1, k.Degree()
	g := Poly{Vector: rns.Vector{Den: f.Den}}
	for i, c := range f.Num {
		m := r.Mono(f, i)
		if i == 0 || !m[:n].Equal(g.Exp[len(g.Exp)-n:]) {
			g.Exp, g.Num = append(g.Exp, m[:n]...), append(g.Num, make([]*big.Int, d)...)
		}
		g.Num[len(g.Num)-d+int(m[n])] = c
	}
	return g
}

// Join is the inverse of Split. It leaves the fractions as they are.
func (k Field) Join(r *poly.Ring, f Poly) poly.Poly {
	if r.Root == nil && !slices.Contains(f.Num, nil) {
		return poly.Poly{Exp: f.Exp, Num: f.Num, Den: f.Den}
	}
	n, d := r.Ground().N, k.Degree()
	g := poly.Poly{Exp: make([]int32, 0, len(f.Num)*r.N), Num: make([]*big.Int, 0, len(f.Num)), Den: f.Den}
	for i := range len(f.Num) / d {
		for e, c := range slices.Backward(f.Num[i*d : (i+1)*d]) {
			if c == nil || c.Sign() == 0 {
				continue
			}
			if g.Exp, g.Num = append(g.Exp, f.Exp[i*n:(i+1)*n]...), append(g.Num, c); n < r.N {
				g.Exp = append(g.Exp, int32(e))
			}
		}
	}
	return g
}

// ForProducts returns the same numbers with numerators whose products with integer coordinates
// have integer coordinates, and by how many bits those may outgrow the products of two coordinates.
//
// A product of polynomials in the root has sums of d such products. Each of d-1 steps
// of its reduction divides by the leading coefficient, and adds a multiple of the others.
func (k Field) ForProducts(v rns.Vector) (_ rns.Vector, growth int) {
	d := k.Degree()
	if d == 1 {
		return v, 0
	}
	lead, height := k.minimal[d], 0
	for _, c := range k.minimal {
		height = max(height, c.BitLen()-lead.BitLen()+1)
	}
	if lead.BitLen() > 1 {
		by := new(big.Int).Exp(lead, big.NewInt(int64(d-1)), nil)
		v = rns.Vector{Num: slices.Clone(v.Num), Den: new(big.Int).Mul(v.Den, by)}
		for i, c := range v.Num {
			if c != nil {
				v.Num[i] = new(big.Int).Mul(c, by)
			}
		}
	}
	return v, bits.Len(uint(d)) + (d-1)*(height+1)
}

// Minimal returns the minimal polynomial of r's root, in one variable.
func Minimal(r *poly.Ring) poly.Poly { return sparse(rns.Vector{Num: r.Root, Den: big.NewInt(1)}) }

// Relations returns the minimal polynomial times each unit vector, or nothing if r has no root.
func Relations(r *poly.Ring) []poly.Poly {
	if r.Root == nil {
		return nil
	}
	return r.Multiples(r.InLast(Minimal(r)))
}

// IsRelation reports whether f is the minimal polynomial times a monomial.
func IsRelation(r *poly.Ring, f poly.Poly) bool {
	return r.Root != nil && !f.IsZero() && int(f.Exp[r.N-1]) == len(r.Root)-1 &&
		r.EndOfRun(f, 0) == f.Len() && r.LeadInLast(f).Equal(Minimal(r))
}

// Strip returns a list without the relations.
func Strip(r *poly.Ring, fs []poly.Poly) []poly.Poly {
	if r.Root == nil {
		return fs
	}
	return slices.DeleteFunc(slices.Clone(fs), func(f poly.Poly) bool { return IsRelation(r, f) })
}

// Complete is the inverse of Strip: it makes a monic basis over K one over Q, and sorts it.
func Complete(r *poly.Ring, basis []poly.Poly) []poly.Poly {
	if r.Root == nil {
		return basis
	}
	leads, all := r.Leads(basis), slices.Clone(basis)
	for _, f := range Relations(r) {
		if !r.Lead(f).In(leads) {
			all = append(all, f)
		}
	}
	slices.SortStableFunc(all, r.Compare)
	return all
}

// Lower returns the remainder of f by the minimal polynomial.
func Lower(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	if r.Root == nil {
		return f
	}
	return r.Lower(t, f, Minimal(r))
}

// Normalize returns the normalized multiple of f over K that is monic.
func Normalize(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	if f = r.Normalize(Lower(t, r, f)); f.IsZero() || IsMonic(r, f) {
		return f
	}
	return r.Normalize(Lower(t, r, r.Mul(t, f, r.Normalize(r.InLast(Invert(t, 0, r.LeadInLast(f), Minimal(r)))))))
}
