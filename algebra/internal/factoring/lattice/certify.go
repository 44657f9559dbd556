package lattice

import (
	"math"
	"math/big"

	"diq/algebra/internal/task"
)

// scaleBits is the precision to which the rows are made orthogonal.
const scaleBits = 48

// certify reports whether it can prove that each Gram-Schmidt vector from the
// row keep on has a squared length above bound. A vector that involves one of
// those rows is then longer than that too.
//
// Adding earlier rows to a row leaves its Gram-Schmidt vector alone, so the
// approximate triangle l can be used to make the d rows nearly orthogonal. If
// all their cosines are at most 1/(16d), the matrix of cosines has no eigenvalue
// below 15/16 (Gershgorin), and each Gram-Schmidt vector has at least 15/16 of
// its row's squared length.
func (b Basis) certify(t *task.Task, l [][]float64, keep int, bound int64) bool {
	least := new(big.Int).Lsh(big.NewInt(bound), 2*scaleBits+4)
	least.Quo(least, big.NewInt(15))
	rows, lengths := make([][]big.Int, len(b)), make([]big.Int, len(b))
	inverseCosine, limit := big.NewInt(int64(16*len(b))), new(big.Int)
	for i := range b {
		t.Check()
		if rows[i] = b.straighten(l, i); rows[i] == nil {
			return false
		}
		square := exactDot(rows[i], rows[i])
		if square.Sign() == 0 || i >= keep && square.Cmp(least) <= 0 {
			return false
		}
		lengths[i].Sqrt(square)
		for j := range i {
			product := exactDot(rows[i], rows[j])
			if product.Mul(product, inverseCosine).CmpAbs(limit.Mul(&lengths[i], &lengths[j])) > 0 {
				return false
			}
		}
	}
	return true
}

// straighten returns 2^scaleBits times row i plus the integer combination of
// earlier rows that l says makes it orthogonal to them, or nil if l is no use.
func (b Basis) straighten(l [][]float64, i int) []big.Int {
	row, rest := make([]big.Int, len(b[i])), make([]float64, i+1)
	var weight, term big.Int
	for j := i; j >= 0; j-- {
		c := float64(1 << scaleBits)
		if j < i {
			c = math.Round(rest[j] / l[j][j])
		}
		if math.IsNaN(c) || math.IsInf(c, 0) {
			return nil
		}
		subtract(rest, l[j][:j], c)
		big.NewFloat(c).Int(&weight)
		for k, x := range b[j] {
			if x != 0 {
				row[k].Add(&row[k], term.Mul(&weight, big.NewInt(x)))
			}
		}
	}
	return row
}

func exactDot(a, b []big.Int) *big.Int {
	var sum, term big.Int
	for i := range a {
		sum.Add(&sum, term.Mul(&a[i], &b[i]))
	}
	return &sum
}
