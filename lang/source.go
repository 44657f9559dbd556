// Package lang turns the text of a diq script into a syntax tree with positions.
// It knows no algebra.
//
// Decode reads a file as people save it, Scan splits text into tokens, and Parse
// applies the grammar, which is written on the statement types in syntax.go.
// Statements is Parse for a script that is about to run, however large.
package lang

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"diq/internal/textfile"
)

// Source is a script's text with the name that messages call it by.
type Source struct {
	Name string
	Text string
}

// Decode returns the text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252
// (which includes Latin-1), without a byte-order mark and with \n for each line end.
func Decode(data []byte) string { return textfile.Decode(string(data)) }

// Position returns the line and the column of a byte offset, counted from 1.
func (s *Source) Position(offset int) (line, column int) {
	before := s.Text[:offset]
	start := strings.LastIndexByte(before, '\n') + 1
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[start:]) + 1
}

// Error is a diagnostic about a place in a script.
type Error struct {
	Source  *Source
	Offset  int
	Message string
	Hint    string   // how to mend it, if that is known; it may have several lines
	Chain   []string // the procedures and files that led here, innermost first

	// Incomplete says that the text ended too early, so more input may mend it.
	Incomplete bool
	// Cause is the Go error behind the message, if there is one.
	Cause error
}

// Error returns the first line of the report.
func (e *Error) Error() string {
	line, column := e.Source.Position(e.Offset)
	return fmt.Sprintf("%s:%d:%d: %s", e.Source.Name, line, column, e.Message)
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Report returns the whole diagnostic: the message, the source line with a caret
// under it, the hint and the chain. It ends in a newline.
func (e *Error) Report() string {
	line, _ := e.Source.Position(e.Offset)
	before, after := e.Source.excerpt(e.Offset)
	number := fmt.Sprint(line)
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n%s | %s%s\n", e.Error(), number, before, after)
	fmt.Fprintf(&b, "%*s | %*s^\n", len(number), "", utf8.RuneCountInString(before), "")
	if e.Hint != "" {
		fmt.Fprintf(&b, "hint: %s\n", e.Hint)
	}
	for _, link := range e.Chain {
		fmt.Fprintf(&b, "  %s\n", link)
	}
	return b.String()
}

// excerpt returns the line on either side of offset, cut short and safe to print.
func (s *Source) excerpt(offset int) (before, after string) {
	const reach = 100 // bytes
	before = s.Text[strings.LastIndexByte(s.Text[:offset], '\n')+1 : offset]
	after, _, _ = strings.Cut(s.Text[offset:], "\n")
	if len(before) > reach {
		before = "..." + strings.ToValidUTF8(before[len(before)-reach/2:], "")
	}
	if len(after) > reach {
		after = strings.ToValidUTF8(after[:reach/2], "") + "..."
	}
	printable := func(r rune) rune {
		if r < ' ' || r >= 0x7f && r < 0xa0 {
			return ' '
		}
		return r
	}
	return strings.Map(printable, before), strings.Map(printable, after)
}
