package ideal

import (
	"math/big"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// firstPrimes returns the product of the first n primes that a task with these options draws.
func firstPrimes(o task.Options, n int) string {
	product, random := big.NewInt(1), newTask(o).Rand()
	for range n {
		product.Mul(product, new(big.Int).SetUint64(rns.RandomPrime(random)))
	}
	return product.String()
}

// A likely basis and the ideal that it was computed for must teach each other nothing.
func TestLikelyBasisIsAnotherIdeal(t *testing.T) {
	o, proven := task.Options{Seed: 7, Threads: 1, Route: task.Modular, Probabilistic: true}, task.Background()
	for _, order := range []monomial.Order{monomial.DegRevLex(0, 2), monomial.Lex(0, 2)} {
		for _, likelyFirst := range []bool{true, false} {
			r := polytest.Ring(0, "x,y").WithOrder(order)
			I := New(r, polytest.List(r, "x+y, x+y+"+firstPrimes(o, 100)+"*y")...)
			G := I.Std(newTask(o))
			if text(G) != "x+y" {
				t.Fatalf("the primes should defeat the probabilistic route, but it found %s", text(G))
			}
			if likelyFirst {
				G.Dim(proven)
			} else {
				I.Dim(proven)
			}
			if got := text(I.Std(proven)); got != "y, x" {
				t.Errorf("the proven basis of I is %s", got)
			}
			if got := text(G.Std(proven)); got != "x+y" {
				t.Errorf("the proven basis of (x+y) is %s", got)
			}
			if got := text(G.Plus(r.Var(0)).Graded(proven).Std(proven)); got != "y, x" {
				t.Errorf("the proven basis of (x+y, x) is %s", got)
			}
		}
	}
}
