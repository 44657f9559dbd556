package repl

import (
	"errors"
	"slices"
	"strings"

	"diq/lang"
)

// input gathers lines until they are whole statements.
type input struct {
	strings.Builder
	scanned  int    // the start of an open string or comment, or else the length
	brackets int    // that are open
	last     string // token
}

func (in *input) add(line string) {
	in.WriteString(line)
	from := in.scanned
	in.scanned = in.Len()
	for token := range lang.Scan(in.String()[from:]) {
		switch {
		case token.Unclosed:
			in.scanned = from + token.Offset
		case token.Kind == lang.CommentToken:
			continue
		case slices.Contains([]string{"(", "[", "{"}, token.Text):
			in.brackets++
		case slices.Contains([]string{")", "]", "}"}, token.Text):
			in.brackets--
		}
		in.last = token.Text
	}
}

// unfinished reports whether another line is needed, given the pasted lines that wait.
func (in *input) unfinished(waiting []string) bool {
	text, next := in.String(), nextCode(waiting)
	if isTopic(text) {
		next = ""
	}
	if next != "" && in.runsOn(firstToken(next)) {
		return true
	}
	if _, err := lang.ParseInput(&lang.Source{Text: text}); err != nil {
		return incomplete(err)
	}
	switch first := firstToken(next); {
	case next == "", in.last == "":
		return false
	case in.last == "}" && first == "example":
		_, rest, _ := strings.Cut(next, first)
		return firstToken(rest+"\n{") == "{"
	case in.last == "}", in.last == ";":
		return first == "else"
	}
	// In a script, only the semicolon ends a statement.
	_, err := lang.ParseInput(&lang.Source{Text: text + "\n" + next})
	return err == nil || incomplete(err)
}

// runsOn knows the common cases without parsing, which would make a long paste quadratic.
func (in *input) runsOn(next string) bool {
	joins := func(token string) bool { return token == "," || token == "+" || token == "-" }
	return in.brackets > 0 || joins(in.last) || joins(next) && !slices.Contains([]string{"", ";", "}"}, in.last)
}

func incomplete(err error) bool {
	e, ok := errors.AsType[*lang.Error](err)
	return ok && e.Incomplete
}

// isTopic reports whether text is one of the commands that end with their line.
func isTopic(text string) bool {
	return slices.Contains([]string{"help", "?", "example", "tutorial"}, firstToken(text))
}

// nextCode returns the first line that is neither blank nor a comment.
func nextCode(lines []string) string {
	for _, line := range lines {
		if firstToken(line) != "" {
			return line
		}
	}
	return ""
}

func firstToken(text string) string {
	for token := range lang.Scan(text) {
		if token.Kind != lang.CommentToken {
			return token.Text
		}
	}
	return ""
}
