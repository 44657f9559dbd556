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
)

// MaxDegree is the highest degree up to which the engine serves each field. Serves tells about the others.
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
