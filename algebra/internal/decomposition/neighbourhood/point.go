package neighbourhood

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// point gives values to some variables. They stay in the ring, unused.
type point struct {
	ring   *poly.Ring
	vars   []int
	values []int64
}

// randomPoint returns one over r's finite field, or modulo a prime that is permissible for fs.
func randomPoint(t *task.Task, r *poly.Ring, vars []int, fs []poly.Poly) point {
	if r.P == 0 {
		r = r.Modulo(modular.RandomPrime(t, fs))
	}
	return pointOf(t, r, vars)
}

// pointOf returns a random point over r's own field.
func pointOf(t *task.Task, r *poly.Ring, vars []int) point {
	const size = 200
	at := point{r, vars, make([]int64, len(vars))}
	for i := range vars {
		if at.values[i] = t.Rand().Int64N(2*size+1) - size; r.P > 0 {
			at.values[i] = t.Rand().Int64N(int64(r.P))
		}
	}
	return at
}

// moved returns the point of a finite field with another value for its i-th variable.
func (at point) moved(t *task.Task, i int) point {
	at.values = slices.Clone(at.values)
	at.values[i] = int64(at.ring.F.Add(uint64(at.values[i]), 1+t.Rand().Uint64N(at.ring.P-1)))
	return at
}

// project takes a normalized polynomial to the point's field.
func (at point) project(f poly.Poly) poly.Poly {
	if at.ring.P > 0 && f.Num != nil {
		return at.ring.Monic(at.ring.Project(f))
	}
	return f
}

// fibre returns the values of normalized polynomials, up to constants.
func (at point) fibre(t *task.Task, fs []poly.Poly) []poly.Poly {
	return poly.Each(fs, func(f poly.Poly) poly.Poly { return at.value(t, at.project(f)) })
}

func (at point) value(t *task.Task, f poly.Poly) poly.Poly {
	r, scaled := at.ring, f
	scaled.Mod, scaled.Num = slices.Clone(f.Mod), slices.Clone(f.Num)
	for k, u := range at.vars {
		t.Check()
		for i := range f.Len() {
			switch e := r.Mono(f, i)[u]; {
			case e == 0:
			case r.P > 0:
				scaled.Mod[i] = r.F.Mul(scaled.Mod[i], r.F.Pow(uint64(at.values[k]), uint64(e)))
			default:
				poly.CheckBits(8 * int(e))
				c := new(big.Int).Exp(big.NewInt(at.values[k]), big.NewInt(int64(e)), nil)
				scaled.Num[i] = c.Mul(c, scaled.Num[i])
			}
		}
	}
	return r.Map(t, r, scaled, func(dst, src monomial.Mono) bool {
		copy(dst, src)
		for _, u := range at.vars {
			dst[u] = 0
		}
		return true
	})
}
