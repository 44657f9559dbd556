package presented

import (
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

func TestConstantLiftsAreOnlyOfMembers(t *testing.T) {
	run, r := task.Background(), NewRing(fieldpoly.NewRing(field.Galois(3, 2, "g"), 1, monomial.DegRevLex(0, 1), []string{"x"}))
	g := r.Var(1)
	M := r.Module(run, 2, [][]Poly{{r.One(), g}})
	if lifts := M.constantLifts(run, []Poly{M.Ring.Vector(run, []Poly{g, r.Mul(run, g, g)})}); lifts == nil || !lifts[0].Cofactors[0].Equal(g) {
		t.Errorf("a multiple by g has the lifts %v", lifts)
	}
	if M.constantLifts(run, []Poly{M.Ring.Vector(run, []Poly{g, g})}) != nil {
		t.Error("a vector outside the module has a lift")
	}
}
