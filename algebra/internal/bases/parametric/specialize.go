package parametric

import (
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Divisors returns the polynomials in the parameters that some derivation of the reduced basis divides by.
// Where none of them vanishes, its equations still hold, so the basis becomes that of the generators there.
func (I *Ideal) Divisors(t *task.Task) (divisors []poly.Poly) {
	r := I.Ring
	ways := r.waysDown(r.downAll(t, I.Up.Gens), true)
	for i, w := range ways {
		ways[i].Work = func(t *task.Task) *reducer { return w.Work(t).convert(t, r.Vars) }
	}
	basis := task.Turns(t, ways...)
	I.keep(t, I.own.Set(t, basis))
	for _, p := range basis.absorbed.current() {
		divisors = append(divisors, p.Poly)
	}
	return divisors
}

// Fibre returns the ideal of a reduced basis at a random point over the prime field, or nil if it has a pole there.
//
// If that ideal is prime or radical, so is I. For two remainders whose product lies in I have multiples with
// nonzero images (see point), which are remainders too and whose product lies in the fibre's ideal.
func (I *Ideal) Fibre(t *task.Task) *ideal.Ideal {
	const size = 100 // of the coordinates
	d, base := I.firstBasis(t), I.Ring.Base
	values := make([]poly.Poly, base.N)
	for v := range values {
		values[v] = base.Int(t.Rand().Int64N(2*size+1) - size)
	}
	var images []poly.Poly
	for _, g := range d.elements {
		var terms []poly.Poly
		for _, a := range d.terms(t, g.vector) {
			num, den := base.Evaluate(t, base, a.Num, values), base.Evaluate(t, base, a.Den, values)
			if den.IsZero() {
				return nil
			}
			if value, _ := base.Quotient(t, num, den); !value.IsZero() {
				terms = append(terms, d.vars.Scale(d.vars.Monomial(a.Mono), base.Coefficient(value, 0)))
			}
		}
		images = append(images, d.vars.Sum(t, terms))
	}
	return ideal.New(d.vars, images...)
}
