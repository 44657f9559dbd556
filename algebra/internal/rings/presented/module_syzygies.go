package presented

import (
	"maps"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/betti"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Syzygies returns the module of the relations among M's generators.
func (M *Ideal) Syzygies(t *task.Task) *Ideal {
	if g, ok := M.guide(t); ok {
		if kernel, _, ok := g.kernel(t, M); ok {
			return kernel
		}
	}
	return M.Modulo(t, New(M.Ring))
}

// Modulo returns the vectors whose combinations of I's generators lie in J, which is in the same free module.
func (I *Ideal) Modulo(t *task.Task, J *Ideal) *Ideal {
	source, images, _ := I.asMap(t)
	if source.leavesToGlobal(t) {
		N := I.Ring.toGlobal(t, J.upstairs(t))
		return source.fromGlobal(t, N.kernel(t, source.underDP(), N.Ring.engine.ConvertAll(t, I.Ring.engine, images)))
	}
	return J.kernel(t, source, images)
}

// kernel returns the vectors of source that land in J, where images upstairs are those of the unit vectors.
func (J *Ideal) kernel(t *task.Task, source *Ring, images []poly.Poly) *Ideal {
	return source.either(t, func(t *task.Task) *parametric.Ideal {
		return J.overField(t).Kernel(t, source.parametric(), images)
	}, func(t *task.Task) *Ideal {
		kernel := J.Ring.orInWords(t, source.engine, func(w words) []poly.Poly {
			return w.Kernel(w.ring.Up.ConvertAll(w.t, J.Ring.engine, images), w.basis(J.upstairs(w.t)))
		}, func(t *task.Task) *ideal.Ideal {
			return J.upstairs(t).Kernel(t, source.engine.Graded(), images).In(t, source.engine)
		})
		return source.extend(t, kernel) // in a plain ring, that keeps the basis under the engine's degrees
	})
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

// guide knows from a graded module's Betti numbers in which degrees each map has its syzygies, and how
// many. A whole basis of those would mostly be far larger.
type guide struct {
	module *graded.Module
	level  int   // of the free module that the map starts from, less 1
	offset int64 // the module's degrees less the engine's, in the map's target
}

// guide returns the one for a map onto M, if M is homogeneous under the engine's degrees in a plain ring.
func (M *Ideal) guide(t *task.Task) (guide, bool) {
	r := M.Ring
	if !r.isPlain() || len(M.Gens) == 0 {
		return guide{}, false
	}
	degrees := make([]int64, r.Rank())
	for i := range degrees {
		degrees[i] = int64(r.Up.Shifts[r.place(i)])
	}
	G, ok := M.graded(t, degrees, monomial.Ones(r.scalars.N))
	return guide{module: G}, ok
}

// kernel returns minimal generators for that of the map with these columns, and the guide for them.
// Each column of the first map beyond the minimal ones adds a syzygy of its own degree, which has none itself.
func (g guide) kernel(t *task.Task, columns *Ideal) (*Ideal, guide, bool) {
	table, ok := betti.Numbers(t, g.module, g.level+2)
	if !ok {
		return nil, guide{}, false
	}
	source, images, least := columns.asMap(t)
	counts, next := map[int64]int{}, guide{g.module, g.level + 1, g.offset + least}
	add := func(level map[int64]int, sign int) {
		for d, n := range level {
			counts[d-next.offset+int64(source.Rank())] += sign * n // a unit vector's tags add the rank
		}
	}
	table = append(table, make([]map[int64]int, g.level+3-len(table))...)
	add(table[g.level+2], 1)
	if g.level == 0 {
		add(table[1], -1)
		add(count(fieldpoly.Each(source.Up.Shifts, func(d int32) int64 { return int64(d) + next.offset })), 1)
		add(table[0], 1) // generators with unit entries are minimal too, and cancel unit vectors
		add(count(g.module.Degrees), -1)
	}
	maps.DeleteFunc(counts, func(_ int64, n int) bool { return n == 0 })
	flat := source.engine.Graded()
	gens := ideal.Syzygies(t, flat, columns.Ring.engine, images, counts)
	return source.extend(t, ideal.New(flat, gens...).In(t, source.engine)), next, true
}
