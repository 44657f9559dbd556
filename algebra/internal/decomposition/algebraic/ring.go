package algebraic

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Ring is a polynomial ring over K within a task. Its last variable is a, which the last rule
// of its global ordering compares. Its polynomials lie below the degree of a.
type Ring struct {
	up      *poly.Ring
	minimal poly.Poly // in one variable
	t       *task.Task
	// Primes returns the irreducible factors of a squarefree polynomial in another way. A large finite field may need it.
	Primes func(poly.Poly) []poly.Poly
}

// Over returns the ring in which r's last variable is a root of the normalized, irreducible m.
func Over(t *task.Task, r *poly.Ring, m poly.Poly) Ring {
	return Ring{up: r.Wider(r.N, r.Order), minimal: m, t: t.Quiet().With(func(o *task.Options) { o.Probabilistic, o.Observer = false, nil })}
}

// rooted returns r with a as its root. The characteristic is 0.
func (r Ring) rooted() *poly.Ring {
	return r.up.Wider(r.up.N-1, r.up.Order[:len(r.up.Order)-1]).Adjoin(numberfield.Dense(r.minimal))
}

func (r Ring) fieldDegree() int { return int(r.minimal.Exp[0]) }

func (r Ring) isRational(f poly.Poly) bool { return r.up.LastDegree(f) == 0 }

// degree returns the total degree over K, and -1 for 0.
func (r Ring) degree(f poly.Poly) int {
	d := int64(-1)
	for i := range f.Len() {
		d = max(d, r.up.Mono(f, i)[:r.up.N-1].Degree())
	}
	return int(d)
}

func (r Ring) variables(fs ...poly.Poly) []int {
	used := make(monomial.Mono, r.up.N)
	for _, f := range fs {
		used = used.LCM(r.up.Degrees(f))
	}
	return used[:r.up.N-1].Support()
}

func (r Ring) mul(f, g poly.Poly) poly.Poly { return r.up.Lower(r.t, r.up.Mul(r.t, f, g), r.minimal) }

func (r Ring) power(f poly.Poly, e uint64) poly.Poly {
	switch e {
	case 0:
		return r.up.One()
	case 1:
		return f
	}
	half := r.power(f, e/2)
	return r.mul(r.mul(half, half), r.power(f, e%2))
}

// overLead returns 1 over the leading coefficient of a nonzero f.
func (r Ring) overLead(f poly.Poly) poly.Poly {
	return r.up.InLast(numberfield.Invert(r.t, r.up.P, r.up.LeadInLast(f), r.minimal))
}

// normalize returns the normalized multiple of f whose leading coefficient lies in k.
func (r Ring) normalize(f poly.Poly) poly.Poly {
	if !f.IsZero() && f.Exp[r.up.N-1] > 0 {
		f = r.mul(r.up.Normalize(f), r.up.Normalize(r.overLead(f)))
	}
	return r.up.Normalize(f)
}

// Quotient returns f/g, and whether the nonzero g divides f.
func (r Ring) Quotient(f, g poly.Poly) (poly.Poly, bool) {
	if r.isRational(g) {
		return r.up.Quotient(r.t, f, g)
	}
	vars := r.variables(g)
	if len(vars) == 0 {
		return r.mul(f, r.overLead(g)), true
	}
	q, rest := r.divide(f, g, vars[0])
	return q, rest.IsZero()
}

// divide is long division in the variable v, for as long as g's leading coefficient in it divides.
func (r Ring) divide(f, g poly.Poly, v int) (q, rest poly.Poly) {
	up, divisor := r.up, r.up.Split(g, v)
	left, shift := map[int32]poly.Poly{}, make(monomial.Mono, r.up.N)
	var open []int32 // the exponents in left, rising
	add := func(e int32, c poly.Poly) {
		if at, found := slices.BinarySearch(open, e); !found {
			open = slices.Insert(open, at, e)
		}
		left[e] = up.Add(left[e], c)
	}
	for _, part := range slices.Backward(up.Split(f, v)) {
		add(part.Exponent, part.Coefficient)
	}
	over := func(c poly.Poly) (poly.Poly, bool) { return r.Quotient(c, divisor[0].Coefficient) }
	if r.degree(divisor[0].Coefficient) == 0 {
		inverse := r.overLead(divisor[0].Coefficient)
		over = func(c poly.Poly) (poly.Poly, bool) { return r.mul(c, inverse), true }
	}
	var quotient, remainder []poly.Poly
	for len(open) > 0 {
		e := open[len(open)-1]
		c := up.Lower(r.t, left[e], r.minimal)
		if open, shift[v] = open[:len(open)-1], e; c.IsZero() {
			continue
		}
		if e < divisor[0].Exponent {
			remainder = append(remainder, up.Shift(c, shift))
			continue
		}
		times, exact := over(c)
		if !exact {
			return poly.Poly{}, f
		}
		shift[v] -= divisor[0].Exponent
		quotient, times = append(quotient, up.Shift(times, shift)), up.Neg(times)
		for _, part := range divisor[1:] {
			add(shift[v]+part.Exponent, up.Mul(r.t, times, part.Coefficient))
		}
	}
	return up.Sum(r.t, quotient), up.Sum(r.t, remainder)
}

// substitute returns f with g for the variable v.
func (r Ring) substitute(f poly.Poly, v int, g poly.Poly) (value poly.Poly) {
	if r.isRational(g) {
		return r.up.Substitute(r.t, f, v, g)
	}
	parts := append(r.up.Split(f, v), poly.Part{})
	for i, part := range parts[:len(parts)-1] {
		value = r.mul(r.up.Add(value, part.Coefficient), r.power(g, uint64(part.Exponent-parts[i+1].Exponent)))
	}
	return value
}

// number returns a random one: an integer of about that size, unless the characteristic leaves few of those.
func (r Ring) number(size int) poly.Poly {
	const fewIntegers = 100
	up, random := r.up, r.t.Rand()
	switch {
	case up.P == 0:
		return up.Int(int64(random.IntN(2*size+1) - size))
	case up.P > fewIntegers:
		return up.ScaleMod(up.One(), random.Uint64N(up.P))
	}
	var c poly.Poly
	for range r.fieldDegree() {
		c = up.Add(up.Mul(r.t, c, up.Var(up.N-1)), up.Constant(new(big.Rat).SetUint64(random.Uint64N(up.P))))
	}
	return c
}
