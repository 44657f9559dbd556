package stdlib

import (
	"errors"
	"math/big"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Numbers", &builtin{
		Name: "numerator", Forms: fractionPart(0),
		Help:    "The numerator of a fraction in lowest terms, which may be in parameters.",
		Example: "ring r = 0,x,dp;\nnumerator(4/6);",
		Output:  "2",
	}, &builtin{
		Name: "denominator", Forms: fractionPart(1),
		Help:    "The denominator of a fraction in lowest terms. It is positive.",
		Example: "ring r = 0,x,dp;\ndenominator(4/6);",
		Output:  "3",
	}, &builtin{
		Name: "repart", Forms: complexPart(0),
		Help:    "The real part of a complex number.",
		Example: "ring r = complex,x,dp;\nrepart((1+2*i)^2);",
		Output:  "-3",
	}, &builtin{
		Name: "impart", Forms: complexPart(1),
		Help:    "The imaginary part of a complex number.",
		Example: "ring r = complex,x,dp;\nimpart((1+2*i)^2);",
		Output:  "4",
	}, &builtin{
		Name:    "prime",
		Forms:   forms{on("int (int n)", prime)},
		Help:    "The greatest prime that is at most n, and 2 if there is none.",
		Example: "prime(32004);",
		Output:  "32003",
	}, &builtin{
		Name:  "primefactors",
		Forms: forms{on("list (bigint n[, int bound])", primeFactors)},
		Help: "The prime factors of n, their multiplicities, and what is left of n. That is its sign, times any factors above the bound, " +
			"and any part above 2^64 that a short search does not split: only proven primes are listed.",
		Example: "list L = primefactors(-360);\nstring(L[1]), string(L[2]), L[3];",
		Output:  "2,3,5 3,2,1 -1",
	}, &builtin{
		Name:    "random",
		Forms:   forms{on("int (int low, int high)", random), on("intmat (int bound, int rows, int columns)", randomMatrix)},
		Help:    "A random integer from low to high, or a matrix of them from -bound to bound. The flag --seed fixes them.",
		Example: "int n = random(1, 6);\n1 <= n && n <= 6;",
		Output:  "1",
	})
}

// fractionPart gives the numerator for 0, and the denominator for 1.
func fractionPart(part int) forms {
	return forms{on("number (number c)", func(c *call) (value, error) {
		if n, ok := c.Args[0].(interp.Number); ok {
			n.Rat = new(big.Rat).SetInt([]*big.Int{n.Rat.Num(), n.Rat.Denom()}[part])
			return n, nil
		}
		num, den, err := c.Polys(0)[0].Fraction()
		return leadingCoefficient([]algebra.Poly{num, den}[part]), err
	})}
}

// complexPart gives the real part for 0, and the imaginary one for 1. As in Singular, a number of another field is its own real part.
func complexPart(part int) forms {
	return forms{on("number (number c)", func(c *call) (value, error) {
		f := c.Polys(0)[0]
		if re, im, ok := f.Complex(); ok {
			return leadingCoefficient(must(f.Ring().Term([]*big.Rat{re, im}[part]))), nil
		}
		return leadingCoefficient([]algebra.Poly{f, f.Ring().Zero()}[part]), nil
	})}
}

func prime(c *call) (value, error) {
	n := max(c.Int(0), 2)
	for !big.NewInt(int64(n)).ProbablyPrime(0) { // exact below 2^64
		n--
	}
	return interp.IntOf(n), nil
}

func between(c *call, low, high int) (int, error) {
	if low > high {
		return 0, errors.New("the range for random is empty: its lower end is above its upper one")
	}
	return low + int(c.Interp.Random().Uint64N(uint64(high-low)+1)), nil
}

func random(c *call) (value, error) { return interp.IntOf(must(between(c, c.Int(0), c.Int(1)))), nil }

func randomMatrix(c *call) (value, error) {
	bound := max(c.Int(0), -c.Int(0))
	return interp.IntMat{Grid: newGrid(c, c.Int(1), c.Int(2), func(int, int) int { return must(between(c, -bound, bound)) })}, nil
}
