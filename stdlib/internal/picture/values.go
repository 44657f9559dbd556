package picture

import (
	"context"
	"math"
	"math/big"

	"diq/algebra"
)

// surface is a polynomial over the square [-1,1]^2, by powers of x and y.
type surface struct {
	exact   bivariate
	scale   int // the power of 2 that takes exact into the range of floats
	rounded [][]float64
}

// centred returns f after an exact change of coordinates that takes the window to
// [-1,1]^2. Rounding then does little harm.
func centred(ctx context.Context, f algebra.Poly, w Window) (surface, error) {
	r := f.Ring()
	images := make([]algebra.Poly, 2)
	for v, span := range w {
		exponents := make([]int, 2)
		exponents[v] = 1
		half, err := r.Term(new(big.Rat).SetFloat64(span[1]/2-span[0]/2), exponents...)
		if err != nil {
			return surface{}, err
		}
		centre, err := r.Term(new(big.Rat).SetFloat64(span[0]/2 + span[1]/2))
		if err != nil {
			return surface{}, err
		}
		if images[v], err = half.Add(ctx, centre); err != nil {
			return surface{}, err
		}
	}
	moved, err := r.Map(ctx, images, f)
	if err != nil {
		return surface{}, err
	}
	return surfaceOf(tabulated(moved[0])), nil
}

func surfaceOf(f bivariate) surface {
	bits := 0
	for _, inY := range f {
		for _, c := range inY {
			bits = max(bits, c.BitLen())
		}
	}
	s := surface{f, 500 - bits, make([][]float64, len(f))}
	for i, inY := range f {
		for _, c := range inY {
			s.rounded[i] = append(s.rounded[i], s.float(new(big.Float).SetInt(c)))
		}
	}
	return s
}

func (s surface) float(c *big.Float) float64 {
	x, _ := c.SetMantExp(c, s.scale).Float64()
	return x
}

func (s surface) transposed() surface {
	other := make(bivariate, len(s.exact[0]))
	for _, inY := range s.exact {
		for j, c := range inY {
			other[j] = append(other[j], c)
		}
	}
	return surfaceOf(other)
}

// coordinate returns the place in [-1,1] of a line of a grid of n cells.
func coordinate(line, n int) float64 { return float64(2*line-n) / float64(n) }

// section is a surface along a row of a grid.
type section struct {
	inX   []float64
	noise []float64 // bounds what rounding does to each term
}

func (s surface) section(row, n int) (p section) {
	y, roundings := coordinate(row, n), float64(len(s.exact)+len(s.exact[0]))
	for _, inY := range s.rounded {
		size := 0.0
		for j := len(inY) - 1; j >= 0; j-- {
			size = math.FMA(size, math.Abs(y), math.Abs(inY[j]))
		}
		p.inX, p.noise = append(p.inX, horner(inY, y)), append(p.noise, size*roundings*0x1p-52)
	}
	return p
}

// at returns the value at x, and whether its sign is sure.
func (p section) at(x float64) (value float64, sure bool) {
	value = horner(p.inX, x)
	return value, math.Abs(value) >= horner(p.noise, math.Abs(x))
}

// valuesAlong returns the values on a row of a grid of n cells. Where they cancel past
// what floats can tell, as they do at high degrees, it takes longer numbers.
func (s surface) valuesAlong(row, n int) []float64 {
	p, values := s.section(row, n), make([]float64, n+1)
	var precise []*big.Float
	precision := uint(64 + 4*(len(s.exact)+len(s.exact[0])))
	for i := range values {
		var sure bool
		if values[i], sure = p.at(coordinate(i, n)); sure {
			continue
		}
		for _, inY := range s.exact[len(precise):] {
			value, factor := inY.scaledAt(big.NewRat(int64(2*row-n), int64(n)))
			precise = append(precise, new(big.Float).SetPrec(precision).Quo(new(big.Float).SetInt(value), new(big.Float).SetInt(factor)))
		}
		sum, product, x := new(big.Float).SetPrec(precision), new(big.Float).SetPrec(precision), big.NewFloat(coordinate(i, n))
		for k := len(precise) - 1; k >= 0; k-- {
			sum.Add(product.Mul(sum, x), precise[k])
		}
		values[i] = s.float(sum)
	}
	return values
}

// horner fuses on all processors, so that each draws the same picture.
func horner(coefficients []float64, x float64) (sum float64) {
	for i := len(coefficients) - 1; i >= 0; i-- {
		sum = math.FMA(sum, x, coefficients[i])
	}
	return sum
}
