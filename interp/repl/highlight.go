package repl

import (
	"strings"

	"github.com/fatih/color"

	"diq/internal/session"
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
	text, done := before+line, len(before)
	for token, class := range s.shared.Highlights(text) {
		if from, to := max(token.Offset, done), token.Offset+len(token.Text); to > done {
			out.WriteString(text[done:from] + paint(colourOf(class), text[from:to]))
			done = to
		}
	}
	return out.String() + text[done:]
}

func colourOf(class session.Class) color.Attribute {
	switch class {
	case session.Comment:
		return noteColour
	case session.String:
		return stringColour
	case session.Number:
		return numberColour
	case session.Word:
		return wordColour
	case session.Builtin:
		return builtinColour
	}
	return errorColour
}
