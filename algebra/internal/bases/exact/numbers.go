package exact

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// chooseField sets up a reducer in a ring with a root, and returns the divisors to add. If they
// are rational, the root may as well be a variable, with its minimal polynomial as one more divisor.
func (d *Reducer) chooseField(t *task.Task, divisors []poly.Poly) []poly.Poly {
	r := d.ring
	divisors = numberfield.Strip(r, divisors)
	if d.prover.Field = numberfield.Of(r, divisors); !d.overNumbers() {
		return numberfield.Complete(r, divisors)
	}
	d.store = matrix.NewStore(r.Ground())
	for i, f := range divisors {
		if !numberfield.IsMonic(r, f) {
			divisors[i] = numberfield.Normalize(t, r, f)
		}
	}
	return divisors
}

func (d *Reducer) overNumbers() bool { return d.prover.Field.Degree() > 1 }

// lower returns fs as add takes them.
func (d *Reducer) lower(t *task.Task, fs []poly.Poly) []poly.Poly {
	if !d.overNumbers() {
		return fs
	}
	return poly.Each(fs, func(f poly.Poly) poly.Poly { return numberfield.Lower(t, d.ring, f) })
}

// addOverNumbers divides fs by their first rational coefficients. Dividing by a whole leading
// coefficient c would swell the others, so the tail of such an f starts with c-1 times its leading monomial.
func (d *Reducer) addOverNumbers(t *task.Task, fs []poly.Poly) []int32 {
	r, k, n := d.ring, d.prover.Field, d.prover.Field.Degree()
	shapes, tails := make([]poly.Poly, len(fs)), make([]rns.Vector, len(fs))
	for i, f := range fs {
		if t.Check(); f.Num[0].Sign() < 0 {
			f = r.Neg(f)
		}
		g := k.Split(r, f)
		if tails[i].Den = f.Num[0]; numberfield.IsMonic(r, f) {
			tails[i].Num = g.Num[n:]
		} else {
			g.Exp, tails[i].Num = slices.Concat(g.Exp[:r.N-1], g.Exp), g.Num
			if g.Num[0] == nil {
				g.Num[0] = new(big.Int)
			}
			g.Num[0] = new(big.Int).Sub(g.Num[0], f.Num[0])
		}
		shapes[i] = poly.Poly{Exp: g.Exp, Num: make([]*big.Int, 1+len(tails[i].Num)/n)}
	}
	numbers := make([]int32, len(fs))
	for i, place := range d.store.Import(t, shapes) {
		padded := make([]*big.Int, n*place.Len)
		for j, at := range place.At {
			copy(padded[n*int(at):][:n], tails[i].Num[n*j:])
		}
		numbers[i] = place.Poly
		d.prover.Set(place.Poly, rns.Vector{Num: padded, Den: tails[i].Den})
	}
	return numbers
}
