package roots

import (
	"math"
	"math/cmplx"
	"slices"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// secular moves the points near to the roots, mostly in machine numbers. It proves nothing, and may give up.
//
// By Lagrange's formula, f is a product of the x - z times 1 + the sum of the w/(x - z), over the points z. Many of
// Aberth's steps can be taken on that form before the weights w are needed again, which take long numbers (Bini and Robol).
func secular(t *task.Task, f zpoly.Poly, points []Ball) []Ball {
	n := len(points)
	nodes := make([]node, n)
	for i, z := range points {
		if nodes[i].z = z.plain(); cmplx.IsNaN(nodes[i].z) || n < 24 {
			return points
		}
	}
	for range 8 + n/4 {
		one, ok := weigh(t, f, nodes)
		if !ok {
			return points
		}
		if !descend(t, nodes, one) {
			break
		}
	}
	for i, v := range nodes {
		points[i] = fromFloat(v.z, 0)
	}
	return points
}

type node struct {
	z, weight complex128
	value     Ball // of f at z, once it is set
	lost      int
}

// weigh finds the weights, and returns the constant term on their scale.
func weigh(t *task.Task, f zpoly.Poly, nodes []node) (one float64, ok bool) {
	lead, leadExp := realPoint(f[len(f)-1], 0).float()
	exps := make([]int, len(nodes))
	t.Each(len(nodes), func(t *task.Task, i int) {
		v := &nodes[i]
		if v.value.Re == nil {
			v.z = fromFloat(v.z, 0).plain()
			v.value, _ = accurateValue(t, f, fromFloat(v.z, 0), 52, &v.lost)
		}
	})
	t.Each(len(nodes), func(_ *task.Task, i int) {
		v, product := &nodes[i], lead
		value, exp := v.value.float()
		for j := range nodes {
			if j != i {
				product *= v.z - nodes[j].z
			}
			if size := norm(product); size > 1e60 || size < 1e-60 && size > 0 {
				e := math.Ilogb(size) / 2
				product, exp = scaled(product, -e), exp-e
			}
		}
		v.weight, exps[i] = value*inverse(product), exp-leadExp
	})
	top := max(0, slices.Max(exps))
	for i := range nodes {
		if nodes[i].weight = scaled(nodes[i].weight, exps[i]-top); cmplx.IsNaN(nodes[i].weight) || cmplx.IsInf(nodes[i].weight) {
			return 0, false
		}
	}
	return math.Ldexp(1, -top), true
}

// descend takes Aberth's steps until rounding hides the roots, and reports whether any point has moved notably.
func descend(t *task.Task, nodes []node, one float64) (moved bool) {
	const epsilon = 0x1p-50
	xs, active := make([]complex128, len(nodes)), make([]int, len(nodes))
	for i, v := range nodes {
		xs[i], active[i] = v.z, i
	}
	next, done := slices.Clone(xs), make([]bool, len(nodes))
	for steps := 0; len(active) > 0 && steps < 100; steps++ {
		t.Chunks(len(active), 1+20_000/len(nodes), func(_, from, to int) {
			for _, i := range active[from:to] {
				t.Check()
				// The form times x - z, which has no pole at this point's own node.
				x, sum, slope, others, noise := xs[i], complex(one, 0), 0i, 0i, one
				for j := range nodes {
					if j != i {
						by := inverse(x - nodes[j].z)
						term := nodes[j].weight * by
						sum, slope, others = sum+term, slope-term*by, others+by-inverse(x-xs[j])
						noise += math.Abs(real(term)) + math.Abs(imag(term))
					}
				}
				offset := x - nodes[i].z
				value := offset*sum + nodes[i].weight
				move := 1 / ((sum+offset*slope)/value + others)
				done[i] = !(cmplx.Abs(value) > 8*epsilon*noise*cmplx.Abs(offset) && cmplx.Abs(move) > epsilon*cmplx.Abs(x) && cmplx.Abs(move) < 1e100)
				if !done[i] {
					next[i] = x - move
				}
			}
		})
		copy(xs, next)
		active = slices.DeleteFunc(active, func(i int) bool { return done[i] })
	}
	for i, x := range xs {
		if v := &nodes[i]; cmplx.Abs(x-v.z) > 0x1p-36*cmplx.Abs(x) {
			v.z, v.value, moved = x, Ball{}, true
		}
	}
	return moved
}
