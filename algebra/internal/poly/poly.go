// Package poly is the arithmetic of polynomials over Q and F_p. A Poly is plain,
// immutable data, and its Ring has the operations.
package poly

import (
	"errors"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// Ring is a polynomial ring. Its ordering is global wherever polynomials are divided.
type Ring struct {
	N     int      // number of variables
	P     uint64   // characteristic
	F     zp.Field // set if P > 0
	Order monomial.Order
	Names []string // may stop short: auxiliary variables have no names

	// A Tagged ring holds vectors too. Its submodules lie in the free module whose
	// unit vectors have these Shifts, and its ideals in the ring with none.
	Tagged bool
	Shifts []int32

	// Root, if set, is the minimal polynomial of the last variable, which the ordering compares last.
	// Each ideal holds it, so the engine works over that number field. See Adjoin.
	Root []*big.Int
}

// Poly is a polynomial, with its terms by falling monomial. The zero value is 0.
type Poly struct {
	Exp []int32    // N exponents per term
	Mod []uint64   // over F_p, the coefficients
	Num []*big.Int // over Q, the coefficients times Den
	Den *big.Int   // over Q, their least common denominator
}

// ErrDenominator is the failure to take a fraction modulo a prime that divides its denominator.
var ErrDenominator = errors.New("division by zero: the characteristic divides a denominator")

var one = big.NewInt(1)

// NewRing returns the ring in n variables over Q (p = 0) or F_p.
func NewRing(p uint64, n int, order monomial.Order, names []string) *Ring {
	r := &Ring{N: n, P: p, Order: order, Names: names}
	if p > 0 {
		r.F = zp.New(p)
	}
	return r
}

// WithOrder returns the same ring under another ordering, in which a root is a variable like the others.
func (r *Ring) WithOrder(order monomial.Order) *Ring {
	if r.Order.Equal(order) {
		return r
	}
	s := *r
	s.Order, s.Root = order, nil
	return &s
}

// Graded returns the same ring under dp. A root is still compared last.
func (r *Ring) Graded() *Ring {
	ground := r.Ground()
	if flat := ground.Flat(); flat != ground {
		return flat.Adjoin(r.Root)
	}
	return r
}

// Modulo returns the ring with the same variables and ordering over F_p.
func (r *Ring) Modulo(p uint64) *Ring {
	s := *r
	s.P, s.F, s.Root = p, NewRing(p, 0, nil, nil).F, nil
	return &s
}

// Wider returns the ring with more variables after r's, n in all.
func (r *Ring) Wider(n int, order monomial.Order) *Ring {
	s := *r
	s.N, s.Order, s.Root = n, order, nil
	return &s
}

// Len returns the number of terms.
func (f Poly) Len() int { return len(f.Mod) + len(f.Num) }

// IsZero reports whether f is 0.
func (f Poly) IsZero() bool { return f.Len() == 0 }

// Equal reports whether f and g, of one ring, are the same.
func (f Poly) Equal(g Poly) bool {
	return slices.Equal(f.Exp, g.Exp) && slices.Equal(f.Mod, g.Mod) &&
		slices.EqualFunc(f.Num, g.Num, func(a, b *big.Int) bool { return a.Cmp(b) == 0 }) &&
		(len(f.Num) == 0 || f.Den.Cmp(g.Den) == 0)
}

// Bits returns the length of the longest integer in f over Q.
func (f Poly) Bits() int {
	if len(f.Num) == 0 {
		return 0
	}
	bits := f.Den.BitLen()
	for _, c := range f.Num {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// Mono returns the monomial of term i, which the caller must not change.
func (r *Ring) Mono(f Poly, i int) monomial.Mono { return f.Exp[i*r.N : (i+1)*r.N : (i+1)*r.N] }

// Lead returns the leading monomial of a nonzero f.
func (r *Ring) Lead(f Poly) monomial.Mono { return r.Mono(f, 0) }

// Leads returns the leading monomials of nonzero polynomials.
func (r *Ring) Leads(fs []Poly) []monomial.Mono {
	leads := make([]monomial.Mono, len(fs))
	for i, f := range fs {
		leads[i] = r.Lead(f)
	}
	return leads
}

// Coefficient returns that of term i; over F_p, the representative nearest to 0.
func (r *Ring) Coefficient(f Poly, i int) *big.Rat {
	switch {
	case r.P > 0:
		return new(big.Rat).SetInt64(r.F.Symmetric(f.Mod[i]))
	case isOne(f.Den):
		return new(big.Rat).SetInt(f.Num[i])
	}
	return new(big.Rat).SetFrac(f.Num[i], f.Den)
}

// Term returns c*m. It keeps m.
func (r *Ring) Term(c *big.Rat, m monomial.Mono) Poly {
	CheckDegree(m.Degree())
	if r.P > 0 {
		if x := r.Residue(c); x != 0 {
			return Poly{Exp: m, Mod: []uint64{x}}
		}
	} else if c.Sign() != 0 {
		return Poly{Exp: m, Num: []*big.Int{kept(c.Num())}, Den: kept(c.Denom())}
	}
	return Poly{}
}

// kept returns an x that nobody will change. Most are 1, which needs no room of its own.
func kept(x *big.Int) *big.Int {
	if isOne(x) {
		return one
	}
	return new(big.Int).Set(x)
}

// Residue returns c modulo the characteristic.
func (r *Ring) Residue(c *big.Rat) uint64 {
	if c.IsInt() {
		return r.F.FromBig(c.Num())
	}
	return r.F.Mul(r.F.FromBig(c.Num()), r.invert(c.Denom()))
}

func (r *Ring) invert(den *big.Int) uint64 {
	d := r.F.FromBig(den)
	if d == 0 {
		task.Fail(ErrDenominator)
	}
	return r.F.Inv(d)
}

// Monomial returns m as a polynomial. It keeps m.
func (r *Ring) Monomial(m monomial.Mono) Poly {
	CheckDegree(m.Degree())
	if r.P > 0 {
		return Poly{Exp: m, Mod: []uint64{1}}
	}
	return Poly{Exp: m, Num: []*big.Int{one}, Den: one}
}

// Constant returns c as a polynomial.
func (r *Ring) Constant(c *big.Rat) Poly { return r.Term(c, make(monomial.Mono, r.N)) }

// Int returns c as a polynomial.
func (r *Ring) Int(c int64) Poly { return r.Constant(new(big.Rat).SetInt64(c)) }

// One returns 1.
func (r *Ring) One() Poly { return r.Monomial(make(monomial.Mono, r.N)) }

// Var returns variable i, counted from 0.
func (r *Ring) Var(i int) Poly {
	m := make(monomial.Mono, r.N)
	m[i] = 1
	return r.Monomial(m)
}

// IsConstant reports whether f has no variable; 0 has none.
func (r *Ring) IsConstant(f Poly) bool { return f.IsZero() || f.Len() == 1 && r.Lead(f).Degree() == 0 }

// Degree returns the total degree, and -1 for 0.
func (r *Ring) Degree(f Poly) int64 {
	d := int64(-1)
	for i := range f.Len() {
		d = max(d, r.Mono(f, i).Degree())
	}
	return d
}

// Degrees returns the degree in each variable.
func (r *Ring) Degrees(f Poly) monomial.Mono {
	d := make(monomial.Mono, r.N)
	for i := range f.Len() {
		for v, e := range r.Mono(f, i) {
			d[v] = max(d[v], e)
		}
	}
	return d
}

// IsHomogeneous reports whether all terms have one degree under the weights w.
func (r *Ring) IsHomogeneous(f Poly, w []int64) bool {
	for i := 1; i < f.Len(); i++ {
		if r.Mono(f, i).Weight(w) != r.Lead(f).Weight(w) {
			return false
		}
	}
	return true
}

// Compare orders polynomials: by their monomials, and then by their coefficients.
func (r *Ring) Compare(f, g Poly) int {
	for i := range min(f.Len(), g.Len()) {
		if c := r.Order.Compare(r.Mono(f, i), r.Mono(g, i)); c != 0 {
			return c
		}
	}
	if f.Len() != g.Len() {
		return f.Len() - g.Len()
	}
	for i := range f.Len() {
		if c := r.Coefficient(f, i).Cmp(r.Coefficient(g, i)); c != 0 {
			return c
		}
	}
	return 0
}

func isOne(x *big.Int) bool { return x == one || x.IsInt64() && x.Int64() == 1 }
