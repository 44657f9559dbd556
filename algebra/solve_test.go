package algebra_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"diq/algebra"
)

func ExampleIdeal_Solve() {
	r, _ := algebra.NewRing(0, []string{"x", "y"})
	f, _ := r.Parse("x^3-2")
	g, _ := r.Parse("y^2-2*x*y+x^2")
	I, _ := r.Ideal(f, g)
	found, _ := I.Solve(context.Background(), 5)
	for _, p := range found.Points {
		re, _, _ := p.Coordinates[1].Complex()
		fmt.Println(p.Coordinates[0], re.FloatString(5), p.Multiplicity, p.IsReal)
	}
	// Output:
	// 1.2599 1.25990 2 true
	// (-0.62996-i*1.0911) -0.62996 2 false
	// (-0.62996+i*1.0911) -0.62996 2 false
}

func TestFloatingRingsRefuseWhatNeedsExactNumbers(t *testing.T) {
	ctx := context.Background()
	reals, _ := algebra.RealField(10, 5)
	complexes, _ := algebra.ComplexField(10, 5, "i")
	for _, k := range []*algebra.Field{reals, complexes} {
		for _, kind := range []algebra.Ordering{"dp", "lp", "ds"} {
			r, _ := k.Ring([]string{"x", "y"}, algebra.Block{Kind: kind})
			f, _ := r.Parse("x^2+1/3*y^3")
			I, _ := r.Ideal(f, r.Variable(1))
			for name, err := range map[string]error{
				"Std": second(I.Std(ctx)), "Dim": second(I.Dim(ctx)), "VectorDim": second(I.VectorDim(ctx)), "Reduce": second(I.Reduce(ctx, f)),
				"Radical": second(I.Radical(ctx)), "Quotient": second(I.Quotient(ctx, I)), "Equal": second(I.Equal(ctx, I)),
				"QuotientRing": second(I.QuotientRing(ctx)), "PrimaryDecomposition": second(I.PrimaryDecomposition(ctx)),
				"Factor": second(f.Factor(ctx)), "GCD": second(f.GCD(ctx, f)), "Solve": second(I.Solve(ctx, 5)),
			} {
				if !errors.Is(err, algebra.ErrFloating) {
					t.Errorf("%s under %s: %v", name, kind, err)
				}
			}
		}
	}
}

func second[T any](_ T, err error) error { return err }
