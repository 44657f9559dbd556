package interp

import (
	"errors"
	"math"
	"math/big"
	"strconv"

	"diq/algebra"
)

var errZero = errors.New("division by zero")

// small returns n as a machine integer, or fails.
func small(n *big.Int) int {
	if !n.IsInt64() || n.Int64() > math.MaxInt/2 || n.Int64() < math.MinInt/2 {
		failf("this integer is too large here: the limit is %d", math.MaxInt/2)
	}
	return int(n.Int64())
}

func checkBits(bits int) {
	if bits > algebra.MaxBits {
		fail(algebra.ErrTooLarge)
	}
}

// patiently returns work's result. math/big cannot be interrupted, so work on
// numbers of that many bits runs aside, and is abandoned on cancellation.
func patiently[T any](in *Interpreter, bits int, work func() T) T {
	const quick = 1 << 16
	if bits < quick {
		return work()
	}
	result := make(chan T, 1)
	go func() { result <- work() }()
	for {
		select {
		case v := <-result:
			return v
		case <-in.done:
			in.check()
		}
	}
}

// integer reads a literal. As in Singular, one past 32 bits is a bigint.
func (in *Interpreter) integer(digits string) Int {
	if n, err := strconv.ParseInt(digits, 10, 32); err == nil {
		return IntOf(int(n))
	}
	bits := int(float64(len(digits)) * math.Log2(10))
	checkBits(bits)
	return Int{patiently(in, bits, func() *big.Int { return readDigits(digits) }), true}
}

// readDigits works by halves, since SetString is quadratic.
func readDigits(digits string) *big.Int {
	if len(digits) < 2000 {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	half := len(digits) / 2
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(digits)-half)), nil)
	return n.Add(n.Mul(n, readDigits(digits[:half])), readDigits(digits[half:]))
}
