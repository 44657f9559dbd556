package presented

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Resolution is a free resolution of F/M, whose maps are found as they are asked for. Each is
// held as the module that its columns generate. It is safe to share between goroutines.
type Resolution struct {
	module  *Ideal
	weights []int64
	given   bool  // the first map is the module's generators as they are
	plain   bool  // Betti numbers are not asked for help
	later   bool  // the module is a kernel
	guide   guide // for that map, if it is not the first of all
	start   task.Memo[stage]
}

// stage is a map, and the resolution of its kernel, which is nil after a zero map.
type stage struct {
	columns *Ideal
	rest    func(*task.Task) *Resolution
}

// Resolve returns the resolution whose maps have as few columns as can be found. Those
// are the fewest possible if M is graded under the weights w, or the ring local.
func (M *Ideal) Resolve(w []int64) *Resolution { return &Resolution{module: M, weights: w} }

// ResolveGenerators is Resolve with M's generators as the first map.
func (M *Ideal) ResolveGenerators(w []int64) *Resolution {
	return &Resolution{module: M, weights: w, given: true}
}

// Maps returns the first n maps, or those before the first that is 0.
func (R *Resolution) Maps(t *task.Task, n int) (maps []*Ideal) {
	for len(maps) < n {
		l := R.first(t)
		if len(l.columns.Gens) == 0 {
			break
		}
		if maps = append(maps, l.columns); len(maps) < n {
			R = l.rest(t)
		}
	}
	return maps
}

func (R *Resolution) first(t *task.Task) stage {
	if l, ok := R.start.Get(t); ok {
		return l
	}
	M, r := R.module, R.module.Ring
	if R.given {
		return R.start.Set(t, R.stageOf(M))
	}
	_, graded := r.grading(t, slices.Concat(M.Gens, r.Relations), R.weights)
	switch {
	case graded && r.IsGlobal() && R.later: // their basis under the ring's ordering may be costly
		return R.start.Set(t, R.stageOf(r.fewest(t, M.Gens, R.weights)))
	case graded && r.IsGlobal():
		return R.start.Set(t, R.stageOf(M.MinimalGenerators(t, R.weights)))
	case graded || r.IsLocal() || len(r.Relations) > 0:
		columns, kernel := M.trim(t)
		rest := kernel.Resolve(R.weights)
		return R.start.Set(t, stage{columns, func(*task.Task) *Resolution { return rest }})
	}
	return R.start.Set(t, chain(M.finiteResolution(t)))
}

// stageOf returns the stage of a map, whose kernel is found when it is first asked for.
func (R *Resolution) stageOf(columns *Ideal) stage {
	return stage{columns, once(func(t *task.Task) *Resolution {
		rest, g, guided := &Resolution{weights: R.weights, plain: R.plain, later: true}, R.guide, R.guide.module != nil
		if !guided && !R.plain {
			g, guided = R.module.guide(t)
		}
		if guided {
			rest.module, rest.guide, rest.given = g.kernel(t, columns)
		}
		if !rest.given {
			rest.module = columns.Modulo(t, New(columns.Ring))
		}
		return rest
	})}
}

func once(find func(*task.Task) *Resolution) func(*task.Task) *Resolution {
	var memo task.Memo[*Resolution]
	return func(t *task.Task) *Resolution {
		if R, ok := memo.Get(t); ok {
			return R
		}
		return memo.Set(t, find(t))
	}
}

// chain links maps, of which the last is 0.
func chain(maps []*Ideal) stage {
	return stage{maps[0], func(*task.Task) *Resolution {
		rest := new(Resolution)
		rest.start.SetProven(chain(maps[1:]))
		return rest
	}}
}

// trim drops each generator that has a unit in a syzygy, and returns the others and their syzygies.
func (M *Ideal) trim(t *task.Task) (columns, kernel *Ideal) {
	s := M.Ring.scalars
	relations, kept := M.Modulo(t, New(M.Ring)).Prune(t)
	return New(M.Ring, poly.Gather(M.Gens, kept)...), s.Module(t, max(1, len(kept)), relations)
}

// finiteResolution returns all maps, and then a zero one, for a module without a grading over a ring
// without relations. Syzygies alone may never end there, since unit entries do not show each
// projective module to be free. Those of the homogenised module do end.
func (M *Ideal) finiteResolution(t *task.Task) (maps []*Ideal) {
	s := M.Ring.scalars
	for kernel := M; len(maps) <= s.N+1; {
		var columns *Ideal
		columns, kernel = kernel.trim(t)
		if maps = append(maps, columns); len(columns.Gens) == 0 {
			return maps
		}
	}
	return M.homogenizedResolution(t)
}

// homogenizedResolution resolves the homogenised generators, and sets the new variable to 1.
// That inverts it and takes the part of degree 0, and both steps are exact.
func (M *Ideal) homogenizedResolution(t *task.Task) (maps []*Ideal) {
	s := M.Ring.scalars
	wide, ones := NewRing(s.Wider(s.N+1, monomial.DegRevLex(0, s.N+1))), monomial.Ones(s.N+1)
	forms := fieldpoly.Each(M.Columns(t), func(entries []Poly) []Poly {
		degree := slices.Max(fieldpoly.Each(entries, s.Degree))
		return fieldpoly.Each(entries, func(f Poly) Poly {
			return wide.Map(t, s.Ring, f, func(dst, src monomial.Mono) bool {
				dst[copy(dst, src)] = int32(degree - src.Degree())
				return true
			})
		})
	})
	rank := M.Ring.Rank()
	for _, N := range wide.Module(t, rank, forms).Resolve(ones).Maps(t, wide.N+1) {
		columns := fieldpoly.Each(N.Columns(t), func(entries []Poly) []Poly { return s.ConvertAll(t, wide.Ring, entries) })
		maps, rank = append(maps, s.Module(t, rank, columns)), len(columns)
	}
	return append(maps, s.Module(t, rank, nil))
}
