package session

import (
	"errors"
	"slices"
	"strings"

	"diq/lang"
)

// Input gathers lines until they are whole statements.
type Input struct {
	strings.Builder
	scanned  int    // the start of an open string or comment, or else the length
	brackets int    // that are open
	last     string // token
}

// Add takes a line.
func (in *Input) Add(line string) {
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

// Unfinished reports whether another line is needed, given the rest of a paste. A
// paste is cut only where its file would start a statement, or could not go on.
// Holding a line back changes no meaning, so in doubt it is held back.
func (in *Input) Unfinished(rest string) bool {
	if rest != "" && in.scanned < in.Len() {
		return true
	}
	next, second := firstTokens(rest)
	if next.Text != "" && in.runsOn(next.Text) {
		return true
	}
	text := in.String()
	if state := StateOf(text); state != Complete {
		return state == Incomplete
	}
	switch {
	case next.Text == "", in.last == "":
		return false
	case next.Text == "else", next.Text == ";", next.Text == "example" && second.Text == "{":
		return true
	case slices.Contains(Topics, in.last) && next.Kind == lang.SymbolToken && next.Text != "?":
		return true // the word is a name here, or starts a procedure's example
	}
	if _, err := lang.Parse(&lang.Source{Text: text}); err == nil {
		return false
	}
	// In a script, only the semicolon ends a statement.
	return StateOf(text+"\n"+next.Text) != Wrong
}

// runsOn knows the common cases without parsing, which would make a long paste quadratic.
func (in *Input) runsOn(next string) bool {
	joins := func(token string) bool { return slices.Contains([]string{",", "+", "-", "*", "/", "^"}, token) }
	return in.brackets > 0 || joins(in.last) || joins(next) && !slices.Contains([]string{"", ";", "}"}, in.last)
}

// State says whether a text can run.
type State string

// The states.
const (
	Complete   State = "complete"
	Incomplete State = "incomplete" // more lines may complete it
	Wrong      State = "invalid"
)

// StateOf takes the last semicolon for optional.
func StateOf(text string) State {
	_, err := lang.ParseInput(&lang.Source{Text: text})
	if err == nil {
		return Complete
	}
	if e, ok := errors.AsType[*lang.Error](err); ok && e.Incomplete {
		return Incomplete
	}
	return Wrong
}

// Topics are the commands that end with their line.
var Topics = []string{"help", "?", "example", "tutorial"}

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
