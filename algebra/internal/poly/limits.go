package poly

import (
	"fmt"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// CheckDegree fails if a monomial cannot have total degree d.
func CheckDegree(d int64) {
	if d > monomial.MaxDegree {
		task.Fail(monomial.ErrDegree)
	}
}

// MaxBits bounds the size of the numbers that products and powers make.
const MaxBits = 1 << 24

// ErrTooLarge is the failure of an operation that would pass MaxBits.
var ErrTooLarge = fmt.Errorf("the number is too large: the limit is %d bits, about five million digits", MaxBits)

// CheckBits fails if a number cannot have that many.
func CheckBits(bits int) {
	if bits > MaxBits+1 {
		task.Fail(ErrTooLarge)
	}
}
