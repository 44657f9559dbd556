package presented

import (
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Module returns the submodule with these generators of the free module of a positive rank over r.
// If they are homogeneous for some degrees of the unit vectors, the engine is told so.
func (r *Ring) Module(t *task.Task, rank int, columns [][]Poly) *Ideal {
	shifts := make([]int32, rank)
	if degrees, ok := r.Grade(rank, columns, monomial.Ones(r.N)); ok && slices.Max(degrees) < math.MaxInt32/2 {
		shifts = fieldpoly.Each(degrees, func(d int64) int32 { return int32(d) })
	}
	return r.Free(shifts).span(t, columns)
}

func (r *Ring) span(t *task.Task, columns [][]Poly) *Ideal {
	return New(r, fieldpoly.Each(columns, func(entries []Poly) Poly { return r.Vector(t, entries) })...)
}

// Columns returns the entries of a module's generators.
func (I *Ideal) Columns(t *task.Task) [][]Poly {
	return fieldpoly.Each(I.Gens, func(v Poly) []Poly { return I.Ring.Entries(t, v) })
}

// Grade returns the least degrees of the unit vectors, none negative, that make the
// columns homogeneous under the weights w, if there are any.
func (r *Ring) Grade(rank int, columns [][]Poly, w []int64) ([]int64, bool) {
	type link struct {
		to   int
		rise int64
	}
	links := make([][]link, rank)
	for _, entries := range columns {
		first := slices.IndexFunc(entries, func(f Poly) bool { return !f.IsZero() })
		for i, f := range entries {
			if !r.IsHomogeneous(f, w) {
				return nil, false
			}
			if !f.IsZero() {
				rise := r.Lead(entries[first]).Weight(w) - r.Lead(f).Weight(w)
				links[first], links[i] = append(links[first], link{i, rise}), append(links[i], link{first, -rise})
			}
		}
	}
	degrees, seen := make([]int64, rank), make([]bool, rank)
	for start := range rank {
		if seen[start] {
			continue
		}
		reached := []int{start}
		seen[start] = true
		for k := 0; k < len(reached); k++ {
			for _, l := range links[reached[k]] {
				if d := degrees[reached[k]] + l.rise; !seen[l.to] {
					seen[l.to], degrees[l.to], reached = true, d, append(reached, l.to)
				} else if degrees[l.to] != d {
					return nil, false
				}
			}
		}
		least := slices.Min(poly.Gather(degrees, reached))
		for _, i := range reached {
			degrees[i] -= least
		}
	}
	return degrees, true
}

// WithRank returns a module in a free module of at least that rank.
func (I *Ideal) WithRank(t *task.Task, rank int) *Ideal {
	if rank <= I.Ring.Rank() {
		return I
	}
	return I.Ring.scalars.Module(t, rank, I.Columns(t))
}

// Beside returns two modules as submodules of one free module.
func (I *Ideal) Beside(t *task.Task, J *Ideal) (_, _ *Ideal) {
	I = I.WithRank(t, J.Ring.Rank())
	if slices.Equal(I.Ring.Up.Shifts, J.Ring.Up.Shifts) {
		return I, &Ideal{I.Ring, J.Gens, J.known}
	}
	return I, I.Ring.span(t, J.Columns(t))
}

// Colon returns the ideal I:J, for modules in one free module.
func (I *Ideal) Colon(t *task.Task, J *Ideal) *Ideal {
	r := I.Ring
	colon := r.untagged(t, I.upstairs(t).Quotient(t, J.upstairs(t)))
	return r.scalars.extend(t, colon.In(t, r.scalars.engine).Std(t))
}

// Whole returns the free module r as a submodule of itself.
func (r *Ring) Whole() *Ideal {
	return New(r, fieldpoly.Each(r.Up.Units(), func(e poly.Poly) Poly { return r.Monomial(e.Exp[:r.N]) })...)
}

// Modulo returns the vectors whose combinations of I's generators lie in J, which is in the same free module.
func (I *Ideal) Modulo(t *task.Task, J *Ideal) *Ideal {
	source, images, _ := I.asMap(t)
	kernel := J.upstairs(t).Kernel(t, source.engine.Graded(), images).In(t, source.engine)
	return source.extend(t, kernel) // in a plain ring, that keeps the basis under the engine's degrees
}

// asMap returns the free module on I's generators, and upstairs the images of its unit vectors.
// Each of those has its generator's degree, less the least of them.
func (I *Ideal) asMap(t *task.Task) (source *Ring, images []poly.Poly, least int64) {
	r, s := I.Ring, I.Ring.scalars
	gens := I.Gens
	if len(gens) == 0 {
		gens = []Poly{{}}
	}
	// With a common denominator, clearing it changes no relation.
	images, _ = r.Fractions(t, gens)
	degrees := fieldpoly.Each(gens, func(v Poly) int64 { return max(0, r.Degree(v)-int64(r.Rank())) })
	least = slices.Min(degrees)
	source = s.Free(fieldpoly.Each(degrees, func(d int64) int32 { return int32(d - least) }))
	if s.Position.Falling {
		slices.Reverse(images)
	}
	return source, r.engine.ConvertAll(t, r.Up, images), least
}

// Prune returns a presentation of the same quotient from which each generator with a unit entry, and
// that entry's unit vector, has gone. It also returns the numbers of the unit vectors that are left.
func (I *Ideal) Prune(t *task.Task) (columns [][]Poly, kept []int) {
	r, zero := I.Ring.scalars, New(I.Ring.scalars)
	columns, kept = I.Columns(t), poly.NewRing(0, I.Ring.Rank(), nil, nil).Complement(nil)
	for changed := columns; ; {
		if len(r.Relations) > 0 {
			zero.simplifyAll(t, changed)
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
			if columns[k] = slices.Delete(r.Cancel(t, entries, by, i), i, i+1); !stays {
				changed = append(changed, columns[k])
			}
		}
	}
}

// simplifyAll simplifies the entries of columns in place, with one matrix for all.
func (I *Ideal) simplifyAll(t *task.Task, columns [][]Poly) {
	simple := I.Simplify(t, fieldpoly.Nonzero(slices.Concat(columns...)))
	for _, entries := range columns {
		for i, f := range entries {
			if !f.IsZero() {
				entries[i], simple = simple[0], simple[1:]
			}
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

// Cancel returns a unit times v, less the multiple of by that makes entry i 0. That entry of by is a unit.
func (r *Ring) Cancel(t *task.Task, v, by []Poly, i int) []Poly {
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

// Simplify returns polynomials that equal fs modulo I: their normal forms where those need no unit.
func (I *Ideal) Simplify(t *task.Task, fs []Poly) []Poly {
	simple := slices.Clone(fs)
	for i, l := range I.reduce(t, fs) {
		if l.Rest.IsZero() || I.Ring.IsConstant(l.Unit) {
			simple[i] = l.Rest
		}
	}
	return simple
}
