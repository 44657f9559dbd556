package parametric

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// point is values for the parameters modulo a prime. The numbers with no pole there are a local
// ring, which lies in a valuation ring V of the whole field that has the same residue field.
//
// A witness for an ideal K is an ideal modulo the prime that holds the image of each element of K
// over V. Elements of K with all of the witness's leading monomials are then a basis. For a
// remainder by them that is not 0 has a multiple over V whose image is not 0, and that image would
// lie in the witness and have no term in its leading ideal.
type point struct {
	light
	zp.Field
}

// choosePoint returns a random one, modulo the task's chosen primes in the first attempts.
func (k *field) choosePoint(t *task.Task, attempt int) *point {
	p := k.base.P
	switch {
	case p > 0:
	case attempt < len(t.Primes):
		p = t.Primes[attempt]
	default:
		p = rns.RandomPrime(t.Rand())
	}
	values := make([]uint64, k.base.N)
	for v := range values {
		values[v] = t.Rand().Uint64N(p)
	}
	return k.pointAt(p, values)
}

func (k *field) pointAt(p uint64, values []uint64) *point {
	return &point{lightAt(k.base, gf.Prime(p), values), zp.New(p)}
}

// value returns that of f's numerators.
func (at *point) value(f poly.Poly) (sum uint64) {
	for _, x := range at.termValues(f) {
		sum = at.Add(sum, x)
	}
	return sum
}

// image returns that of f, and false if a coefficient has a pole.
func (at *point) image(f vector) (g poly.Poly, ok bool) {
	F, atoms := at.Field, map[*atom]uint64{}
	for _, a := range f {
		above, below := at.value(a.Poly), uint64(1)
		if a.Den != nil {
			below = F.FromBig(a.Den)
		}
		for _, p := range a.powers {
			if _, known := atoms[p.atom]; !known {
				atoms[p.atom] = at.value(p.Poly)
			}
			if p.exp > 0 {
				above = F.Mul(above, F.Pow(atoms[p.atom], uint64(p.exp)))
			} else {
				below = F.Mul(below, F.Pow(atoms[p.atom], uint64(-p.exp)))
			}
		}
		if below == 0 {
			return poly.Poly{}, false
		}
		if above != 0 {
			g.Exp, g.Mod = append(g.Exp, a.mono...), append(g.Mod, F.Mul(above, F.Inv(below)))
		}
	}
	return g, true
}

// ideal returns that of the images of fs, or nil if they have a pole.
func (at *point) ideal(vars *poly.Ring, fs []vector) *ideal.Ideal {
	images := make([]poly.Poly, len(fs))
	for i, f := range fs {
		var ok bool
		if images[i], ok = at.image(f); !ok {
			return nil
		}
	}
	return ideal.New(vars.Modulo(at.P), images...)
}

// witness returns one for the ideal of a reduced basis, or nil if that has a pole. Division by
// the basis needs no other denominators, so the images are a basis of one.
func (at *point) witness(t *task.Task, basis *reducer) *ideal.Ideal {
	I := at.ideal(basis.vars, basis.vectors())
	if I == nil {
		return nil
	}
	return ideal.FromBasis(exactly(t), I.Ring, I.Gens)
}

// regular reports whether I's generators cut out a set whose codimension is their number. Then no
// element of V is a zero divisor modulo the polynomials over V that they are the images of, so I is a witness.
func regular(t *task.Task, I *ideal.Ideal) bool {
	free, proper := monomial.Independent(t, I.Ring.N, I.Leads(t))
	return !I.Ring.Tagged && proper && len(free) == I.Ring.N-len(I.Gens)
}

// exactly returns the task for work modulo a prime: it is silent and takes no chances.
func exactly(t *task.Task) *task.Task {
	return t.With(func(o *task.Options) { o.Observer, o.Steps, o.Probabilistic, o.Route = nil, false, false, task.Fastest })
}
