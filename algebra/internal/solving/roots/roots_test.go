package roots

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// patient returns a task that panics where a test would hang.
func patient(t *testing.T) *task.Task {
	ctx, cancel := context.WithTimeout(context.Background(), 40*time.Second)
	t.Cleanup(cancel)
	return task.New(ctx, task.Options{Seed: 1})
}

type number struct{ re, im *big.Rat }

func rat(text string) *big.Rat {
	c, _ := new(big.Rat).SetString(text)
	return c
}

func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func plus(x, y *big.Rat) *big.Rat  { return new(big.Rat).Add(x, y) }
func minus(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }

func dyadic(x *big.Int, exp int) *big.Rat {
	return new(big.Rat).SetFrac(shifted(x, max(exp, 0)), shifted(big.NewInt(1), max(-exp, 0)))
}

func (b Ball) holds(z number) bool {
	x, y, radius := minus(z.re, dyadic(b.Re, b.Exp)), minus(z.im, dyadic(b.Im, b.Exp)), new(big.Rat)
	if b.Rad != Exact {
		radius = dyadic(big.NewInt(1), b.Rad)
	}
	return plus(times(x, x), times(y, y)).Cmp(times(radius, radius)) <= 0
}

func integers(xs ...int64) (f zpoly.Poly) {
	for _, x := range xs {
		f = append(f, big.NewInt(x))
	}
	return f
}

// withRoots returns a polynomial with these roots and their conjugates.
func withRoots(zs []number) zpoly.Poly {
	f := integers(1)
	for _, z := range zs {
		factor := []*big.Rat{times(z.re, rat("-1")), rat("1")}
		if z.im.Sign() != 0 {
			factor = []*big.Rat{plus(times(z.re, z.re), times(z.im, z.im)), times(z.re, rat("-2")), rat("1")}
		}
		den, product := new(big.Int).Mul(factor[0].Denom(), factor[1].Denom()), zpoly.Zeros(len(f)+len(factor)-1)
		for i, c := range factor {
			whole := times(c, new(big.Rat).SetInt(den)).Num()
			for j, x := range f {
				product[i+j].Add(product[i+j], new(big.Int).Mul(whole, x))
			}
		}
		f = product
	}
	return f
}

// hardRoots has clusters, pairs near the real line, dyadic numbers and very different sizes.
func hardRoots(random *rand.Rand, n int) (zs []number) {
	small := func() *big.Rat { return big.NewRat(random.Int64N(41)-20, 1+random.Int64N(8)) }
	scale := func() *big.Rat { return rat([]string{"1e-3", "1e-17", "1e-50", "1e-130"}[random.IntN(4)]) }
	for len(zs) < n {
		z := number{small(), new(big.Rat)}
		switch random.IntN(8) {
		case 0, 1:
			z.im.Abs(small())
		case 2:
			z.im = scale()
		case 3:
			if len(zs) > 0 {
				z = zs[random.IntN(len(zs))]
				z.re = plus(z.re, scale())
			}
		case 4:
			z.re = times(z.re, scale())
		case 5:
			z.re = new(big.Rat).Quo(z.re, scale())
		}
		if !slices.ContainsFunc(zs, func(w number) bool { return w.re.Cmp(z.re) == 0 && w.im.Cmp(z.im) == 0 }) {
			zs = append(zs, z)
		}
	}
	return zs
}

func checkRoots(t *testing.T, u *task.Task, zs []number) {
	t.Helper()
	f := withRoots(zs)
	for name, isolate := range map[string]func(*task.Task, zpoly.Poly) []*Root{"Real": Real, "Upper": Upper} {
		left := slices.DeleteFunc(slices.Clone(zs), func(z number) bool { return name == "Real" && z.im.Sign() != 0 })
		for _, r := range isolate(u, f) {
			rough, fine := r.Ball(u, 10), r.Ball(u, 1000)
			at := slices.IndexFunc(left, fine.holds)
			if at < 0 || !rough.holds(left[at]) || r.IsReal != (left[at].im.Sign() == 0) || fine.Rad != Exact && fine.accuracy() < 1000 {
				t.Fatalf("%s: %v is none of %v", name, fine.plain(), left)
			}
			left = slices.Delete(left, at, at+1)
		}
		if len(left) > 0 {
			t.Fatalf("%s misses %v of %v", name, left, zs)
		}
	}
}

func TestKnownRoots(t *testing.T) {
	u, random := patient(t), rand.New(rand.NewPCG(1, 2))
	for i := range 60 {
		checkRoots(t, u, hardRoots(random, 1+i%8))
	}
}

func TestWilkinsonAndAGrid(t *testing.T) {
	var line, grid []number
	for k := range int64(60) {
		line = append(line, number{big.NewRat(k-10, 1), new(big.Rat)})
		grid = append(grid, number{big.NewRat(100+k%10, 3), big.NewRat(k/10, 7)})
	}
	checkRoots(t, patient(t), line)
	checkRoots(t, patient(t), grid)
}

func TestValuesAndQuotientsHoldTheTruth(t *testing.T) {
	u, random := patient(t), rand.New(rand.NewPCG(3, 4))
	signed := func(bits int) *big.Int { return big.NewInt(random.Int64N(2<<bits) - 1<<bits) }
	draw := func() (Ball, number) {
		b := Ball{signed(20), signed(random.IntN(20)), random.IntN(12) - 26, Exact}
		z := number{dyadic(b.Re, b.Exp), dyadic(b.Im, b.Exp)}
		if random.IntN(3) > 0 {
			b.Rad = b.Exp + random.IntN(40) - 18
			z.re = plus(z.re, dyadic(big.NewInt(1-2*random.Int64N(2)), b.Rad))
		}
		return b, z
	}
	for range 1000 {
		b, z := draw()
		f, value := make(zpoly.Poly, 1+random.IntN(12)), number{new(big.Rat), new(big.Rat)}
		for k := len(f) - 1; k >= 0; k-- {
			f[k] = signed(random.IntN(50))
			value = number{plus(minus(times(value.re, z.re), times(value.im, z.im)), dyadic(f[k], 0)), plus(times(value.re, z.im), times(value.im, z.re))}
		}
		if !Value(u, f, b, random.IntN(60)).holds(value) {
			t.Fatalf("%v on %v", f, b)
		}
		c, w := draw()
		by := new(big.Rat).Inv(plus(times(w.re, w.re), times(w.im, w.im)))
		want := number{times(plus(times(z.re, w.re), times(z.im, w.im)), by), times(minus(times(z.im, w.re), times(z.re, w.im)), by)}
		if q, ok := b.Over(c, random.IntN(60)); ok && !q.holds(want) {
			t.Fatalf("%v over %v", b, c)
		}
	}
	if _, ok := realPoint(big.NewInt(1), 0).Over(Ball{big.NewInt(1), zero, 0, 0}, 10); ok {
		t.Error("there is a quotient by a ball that holds 0")
	}
}

func TestEnclosesRefuses(t *testing.T) {
	u, f := patient(t), integers(2<<40+1<<21, -3<<40-1<<20, 1<<40) // the roots are 1+2^-20 and 2
	at := func(x int64, rad int) Ball { return Ball{big.NewInt(x), zero, -40, rad} }
	r := &Root{newton: newton{f: f, slope: Derivative(f)}, from: at(-8<<40, Exact), to: at(2<<40-1, Exact), sign: 1}
	if !r.encloses(u, at(1<<40+1<<20, -30)) || r.encloses(u, at(1<<40, -30)) || r.encloses(u, at(2<<40, -30)) {
		t.Error("a ball passes that has no root or another one, or the right one fails")
	}
	g := integers(1, 0, 1<<60) // its roots are 2^-30 off the real line
	r = &Root{newton: newton{f: g, slope: Derivative(g)}, from: at(-8<<40, Exact), to: at(8<<40, Exact), sign: 1}
	for rad := -14; rad < -4; rad++ { // from some radius on, only the slope's spread tells
		if r.encloses(u, at(1<<28, rad)) {
			t.Errorf("a ball of the radius 2^%d passes with no real root", rad)
		}
	}
}

func TestModelsAllowForTheirErrors(t *testing.T) {
	u, f := patient(t), integers(100, -150, 100) // its least value is 43.75, and its Bernstein coefficients are 100, 25 and 50
	if !keepsSign(u, f, 24) || keepsSign(u, f, 44) || keepsSign(u, integers(5, 100), 5) {
		t.Error("the error does not count")
	}
	if m := (model{terms: integers(7, 7, 7, 7)}).without(2); m.err < 6 { // three terms go, and 3/4 of the first
		t.Errorf("the error is said to be %d", m.err)
	}
}

func TestCounts(t *testing.T) {
	none := new(big.Rat)
	f := withRoots([]number{{rat("1/3"), none}, {rat("0.3333334"), none}, {rat("0.34"), none}, {rat("-5/3"), none}, {rat("-1.7"), none}, {rat("3"), rat("1e-9")}})
	upper := Upper(patient(t), f)
	all, real := len(upper), len(slices.DeleteFunc(upper, func(r *Root) bool { return !r.IsReal }))
	if n := len(Real(patient(t), f)); all != 6 || real != 5 || n != 5 {
		t.Errorf("Upper finds %d roots and %d real ones, and Real finds %d", all, real, n)
	}
}
