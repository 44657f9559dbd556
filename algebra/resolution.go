package algebra

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Resolution is a free resolution F = F_0 <- F_1 <- F_2 <- ... of F/M. Nothing is computed
// until it is asked for, and what has been found is remembered.
//
// If M is graded or the ring local, each map has as few columns as possible. The
// resolution is then minimal, unless M's generators have a unit among their entries.
type Resolution struct {
	ring          *Ring
	rank, length  int
	minimal, maps *presented.Resolution
	given         *presented.Resolution
}

// Resolution returns that of F/M, up to F_length. The length 0 asks for all of it, and over
// a quotient ring for as many maps as there are variables. The weights of the variables may be nil for all 1.
func (M *Module) Resolution(ctx context.Context, length int, weights []int) (*Resolution, error) {
	switch r := M.ring.ring; {
	case length < 0:
		return nil, errors.New("the length of a resolution cannot be negative")
	case length == 0 && len(r.Relations) > 0:
		length = r.N
	case length == 0:
		length = math.MaxInt32
	}
	return run(ctx, func(*task.Task) *Resolution {
		w := M.ring.grading(weights)
		minimal := M.module.Resolve(w)
		return &Resolution{M.ring, M.Rank(), length, minimal, minimal, M.module.ResolveGenerators(w)}
	})
}

// WithGenerators returns the resolution whose first map is M's generators as they were given.
func (R *Resolution) WithGenerators() *Resolution {
	S := *R
	S.maps = R.given
	return &S
}

// Minimal undoes [Resolution.WithGenerators].
func (R *Resolution) Minimal() *Resolution {
	S := *R
	S.maps = R.minimal
	return &S
}

// Maps returns the first n maps, and for a negative n all. They are fewer if the resolution ends
// or reaches its length. The generators of map i, counted from 0, are the images in F_i of the unit vectors of F_(i+1).
func (R *Resolution) Maps(ctx context.Context, n int) ([]*Module, error) {
	if n < 0 {
		n = R.length
	}
	return run(ctx, func(t *task.Task) []*Module {
		return fieldpoly.Each(R.maps.Maps(t.Quiet(), min(n, R.length)), R.ring.wrapModule)
	})
}

// Betti returns the graded Betti numbers of F/M: entry i counts by degree the generators of F_i in a minimal
// resolution, and none is empty. The degrees are those of F's unit vectors, and may be nil for all 0.
// If M is not graded by them, a column counts with its highest degree, or in a local ring with its lowest.
func (R *Resolution) Betti(ctx context.Context, degrees []int) ([]map[int]int, error) {
	if degrees == nil {
		degrees = make([]int, R.rank)
	}
	if len(degrees) != R.rank || slices.Min(degrees) < -monomial.MaxDegree || slices.Max(degrees) > monomial.MaxDegree {
		return nil, fmt.Errorf("each of the %d unit vectors needs a degree of at most %d in size", R.rank, monomial.MaxDegree)
	}
	return run(ctx, func(t *task.Task) []map[int]int {
		return fieldpoly.Each(R.minimal.Betti(t.Quiet(), widen(degrees), R.length), func(counts map[int64]int) map[int]int {
			column := map[int]int{}
			for d, count := range counts {
				column[int(d)] = count
			}
			return column
		})
	})
}
