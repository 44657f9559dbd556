package ideal

import (
	"math/big"
	"strings"
	"testing"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/event"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// In each case the operation has another result modulo the primes that divide N.
var unluckyCases = []struct{ operation, I, J string }{
	{"std", "x+y+1, x+y+N*y", "0"},
	{"std", "x+y+1, x+y+N*y, z, w", "0"},
	{"std", "x^2+y^2+x, x^2+y^2+N*y^2+y, z, z*w, w", "0"},
	{"std", "x^2+x*y+x, x*y+y^2+y, x^2+x*y+N*x*y, x*y+y^2+N*y^2, z, w", "0"},
	{"std", "x+y, x+y+N*y", "0"},
	{"std", "x^2+y*z+z, x^2+y*z+N*y*z", "0"},
	{"std", "x^2+y-1, x^2+y-1+N*y*z-2*N*y+z-2, z^2-4", "0"},
	{"std", "x-z-N*z, y^2-z", "0"},
	{"std", "x^2+N*y+1, y^2-x", "0"},
	{"std", "y^2-x*z, z^2-y*w, y*z-x*w-N*x*w", "0"},
	{"extend", "x^2-1, y, z, w", "x-1-N"},
	{"extend", "y^2-x*z, z^2-y*w", "y*z-x*w-N*x*w"},
	{"extend", "x+y+1", "x+y+N*y"},
	{"quotient", "x^2, y", "x+N, y"},
	{"quotient", "x^2+N*x, y", "x"},
	{"sat", "x^3+N*x^2, y", "x"},
	{"exponent", "x^3+N*x^2, y", "x"},
	{"exponent", "x^3, y", "x^2+N*x"},
	{"diq", "x^2, x*y, z", "x+N, y, z"},
	{"diq", "x^2, y", "x+N"},
	{"dsat", "x^2+N*x, z", "x, z"},
	{"dsat", "x^2-x, y", "x+N"},
	{"intersect", "x, y", "x+N, y"},
	{"eliminate", "x*y+N*x+z, x^2-1", "0"},
	{"eliminate", "N*y^2+x, N*z^2+x", "0"},
	{"assTest", "x^2, x*y, z", "x, y-N, z"},
}

// runUnlucky checks each case against the direct route, and that the primes did mislead the driver.
func runUnlucky(t *testing.T, primes []uint64, o task.Options) {
	n, r := big.NewInt(1), polytest.Ring(0, "x,y,z,w")
	for _, p := range primes {
		n.Mul(n, new(big.Int).SetUint64(p))
	}
	parse := func(text string) *Ideal {
		return New(r, polytest.List(r, strings.ReplaceAll(text, "N", n.String()))...)
	}
	for _, c := range unluckyCases {
		op, misled := operations[c.operation], false
		o.Route, o.Observer = task.Modular, func(e event.Event) {
			_, dropped := e.(event.Dropped)
			test, tested := e.(event.Test)
			misled = misled || dropped || tested && !test.Passed
		}
		want := op(newTask(task.Options{Route: task.Direct}), parse(c.I), parse(c.J))
		if got := op(newTask(o), parse(c.I), parse(c.J)); got != want || !misled {
			t.Errorf("%s of (%s) and (%s): right: %t; met an unlucky prime: %t", c.operation, c.I, c.J, got == want, misled)
		}
	}
}

func TestChosenUnluckyPrimes(t *testing.T) {
	primes := []uint64{1073741789, 1073741783, 1073741741, 1073741723, 32003, 5, 3}
	runUnlucky(t, primes, task.Options{Primes: primes, Seed: 1})
	runUnlucky(t, primes, task.Options{Primes: primes, Seed: 1, Steps: true})
}

// Here the unlucky primes are those that the seed draws first, so tapes are learnt and replayed at them.
func TestDrawnUnluckyPrimes(t *testing.T) {
	o := task.Options{Seed: 7, Threads: 1}
	random := newTask(o).Rand()
	primes := make([]uint64, 150)
	for i := range primes {
		primes[i] = rns.RandomPrime(random)
	}
	runUnlucky(t, primes, o)
}

func TestCandidatePrimeThatIsNotAssociated(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y")
	if New(r, polytest.List(r, "x^2, x*y")...).Associated(run, New(r, polytest.List(r, "x, y-1")...)) {
		t.Error("a point of the line is associated with it")
	}
}
