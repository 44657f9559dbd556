package session

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"diq/internal/bridge"
	"diq/internal/screen"
	"diq/interp"
	"diq/lang"
)

var byType = bridge.Offered[*interp.Interpreter, interp.Value]()

// Help describes the name at an offset of text, or else the call that is open there. It returns ""
// if there is nothing to say. It leaves the session alone, so an evaluation may be paused meanwhile.
func (s *Session) Help(text string, offset int) string {
	for _, name := range namesAround(text, offset) {
		if page := s.describe(name); page != "" {
			return page
		}
	}
	return ""
}

// namesAround returns the name that touches an offset, and those of the calls around it from the inside out.
func namesAround(text string, offset int) (names []string) {
	var last, touched string
	for token := range lang.Scan(text) {
		named := token.Kind == lang.NameToken || token.Kind == lang.KeywordToken
		if named && token.Offset <= offset && offset <= token.Offset+len(token.Text) {
			touched = token.Text
		}
		if token.Offset >= offset {
			break
		}
		switch {
		case token.Text == "(":
			names = append(names, last)
		case token.Text == ")" && len(names) > 0:
			names = names[:len(names)-1]
		}
		if last = ""; named {
			last = token.Text
		}
	}
	names = append(names, touched)
	slices.Reverse(names)
	return names
}

// describe gives the start of a value, and otherwise what the builtin help prints.
func (s *Session) describe(name string) string {
	var page strings.Builder
	library, definition := s.Interp.Library, ""
	apart := interp.New(library, &page, io.Discard)
	switch v := s.Interp.Lookup(name).(type) {
	case nil:
		if library.Lookup(name) == nil && library.Missing(name) == "" && !slices.Contains(lang.Words(), name) {
			return ""
		}
	case interp.Proc:
		name, definition = v.Syntax.Name, v.Text()
	default:
		var start string
		_ = byType.Try(context.Background(), apart, func() { start = byType.Preview(apart, v) }) // the type alone will do
		return strings.TrimSpace(fmt.Sprintf("%s %s\n\n%s", v.Type(), name, screen.Abridge(start, 400)))
	}
	if apart.RunText(context.Background(), "<help>", definition+"\nhelp "+name) != nil {
		return ""
	}
	return strings.TrimRight(page.String(), "\n")
}
