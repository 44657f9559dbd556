package repl

import (
	"errors"
	"slices"
	"strings"

	"diq/lang"
)

// unfinished reports whether text needs another line, given the pasted lines that wait.
func unfinished(text string, waiting []string) bool {
	next := nextCode(waiting)
	last := lastToken(text)
	if next != "" && (last == "," || last == "+" || last == "-") && !isTopic(text) {
		return true // without parsing, which would make a long pasted ideal quadratic
	}
	if _, err := lang.ParseInput(&lang.Source{Text: text}); err != nil {
		return incomplete(err)
	}
	first := firstToken(next)
	switch {
	case next == "", last == "", isTopic(text):
		return false
	case last == ";":
		return first == "else"
	case last == "}":
		return first == "else" || first == "example" && strings.HasPrefix(strings.TrimSpace(next[strings.Index(next, first)+len(first):])+"{", "{")
	}
	// In a script, only the semicolon ends a statement.
	_, err := lang.ParseInput(&lang.Source{Text: text + "\n" + next})
	return err == nil || incomplete(err)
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

func lastToken(text string) (last string) {
	for token := range lang.Scan(text) {
		if token.Kind != lang.CommentToken {
			last = token.Text
		}
	}
	return last
}
