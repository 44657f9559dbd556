package interp

import (
	"strings"

	"diq/internal/memory"
)

// textBuilder makes a string within the limits on text and memory.
type textBuilder struct{ text strings.Builder }

func (b *textBuilder) grow(n int) {
	checkText(b.text.Len() + n)
	if err := memory.GrowText(&b.text, n); err != nil {
		fail(err)
	}
}

func (b *textBuilder) add(parts ...string) {
	must(0, memory.AddText(&b.text, parts...))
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

// addAll takes the room for all entries at once, and some for what follows, to spare a copy.
func (b *textBuilder) addAll(entries []string, between string) {
	const closer = 64
	b.grow(joinedLength(entries, between) + closer)
	for i, entry := range entries {
		if i > 0 {
			b.text.WriteString(between)
		}
		b.text.WriteString(entry)
	}
}

func spaced(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	var out textBuilder
	out.addAll(parts, " ")
	return out.String()
}

func enclosed(open string, entries []string, closer string) string {
	var out textBuilder
	out.add(open)
	out.addAll(entries, ", ")
	out.add(closer)
	return out.String()
}

func separated[T any](items []T, text func(T) string, between string) string {
	var out textBuilder
	for i, item := range items {
		if i > 0 {
			out.add(between)
		}
		out.add(text(item))
	}
	return out.String()
}

// join leaves out empty parts, as Singular does.
func join[T any](items []T, text func(T) string) string {
	var out textBuilder
	for _, item := range items {
		if part := text(item); part != "" {
			out.separate(",")
			out.add(part)
		}
	}
	return out.String()
}

func each[T any](items []T, text func(T) string) []string {
	texts := grown([]string(nil), len(items))
	for _, item := range items {
		texts = append(texts, text(item))
	}
	return texts
}

// joinedLength returns the length of the joined entries.
func joinedLength(entries []string, between string) int {
	n := max(len(entries)-1, 0) * len(between)
	for _, entry := range entries {
		n += len(entry)
	}
	return n
}
