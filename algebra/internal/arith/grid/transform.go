package grid

import (
	"slices"

	"diq/algebra/internal/arith/kernel"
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

func add(a, b, p uint64) uint64 { return min(a+b, a+b-p) }
func sub(a, b, p uint64) uint64 { return min(a-b, a-b+p) }

// Transform works on a grid modulo a prime. Goroutines may share it.
type Transform struct {
	grid                           *Grid
	p                              uint64
	integers, factorials, inverses []zp.Factor // k, k! and 1/k!
	check                          func()
}

// Over returns the transform for a field that suits the grid. It calls check now and then.
func (g *Grid) Over(field zp.Field, check func()) *Transform {
	n, p := g.longest()+1, field.P
	t := &Transform{g, p, make([]zp.Factor, n), make([]zp.Factor, n), make([]zp.Factor, n), check}
	x := uint64(1)
	for k := range n {
		x = field.Mul(x, uint64(max(k, 1)))
		t.integers[k], t.factorials[k] = zp.NewFactor(uint64(k), p), zp.NewFactor(x, p)
	}
	x = field.Inv(x)
	for k := n - 1; k >= 0; k-- {
		t.inverses[k], x = zp.NewFactor(x, p), field.Mul(x, uint64(k))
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

// lines are some lines of one length, side by side: entry k of line b is at k*width+b.
// So each step of a change of basis is one long loop, however short they are.
type lines struct {
	xs    []uint64
	width int
	used  int // the entries are 0 from there on
}

func (l lines) row(k int) []uint64 { return l.xs[k*l.width:][:l.width] }

// eachLine changes the lines that are not 0.
func (t *Transform) eachLine(xs []uint64, change func(lines)) {
	var buffer []uint64
	for _, b := range t.grid.bundles {
		buffer = slices.Grow(buffer[:0], len(b.points))[:len(b.points)]
		for j, point := range b.points {
			buffer[j] = xs[point]
		}
		end := len(buffer)
		for end > 0 && buffer[end-1] == 0 {
			end--
		}
		if t.check(); end > 0 {
			change(lines{buffer, b.width, (end + b.width - 1) / b.width})
			for j, point := range b.points {
				xs[point] = buffer[j]
			}
		}
	}
}

// toFalling divides by x-1, x-2 and so on, and keeps the remainders.
func (t *Transform) toFalling(l lines) {
	for i := 1; i < l.used-1; i++ {
		t.check()
		high, c, p := l.xs[(i+1)*l.width:l.used*l.width], t.integers[i], t.p
		low := l.xs[i*l.width:][:len(high)]
		for j := len(high) - 1; j >= 0; j-- {
			low[j] = add(low[j], c.Times(high[j], p), p)
		}
	}
}

// fromFalling is Horner's rule, with the factors x-i.
func (t *Transform) fromFalling(l lines) {
	for i := l.used - 2; i > 0; i-- {
		t.check()
		kernel.AddMul(l.xs[i*l.width:], l.xs[(i+1)*l.width:l.used*l.width], t.p-uint64(i), t.p)
	}
}

// toValues sums up the differences at 0, of which the k-th is k! times the k-th coefficient.
func (t *Transform) toValues(l lines) {
	t.scale(l, t.factorials[:l.used])
	for i := l.used - 1; i >= 0; i-- {
		t.check()
		high, p := l.xs[(i+1)*l.width:], t.p
		low := l.xs[i*l.width:][:len(high)]
		for j, x := range high {
			high[j] = add(x, low[j], p)
		}
	}
}

func (t *Transform) fromValues(l lines) {
	length := len(l.xs) / l.width
	for i := range length - 1 {
		t.check()
		high, p := l.xs[(i+1)*l.width:], t.p
		low := l.xs[i*l.width:][:len(high)]
		for j := len(high) - 1; j >= 0; j-- {
			high[j] = sub(high[j], low[j], p)
		}
	}
	t.scale(l, t.inverses[:length])
}

func (t *Transform) scale(l lines, by []zp.Factor) {
	for k := 2; k < len(by); k++ {
		row, c, p := l.row(k), by[k], t.p
		for b, x := range row {
			row[b] = c.Times(x, p)
		}
	}
}
