package algebra_test

import (
	"context"
	"fmt"

	"diq/algebra"
)

func ExamplePoly_GCD() {
	r, _ := algebra.NewRing(0, []string{"x", "y"})
	f, _ := r.Parse("4*x^2-9*y^2")
	g, _ := r.Parse("x^2+3/2*x*y")
	fmt.Println(f.GCD(context.Background(), g))
	// Output: 2*x+3*y <nil>
}

func ExamplePoly_Factor() {
	for _, characteristic := range []uint64{0, 2, 5} {
		r, _ := algebra.NewRing(characteristic, []string{"x", "y"})
		f, _ := r.Parse("3*x^4-3*y^4")
		product, _ := f.Factor(context.Background())
		fmt.Println(product.Constant, product.Powers)
	}
	// Output:
	// 3 [{x-y 1} {x+y 1} {x^2+y^2 1}]
	// 1 [{x+y 4}]
	// -2 [{x-2*y 1} {x-y 1} {x+y 1} {x+2*y 1}]
}

func ExamplePoly_Squarefree() {
	r, _ := algebra.NewRing(0, []string{"x", "y"})
	f, _ := r.Parse("x^2*y^3+x^2*y^2+1/4*x^2*y")
	product, _ := f.Squarefree(context.Background())
	fmt.Println(product.Constant, product.Powers)
	// Output: 1/4 [{y 1} {2*x*y+x 2}]
}
