package zpoly

import (
	"encoding/binary"
	"errors"
	"math/big"
	"math/bits"

	"diq/algebra/internal/factoring/lattice"
	"diq/algebra/internal/task"
)

// errPrecision is the failure when rounding errors stop the reduction, which takes
// over 250 local factors.
var errPrecision = errors.New("the polynomial has too many factors modulo each prime: the lattice that recombines them is too large to reduce")

// knapsack is van Hoeij's lattice. For each divisor of f it holds a short vector,
// which starts with weight at the divisor's local factors and 0 at the others.
// Each further column holds a sum of traces less a multiple of the modulus. Their
// digits are fed in a few at a time, so that the entries stay machine words.
type knapsack struct {
	t      *task.Task
	locals int
	weight int64
	bound  int64 // on the squared length of a divisor's vector
	basis  lattice.Basis
}

func newKnapsack(t *task.Task, locals int) *knapsack {
	k := &knapsack{t: t, locals: locals, weight: int64(locals/4 + 1)}
	k.bound = k.weight * k.weight * int64(locals)
	for i := range locals {
		k.basis = append(k.basis, make([]int64, locals))
		k.basis[i][i] = k.weight
	}
	return k
}

// feed narrows the lattice by a column of traces, as traces.next gives them.
func (k *knapsack) feed(fractions []*big.Int, precision int) {
	const stride, room = 20, 58
	// A column with few digits would add more to the dimension than it tells.
	if precision < len(k.basis)/2 || !k.violated(fractions, precision) {
		return
	}
	k.addColumn()
	last := len(k.basis[0]) - 1
	digits := make([]int64, k.locals)
	for fed := 0; fed < precision; {
		step := min(stride, precision-fed, room-k.basis.Bits()-bits.Len(uint(k.locals)))
		if step <= 0 {
			task.Fail(errPrecision)
		}
		for i, x := range fractions {
			digit := rounded(x, precision-fed-step)
			if fed > 0 { // else the column is still 0
				known := rounded(x, precision-fed)
				digit.Sub(digit, known.Lsh(known, uint(step)))
			}
			digits[i] = digit.Int64()
		}
		for _, row := range k.basis {
			row[last] <<= step
			for i, digit := range digits {
				row[last] += row[i] / k.weight * digit
			}
		}
		fed += step
		rows := len(k.basis)
		if k.basis = k.basis.Narrow(k.t, k.bound); len(k.basis) < rows && !k.violated(fractions, precision) {
			return
		}
	}
}

// addColumn adds a column of zeros, and the row for its modulus.
func (k *knapsack) addColumn() {
	for i, row := range k.basis {
		k.basis[i] = append(row, 0)
	}
	modulus := make([]int64, len(k.basis[0]))
	modulus[len(modulus)-1] = 1
	k.basis = append(lattice.Basis{modulus}, k.basis...)
	// A fraction is rounded by at most 1/2 at full precision, and in two
	// steps by at most 3/4 at a lower one.
	entry := int64(3*k.locals/4 + 2)
	k.bound += entry * entry
}

// violated reports whether some row is so far from a divisor's, by these traces,
// that feeding them would pay.
func (k *knapsack) violated(fractions []*big.Int, precision int) bool {
	var sum, term big.Int
	for _, row := range k.basis {
		k.t.Check()
		sum.SetInt64(0)
		for i, x := range fractions {
			sum.Add(&sum, term.Mul(x, big.NewInt(row[i]/k.weight)))
		}
		nearest := rounded(&sum, precision)
		if sum.Sub(&sum, nearest.Lsh(nearest, uint(precision))).BitLen() > bits.Len64(uint64(k.bound))/2+8 {
			return true
		}
	}
	return false
}

// classes groups the local factors that no vector of the lattice tells apart.
// Each divisor of f is a product of whole classes.
func (k *knapsack) classes() (classes [][]int) {
	index := map[string]int{}
	for i := range k.locals {
		var column []byte
		for _, row := range k.basis {
			column = binary.AppendVarint(column, row[i])
		}
		c, seen := index[string(column)]
		if !seen {
			c, classes = len(classes), append(classes, nil)
			index[string(column)] = c
		}
		classes[c] = append(classes[c], i)
	}
	return classes
}
