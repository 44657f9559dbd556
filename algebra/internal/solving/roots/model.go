package roots

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// model is a multiple of f on an interval, as a polynomial on [0,1]. The absolute values of the errors in all
// coefficients add up to at most err. Putting x/2 or (x+1)/2 for x never makes that sum larger.
type model struct {
	terms zpoly.Poly
	err   int64
}

// rounded accounts for each term's having been rounded, and drops the last ones that are at most 1.
func (m model) rounded() model {
	m.err += int64(len(m.terms))
	for n := len(m.terms); n > 1 && m.terms[n-1].BitLen() <= 1; n-- {
		m.terms, m.err = m.terms[:n-1], m.err+1
	}
	return m
}

// without drops so many of the lowest bits.
func (m model) without(bits int) model {
	if bits <= 0 {
		return m
	}
	terms := zpoly.Zeros(len(m.terms))
	for k, c := range m.terms {
		terms[k].Rsh(c, uint(bits))
	}
	return model{terms, m.err>>min(bits, 62) + 1}.rounded()
}

// at returns the value at halves/2, to within 1.
func (m model) at(halves int64) *big.Int {
	if halves == 0 {
		return m.terms[0]
	}
	sum := new(big.Int)
	for _, c := range slices.Backward(m.terms) {
		sum.Add(sum.Rsh(sum, uint(2-halves)), c)
	}
	return sum
}

// least returns by how many bits the values at some points exceed the error.
func (m model) least(points ...int64) int {
	if m.terms == nil {
		return 0
	}
	least := math.MaxInt
	for _, halves := range points {
		least = min(least, m.at(halves).BitLen()-big.NewInt(m.err).BitLen())
	}
	return least
}

// half returns the model of the first half for 0, and of the second for 1.
func (m model) half(t *task.Task, side int64) model {
	n, terms := len(m.terms), zpoly.Zeros(len(m.terms))
	spare := n * int(side) // makes the shift exact
	for k, c := range m.terms {
		shift(terms[k], c, spare-k)
	}
	if side == 1 {
		for k := range terms {
			finish(t, terms, k)
			terms[k].Rsh(terms[k], uint(spare))
		}
	}
	return model{terms, m.err}.rounded()
}

// finish is step k of putting x+1 for x, after which term k has its final value.
func finish(t *task.Task, terms zpoly.Poly, k int) {
	t.Check()
	for j := len(terms) - 2; j >= k; j-- {
		terms[j].Add(terms[j], terms[j+1])
	}
}

// keepsSign reports that f stays further than err from 0 on [0,1]. For that, f less err must have coefficients of one sign
// in Bernstein's basis. Up to positive factors those come from reversing it and putting x+1 for x.
func keepsSign(t *task.Task, f zpoly.Poly, err int64) bool {
	n, sign, terms := len(f)-1, f[0].Sign(), zpoly.Zeros(len(f))
	for k, c := range f {
		terms[n-k].Set(c)
	}
	if terms[n].Sub(terms[n], big.NewInt(int64(sign)*err)); sign == 0 || terms[n].Sign() != sign {
		return false
	}
	for k := range n {
		if finish(t, terms, k); terms[k].Sign() != sign {
			return false
		}
	}
	return true
}
