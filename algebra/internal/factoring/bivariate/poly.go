// Package bivariate finds the gcds and factors of dense polynomials in x and y
// over a finite field, whose leading coefficients in x are known.
//
// Its results are candidates. They are right but for unlucky random points, and
// the caller proves them.
package bivariate

import "diq/algebra/internal/factoring/upoly"

// Poly lists the coefficients of the powers of y, which are polynomials in x.
// It also serves as a power series in y.
type Poly []upoly.Poly

// Ring is F[x,y] within a task.
type Ring struct{ upoly.Ring }

// Degree returns the degree in x.
func (f Poly) Degree() int {
	d := -1
	for _, row := range f {
		d = max(d, row.Degree())
	}
	return d
}

// lead returns the leading coefficient in x, a polynomial in y.
func (f Poly) lead() upoly.Poly {
	lead, d := make([]uint64, len(f)), f.Degree()
	for j, row := range f {
		lead[j] = row.Coef(d)
	}
	return upoly.Trim(lead)
}

func (f Poly) trimmed() Poly {
	for j, row := range f {
		f[j] = upoly.Trim(row)
	}
	for len(f) > 0 && len(f[len(f)-1]) == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func zeros(rows, width int) Poly {
	f := make(Poly, rows)
	for j := range f {
		f[j] = make(upoly.Poly, width)
	}
	return f
}

// At returns f(x, y) for a given y.
func (r Ring) At(f Poly, y uint64) upoly.Poly {
	value, power, reached := make([]uint64, f.Degree()+1), uint64(1), 0
	for j, row := range f {
		if len(row) > 0 {
			r.T.Check()
			power, reached = r.F.Mul(power, r.F.Pow(y, uint64(j-reached))), j
			r.F.AddMul(value, row, power)
		}
	}
	return upoly.Trim(value)
}

// Shift returns f(x, y+a).
func (r Ring) Shift(f Poly, a uint64) Poly {
	g := zeros(len(f), f.Degree()+1)
	for j, row := range f {
		copy(g[j], row)
	}
	for low := range len(g) {
		for j := len(g) - 2; j >= low; j-- {
			r.T.Check()
			r.F.AddMul(g[j], g[j+1], a)
		}
	}
	return g.trimmed()
}

// times returns c(y)*f modulo y^len(f).
func (r Ring) times(f Poly, c upoly.Poly) Poly {
	g := zeros(len(f), f.Degree()+1)
	for k := range g {
		r.T.Check()
		for j := range min(k+1, len(c)) {
			r.F.AddMul(g[k], f[k-j], c[j])
		}
	}
	return g.trimmed()
}
