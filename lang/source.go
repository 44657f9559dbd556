// Package lang turns the text of a diq script into a syntax tree with positions.
// It knows no algebra.
//
// Decode reads a file as people save it, Scan splits text into tokens, and Parse
// applies the grammar, which is written on the statement types in syntax.go.
package lang

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// Source is a script's text with the name that messages call it by.
type Source struct {
	Name string
	Text string
}

// Decode returns the text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252
// (which includes Latin-1), without a byte-order mark and with \n for each line end.
func Decode(data []byte) string {
	if e := detect(data); e != nil {
		// These decoders replace what they cannot read, and do not fail.
		data, _ = e.NewDecoder().Bytes(data)
	}
	text := strings.TrimRight(strings.TrimPrefix(mended(data), "\ufeff"), "\x1a\x00")
	for _, end := range []string{"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return norm.NFC.String(text)
}

// detect returns nil for UTF-8. Without a mark, UTF-16 shows by the zero bytes
// of its ASCII characters.
func detect(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int
	head := data[:min(len(data), 256)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/4+zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/4+zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case starts("\xef\xbb\xbf"), mostlyUTF8(data):
		return nil
	}
	return charmap.Windows1252
}

// mostlyUTF8 reports whether the stray bytes are no more than the well-formed
// characters beyond ASCII, which another encoding hardly ever makes by chance.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0 || utf8.Valid(data)
}

// mended reads each stray byte in UTF-8 as Windows-1252.
func mended(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for len(data) > 0 {
		r, width := utf8.DecodeRune(data)
		if r == utf8.RuneError && width == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[width:]
	}
	return text.String()
}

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
