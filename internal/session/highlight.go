package session

import (
	"iter"
	"slices"

	"diq/lang"
)

// Class is the way in which a token is highlighted.
type Class string

// The classes.
const (
	Comment Class = "comment"
	String  Class = "string"
	Number  Class = "number"
	Invalid Class = "invalid"
	Word    Class = "word"
	Builtin Class = "builtin"
)

// Highlights yields the tokens of text that stand out.
func (s *Session) Highlights(text string) iter.Seq2[lang.Token, Class] {
	return func(yield func(lang.Token, Class) bool) {
		words := lang.Words()
		for token := range lang.Scan(text) {
			if class := s.classOf(token, words); class != "" && !yield(token, class) {
				return
			}
		}
	}
}

func (s *Session) classOf(token lang.Token, words []string) Class {
	switch token.Kind {
	case lang.CommentToken:
		return Comment
	case lang.StringToken:
		return String
	case lang.IntegerToken, lang.DecimalToken, lang.SuperscriptToken:
		return Number
	case lang.InvalidToken:
		return Invalid
	case lang.NameToken, lang.KeywordToken:
		if slices.Contains(words, token.Text) {
			return Word
		}
		if s.Interp.Library.Lookup(token.Text) != nil && s.Interp.Lookup(token.Text) == nil {
			return Builtin
		}
	}
	return ""
}
