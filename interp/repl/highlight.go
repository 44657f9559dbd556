package repl

import (
	"slices"
	"strings"

	"github.com/fatih/color"

	"diq/lang"
)

// The colours are the terminal's own, so that they suit a light or a dark background.
const (
	errorColour   = color.FgRed
	noteColour    = color.Faint
	wordColour    = color.FgMagenta
	builtinColour = color.FgCyan
	stringColour  = color.FgGreen
	numberColour  = color.FgYellow
)

// paint leaves it to its caller to ask whether the stream takes colours.
func paint(attribute color.Attribute, text string) string {
	c := color.New(attribute)
	c.EnableColor()
	return c.Sprint(text)
}

// highlight colours a line, which may continue a string or comment of the text before it.
func (s *Session) highlight(before, line string) string {
	var out strings.Builder
	text, words := before+line, lang.Words()
	done := len(before)
	for token := range lang.Scan(text) {
		from, to := max(token.Offset, done), token.Offset+len(token.Text)
		if to <= done {
			continue
		}
		if attribute := s.colourOf(token, words); attribute != color.Reset {
			out.WriteString(text[done:from] + paint(attribute, text[from:to]))
			done = to
		}
	}
	return out.String() + text[done:]
}

func (s *Session) colourOf(token lang.Token, words []string) color.Attribute {
	switch token.Kind {
	case lang.CommentToken:
		return noteColour
	case lang.StringToken:
		return stringColour
	case lang.IntegerToken, lang.DecimalToken, lang.SuperscriptToken:
		return numberColour
	case lang.InvalidToken:
		return errorColour
	case lang.NameToken, lang.KeywordToken:
		if slices.Contains(words, token.Text) {
			return wordColour
		}
		if s.in.Library.Lookup(token.Text) != nil && s.in.Lookup(token.Text) == nil {
			return builtinColour
		}
	}
	return color.Reset
}
