package presented

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// generates reports whether the basis lies in want and has its leading monomials.
func generates(t *task.Task, basis []Poly, want *Ideal) bool {
	r, leads := want.Ring, want.Leads(t)
	sum := plainly(t, r, New(r, slices.Concat(basis, want.Gens)...).upstairs(t))
	own := r.Leads(r.minimal(t, slices.Concat(r.Relations, basis)))
	return slices.EqualFunc(own, leads, monomial.Mono.Equal) && slices.EqualFunc(sum.Leads(t), leads, monomial.Mono.Equal)
}

func TestMoraAgainstThePlainRoute(t *testing.T) {
	run, finished := task.Background(), 0
	mixed := slices.Concat(monomial.DegRevLex(0, 1), monomial.WeightedRevLex(1, []int64{-1, -1}))
	k := field.New(7, "a")
	k = k.Modulo(run, polytest.Parse(k.Base, "a^2+1"))
	rings := append(localRings(run), NewRing(fieldpoly.NewRing(field.New(5), 3, mixed, nil)), NewRing(fieldpoly.NewRing(k, 3, mixed, nil)))
	for number, r := range rings {
		for seed := range uint64(4) {
			random := rand.New(rand.NewPCG(seed, uint64(number)))
			x, y := r.Scalar(run, r.Scalars().Var(0)), r.Scalar(run, r.Scalars().Var(1))
			I := New(r, r.Mul(run, x, nearOrigin(run, r, random, 1, 0)), r.Mul(run, y, nearOrigin(run, r, random, int(seed%3), 0)))
			var basis []Poly
			if byMora(func(budget *int) { basis = r.newMora(nil).basis(run, slices.Concat(r.Relations, I.Gens), budget) }) {
				if finished++; !generates(run, basis, plainly(run, r, I.upstairs(run))) {
					t.Errorf("ring %d: the basis of %s is not %s", number, r.Show(I.Gens...), r.Show(basis...))
				}
			}
			if forms := r.homogenized(run, slices.Concat(r.Relations, I.Gens)); r.Up.P > 0 && r.Field.IsPrime() {
				up := forms.upstairs(run)
				G := f4.Basis(run, f4.Problem{Ring: up.Ring, Gens: trace.Untraced(up.Gens), Mora: true}).Basis
				if basis = r.minimal(run, r.ConvertAll(run, forms.Ring.Ring, fieldpoly.Each(trace.Plain(G), fieldpoly.Plain))); !generates(run, basis, plainly(run, r, I.upstairs(run))) {
					t.Errorf("ring %d: F4's basis of %s is not %s", number, r.Show(I.Gens...), r.Show(basis...))
				}
			}
			if basis = r.tangentBasis(run, slices.Concat(r.Relations, I.Gens)); basis != nil && !generates(run, basis, plainly(run, r, I.upstairs(run))) {
				t.Errorf("ring %d: the race's basis of %s is not %s", number, r.Show(I.Gens...), r.Show(basis...))
			}
			if r.scalars != nil || seed > 1 {
				continue
			}
			J := New(r, x, r.Mul(run, y, y))
			U, V := I.upstairs(run), J.upstairs(run)
			for name, c := range map[string]struct {
				got  *Ideal
				want *ideal.Ideal
			}{
				"quotient":          {I.Quotient(run, J), U.Quotient(run, V)},
				"quotient by 0":     {I.Quotient(run, New(r)), ideal.Unit(run, U.Ring)},
				"saturation":        {I.Saturate(run, J), U.Saturate(run, V)},
				"double quotient":   {I.DoubleQuotient(run, J), U.DoubleQuotient(run, V)},
				"double saturation": {I.DoubleSaturate(run, J), U.DoubleSaturate(run, V)},
				"intersection":      {I.Intersect(run, J), U.Intersect(run, V)},
			} {
				if !generates(run, c.got.Gens, plainly(run, r, c.want)) {
					t.Errorf("ring %d: the %s of %s is not %s", number, name, r.Show(I.Gens...), r.Show(c.got.Gens...))
				}
			}
		}
	}
	if finished < 3*len(rings) {
		t.Errorf("only %d bases were within the budget", finished)
	}
}

// A module is saturated upstairs, where this one needs a larger exponent far from the origin.
func TestExponentUpstairsIsLowered(t *testing.T) {
	run := task.Background()
	r := localRings(run)[0]
	parse := func(text string) []Poly { return fieldpoly.Each(polytest.List(r.Up, text), fieldpoly.Plain) }
	F := r.Free([]int32{0})
	M := New(F, fieldpoly.Each(parse("x^5, x^2*y-x^2"), func(f Poly) Poly { return F.Vector(run, []Poly{f}) })...)
	if _, k := M.SaturateWithExponent(run, New(r, parse("x")...)); k != 2 {
		t.Errorf("the exponent is %d, want 2", k)
	}
}
