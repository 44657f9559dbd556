// Package matrix turns the reduction of polynomials into linear algebra.
//
// A Store knows the monomials of monic polynomials, and a Matrix the columns of
// their multiples. Neither holds a coefficient, so one Matrix serves 16 rows
// modulo a prime, one row modulo 16 primes, and the proofs over Q.
package matrix

import (
	"cmp"
	"slices"

	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Store holds the shapes of polynomials, which are numbered as they come.
//
// Polynomials with nearly the same monomials share a sheet, and are padded with
// zeros to its end. A sheet is multiplied by a monomial once for them all, and
// their multiples are subtracted four at a time.
type Store struct {
	*packed.Table
	Ring    *poly.Ring
	shapes  []shape
	sheets  [][]packed.ID
	shared  []bool // by sheet: whether several polynomials have it
	index   divisorTree
	units   []span   // in a free module, each unit vector's nodes of the index, and last none
	column  []uint32 // scratch, by monomial; all 0 between uses
	builder *builder
	arena   arena
	entries []treeEntry // scratch for the index
	leads   []int32
	cut     int64 // see Truncate
}

type shape struct {
	lead         packed.ID
	sheet, start int32
}

// Placement says where a new polynomial's terms after the first lie in its padded tail.
type Placement struct {
	Poly int32
	Len  int
	At   []int32
}

// NewStore returns an empty store.
func NewStore(r *poly.Ring) *Store { return &Store{Table: packed.NewTable(r.N, r.Order), Ring: r} }

// Count returns the number of polynomials.
func (s *Store) Count() int { return len(s.shapes) }

// Lead returns the leading monomial of f.
func (s *Store) Lead(f int32) packed.ID { return s.shapes[f].lead }

// Tail returns the monomials of f's padded tail.
func (s *Store) Tail(f int32) []packed.ID { return s.sheets[s.shapes[f].sheet][s.shapes[f].start:] }

// Spread returns the padded tail with the given values.
func Spread[T any](p Placement, values []T) []T {
	if len(values) == p.Len {
		return values
	}
	tail := make([]T, p.Len)
	for k, at := range p.At {
		tail[at] = values[k]
	}
	return tail
}

func (s *Store) scratch() []uint32 {
	if missing := s.Cap() - len(s.column); missing > 0 {
		s.column = append(s.column, make([]uint32, missing)...)
	}
	return s.column
}

// Import adds the shapes of nonzero polynomials.
func (s *Store) Import(t *task.Task, fs []poly.Poly) []Placement {
	supports, terms := make([][]uint32, len(fs)), 0
	for _, f := range fs {
		terms += f.Len()
	}
	s.Reserve(min(terms, 2*len(fs)))
	space := make([]uint32, terms)
	for i, f := range fs {
		t.Check()
		supports[i], space = space[:f.Len()], space[f.Len():]
		for k := range supports[i] {
			supports[i][k] = s.Insert(s.Ring.Mono(f, k))
		}
	}
	var monos []packed.ID
	column := s.scratch()
	for _, support := range supports {
		for _, m := range support {
			if column[m] == 0 {
				column[m], monos = 1, append(monos, m)
			}
		}
	}
	s.Sort(t, monos)
	s.renumber(t, monos, supports)
	return s.Add(t, monos, supports)
}

// renumber replaces each monomial in lists by its place in monos, and clears the scratch.
func (s *Store) renumber(t *task.Task, monos []packed.ID, lists [][]uint32) {
	column := s.scratch()
	for c, m := range monos {
		column[m] = uint32(c)
	}
	t.Chunks(len(lists), 1024, func(_, from, to int) {
		for _, list := range lists[from:to] {
			for k, m := range list {
				list[k] = column[m]
			}
		}
	})
	for _, m := range monos {
		column[m] = 0
	}
}

// Add adds polynomials whose terms are rising places in monos, which fall.
func (s *Store) Add(t *task.Task, monos []packed.ID, supports [][]uint32) []Placement {
	sheets, sheetOf := cluster(t, supports)
	base := len(s.sheets)
	s.sheets, s.shared, s.shapes = slices.Grow(s.sheets, len(sheets)), slices.Grow(s.shared, len(sheets)), slices.Grow(s.shapes, len(supports))
	for _, sheet := range sheets {
		ids := make([]packed.ID, len(sheet))
		for k, c := range sheet {
			ids[k] = monos[c]
		}
		s.sheets, s.shared = append(s.sheets, ids), append(s.shared, false)
	}
	used := make([]bool, len(sheets))
	placements := make([]Placement, len(supports))
	for i, support := range supports {
		sheet, tail := sheets[sheetOf[i]], support[1:]
		start := len(sheet)
		if len(tail) > 0 {
			start, _ = slices.BinarySearch(sheet, tail[0])
		}
		p := Placement{Poly: int32(len(s.shapes)), Len: len(sheet) - start, At: make([]int32, len(tail))}
		at := start
		for k, c := range tail {
			for sheet[at] != c {
				at++
			}
			p.At[k] = int32(at - start)
		}
		placements[i] = p
		s.shared[base+sheetOf[i]], used[sheetOf[i]] = used[sheetOf[i]], true
		s.shapes = append(s.shapes, shape{monos[support[0]], int32(base + sheetOf[i]), int32(start)})
	}
	return placements
}

// cluster lets each tail, the longest first, join the last sheet that ends as it
// does, if that pads neither by much.
func cluster(t *task.Task, supports [][]uint32) (sheets [][]uint32, sheetOf []int) {
	order := make([]int, len(supports))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(len(supports[j]), len(supports[i])) })
	type openSheet struct{ number, room int }
	open, sheetOf := map[uint32]openSheet{}, make([]int, len(supports))
	var merged []uint32
	sheets = make([][]uint32, 0, len(supports))
	for _, i := range order {
		t.Check()
		tail, end := supports[i][1:], supports[i][len(supports[i])-1]
		if len(tail) == 0 {
			sheetOf[i], sheets = len(sheets), append(sheets, nil)
			continue
		}
		if o, ok := open[end]; ok {
			merged = union(merged[:0], sheets[o.number], tail)
			start, _ := slices.BinarySearch(merged, tail[0])
			if len(merged) <= o.room && len(merged)-start <= len(tail)+len(tail)/4 {
				sheets[o.number], sheetOf[i] = append(sheets[o.number][:0], merged...), o.number
				continue
			}
		}
		open[end], sheetOf[i] = openSheet{len(sheets), len(tail) + len(tail)/8}, len(sheets)
		sheets = append(sheets, slices.Clone(tail))
	}
	return sheets, sheetOf
}

func union(out, a, b []uint32) []uint32 {
	for len(a) > 0 && len(b) > 0 {
		c := min(a[0], b[0])
		out = append(out, c)
		if a[0] == c {
			a = a[1:]
		}
		if b[0] == c {
			b = b[1:]
		}
	}
	return append(append(out, a...), b...)
}

// Poly returns f over F_p, given its padded tail.
func (s *Store) Poly(f int32, tail []uint64) poly.Poly {
	monos, mod := make([]packed.ID, 1, len(tail)+1), make([]uint64, 1, len(tail)+1)
	monos[0], mod[0] = s.Lead(f), 1
	for k, m := range s.Tail(f) {
		if tail[k] != 0 {
			monos, mod = append(monos, m), append(mod, tail[k])
		}
	}
	return poly.Poly{Exp: s.Exponents(monos), Mod: mod}
}

// Exponents returns the exponents of monomials, one after the other.
func (s *Store) Exponents(monos []packed.ID) []int32 {
	n := s.Ring.N
	exp := make([]int32, n*len(monos))
	for k, m := range monos {
		s.Unpack(exp[k*n:(k+1)*n], m)
	}
	return exp
}
