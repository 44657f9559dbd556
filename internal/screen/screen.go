// Package screen is what the builtins know of the front end, and lays out text for a terminal.
package screen

import (
	"context"
	"iter"
	"strings"
	"unicode/utf8"
)

// Screen describes where the output goes. The zero value is a pipe.
type Screen struct {
	// Colour says that the output may hold colours.
	Colour bool
	// Highlight, if set, colours source text.
	Highlight func(code string) string
	// Prompt says that someone is typing at a prompt.
	Prompt bool
	// OnEnter is what an empty line at the prompt runs.
	OnEnter string
	// Result, if set, gets the results outside any procedure that can be typeset, in place of the output.
	Result func(text, latex string)
	// Picture, if set, gets each picture in place of the output.
	Picture func(text, svg string)
}

type key struct{}

// With returns a context that carries s.
func With(ctx context.Context, s *Screen) context.Context { return context.WithValue(ctx, key{}, s) }

// Of returns the screen that ctx carries, or else that of a pipe.
func Of(ctx context.Context) *Screen {
	if s, ok := ctx.Value(key{}).(*Screen); ok {
		return s
	}
	return new(Screen)
}

// Rows breaks a line into rows of at most width characters: at a space, after a
// comma or between terms, and inside a term only if it fills a row by itself.
// Each row after the first starts with indent.
func Rows(line string, width int, indent string) iter.Seq[string] {
	if len(indent) > width/2 {
		indent = indent[:width/2]
	}
	return func(yield func(string) bool) {
		for lead := ""; ; lead = indent {
			n := fitting(line, max(width-len(lead), 1))
			row := line[:n]
			if line = strings.TrimLeft(line[n:], " "); line != "" {
				row = strings.TrimRight(row, " ")
			}
			if !yield(lead+row) || line == "" {
				return
			}
		}
	}
}

// fitting returns the length in bytes of the first row.
func fitting(line string, width int) int {
	best, count, started := 0, 0, false
	for i, r := range line {
		if started && breaksAt(line, i) {
			best = i
		}
		if count++; count > width {
			if best > 0 && nextBreakFits(line[best:], width) {
				return best
			}
			return i
		}
		started = started || r != ' '
	}
	return len(line)
}

// nextBreakFits reports whether the first term of rest is short enough to be kept whole.
func nextBreakFits(rest string, width int) bool {
	for i := 1; i < len(rest) && !breaksAt(rest, i); i++ {
		if i > width {
			return false
		}
	}
	return true
}

func breaksAt(line string, i int) bool {
	before := line[i-1]
	switch line[i] {
	case ' ':
		return true
	case '+', '-':
		return !strings.ContainsRune("=([{<^*", rune(before)) && !hyphen(line, i)
	}
	return before == ',' && !inIndex(line[i:])
}

// hyphen tells the dash of zero-dimensional from that of x-y.
func hyphen(line string, i int) bool {
	letters := func(s string) bool { return strings.Trim(s, "abcdefghijklmnopqrstuvwxyz") == "" }
	return line[i] == '-' && i+4 <= len(line) && letters(line[i+1:i+4])
}

// inIndex reports whether rest starts inside the indices of a name such as x(1,2).
func inIndex(rest string) bool {
	head := rest[:min(len(rest), 8)]
	after := strings.TrimLeft(head, "0123456789,")
	return after != head && after != "" && (after[0] == ')' || after[0] == ']')
}

// Fill sets a paragraph in rows that fit 80 columns, each with the same indent.
func Fill(text, indent string) string {
	var rows []string
	row := ""
	for word := range strings.FieldsSeq(text) {
		if row != "" && utf8.RuneCountInString(row+word) >= 78 {
			rows, row = append(rows, row), ""
		}
		if row == "" {
			row = indent + word
		} else {
			row += " " + word
		}
	}
	return strings.Join(append(rows, row), "\n")
}

// Abridge cuts text between terms to about width characters.
func Abridge(text string, width int) string {
	text, _, cut := strings.Cut(text, "\n")
	if n := fitting(text, width); n < len(text) || cut {
		return strings.TrimRight(text[:n], " ") + " ..."
	}
	return text
}
