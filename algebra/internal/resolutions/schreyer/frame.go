// Package schreyer builds Schreyer's resolution of a graded module over F_p, for the sake of its constant entries.
//
// Level 0 is the unit vectors and level 1 the basis. An element leads in a monomial times one of
// the level below, its parent. If siblings lead in m_1, m_2, ..., then the children of the k-th lead in
// the minimal generators of (m_1, ..., m_(k-1)) : m_k, and each level is a basis of the syzygies of the one
// below (Schreyer 1980). So this frame comes from leading monomials alone (La Scala and Stillman 1998).
package schreyer

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/task"
	"diq/internal/memory"
)

// Frame is the leading terms of the resolution.
type Frame struct {
	module   *graded.Module
	order    []int // the places in the basis of level 1
	monos    *monomials
	units    []element
	counts   []map[int64]int
	families []family
	known    map[string]int32 // the families, by their leads
}

type element struct {
	grade
	parent int32
	lead   packed.ID
	family int32 // its children's
	first  int32 // the place of the first of those in their level
}

// grade is what the terms of an element share.
type grade struct {
	degree int64
	fine   uint64
}

// family is the leading monomials of siblings. Few differ, so their children are found once.
type family struct {
	leads    []packed.ID
	support  uint64  // the mask of their variables
	children []int32 // the family of each one's children, once it is needed
}

// NewFrame counts the levels from 0 to top. It goes by families, and lists no element above the unit vectors.
func NewFrame(t *task.Task, M *graded.Module, top int) *Frame {
	r, grades := M.Ring, M.Grades(t)
	f := &Frame{module: M, monos: newMonomials(M, grades), known: map[string]int32{}}
	for i := range M.Basis {
		f.order = append(f.order, i)
	}
	slices.SortFunc(f.order, func(i, j int) int {
		x, y := r.Lead(M.Basis[i]), r.Lead(M.Basis[j])
		return cmp.Or(cmp.Compare(x[0], y[0]), f.monos.bySibling(x[poly.Tags:], y[poly.Tags:]))
	})
	type kind struct {
		family int32
		degree int64
	}
	level := map[kind]int{}
	for i, leads := range r.ByUnit(r.Leads(poly.Gather(M.Basis, f.order))) {
		ids := make([]packed.ID, len(leads))
		for k, m := range leads {
			ids[k] = f.monos.insert(m[poly.Tags:])
		}
		f.units = append(f.units, element{grade: grade{M.Degrees[i], grades.Units[i]}, family: f.familyOf(ids)})
		level[kind{f.units[i].family, M.Degrees[i]}]++
	}
	for i := range top + 1 {
		counts, next := map[int64]int{}, map[kind]int{}
		for parent, n := range level {
			if t.Check(); counts[parent.degree] > maxCount-n {
				task.Fail(errSize)
			}
			counts[parent.degree] += n
			for k := 0; i < top && k < len(f.families[parent.family].leads); k++ {
				next[kind{f.children(t, parent.family)[k], parent.degree + f.monos.list[f.families[parent.family].leads[k]].degree}] += n
			}
		}
		f.counts, level = append(f.counts, counts), next
	}
	return f
}

// maxCount leaves room for sums of counts.
const maxCount = math.MaxInt >> 16

var errSize = errors.New("the resolution is too large")

// Of returns the frame as that of the module's image modulo a permissible prime.
func (f *Frame) Of(image *graded.Module) *Frame {
	g := *f
	g.module = image
	return &g
}

// Counts returns for each level the number of its elements by degree. The caller must not change them.
func (f *Frame) Counts() []map[int64]int { return f.counts }

// above returns the children of a level, and tells it where they are.
func (f *Frame) above(t *task.Task, level []element) []element {
	size := 0
	for i := range level {
		level[i].first = int32(size)
		size += len(f.families[level[i].family].leads)
	}
	if size > math.MaxInt32 {
		task.Fail(errSize)
	}
	if err := memory.ReserveFor[element](size); err != nil {
		task.Fail(err)
	}
	next := make([]element, 0, size)
	for i, parent := range level {
		t.Check()
		for k, lead := range f.families[parent.family].leads {
			m := f.monos.list[lead]
			g := grade{parent.degree + m.degree, graded.Add(parent.fine, m.fine)}
			next = append(next, element{grade: g, parent: int32(i), lead: lead, family: f.children(t, parent.family)[k]})
		}
	}
	return next
}

func (f *Frame) children(t *task.Task, of int32) []int32 {
	if known := f.families[of].children; known != nil {
		return known
	}
	leads := f.families[of].leads
	children := make([]int32, len(leads))
	for k, lead := range leads {
		t.Check()
		children[k] = f.familyOf(f.monos.colons(leads[:k], lead))
	}
	f.families[of].children = children
	return children
}

func (f *Frame) familyOf(leads []packed.ID) int32 {
	fresh, key := family{leads: leads}, make(monomial.Mono, len(leads))
	for k, id := range leads {
		fresh.support, key[k] = fresh.support|f.monos.list[id].mask, int32(id)
	}
	number, ok := f.known[key.Key()]
	if !ok {
		number, f.families = int32(len(f.families)), append(f.families, fresh)
		f.known[key.Key()] = number
	}
	return number
}
