package buchberger

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/task"
)

// recipe is a combination of the elements of a run, with the terms of each one's multiplier.
type recipe map[int][]poly.Poly

// lifter is a run that remembers how each element arose. Only the recipes that a
// result needs are ever multiplied out.
type lifter struct {
	*run
	recipes []recipe    // nil for a generator
	scales  []poly.Poly // an element is its recipe or its generator times this constant
}

// Lift writes each of fs, which must lie in the ideal of gens, as the sum of the
// cofactors[j][i]*gens[i]. It builds only as much of a basis as that takes.
func Lift(t *task.Task, r *poly.Ring, gens, fs []poly.Poly) (cofactors [][]poly.Poly) {
	l := &lifter{run: &run{t: t.Quiet(), ring: r, budget: Unlimited}}
	var origins []int
	for i, g := range gens {
		if !g.IsZero() {
			l.add(g, r.Degree(g), nil)
			origins = append(origins, i)
		}
	}
	subtracted := make([]recipe, len(fs))
	for j := range subtracted {
		subtracted[j] = recipe{}
	}
	for fs = slices.Clone(fs); ; l.round() {
		for j, f := range fs {
			fs[j] = l.divide(f, subtracted[j])
		}
		if len(poly.Nonzero(fs)) == 0 || len(l.pairs) == 0 {
			break
		}
	}
	for _, sum := range subtracted {
		column := make([]poly.Poly, len(gens))
		for k, q := range l.expand(sum)[:len(origins)] {
			column[origins[k]] = r.Neg(q)
		}
		cofactors = append(cofactors, column)
	}
	return cofactors
}

func (l *lifter) add(f poly.Poly, sugar int64, from recipe) {
	r := l.ring
	l.insert(f, sugar)
	scale := new(big.Rat).Quo(r.Coefficient(l.basis[len(l.basis)-1].Poly, 0), r.Coefficient(f, 0))
	l.recipes, l.scales = append(l.recipes, from), append(l.scales, r.Constant(scale))
}

// round treats pairs until one adds an element.
func (l *lifter) round() {
	r := l.ring
	for size := len(l.basis); len(l.pairs) > 0 && len(l.basis) == size; {
		p := l.nextPair()
		multiplier := func(k int, sign int64) poly.Poly {
			c := big.NewRat(sign, 1)
			return r.Term(c.Quo(c, r.Coefficient(l.basis[k].Poly, 0)), p.lcm.Colon(l.basis[k].lead))
		}
		from := recipe{p.i: {multiplier(p.i, 1)}, p.j: {multiplier(p.j, -1)}}
		if rest := l.divide(SPolynomial(r, l.basis[p.i].Poly, l.basis[p.j].Poly), from); !rest.IsZero() {
			l.add(rest, p.sugar, from)
		}
	}
}

// divide cancels leading terms of f while it can, and notes the multiples that it added.
func (l *lifter) divide(f poly.Poly, added recipe) poly.Poly {
	r := l.ring
	for sum := r.NewBucket(f); ; {
		l.t.Check()
		term := sum.Pop()
		if term.IsZero() {
			return term
		}
		k := slices.IndexFunc(l.basis, func(g element) bool { return g.heir == 0 && g.lead.Divides(r.Lead(term)) })
		if k < 0 {
			return r.Add(term, sum.Value())
		}
		added[k] = append(added[k], r.Neg(sum.Cancel(term, l.basis[k].Poly)))
	}
}

// expand replaces each element in sum by its recipe, latest first, and returns the multipliers.
func (l *lifter) expand(sum recipe) []poly.Poly {
	r, multipliers := l.ring, make([]poly.Poly, len(l.basis))
	for k := range slices.Backward(multipliers) {
		multipliers[k] = r.Mul(l.t, r.Sum(l.t, sum[k]), l.scales[k])
		if multipliers[k].IsZero() {
			continue
		}
		for i, terms := range l.recipes[k] {
			sum[i] = append(sum[i], r.Mul(l.t, multipliers[k], r.Sum(l.t, terms)))
		}
	}
	return multipliers
}
