package presented

import (
	"math"
	"slices"

	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Prune returns a presentation of the same quotient from which each generator with a unit entry, and
// that entry's unit vector, has gone. It also returns the numbers of the unit vectors that are left.
func (I *Ideal) Prune(t *task.Task) (columns [][]Poly, kept []int) {
	r, zero := I.Ring.scalars, New(I.Ring.scalars)
	columns, kept = I.Columns(t), make([]int, I.Ring.Rank())
	for i := range kept {
		kept[i] = i
	}
	for changed := columns; ; {
		if len(r.Relations) > 0 {
			zero.simplify(t, changed)
		}
		columns = slices.DeleteFunc(columns, func(entries []Poly) bool { return len(fieldpoly.Nonzero(entries)) == 0 })
		j, i := r.pivot(columns)
		if j < 0 {
			return columns, kept
		}
		by := columns[j]
		columns, kept, changed = slices.Delete(columns, j, j+1), slices.Delete(kept, i, i+1), nil
		for k, entries := range columns {
			stays := entries[i].IsZero()
			if columns[k] = slices.Delete(r.cancel(t, entries, by, i), i, i+1); !stays {
				changed = append(changed, columns[k])
			}
		}
	}
}

// simplify puts the normal form in place of each entry that has one with no unit. One matrix serves all.
func (I *Ideal) simplify(t *task.Task, columns [][]Poly) {
	lifts := I.reduce(t, fieldpoly.Nonzero(slices.Concat(columns...)))
	for _, entries := range columns {
		for i, f := range entries {
			if f.IsZero() {
				continue
			}
			if l := lifts[0]; l.Rest.IsZero() || I.Ring.IsConstant(l.Unit) {
				entries[i] = l.Rest
			}
			lifts = lifts[1:]
		}
	}
}

// pivot returns the column and the row of a unit entry that causes little fill, or -1.
func (r *Ring) pivot(columns [][]Poly) (column, row int) {
	column, least := -1, math.MaxInt
	for j, entries := range columns {
		terms := 0
		for _, f := range entries {
			terms += f.Len()
		}
		for i, f := range entries {
			if cost := terms * f.Len(); !f.IsZero() && r.Lead(f).Degree() == 0 && cost < least {
				column, row, least = j, i, cost
			}
		}
	}
	return column, row
}

// cancel returns a unit times v, less the multiple of by that makes entry i 0. That entry of by is a unit.
func (r *Ring) cancel(t *task.Task, v, by []Poly, i int) []Poly {
	if v[i].IsZero() {
		return v
	}
	inverse := r.Field.Inverse(t, r.Number(by[i], 0))
	unit, factor, rest := r.Scale(t, by[i], inverse), r.Scale(t, v[i], inverse), make([]Poly, len(v))
	for k := range v {
		rest[k] = r.Sub(t, r.Mul(t, unit, v[k]), r.Mul(t, factor, by[k]))
	}
	return rest
}
