package cells

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A pivot is an equation, by its number, as a polynomial in one variable.
type pivot struct {
	equation, x   int
	degree        int32
	poly, initial poly.Poly
}

func (d *descent) pivotOf(s system, i, x int) pivot {
	top := d.r.Split(s.equations[i], x)[0]
	return pivot{i, x, top.Exponent, s.equations[i], top.Coefficient}
}

// step returns the systems that take the place of s, with the most general last. If s is
// triangular with inverted initials, it returns its pivots instead.
func (d *descent) step(s system) (next []system, triangular []pivot) {
	degrees := make([]monomial.Mono, len(s.equations))
	for i, f := range s.equations {
		degrees[i] = d.r.Degrees(f)
	}
	best, least, product := pivot{equation: -1}, math.Inf(1), -1
	for i, f := range s.equations {
		if len(d.factors(f)) > 1 {
			if product < 0 {
				product = i
			}
			continue
		}
		for x, e := range degrees[i] {
			if e == 1 {
				p := d.pivotOf(s, i, x)
				if cost := d.cost(s, degrees, p); cost < least {
					best, least = p, cost
				}
			}
		}
	}
	switch {
	case product >= 0 && (best.equation < 0 || s.equations[best.equation].Len() > 2 || !d.r.IsConstant(best.initial)):
		return d.split(s, product), nil
	case best.equation >= 0:
		if growth(s, degrees, best) > mostGrowth {
			task.Fail(errSwell)
		}
		next, s = d.byInitial(s, best)
		if s, ok := d.solved(s, best.equation, best.x); ok {
			next = append(next, s)
		}
		return next, nil
	}
	if core := holding(degrees, s.merging-1); len(core) > 1 {
		return d.divided(s, degrees, core, []int{s.merging - 1}), nil
	}
	pivots, core := d.peeled(s, degrees)
	if len(core) > 0 {
		return d.divided(s, degrees, core, d.r.Complement(nil)), nil
	}
	for _, p := range pivots {
		if slices.ContainsFunc(d.factors(p.initial), func(f poly.Poly) bool { return !has(s.units, f) }) {
			next, s = d.byInitial(s, p)
			return append(next, s), nil
		}
	}
	return nil, append([]pivot{}, pivots...)
}

// holding returns the numbers of the equations with the variable x, which may be -1 for none.
func holding(degrees []monomial.Mono, x int) (equations []int) {
	for i, m := range degrees {
		if x >= 0 && m[x] > 0 {
			equations = append(equations, i)
		}
	}
	return equations
}

// byInitial returns the systems in which the pivot's initial vanishes, and s with it inverted.
func (d *descent) byInitial(s system, p pivot) (special []system, general system) {
	r, factors := d.r, d.factors(p.initial)
	rest := r.Filter(s.equations[p.equation], func(m monomial.Mono) bool { return m[p.x] < p.degree })
	return d.vanishing(s.replaced(p.equation, rest), factors), d.inverting(s, factors)
}

// growth guesses at the terms that a pivot adds to the other equations.
func growth(s system, degrees []monomial.Mono, p pivot) (terms float64) {
	width := float64(max(p.poly.Len()-p.initial.Len(), p.initial.Len()))
	for i, g := range s.equations {
		if e := degrees[i][p.x]; i != p.equation && e >= p.degree {
			terms += float64(g.Len()) * (math.Pow(width, float64(e-p.degree+1)) - 1)
		}
	}
	return terms
}

// cost guesses at the work that a pivot brings: the growth, and the cases for its initial.
func (d *descent) cost(s system, degrees []monomial.Mono, p pivot) float64 {
	cost := float64(d.size(p.poly)) + growth(s, degrees, p)
	for _, g := range d.factors(p.initial) {
		if !s.isNonzero(g) {
			cost *= 2 + float64(d.size(g))
		}
	}
	return cost
}

// peeled takes off, one after another, the equations with a variable that none of the others left has.
// It returns their pivots from the top down, and the numbers of those that stay.
func (d *descent) peeled(s system, degrees []monomial.Mono) (pivots []pivot, core []int) {
	for i := range s.equations {
		core = append(core, i)
	}
	for len(core) > 0 {
		best, least := pivot{equation: -1}, math.Inf(1)
		for _, i := range core {
			for x, e := range degrees[i] {
				if e == 0 || slices.ContainsFunc(core, func(j int) bool { return j != i && degrees[j][x] > 0 }) {
					continue
				}
				p := d.pivotOf(s, i, x)
				if cost := float64(e) * float64(1+d.size(p.initial)); cost < least {
					best, least = p, cost
				}
			}
		}
		if best.equation < 0 {
			break
		}
		pivots, core = append(pivots, best), slices.DeleteFunc(core, func(i int) bool { return i == best.equation })
	}
	return pivots, core
}

// divided takes the pseudo-remainders of the core's equations by the one that is cheapest in one of some variables.
func (d *descent) divided(s system, degrees []monomial.Mono, core, variables []int) []system {
	best, least := pivot{}, math.Inf(1)
	for _, i := range core {
		for _, x := range variables {
			e := degrees[i][x]
			if e == 0 || slices.ContainsFunc(core, func(j int) bool { return 0 < degrees[j][x] && degrees[j][x] < e }) {
				continue
			}
			p := d.pivotOf(s, i, x)
			if cost := d.cost(s, degrees, p) * math.Pow(4, float64(e)); cost < least {
				best, least = p, cost
			}
		}
	}
	if growth(s, degrees, best) > mostGrowth {
		task.Fail(errSwell)
	}
	next, s := d.byInitial(s, best)
	s.equations = slices.Clone(s.equations)
	for _, i := range core {
		if i != best.equation {
			s.equations[i] = best.remainder(d.t, d.r, s.equations[i])
		}
	}
	return append(next, s)
}

// remainder returns that of f, times a power of the initial, by the pivot.
func (p pivot) remainder(t *task.Task, r *poly.Ring, f poly.Poly) poly.Poly {
	shift := make(monomial.Mono, r.N)
	for !f.IsZero() {
		top := r.Split(f, p.x)[0]
		if shift[p.x] = top.Exponent - p.degree; shift[p.x] < 0 {
			break
		}
		f = r.Sub(r.Mul(t, f, p.initial), r.Mul(t, r.Shift(top.Coefficient, shift), p.poly))
	}
	return f
}
