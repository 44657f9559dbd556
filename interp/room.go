package interp

import (
	"fmt"
	"slices"

	"diq/internal/memory"
)

// What allocates much in one step asks here first. A loop that allocates a little at
// a time only needs to call check: the watcher of the memory cancels it in time.

// reserve fails unless n more values of a type fit in the memory.
func reserve[T any](n int) {
	if err := memory.ReserveFor[T](n); err != nil {
		fail(err)
	}
}

// grown returns s with room for n more entries, within the limits on length and memory.
func grown[S ~[]T, T any](s S, n int) S {
	checkLength(len(s) + n)
	return must(memory.Grow(s, n))
}

// cloned is slices.Clone within the limit on memory.
func cloned[S ~[]T, T any](s S) S {
	reserve[T](len(s))
	return slices.Clone(s)
}

var errLength = fmt.Errorf("the size is past the limit of %d entries", MaxLength)

func checkLength(n int) {
	if n > MaxLength {
		fail(errLength)
	}
}

func checkText(n int) {
	if n > MaxText {
		failf("the text is longer than the limit of %d bytes", MaxText)
	}
}
