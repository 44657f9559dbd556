package presented

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// The direct route goes upstairs, and on such small inputs the other ends in its first turn over the field itself.
func TestModulesOverFieldsAgreeWithTheRouteUpstairs(t *testing.T) {
	agreeWithUpstairs(t, 20, []monomial.Order{monomial.DegRevLex(0, 2), monomial.Lex(0, 2)}, func(got, want *Ideal) bool {
		return slices.EqualFunc(got.Gens, want.Gens, Poly.Equal)
	})
}

func agreeWithUpstairs(t *testing.T, seeds uint64, orders []monomial.Order, same func(got, want *Ideal) bool) {
	t.Helper()
	fast := task.Background()
	direct := fast.With(func(o *task.Options) { o.Route = task.Direct })
	wide, rational := field.New(32003, "a"), field.New(0, "a")
	fields := []*field.Field{field.Galois(2, 2, "a"), field.Galois(3, 3, "a"), field.New(0, "s"), field.New(101, "s"),
		rational.Modulo(fast, polytest.Parse(rational.Base, "2*a^3-3")), wide.Modulo(fast, polytest.Parse(wide.Base, "a^5+a+9"))}
	for seed := range seeds {
		random := rand.New(rand.NewPCG(seed, 5))
		r := NewRing(fieldpoly.NewRing(fields[int(seed)%len(fields)], 2, orders[int(seed/6)%len(orders)], []string{"x", "y"}))
		r.Position = Position{Early: random.IntN(2) * len(r.Order), Falling: random.IntN(3) == 0}
		draw := func(n int) (fs []Poly) {
			for range n {
				fs = append(fs, r.Mul(fast, r.Var(random.IntN(2)), r.Down(fast, polytest.Random(r.Up, random, 2, 1, 9, false))))
			}
			return fs
		}
		columns, gens := [][]Poly{draw(2), draw(2), draw(2)}, draw(2)
		for name, op := range map[string]func(t *task.Task, M, J *Ideal) *Ideal{
			"syzygies":    func(t *task.Task, M, _ *Ideal) *Ideal { return M.Syzygies(t) },
			"modulo":      func(t *task.Task, M, _ *Ideal) *Ideal { return M.Ring.Whole().Modulo(t, M) },
			"quotient":    func(t *task.Task, M, J *Ideal) *Ideal { return M.Quotient(t, J) },
			"saturation":  func(t *task.Task, M, J *Ideal) *Ideal { return M.Saturate(t, J) },
			"colon":       func(t *task.Task, M, _ *Ideal) *Ideal { return M.Colon(t, M.Ring.Whole()) },
			"elimination": func(t *task.Task, M, _ *Ideal) *Ideal { return M.Eliminate(t, []int{0}) },
			"meet": func(t *task.Task, M, _ *Ideal) *Ideal {
				return New(M.Ring, M.Gens[:2]...).Intersect(t, New(M.Ring, M.Gens[1:]...))
			},
		} {
			if name == "elimination" && !r.IsGlobal() {
				continue
			}
			run := func(t *task.Task) *Ideal { return op(t, r.Module(t, 2, columns), New(r, gens...)) }
			if got, want := run(fast), run(direct); !same(got, want) {
				t.Errorf("seed %d: the %s is %v, and upstairs %v", seed, name, got.Ring.Show(got.Gens...), want.Ring.Show(want.Gens...))
			}
		}
		if !r.IsGlobal() {
			continue
		}
		M := r.Module(fast, 2, columns)
		f := M.Ring.Mul(fast, M.Ring.Scalar(fast, gens[0]), M.Basis(fast)[0])
		for i, c := range M.Lift(fast, []Poly{f})[0].Cofactors {
			f = M.Ring.Sub(fast, f, M.Ring.Mul(fast, M.Ring.Scalar(fast, c), M.Gens[i]))
		}
		if !f.IsZero() {
			t.Errorf("seed %d: the cofactors leave %v", seed, M.Ring.Show(f))
		}
	}
}

// Under ds, a standard basis is not unique.
func TestLocalModulesOverFieldsAgreeWithTheRouteUpstairs(t *testing.T) {
	agreeWithUpstairs(t, 12, []monomial.Order{monomial.WeightedRevLex(0, []int64{-1, -1})}, func(got, want *Ideal) bool {
		return New(want.Ring, got.Gens...).Equal(task.Background(), want)
	})
}
