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
		if token.Unclosed {
			in.scanned = from + token.Offset
		}
		switch {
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

// unfinished reports whether another line is needed, given the rest of a paste. A
// paste is cut only where its file would start a statement, or could not go on.
// Holding a line back changes no meaning, so in doubt it is held back.
func (in *input) unfinished(rest string) bool {
	if rest != "" && in.scanned < in.Len() {
		return true
	}
	next, second := firstTokens(rest)
	if next.Text != "" && in.runsOn(next.Text) {
		return true
	}
	text := in.String()
	if _, err := lang.ParseInput(&lang.Source{Text: text}); err != nil {
		return incomplete(err)
	}
	switch {
	case next.Text == "", in.last == "":
		return false
	case next.Text == "else", next.Text == ";", next.Text == "example" && second.Text == "{":
		return true
	case slices.Contains(topics, in.last) && next.Kind == lang.SymbolToken && next.Text != "?":
		return true // the word is a name here, or starts a procedure's example
	}
	if _, err := lang.Parse(&lang.Source{Text: text}); err == nil {
		return false
	}
	// In a script, only the semicolon ends a statement.
	_, err := lang.ParseInput(&lang.Source{Text: text + "\n" + next.Text})
	return err == nil || incomplete(err)
}

// runsOn knows the common cases without parsing, which would make a long paste quadratic.
func (in *input) runsOn(next string) bool {
	joins := func(token string) bool { return slices.Contains([]string{",", "+", "-", "*", "/", "^"}, token) }
	return in.brackets > 0 || joins(in.last) || joins(next) && !slices.Contains([]string{"", ";", "}"}, in.last)
}

func incomplete(err error) bool {
	e, ok := errors.AsType[*lang.Error](err)
	return ok && e.Incomplete
}

// topics are the commands that end with their line.
var topics = []string{"help", "?", "example", "tutorial"}

// firstTokens skips the comments that are closed.
func firstTokens(text string) (first, second lang.Token) {
	for token := range lang.Scan(text) {
		switch {
		case token.Kind == lang.CommentToken && !token.Unclosed:
		case first.Text == "":
			first = token
		default:
			return first, token
		}
	}
	return first, second
}
