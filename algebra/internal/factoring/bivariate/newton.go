package bivariate

import "diq/algebra/internal/factoring/upoly"

// Interpolation builds a polynomial from its values at y = one point after another.
type Interpolation struct {
	r     Ring
	rows  Poly
	nodes upoly.Poly // vanishes at the points so far
}

// Interpolate starts an interpolation.
func (r Ring) Interpolate() *Interpolation { return &Interpolation{r: r, nodes: upoly.Poly{1}} }

// Point returns a random nonzero point that has not been used. The field must have one.
func (n *Interpolation) Point() uint64 {
	for {
		n.r.T.Check()
		if y := n.r.F.Unit(n.r.T.Rand()); n.r.Eval(n.nodes, y) != 0 {
			return y
		}
	}
}

// Add sets the value at a new point, and reports whether that changed the polynomial.
func (n *Interpolation) Add(y uint64, value upoly.Poly) (changed bool) {
	r := n.r
	excess := r.Sub(value, r.At(n.rows, y))
	if len(excess) > 0 {
		scale := r.F.Inv(r.Eval(n.nodes, y))
		for j, c := range n.nodes {
			r.T.Check()
			if j == len(n.rows) {
				n.rows = append(n.rows, nil)
			}
			n.rows[j] = append(n.rows[j], make([]uint64, max(0, len(excess)-len(n.rows[j])))...)
			r.F.AddMul(n.rows[j], excess, r.F.Mul(c, scale))
		}
	}
	n.nodes = r.Mul(n.nodes, upoly.Poly{r.F.Neg(y), 1})
	return len(excess) > 0
}

// Result returns the polynomial, and ends the interpolation.
func (n *Interpolation) Result() Poly { return n.rows.trimmed() }
