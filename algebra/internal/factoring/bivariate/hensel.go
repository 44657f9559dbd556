package bivariate

import (
	"math/big"

	"diq/algebra/internal/factoring/upoly"
)

// lifting is a factorization of f/lead(f) into power series in y, monic in x.
type lifting struct {
	Ring
	f        Poly
	lead     upoly.Poly
	monic    Poly
	factors  []*series
	prefixes []*series    // the products of the first 1, 2, ... factors
	inverses []upoly.Poly // at y = 0, of the other factors modulo each

	width        int // of packed coefficients, or 0
	sum, product big.Int
}

// newLifting starts from the monic factors of f at y = 0, where its degree in x
// does not drop. It returns nil unless they are coprime.
func (r Ring) newLifting(f Poly, factors []upoly.Poly) *lifting {
	l := &lifting{Ring: r, f: f, lead: f.lead(), monic: Poly{r.Monic(f[0])}, width: r.Width(len(f[0]), batch)}
	prefix := upoly.Poly{1}
	for _, g := range factors {
		inverse, coprime := r.InvMod(r.Quo(l.monic[0], g), g)
		if !coprime {
			return nil
		}
		prefix = r.Mul(prefix, g)
		l.factors, l.prefixes = append(l.factors, &series{rows: Poly{g}}), append(l.prefixes, &series{rows: Poly{prefix}})
		l.inverses = append(l.inverses, inverse)
	}
	return l
}

// raise lifts the factors until they are right modulo y^precision.
func (l *lifting) raise(precision int) {
	inner := make([]upoly.Poly, len(l.factors))
	for k := len(l.monic); k < precision; k++ {
		// The error is what the product lacks at y^k while no factor has a term there.
		var product upoly.Poly
		for i := 1; i < len(l.factors); i++ {
			inner[i] = l.convolution(l.prefixes[i-1], l.factors[i], k)
			product = l.Add(inner[i], l.Mul(product, l.factors[i].rows[0]))
		}
		excess := l.Sub(l.extendMonic(), product)
		for i, g := range l.factors {
			term := l.Rem(l.Mul(l.Rem(excess, g.rows[0]), l.inverses[i]), g.rows[0])
			g.add(term)
			if i > 0 {
				before := l.prefixes[i-1].rows
				term = l.Add(inner[i], l.Add(l.Mul(before[0], term), l.Mul(before[k], g.rows[0])))
			}
			l.prefixes[i].add(term)
		}
	}
}

// extendMonic finds and returns the next coefficient of f/lead(f).
func (l *lifting) extendMonic() upoly.Poly {
	k, row := len(l.monic), make([]uint64, len(l.monic[0]))
	if k < len(l.f) {
		copy(row, l.f[k])
	}
	for j := 1; j <= k && j < len(l.lead); j++ {
		l.F.AddMul(row, l.monic[k-j], l.F.Neg(l.lead[j]))
	}
	l.monic = append(l.monic, upoly.Trim(l.F.Scaled(row, l.F.Inv(l.lead[0]))))
	return l.monic[k]
}

// Lift returns the factors of f that are multiples of the given monic ones at
// y = a, each scaled to have f's leading coefficient in x, which is not zero at a.
// It returns nil if it finds that there are none.
func (r Ring) Lift(f Poly, a uint64, factors []upoly.Poly) []Poly {
	l := r.newLifting(r.Shift(f, a), factors)
	if l == nil {
		return nil
	}
	l.raise(len(f))
	lifted := make([]Poly, len(factors))
	for i, g := range l.factors {
		lifted[i] = r.Shift(r.times(g.rows, l.lead), r.F.Neg(a))
	}
	if !r.multiplyTo(lifted, f) {
		return nil
	}
	return lifted
}

// multiplyTo tests at a random y whether the factors' product is a multiple of f
// by a polynomial in y.
func (r Ring) multiplyTo(factors []Poly, f Poly) bool {
	y := r.F.Unit(r.T.Rand())
	values := make([]upoly.Poly, len(factors))
	for i, g := range factors {
		values[i] = r.At(g, y)
	}
	product, value := r.Product(values), r.At(f, y)
	return len(product) == len(value) && len(value) > 0 && len(r.Sub(r.Monic(product), r.Monic(value))) == 0
}
