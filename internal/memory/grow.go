package memory

import (
	"slices"
	"strings"
	"unsafe"
)

// ReserveFor is Reserve for n values of a type.
func ReserveFor[T any](n int) error {
	var value T
	return Reserve(Size(n) * Size(unsafe.Sizeof(value)))
}

// Grow returns s with room for n more entries, or a Refusal.
func Grow[S ~[]T, T any](s S, n int) (S, error) {
	if n <= cap(s)-len(s) {
		return s, nil
	}
	if err := ReserveFor[T](max(len(s)+n, cap(s)+cap(s)/4)); err != nil {
		return s, err
	}
	return slices.Grow(s, n), nil
}

// GrowText makes room in text for n more bytes, or returns a Refusal.
func GrowText(text *strings.Builder, n int) error {
	if n <= text.Cap()-text.Len() {
		return nil
	}
	size := max(text.Len()+n, text.Cap()+text.Cap()/2)
	if err := Reserve(Size(size)); err != nil {
		return err
	}
	old := text.String()
	text.Reset() // Grow would take more than twice the room
	text.Grow(size)
	text.WriteString(old)
	return nil
}

// AddText writes the parts to text, or none of them and returns a Refusal.
func AddText(text *strings.Builder, parts ...string) error {
	n := 0
	for _, part := range parts {
		n += len(part)
	}
	if err := GrowText(text, n); err != nil {
		return err
	}
	for _, part := range parts {
		text.WriteString(part)
	}
	return nil
}
