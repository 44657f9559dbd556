package stdlib

import (
	"strings"

	"diq/internal/memory"
)

// These end the call if what they would allocate does not fit in the memory.

// withRoom returns an empty slice with room for n entries.
func withRoom[T any](n int) []T { return grown([]T(nil), n) }

// cloned returns a copy of s.
func cloned[T any](s []T) []T { return append(withRoom[T](len(s)), s...) }

// grown returns s with room for n more entries.
func grown[T any](s []T, n int) []T { return must(memory.Grow(s, n)) }

// joined returns the parts one after another.
func joined(parts ...string) string {
	var text strings.Builder
	must(0, memory.AddText(&text, parts...))
	return text.String()
}
