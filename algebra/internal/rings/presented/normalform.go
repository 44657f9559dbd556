package presented

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Reduce returns the normal forms of fs. Under an ordering that is not global, and unless it is local
// and R/I of finite dimension, they are Mora's weak ones: those of the fs times units.
func (I *Ideal) Reduce(t *task.Task, fs ...Poly) []Poly {
	return fieldpoly.Each(I.reduce(t, fs), func(l Lift) Poly { return l.Rest })
}

func (I *Ideal) reduce(t *task.Task, fs []Poly) []Lift {
	r, lifts := I.Ring, slices.Repeat([]Lift{{Unit: I.Ring.One()}}, len(fs))
	if !r.inverts() {
		r.basisUpstairs(t.Quiet(), I.upstairs(t))
		for i, rest := range I.upstairs(t).Reduce(t, r.ClearedAll(t, fs)...) {
			lifts[i].Rest = r.Down(t, rest)
		}
		return lifts
	}
	if r.staysDown(t.Quiet()) {
		for i, rest := range I.genericRemainders(t.Quiet(), fs) {
			lifts[i].Rest = rest
		}
		return lifts
	}
	d := I.divider(t.Quiet())
	t.Each(len(fs), func(t *task.Task, i int) {
		lifts[i] = d.normalForm(t, fs[i], func() bool { return I.hasByLeads(t.Quiet(), fs[i]) })
	})
	return lifts
}

// hasByLeads reports whether f lies in I: two ideals, one inside the other, are equal if their leading ideals are.
func (I *Ideal) hasByLeads(t *task.Task, f Poly) bool {
	leads := I.Leads(t)
	return !slices.ContainsFunc(I.Plus(t, f).Leads(t), func(m monomial.Mono) bool { return !m.In(leads) })
}

// divider reduces by polynomials of a ring that inverts some elements.
type divider struct {
	*Ring
	divisors []Poly
	// If the ring is local and the quotient finite, the divisors' span holds each monomial
	// whose degree reaches the colength, and an ideal's each one below the corner.
	colength *big.Int
	corner   monomial.Mono
	// linear, if set, then divides upstairs by linear algebra.
	linear func(*task.Task, []poly.Poly) []poly.Poly
}

// newDivider returns the divider by a standard basis.
func (r *Ring) newDivider(t *task.Task, basis []Poly) *divider {
	d, leads := &divider{Ring: r, divisors: basis}, r.Leads(basis)
	if !r.IsLocal() {
		return d
	}
	switch d.colength = r.colength(t, leads); {
	case d.colength == nil:
	case r.cuts() && r.isByDegree() && t.Route != task.Direct:
		d.linear = r.finite(t, basis).Remainders
	case !r.Up.Tagged:
		d.corner = r.highCorner(t, leads)
	}
	return d
}

// divider returns that by I's standard basis. Powers of the variables make division end under any local ordering.
func (I *Ideal) divider(t *task.Task) *divider {
	r := I.Ring
	d := r.newDivider(t, I.standardBasis(t))
	if d.colength != nil && d.linear == nil && r.cuts() && t.Route != task.Direct {
		divisors := append(r.upstairsLocal(t, d.divisors), I.powers(t)...)
		d.linear = func(t *task.Task, fs []poly.Poly) []poly.Poly {
			return exact.NewReducer(t, r.Up, divisors).Remainders(t, fs)
		}
	}
	return d
}

// ends reports whether plain division does, so that no unit is needed.
func (d *divider) ends() bool { return d.IsGlobal() || d.colength != nil }

// negligible reports whether m is known to reduce to 0.
func (d *divider) negligible(m monomial.Mono) bool {
	return d.colength != nil && d.colength.IsInt64() && m[d.tags():].Degree() >= d.colength.Int64() ||
		d.corner != nil && d.Order.Compare(m, d.corner) < 0
}

// normalForm returns a normal form of f, which is a weak one unless division ends. If the
// search for that takes long, member is asked once whether it is 0, unless it is nil.
func (d *divider) normalForm(t *task.Task, f Poly, member func() bool) Lift {
	if d.ends() {
		return Lift{Rest: d.remainder(t, f, math.MaxInt64), Unit: d.One()}
	}
	rest, unit := d.mora(t, f, member)
	return Lift{Rest: d.reduceTail(t, rest), Unit: unit}
}

// reduceTail reduces the terms of f after the first. Where that need not end, no step may raise the degree.
func (d *divider) reduceTail(t *task.Task, f Poly) Poly {
	if !d.reducible(f) {
		return f
	}
	limit := int64(math.MaxInt64)
	if !d.ends() {
		limit = d.Degree(f)
	}
	return d.Add(t, d.Slice(f, 0, 1), d.remainder(t, d.Slice(f, 1, f.Len()), limit))
}

// reducible reports whether a divisor's leading monomial divides a term of f after the first.
func (d *divider) reducible(f Poly) bool {
	leads := d.Leads(d.divisors)
	for i := 1; i < f.Len(); i++ {
		if d.Mono(f, i).In(leads) {
			return true
		}
	}
	return false
}

// remainder divides f by the multiples of the divisors whose degree is within the limit.
func (d *divider) remainder(t *task.Task, f Poly, limit int64) Poly {
	if d.linear != nil {
		return d.Down(t, d.linear(t, []poly.Poly{d.Cleared(t, f)})[0])
	}
	return d.Remainder(t, f, func(m monomial.Mono) Poly {
		if d.negligible(m) {
			return d.Monomial(m)
		}
		for _, g := range d.divisors {
			if d.Lead(g).Divides(m) && (limit == math.MaxInt64 || m.Degree()+d.Degree(g)-d.Lead(g).Degree() <= limit) {
				return g
			}
		}
		return Poly{}
	})
}

// mora returns a remainder of f times a unit whose leading monomial no divisor's divides.
func (d *divider) mora(t *task.Task, f Poly, member func() bool) (rest, unit Poly) {
	const patience = 20_000 // words
	m := d.newMora(d.divisors)
	g, moved := m.measure(f, d.One()), true
	for moved {
		if m.work > patience && member != nil {
			if member() {
				return Poly{}, g.unit
			}
			member = nil
		}
		g, moved = m.step(t, g)
	}
	return g.Poly, g.unit
}
