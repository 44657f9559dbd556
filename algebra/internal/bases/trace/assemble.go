package trace

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Piece is a polynomial of the ring From with a one-to-one map on its monomials,
// which fills in dst from 1.
type Piece struct {
	Poly
	From    *poly.Ring
	Rewrite func(dst, src monomial.Mono)
}

// Assemble returns the sum in r of pieces that share no monomial. It only moves
// coefficients, so there is nothing to record.
func Assemble(t *task.Task, r *poly.Ring, pieces ...Piece) Poly {
	var all Poly
	for _, p := range pieces {
		all.Mod, all.Cells = append(all.Mod, p.Mod...), append(all.Cells, p.Cells...)
	}
	all.Exp = make([]int32, all.Len()*r.N)
	order, sorted := make([]int, 0, all.Len()), true
	for _, p := range pieces {
		for i := range p.Len() {
			k := len(order)
			p.Rewrite(r.Mono(all.Poly, k), p.From.Mono(p.Poly.Poly, i))
			sorted = sorted && (k == 0 || r.Order.Compare(r.Mono(all.Poly, k-1), r.Mono(all.Poly, k)) > 0)
			order = append(order, k)
		}
	}
	if len(all.Cells) != all.Len() {
		all.Cells = nil
	}
	if sorted {
		return all
	}
	r.SortTerms(t, all.Poly, order)
	sum := Poly{Poly: poly.Poly{Exp: make([]int32, 0, len(all.Exp)), Mod: poly.Gather(all.Mod, order)}}
	for _, k := range order {
		sum.Exp = append(sum.Exp, r.Mono(all.Poly, k)...)
	}
	if all.Cells != nil {
		sum.Cells = poly.Gather(all.Cells, order)
	}
	return sum
}

// Unit returns the polynomial 1.
func Unit(r *poly.Ring) Poly { return Poly{r.One(), []Cell{One}} }

// Plain returns fs without their cells.
func Plain(fs []Poly) []poly.Poly {
	plain := make([]poly.Poly, len(fs))
	for i, f := range fs {
		plain[i] = f.Poly
	}
	return plain
}

// Untraced returns fs with no cells.
func Untraced(fs []poly.Poly) []Poly {
	untraced := make([]Poly, len(fs))
	for i, f := range fs {
		untraced[i].Poly = f
	}
	return untraced
}
