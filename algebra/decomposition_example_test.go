package algebra_test

import (
	"context"
	"fmt"
	"log"

	"diq/algebra"
)

// planeIdeals returns ideals of Q[x,y] with the given generators.
func planeIdeals(generators ...[]string) []*algebra.Ideal {
	ring, err := algebra.NewRing(0, []string{"x", "y"}, algebra.Block{Kind: algebra.DegRevLex})
	if err != nil {
		log.Fatal(err)
	}
	ideals := make([]*algebra.Ideal, len(generators))
	for i, texts := range generators {
		gens := make([]algebra.Poly, len(texts))
		for j, text := range texts {
			if gens[j], err = ring.Parse(text); err != nil {
				log.Fatal(err)
			}
		}
		if ideals[i], err = ring.Ideal(gens...); err != nil {
			log.Fatal(err)
		}
	}
	return ideals
}

// twoCurvesAndAPoint generates the intersection of (x), (x^2+1) and (x^3, y).
var twoCurvesAndAPoint = []string{"x^3*y+x*y", "x^5+x^3"}

func ExampleIdeal_PrimaryDecomposition() {
	I := planeIdeals(twoCurvesAndAPoint)[0]
	parts, err := I.PrimaryDecomposition(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range parts {
		fmt.Printf("(%v) is primary for (%v)\n", c.Primary, c.Prime)
	}
	// Output:
	// (x) is primary for (x)
	// (x^2+1) is primary for (x^2+1)
	// (y, x^3) is primary for (y, x)
}

func ExampleIdeal_IntermediateDecomposition() {
	I := planeIdeals(twoCurvesAndAPoint)[0]
	parts, err := I.IntermediateDecomposition(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range parts {
		fmt.Printf("variables %v: (%v) with the radical (%v)\n", part.Independent, part.Ideal, part.Radical)
	}
	// Output:
	// variables [1]: (x^3+x) with the radical (x^3+x)
	// variables []: (y, x^3) with the radical (y, x)
}

func ExampleIdeal_AssociatedPrimes() {
	ctx, I := context.Background(), planeIdeals(twoCurvesAndAPoint)[0]
	fmt.Println(I.MinimalPrimes(ctx))
	fmt.Println(I.AssociatedPrimes(ctx))
	// Output:
	// [x x^2+1] <nil>
	// [x x^2+1 y, x] <nil>
}

func ExampleIdeal_Radical() {
	ctx, I := context.Background(), planeIdeals([]string{"x^3", "x^2*y"})[0]
	fmt.Println(I.Radical(ctx))
	fmt.Println(I.Hull(ctx))
	// Output:
	// x <nil>
	// x^2 <nil>
}

func ExampleIdeal_IsPrimary() {
	ctx, I := context.Background(), planeIdeals([]string{"x^2-2", "y^2"})[0]
	fmt.Println(I.IsPrimary(ctx))
	fmt.Println(I.IsPrime(ctx))
	// Output:
	// true <nil>
	// false <nil>
}

func ExampleIdeal_AssTest() {
	ctx := context.Background()
	ideals := planeIdeals(twoCurvesAndAPoint, []string{"x", "y"}, []string{"x", "y-1"}, []string{"x^2", "y"})
	for _, J := range ideals[1:] {
		fmt.Println(ideals[0].AssTest(ctx, J))
	}
	// Output:
	// true <nil>
	// false <nil>
	// false the second ideal must be radical, and it is not
}

func ExampleIdeal_Localize() {
	ideals := planeIdeals(twoCurvesAndAPoint, []string{"x", "y"})
	fmt.Println(ideals[0].Localize(context.Background(), ideals[1]))
	// Output: x*y, x^3 <nil>
}

func ExampleIdeal_PrimaryComponent() {
	ctx := context.Background()
	ideals := planeIdeals(twoCurvesAndAPoint, []string{"x", "y"}, []string{"x^3", "y+x^2"})
	fmt.Println(ideals[0].PrimaryComponent(ctx, ideals[1]))
	fmt.Println(ideals[0].IsPrimaryComponent(ctx, ideals[2])) // an embedded component is not unique
	// Output:
	// y, x^3 <nil>
	// true <nil>
}

func ExampleIdeal_IndependentSets() {
	ctx, I := context.Background(), planeIdeals([]string{"x*y"})[0]
	fmt.Println(I.IndependentSet(ctx))
	fmt.Println(I.IndependentSets(ctx, false))
	// Output:
	// [0] <nil>
	// [[0] [1]] <nil>
}
