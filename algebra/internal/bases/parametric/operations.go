package parametric

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Each operation here is the kernel of some maps. The same operation on witnesses for its
// operands yields a witness for its result. The operands may be modules.

// convert changes the ordering of a reduced basis.
func (d *reducer) convert(t *task.Task, vars *poly.Ring) *reducer {
	if d.vars.Order.Equal(vars.Order) {
		return d
	}
	identity := d.identity()
	return d.lucky(t, func(at *point) *reducer {
		I := at.witness(t, d)
		if I == nil {
			return nil
		}
		return d.kernel(t, vars, I, d.under(vars), identity)
	})
}

// Eliminate returns the ideal that I's polynomials in the other variables generate.
func (I *Ideal) Eliminate(t *task.Task, vars []int) *Ideal {
	r, d := I.Ring, I.anyBasis(t)
	identity := d.identity()
	return r.fromBasis(t, d.lucky(t, func(at *point) *reducer {
		I := at.witness(t, d)
		if I == nil {
			return nil
		}
		return d.kernel(t, r.Vars, I.Graded(t).Eliminate(exactly(t), vars), nil, identity)
	}))
}

// Intersect returns the intersection of I and the others.
func (I *Ideal) Intersect(t *task.Task, others ...*Ideal) *Ideal {
	r, k := I.Ring, newField(t, I.Ring.Base)
	var maps []*multiplier
	for _, J := range slices.Concat([]*Ideal{I}, others) {
		maps = append(maps, J.firstBasis(t).copyTo(t, k).identity())
	}
	return r.fromBasis(t, k.lucky(t, func(at *point) *reducer {
		var witnesses []*ideal.Ideal
		for _, p := range maps {
			J := at.witness(t, p.reducer)
			if J == nil {
				return nil
			}
			witnesses = append(witnesses, J.Graded(t))
		}
		return k.kernel(t, r.Vars, ideal.Meet(exactly(t), witnesses), nil, maps...)
	}))
}

// Kernel returns the vectors of source that land in the module I under the map that takes unit vector i to images[i].
func (I *Ideal) Kernel(t *task.Task, source *Ring, images []poly.Poly) *Ideal {
	d := I.anyBasis(t)
	linear := d.identity()
	for _, f := range images {
		linear.images = append(linear.images, I.Ring.down(t, f).sorted(d.vars))
	}
	return source.fromBasis(t, d.lucky(t, func(at *point) *reducer {
		I, J := at.witness(t, d), at.ideal(d.vars, linear.images)
		if I == nil || J == nil {
			return nil
		}
		return d.kernel(t, source.Vars, I.Kernel(exactly(t), source.Vars.Modulo(at.P).Graded(), J.Gens), nil, linear)
	}))
}

// Quotient returns I:J. For a module I, J lies in the same free module or in its tagged scalars, and the result in the other one.
func (I *Ideal) Quotient(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, J, func(t *task.Task, I, J *ideal.Ideal) (*ideal.Ideal, int) { return I.Quotient(t, J), 1 })
}

// Saturate returns I:J^inf.
func (I *Ideal) Saturate(t *task.Task, J *Ideal) *Ideal {
	return I.colon(t, J, func(t *task.Task, I, J *ideal.Ideal) (*ideal.Ideal, int) { return I.SaturateWithExponent(t, J) })
}

// colon returns what lies in I when multiplied by the e-th power of each generator of J.
// The operation yields the witness and e.
func (I *Ideal) colon(t *task.Task, J *Ideal, op func(t *task.Task, I, J *ideal.Ideal) (*ideal.Ideal, int)) *Ideal {
	r, d := I.Ring, I.anyBasis(t)
	gens, divisors, inside := sortedAll(r.downAll(t, J.Up.Gens), d.vars), d.vars, d.under(r.Vars)
	if J.Up.Ring.Shifts != nil {
		r, inside = NewRing(r.Up.Free(nil), r.free, r.Vars.Order), nil
	} else if d.vars.Tagged {
		divisors = d.vars.Free(nil)
	}
	return r.fromBasis(t, d.lucky(t, func(at *point) *reducer {
		I, J := at.witness(t, d), at.ideal(divisors, gens)
		if I == nil || J == nil {
			return nil
		}
		witness, e := op(exactly(t), I.Graded(t), J.Graded(t))
		var maps []*multiplier
		for _, g := range gens {
			maps = append(maps, d.times(g, e))
		}
		return d.kernel(t, r.Vars, witness, inside, maps...)
	}))
}
