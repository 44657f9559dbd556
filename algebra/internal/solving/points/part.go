package points

import (
	"fmt"
	"math/big"
	"sync"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/solving/rur"
	"diq/algebra/internal/task"
)

// part is the points of a radical ideal, which all have one multiplicity.
type part struct {
	rur.Representation
	ideal        *ideal.Ideal
	multiplicity int
	known        sync.Map // a *memo by its name
}

func newPart(I *ideal.Ideal, rep rur.Representation, multiplicity int) *part {
	return &part{Representation: rep, ideal: I, multiplicity: multiplicity}
}

type memo struct {
	sync.Mutex
	value poly.Poly
}

// once returns a nonzero polynomial that many points need.
func (p *part) once(name string, find func() poly.Poly) poly.Poly {
	entry, _ := p.known.LoadOrStore(name, new(memo))
	m := entry.(*memo)
	m.Lock()
	defer m.Unlock()
	if m.value.IsZero() {
		m.value = find()
	}
	return m.value
}

// minimal returns a polynomial that vanishes at each value of a coordinate.
func (p *part) minimal(t *task.Task, v int) poly.Poly {
	return p.once(fmt.Sprint("minimal polynomial of ", v), func() poly.Poly {
		for p.Nums[v] != nil {
			if m := likelyMinimal(t, p.ideal, v); m.Value(t, m.Poly).IsZero() {
				return sparse(rur.Dense(p.ideal.Ring, m.Poly, v))
			}
		}
		return sparse(p.F)
	})
}

func newLine() *poly.Ring { return poly.NewRing(0, 1, monomial.DegRevLex(0, 1), nil) }

func sparse(f zpoly.Poly) poly.Poly {
	var g poly.Poly
	for e := len(f) - 1; e >= 0; e-- {
		if f[e].Sign() != 0 {
			g.Exp, g.Num = append(g.Exp, int32(e)), append(g.Num, f[e])
		}
	}
	return poly.Fraction(g.Exp, g.Num, big.NewInt(1))
}

// likelyMinimal guesses a variable's minimal polynomial, whose proof as an elimination would reduce high powers.
func likelyMinimal(t *task.Task, I *ideal.Ideal, v int) funcfield.Minimal {
	t = t.With(func(o *task.Options) { o.Probabilistic, o.Route, o.Primes = true, task.Modular, nil })
	return funcfield.MinimalPolynomial(t, I, I.Ring.Complement(nil), I.Ring.Var(v))
}
