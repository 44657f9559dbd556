package grid

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
)

// Suits reports whether the points stay apart modulo p.
func (s *Shape) Suits(p uint64) bool { return p > uint64(s.longest()) }

func (s *Shape) longest() int {
	if len(s.degrees) == 0 {
		return 0
	}
	return int(slices.Max(s.degrees))
}

// factor is a residue with its quotient for Shoup's multiplication.
type factor struct{ value, quotient uint64 }

func newFactor(x, p uint64) factor {
	quotient, _ := bits.Div64(x, 0, p)
	return factor{x, quotient}
}

func (f factor) times(x, p uint64) uint64 {
	q, _ := bits.Mul64(x, f.quotient)
	x = x*f.value - q*p
	return min(x, x-p)
}

func add(a, b, p uint64) uint64 { return min(a+b, a+b-p) }
func sub(a, b, p uint64) uint64 { return min(a-b, a-b+p) }

// Transform works on a grid modulo a prime. Goroutines may share it.
type Transform struct {
	grid                           *Grid
	p                              uint64
	integers, factorials, inverses []factor // k, k! and 1/k!
	check                          func()
}

// Over returns the transform for a field that suits the grid. It calls check now and then.
func (g *Grid) Over(field zp.Field, check func()) *Transform {
	n, p := g.longest()+1, field.P
	t := &Transform{g, p, make([]factor, n), make([]factor, n), make([]factor, n), check}
	x := uint64(1)
	for k := range n {
		x = field.Mul(x, uint64(max(k, 1)))
		t.integers[k], t.factorials[k] = newFactor(uint64(k), p), newFactor(x, p)
	}
	x = field.Inv(x)
	for k := n - 1; k >= 0; k-- {
		t.inverses[k], x = newFactor(x, p), field.Mul(x, uint64(k))
	}
	return t
}

// Evaluate replaces coefficients by values.
func (t *Transform) Evaluate(xs []uint64) {
	t.eachLine(xs, t.toFalling)
	t.eachLine(xs, t.toValues)
}

// Interpolate replaces values by coefficients.
func (t *Transform) Interpolate(xs []uint64) {
	t.eachLine(xs, t.fromValues)
	t.eachLine(xs, t.fromFalling)
}

// eachLine changes each line that is not 0. Its entries are 0 from the place used on.
func (t *Transform) eachLine(xs []uint64, change func(line []uint64, used int)) {
	buffer := make([]uint64, len(t.integers))
	for _, a := range t.grid.axes {
		points := a.points
		for _, length := range a.lengths {
			line, used := buffer[:length], 0
			for k := range line {
				if line[k] = xs[points[k]]; line[k] != 0 {
					used = k + 1
				}
			}
			if used > 0 {
				change(line, used)
				for k, x := range line {
					xs[points[k]] = x
				}
			}
			points = points[length:]
		}
	}
}

// toFalling is Horner's rule: x times the k-th falling power is the next one plus k times itself.
func (t *Transform) toFalling(line []uint64, used int) {
	for i := used - 2; i > 0; i-- {
		t.check()
		rest, p := line[i:used], t.p
		for k, c := range t.integers[1:len(rest)] {
			rest[k] = add(rest[k], c.times(rest[k+1], p), p)
		}
	}
}

// fromFalling is Horner's rule too, with the factors x-i.
func (t *Transform) fromFalling(line []uint64, used int) {
	for i := used - 2; i > 0; i-- {
		t.check()
		rest, c, p := line[i:used], t.integers[i], t.p
		for k := 1; k < len(rest); k++ {
			rest[k-1] = sub(rest[k-1], c.times(rest[k], p), p)
		}
	}
}

// toValues sums up the differences at 0, of which the k-th is k! times the k-th coefficient.
func (t *Transform) toValues(line []uint64, used int) {
	p := t.p
	for k, c := range t.factorials[:used] {
		line[k] = c.times(line[k], p)
	}
	for k := used; k < len(line); k++ {
		line[k] = line[used-1]
	}
	for i := used - 2; i >= 0; i-- {
		t.check()
		rest, sum := line[i+1:], line[i]
		for k, x := range rest {
			sum = add(sum, x, p)
			rest[k] = sum
		}
	}
}

func (t *Transform) fromValues(line []uint64, _ int) {
	p := t.p
	for i, c := range t.inverses[:len(line)] {
		t.check()
		rest, previous := line[i+1:], line[i]
		line[i] = c.times(previous, p)
		for k, x := range rest {
			rest[k], previous = sub(x, previous, p), x
		}
	}
}
