package schreyer

import (
	"context"
	"maps"
	"math"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/task"
)

const prime = 32003

// quadrics returns a complete intersection whose frame has much to cancel.
func quadrics(t *task.Task) *graded.Module {
	s := polytest.Ring(prime, "a,b,c,d")
	r := s.Wider(s.N+poly.Tags, monomial.DegRevLex(0, s.N+poly.Tags)).Free([]int32{0})
	gens := poly.Each(polytest.List(s, "a^2+b*c+2*d^2, a*b+3*c*d+c^2, b^2+5*a*c+7*a*d, a*c+b*d+c^2"), func(f poly.Poly) poly.Poly {
		return r.Map(t, s, f, func(dst, src monomial.Mono) bool { copy(dst, r.Unit(0)); copy(dst[poly.Tags:], src); return true })
	})
	return &graded.Module{Ring: r, Basis: ideal.New(r, gens...).Basis(t), Gens: gens, Weights: monomial.Ones(s.N), Degrees: []int64{0}}
}

// stopMidway leaves a solver as a thread does that another's failure has stopped. The threads of a cancelled
// task each begin one batch of rows, and notice that within a long chain of pivots.
func stopMidway(t *testing.T, s *matrix.Solver) {
	const columns = 1 << 15
	pivots := make([]matrix.Sparse, columns)
	for c := range pivots[:columns-1] {
		pivots[c] = matrix.Sparse{Cols: []uint32{uint32(c + 1)}, Values: []uint64{1}}
	}
	m, tails := matrix.Given(columns, pivots, slices.Repeat(pivots[:1], 32))
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_ = task.Try(func() {
		s.Multipliers(task.New(ctx, task.Options{Threads: 2}), m, tails, func(matrix.Sparse) { t.Error("a sweep got to its end") })
	})
}

func TestFailureLeavesNoSums(t *testing.T) {
	tk := task.Background().Serial()
	frame := NewFrame(tk, quadrics(tk), 4)
	whole, stopped := frame.Complex(prime), frame.Complex(prime)
	all := func(int64) bool { return true }
	cancelled := 0
	for level := 1; level <= 4; level++ {
		whole.Allow(tk, math.Inf(1), level)
		stopped.Allow(tk, math.Inf(1), level)
		workers := stopped.workers
		task.Catch(ErrBudget, func() {
			stopped.Climb(tk, math.MaxInt64, func(int64) bool {
				for _, r := range workers {
					stopMidway(t, r.solver)
				}
				task.Fail(ErrBudget)
				return true
			})
		})
		got, want := stopped.Climb(tk, math.MaxInt64, all), whole.Climb(tk, math.MaxInt64, all)
		if !maps.Equal(got, want) {
			t.Errorf("level %d has the ranks %v, want %v", level, got, want)
		}
		for _, rank := range want {
			cancelled += rank
		}
	}
	if cancelled == 0 {
		t.Error("no map has a constant part")
	}
}
