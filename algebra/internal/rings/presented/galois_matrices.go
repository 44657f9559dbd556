package presented

import (
	"slices"

	"diq/algebra/internal/arith/determinant"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Matrices of constants over a finite extension go by Gaussian elimination in words. Upstairs the generator's powers would
// pile up, and F_p may have too few points to interpolate them. Over the other fields the routes upstairs are elimination modulo primes.

// Determinant returns upstairs that of a square matrix upstairs, which it may change.
func (r *Ring) Determinant(t *task.Task, rows [][]poly.Poly) poly.Poly {
	varies := func(f poly.Poly) bool { return r.Up.Degrees(f)[:r.N].Degree() > 0 }
	k := r.Field
	if k.Words() == nil || slices.ContainsFunc(rows, func(row []poly.Poly) bool { return slices.ContainsFunc(row, varies) }) {
		return determinant.Of(t, r.Up, rows)
	}
	words := fieldpoly.Each(rows, func(row []poly.Poly) []uint64 {
		return fieldpoly.Each(row, func(f poly.Poly) uint64 {
			if f.IsZero() {
				return 0
			}
			return k.Word(r.Number(r.Down(t, f), 0))
		})
	})
	_, det := k.Words().Echelon(t.Check, words, len(rows))
	return r.Cleared(t, r.Constant(k.OfWord(det)))
}

// constantLifts is Lift by elimination, or nil unless all are vectors of constants and fs lie in I.
func (I *Ideal) constantLifts(t *task.Task, fs []Poly) []Lift {
	const most = 1 << 24 // entries
	r, s, k, n := I.Ring, I.Ring.Scalars(), I.Ring.Field, len(I.Gens)
	vectors := slices.Concat(I.Gens, fs)
	if r == s || !r.inWords(t) || k.Words() == nil || r.Rank()*len(vectors) > most ||
		slices.ContainsFunc(vectors, func(v Poly) bool { return r.Degrees(v)[poly.Tags:].Degree() > 0 }) {
		return nil
	}
	rows := make([][]uint64, r.Rank())
	for i := range rows {
		rows[i] = make([]uint64, len(vectors))
	}
	for j, v := range vectors {
		for i := range v.Len() {
			rows[r.Mono(v, i)[0]][j] = k.Word(r.Number(v, i))
		}
	}
	pivots, _ := k.Words().Echelon(t.Check, rows, n)
	for _, row := range rows[len(pivots):] {
		if slices.ContainsFunc(row, func(x uint64) bool { return x != 0 }) {
			return nil
		}
	}
	lifts := make([]Lift, len(fs))
	for j := range lifts {
		t.Check()
		lifts[j] = Lift{Cofactors: make([]Poly, n), Unit: s.One()}
		for i, at := range pivots {
			lifts[j].Cofactors[at] = s.Constant(k.OfWord(rows[i][n+j]))
		}
	}
	return lifts
}
