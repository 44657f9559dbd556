package poly

import (
	"math"
	"math/big"
	"slices"
	"sync"

	"diq/algebra/internal/arith/grid"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// Formula is a polynomial expression in some inputs, with integer coefficients. Its bounds
// make the result certain: that has no more terms than there are points, and over Q its
// coefficients are below half the product of the primes.
type Formula struct {
	Inputs  []Poly  // over Q, their denominators are ignored
	Degrees []int64 // bound those of the result and of the inputs
	Total   int64   // bounds their total degrees
	Bits    int     // over Q, bounds the length of the result's coefficients
	Steps   float64 // about how many products Value takes
	// Value returns the result for numbers as inputs, which it may change.
	Value func(field *zp.Field, inputs []uint64) uint64
}

// Interpolation is a plan to find a formula's result from its values on a grid.
type Interpolation struct {
	Cost    float64 // about, in nanoseconds; infinite if it cannot be done
	ring    *Ring
	formula Formula
	shape   *grid.Shape
	primes  int
}

// wordBits is what each of the word primes adds at least to the length of their product.
const wordBits = 62

// Plan returns the interpolation of a formula.
func (r *Ring) Plan(f Formula) Interpolation {
	const mostWords = 1 << 25
	plan := Interpolation{math.Inf(1), r, f, grid.NewShape(f.Degrees, f.Total), 1}
	if plan.shape == nil || r.P > 0 && !plan.shape.Suits(r.P) {
		return plan
	}
	if r.P == 0 {
		plan.primes = f.Bits/wordBits + 1
	}
	points, primes := float64(plan.shape.Len()), float64(plan.primes)
	if points*(primes+float64(len(f.Inputs)+r.N)) > mostWords {
		return plan
	}
	steps, words := 2*f.Steps+float64(plan.shape.Steps(nil))+4*primes, 0
	for _, g := range f.Inputs {
		_, n := measure(g)
		steps, words = steps+float64(2+plan.shape.Steps(r.Degrees(g))), words+n+g.Len()
	}
	plan.Cost = primes*(points*steps+5*float64(words)+200*float64(len(f.Inputs))+5000) + 100*points
	return plan
}

// wordPrimes are the largest below 2^63, falling.
var wordPrimes struct {
	sync.Mutex
	fields []zp.Field
}

func wordFields(n int) []zp.Field {
	s := &wordPrimes
	s.Lock()
	defer s.Unlock()
	p := uint64(1<<63 + 1)
	if len(s.fields) > 0 {
		p = s.fields[len(s.fields)-1].P
	}
	for len(s.fields) < n {
		if p -= 2; zp.IsPrime(p) {
			s.fields = append(s.fields, zp.New(p))
		}
	}
	return s.fields[:n]
}

// Over returns the result of a plan with a finite cost, which over Q gets that denominator.
func (in Interpolation) Over(t *task.Task, den *big.Int) Poly {
	const worthThreads = 5e5
	if t = t.Apart(); in.Cost < worthThreads {
		t = t.Serial()
	}
	r, points, fields := in.ring, in.shape.Grid(t.Check), []zp.Field{in.ring.F}
	if r.P == 0 {
		fields = wordFields(in.primes)
	}
	images := make([][]uint64, len(fields))
	t.Each(len(fields), func(t *task.Task, k int) { images[k] = in.image(t, points, &fields[k]) })
	order := make([]uint32, 0, points.Len())
	for i := range points.Len() {
		if slices.ContainsFunc(images, func(image []uint64) bool { return image[i] != 0 }) {
			order = append(order, uint32(i))
		}
	}
	if len(order) == 0 {
		return Poly{}
	}
	sortFalling(t, r, points.Exp, order)
	result := newTerms(r, len(order))
	for _, i := range order {
		result.Exp = append(result.Exp, points.Exp[int(i)*r.N:][:r.N]...)
	}
	if r.P > 0 {
		result.Mod = Gather(images[0], order)
	} else {
		result.Num = make([]*big.Int, len(order))
		inverses := radixInverses(t, fields)
		t.Chunks(len(order), 4096, func(_, from, to int) {
			copy(result.Num[from:], combine(t, fields, inverses, images, order[from:to]))
		})
	}
	return result.over(den)
}

// image returns the result's coefficients modulo a prime, by point.
func (in Interpolation) image(t *task.Task, points *grid.Grid, field *zp.Field) []uint64 {
	transform, inputs, n := points.Over(*field, t.Check), in.formula.Inputs, points.Len()
	values := make([]uint64, n*len(inputs))
	for k, f := range inputs {
		xs := values[k*n:][:n]
		for i, c := range f.Mod {
			xs[points.Index(in.ring.Mono(f, i))] = c
		}
		for i, c := range f.Num {
			xs[points.Index(in.ring.Mono(f, i))] = field.FromBig(c)
		}
		transform.Evaluate(xs)
	}
	image, numbers := make([]uint64, n), make([]uint64, len(inputs))
	for i := range image {
		if i%64 == 0 {
			t.Check()
		}
		for k := range numbers {
			numbers[k] = values[k*n+i]
		}
		image[i] = in.formula.Value(field, numbers)
	}
	transform.Interpolate(image)
	return image
}

// radixInverses returns for each prime the inverse of the product of those before it.
func radixInverses(t *task.Task, fields []zp.Field) []uint64 {
	inverses := make([]uint64, len(fields))
	for k, field := range fields {
		t.Check()
		product := uint64(1)
		for _, before := range fields[:k] {
			product = field.Mul(product, before.P-field.P)
		}
		inverses[k] = field.Inv(product)
	}
	return inverses
}

// combine returns the integers nearest to 0 that have the images at some points. It finds their
// digits in the mixed radix of the primes (Garner), each between -p/2 and p/2.
func combine(t *task.Task, fields []zp.Field, inverses []uint64, images [][]uint64, points []uint32) []*big.Int {
	to, digits := terms{expected: len(points)}, make([]int64, len(fields))
	primes := make([]big.Int, len(fields))
	for k := range primes {
		primes[k].SetUint64(fields[k].P)
	}
	var x, product, digit big.Int
	for n, i := range points {
		if n%16 == 0 {
			t.Check()
		}
		for k := range fields {
			field, known := &fields[k], uint64(0)
			for j := k - 1; j >= 0; j-- {
				d := uint64(digits[j]) + field.P&uint64(digits[j]>>63)
				known = field.Add(field.Mul(known, fields[j].P-field.P), d)
			}
			digits[k] = field.Symmetric(field.Mul(field.Sub(images[k][i], known), inverses[k]))
		}
		x.SetInt64(digits[len(digits)-1])
		for k := len(digits) - 2; k >= 0; k-- {
			x.Add(product.Mul(&x, &primes[k]), digit.SetInt64(digits[k]))
		}
		to.keep(x.Bits(), x.Sign() < 0)
	}
	return to.Num
}

// Norm returns the sum of the absolute values of the numerators. That of a product is at most
// the product of its factors'.
func (f Poly) Norm() *big.Int {
	sum, size := new(big.Int), new(big.Int)
	for _, c := range f.Num {
		sum.Add(sum, size.Abs(c))
	}
	return sum
}
