package stdlib

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"diq/algebra"
	"diq/interp"
	"diq/lang"
	"diq/stdlib/internal/explain"
)

func init() {
	declare("Classroom", &builtin{
		Name:  "explain",
		Forms: forms{on("def (expr call[, intvec primes...])", explainCall)},
		Help: "Runs a call, tells how the computation went, and returns its result. Try it on division, reduce, std, the modular builtins, assTest, ipd and primdecGTZ. " +
			"Primes after the call are tried first, and make it take the modular route: small ones are often unlucky.",
		Example: "ring r = 0,(x,y),dp;\nexplain(std(ideal(x^2-y, x*y)));",
		Output: `Groebner basis
  Buchberger's algorithm starts from
    g1 = x^2-y
    g2 = x*y
  S is the difference of monic multiples, as in textbooks; spoly(f,g) is leadcoef(f)*S.
  Pair (g1,g2), lcm x^2*y: S = -y^2
    its remainder joins the basis: g3 = -y^2
  Pair (g1,g3), lcm x^2*y^2: skipped by the product criterion
    since the two leading monomials are coprime
  Pair (g2,g3), lcm x*y^2: S = 0
    its remainder is 0
  3 pairs: 1 added an element, 1 reduced to 0, 1 skipped by a criterion.
_[1]=y^2
_[2]=x*y
_[3]=x^2-y`,
	})
}

func explainCall(c *call) (value, error) {
	primes, err := chosenPrimes(c)
	if err != nil {
		return nil, err
	}
	// The engine's goroutines call this, so it must not fail; printing the result will.
	story := explain.New(func(line string) { _, _ = io.WriteString(c.Interp.Stdout, line+"\n") })
	if r := c.Interp.Basering(); r != nil {
		blocks := slices.DeleteFunc(r.Blocks(), func(b algebra.Block) bool { return b.Size == 0 })
		story.UnderDp = len(blocks) == 1 && blocks[0].Kind == algebra.DegRevLex
	}
	result := narrated(c, story, primes)
	if !story.End() {
		c.Println("Nothing to tell: this needs no work on ideals, or the result was known.")
	}
	switch name := calledBuiltin(c); name {
	case "assTest":
		c.Println(map[bool]string{
			true:  "So each prime of J is associated with I.",
			false: "So J has a prime that is not associated with I.",
		}[result.(interp.Int).Big.Sign() != 0])
	case "primdecGTZ", "assPrimes", "ipd":
		if primes := primesOf(c, result.(interp.List), name == "ipd"); len(primes) > 0 {
			return result, story.Tree(c.Context(), primes)
		}
	}
	return result, nil
}

func chosenPrimes(c *call) (primes []uint64, err error) {
	for _, arg := range c.Args[1:] {
		for _, p := range arg.(interp.IntVec) {
			if p < 2 || p >= 1<<30 || !interp.IntOf(p).Big.ProbablyPrime(0) { // which is exact below 2^64
				return nil, fmt.Errorf("explain takes primes below 2^30 after the call, and %d is not one", p)
			}
			primes = append(primes, uint64(p))
		}
	}
	if primes != nil && c.Ring().Characteristic() != 0 {
		return nil, errors.New("primes can be chosen only over Q, and this ring has its own")
	}
	return primes, nil
}

// narrated evaluates the call with the story as a second observer.
func narrated(c *call, story *explain.Story, primes []uint64) value {
	options, was := &c.Interp.Options, c.Interp.Options
	defer func() { options.Observer, options.Steps, options.Primes = was.Observer, was.Steps, was.Primes }()
	if options.Steps = true; primes != nil {
		defer func() { options.Route = was.Route }()
		options.Primes, options.Route = primes, algebra.Modular
	}
	options.Observer = func(e algebra.Event) {
		if story.Observe(e); was.Observer != nil {
			was.Observer(e)
		}
	}
	return c.Eval(0)
}

// calledBuiltin returns the main name of the builtin that the first argument calls, or "".
func calledBuiltin(c *call) string {
	if e, ok := c.Syntax(0).(*lang.Call); ok {
		if name, ok := e.X.(*lang.Name); ok && c.Interp.Lookup(name.Text) == nil && declared[name.Text] != nil && c.Spelling(0) == "" {
			return declared[name.Text].Name
		}
	}
	return ""
}

// primesOf returns the primes of a list of primes, or of parts whose second item
// is a prime or, if mixed, an intersection of primes.
func primesOf(c *call, parts interp.List, mixed bool) (primes []explain.Prime) {
	for i, part := range parts.Items() {
		if list, ok := part.(interp.List); ok {
			part = list.Items()[1]
		}
		ideals := []*algebra.Ideal{part.(*interp.Ideal).Algebra()}
		if mixed {
			ideals = must(ideals[0].MinimalPrimes(c.Context()))
		}
		for _, P := range ideals {
			primes = append(primes, explain.Prime{Ideal: P, Part: i + 1})
		}
	}
	return primes
}
