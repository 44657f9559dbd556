package interp

import (
	"errors"
	"slices"
	"strings"

	"diq/internal/memory"
	"diq/lang"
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

// addText writes the parts within the limit on memory.
func addText(text *strings.Builder, parts ...string) { must(0, memory.AddText(text, parts...)) }

// textBuilder makes a string within the limits on text and memory.
type textBuilder struct{ text strings.Builder }

func (b *textBuilder) grow(n int) {
	checkText(b.text.Len() + n)
	if err := memory.GrowText(&b.text, n); err != nil {
		fail(err)
	}
}

func (b *textBuilder) add(parts ...string) {
	addText(&b.text, parts...)
	checkText(b.text.Len())
}

// separate adds between, unless the text is empty.
func (b *textBuilder) separate(between string) {
	if b.text.Len() > 0 {
		b.add(between)
	}
}

func (b *textBuilder) String() string { return b.text.String() }

// joined returns the parts one after another.
func joined(parts ...string) string {
	var b textBuilder
	b.add(parts...)
	return b.String()
}

// advised adds the hint to the diagnostic of a refused allocation.
func advised(err error) error {
	e, placed := err.(*lang.Error)
	if _, refused := errors.AsType[memory.Refusal](err); placed && refused {
		e.Hint = memory.Hint()
	}
	return err
}
