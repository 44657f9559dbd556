// Package fglm changes the ordering of a zero-dimensional basis over F_p by
// linear algebra in R/I (Faugere, Gianni, Lazard and Mora 1993).
//
// It goes up the monomials in the new ordering. One whose normal form depends on
// those before it leads an element of the new basis, and its multiples are
// skipped. The others are the new standard monomials, so there are finitely many.
package fglm

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// MaxDimension is the largest dimension of R/I that suits Convert, whose matrices are dense.
const MaxDimension = 6000

// Convert returns the reduced basis, in the ring to, of the part of a proper
// ideal that lies in the variables vars.
func Convert(t *task.Task, mode f4.Mode, from, to *poly.Ring, basis []trace.Poly, vars []int) []trace.Poly {
	type candidate struct {
		mono             monomial.Mono
		parent, variable int
	}
	q := newQuotient(t, mode, from, basis)
	span := &span{field: from.F}
	var standard, leads []monomial.Mono
	var forms [][]uint64
	var result []poly.Poly
	var walk []move
	for queue := []candidate{{make(monomial.Mono, to.N), -1, 0}}; len(queue) > 0; {
		t.Check()
		c := queue[len(queue)-1]
		if queue = queue[:len(queue)-1]; c.mono.In(leads) {
			continue
		}
		form := q.one()
		if c.parent >= 0 {
			form = q.times(t, forms[c.parent], c.variable)
		}
		relation := span.add(form)
		if walk = append(walk, newMove(c.parent, c.variable, span, relation)); relation != nil {
			leads, result = append(leads, c.mono), append(result, polynomial(c.mono, standard, relation))
			continue
		}
		for _, v := range vars {
			next := candidate{slices.Clone(c.mono), len(forms), v}
			next.mono[v]++
			if at, found := slices.BinarySearchFunc(queue, next, func(a, b candidate) int { return to.Order.Compare(b.mono, a.mono) }); !found {
				queue = slices.Insert(queue, at, next)
			}
		}
		standard, forms = append(standard, c.mono), append(forms, form)
	}
	return mode.Tape.CallPortable(q.border, result, &replay{q, walk})
}

func polynomial(lead monomial.Mono, standard []monomial.Mono, tail []uint64) poly.Poly {
	f := poly.Poly{Exp: slices.Clone(lead), Mod: []uint64{1}}
	for i, m := range slices.Backward(standard) {
		if tail[i] != 0 {
			f.Exp, f.Mod = append(f.Exp, m...), append(f.Mod, tail[i])
		}
	}
	return f
}
