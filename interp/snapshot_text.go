package interp

import (
	"strings"

	"diq/internal/memory"
)

// These end the statement if their text does not fit in the memory.

func each[T any](items []T, text func(T) string) []string {
	texts := must(memory.Grow([]string(nil), len(items)))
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

func addJoined(text *strings.Builder, entries []string, between string) {
	const closer = 64 // room for what follows, to spare a copy
	must(0, memory.GrowText(text, joinedLength(entries, between)+closer))
	for i, entry := range entries {
		if i > 0 {
			text.WriteString(between)
		}
		text.WriteString(entry)
	}
}

func enclosed(open string, entries []string, closer string) string {
	var text strings.Builder
	addText(&text, open)
	addJoined(&text, entries, ", ")
	addText(&text, closer)
	return text.String()
}

// savedCall returns a call of the builtin that has the name of a type.
func savedCall(t Type, args ...string) string { return enclosed(string(t)+"(", args, ")") }
