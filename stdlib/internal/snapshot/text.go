package snapshot

import (
	"strings"

	"diq/internal/memory"
	"diq/interp"
)

// These end the statement if their text does not fit in the memory.

func add(text *strings.Builder, parts ...string) { interp.Must(0, memory.AddText(text, parts...)) }

func each[T any](items []T, text func(T) string) []string {
	texts := interp.Must(memory.Grow([]string(nil), len(items)))
	for _, item := range items {
		texts = append(texts, text(item))
	}
	return texts
}

// length returns that of the joined entries.
func length(entries []string, between string) int {
	n := max(len(entries)-1, 0) * len(between)
	for _, entry := range entries {
		n += len(entry)
	}
	return n
}

func addJoined(text *strings.Builder, entries []string, between string) {
	const closer = 64 // room for what follows, to spare a copy
	interp.Must(0, memory.GrowText(text, length(entries, between)+closer))
	for i, entry := range entries {
		if i > 0 {
			text.WriteString(between)
		}
		text.WriteString(entry)
	}
}

func enclosed(open string, entries []string, closer string) string {
	var text strings.Builder
	add(&text, open)
	addJoined(&text, entries, ", ")
	add(&text, closer)
	return text.String()
}

// Quoted returns the literal of a string.
func Quoted(s string) string {
	var text strings.Builder
	interp.Must(0, memory.GrowText(&text, len(s)+strings.Count(s, `\`)+strings.Count(s, `"`)+2))
	text.WriteByte('"')
	for i := range len(s) {
		if s[i] == '\\' || s[i] == '"' {
			text.WriteByte('\\')
		}
		text.WriteByte(s[i])
	}
	text.WriteByte('"')
	return text.String()
}
