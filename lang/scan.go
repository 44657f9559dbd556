package lang

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is the class of a token.
type Kind int

// The kinds of token.
const (
	endToken Kind = iota
	NameToken
	KeywordToken
	IntegerToken
	DecimalToken
	SuperscriptToken
	StringToken
	SymbolToken
	CommentToken
	InvalidToken
)

// Token is a word, number, string, symbol or comment as it is written.
type Token struct {
	Kind     Kind
	Offset   int
	Text     string
	Unclosed bool // a string or comment that runs to the end of the text
}

func (t Token) end() int { return t.Offset + len(t.Text) }

// Scan yields the tokens of any text, however wrong, comments included.
func Scan(text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		s := scanner{text: text}
		for t := s.any(); t.Kind != endToken && yield(t); t = s.any() {
		}
	}
}

var (
	keywords = []string{"if", "else", "while", "for", "proc", "return", "break", "continue",
		"and", "or", "not", "div", "mod", "quit", "exit"}
	// The other words are special only before a name, so they can be names too.
	commands = []string{"setring", "keepring", "kill", "export", "LIB", "type"}
	topics   = []string{"help", "example", "tutorial"}
	types    = []string{"int", "bigint", "number", "poly", "ideal", "vector", "module", "resolution", "matrix", "intvec", "bigintvec", "intmat",
		"string", "list", "ring", "qring", "map", "def", "link"}
	missingTypes = []string{"smatrix", "bigintmat",
		"package", "cring", "parameter"}
)

// Words returns the keywords, the commands and the names of the types.
func Words() []string { return slices.Concat(types, keywords, commands, topics) }

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	curlyQuotes  = "“”„‟″"
)

// symbol returns the usual spelling of an operator or a bracket, or "".
func symbol(text string) string {
	switch text {
	case "+", "-", "*", "/", "^", "(", ")", "[", "]", "{", "}", ",", ";", ":", "=", "<", ">", "`", "?",
		"==", "!=", "<=", ">=", "..", "++", "--", "::", "and", "or", "not", "div", "mod":
		return text
	case "−", "–", "—", "‐", "‑", "‒":
		return "-"
	case "·", "⋅", "×", "∗", "∙", "•":
		return "*"
	case "÷", "⁄", "∕":
		return "/"
	case "**", "ˆ":
		return "^"
	case "<>", "≠":
		return "!="
	case "≤":
		return "<="
	case "≥":
		return ">="
	case "&&", "&":
		return "and"
	case "||", "|":
		return "or"
	case "!":
		return "not"
	case "%":
		return "mod"
	}
	return ""
}

// scanner is a place in a text that starts at the offset base of its source.
// A copy looks ahead.
type scanner struct {
	text     string
	base, at int
}

// next returns the next token that is not a closed comment.
func (s *scanner) next() Token {
	for {
		if t := s.any(); t.Kind != CommentToken || t.Unclosed {
			return t
		}
	}
}

func (s scanner) peek() Token { return s.next() }

func (s *scanner) any() Token {
	s.at += span(s.text[s.at:], isSpace)
	rest := s.text[s.at:]
	t := Token{Offset: s.base + s.at}
	r, n := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
	case isDigit(r), r == '.' && span(rest[1:], isDigit) > 0:
		t.Kind, n = scanNumber(rest)
	case startsName(r):
		t.Kind, n = NameToken, span(rest, continuesName)
		if n > 1 && slices.Contains(keywords, rest[:n]) {
			t.Kind = KeywordToken
		}
	case strings.HasPrefix(rest, "//"), t.Offset == 0 && strings.HasPrefix(rest, "#!"):
		t.Kind, n = CommentToken, span(rest, func(r rune) bool { return r != '\n' })
	case strings.HasPrefix(rest, "/*"):
		t.Kind, n = CommentToken, strings.Index(rest[2:], "*/")+4
		if n < 4 {
			t.Unclosed, n = true, len(rest)
		}
	case r == '#':
		t.Kind = NameToken
	case r == '"', r >= utf8.RuneSelf && strings.ContainsRune(curlyQuotes, r):
		t.Kind = StringToken
		n, t.Unclosed = scanString(rest)
	case r >= utf8.RuneSelf && isSuperscript(r):
		t.Kind, n = SuperscriptToken, span(rest, isSuperscript)
	default:
		t.Kind, n = scanSymbol(rest, n)
	}
	t.Text = rest[:n]
	s.at += n
	return t
}

func scanNumber(text string) (Kind, int) {
	n := span(text, isDigit)
	if rest := text[n:]; strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		n += 1 + span(rest[1:], isDigit)
		for _, mark := range []string{"e", "e+", "e-"} {
			if exponent, ok := strings.CutPrefix(text[n:], mark); ok && span(exponent, isDigit) > 0 {
				return DecimalToken, n + len(mark) + span(exponent, isDigit)
			}
		}
		return DecimalToken, n
	}
	return IntegerToken, n
}

// scanString lets a curly quote close only a string that one opened.
func scanString(text string) (n int, unclosed bool) {
	first, start := utf8.DecodeRuneInString(text)
	escaped := false
	for i, r := range text[start:] {
		if !escaped && (r == '"' || first != '"' && strings.ContainsRune(curlyQuotes, r)) {
			return start + i + utf8.RuneLen(r), false
		}
		escaped = !escaped && r == '\\'
	}
	return len(text), true
}

func scanSymbol(text string, width int) (Kind, int) {
	if width == 1 && len(text) > 1 && symbol(text[:2]) != "" && !twoSigns(text) {
		return SymbolToken, 2
	}
	if symbol(text[:width]) != "" {
		return SymbolToken, width
	}
	return InvalidToken, width
}

// twoSigns tells x--y from i--.
func twoSigns(text string) bool {
	if text[:2] != "++" && text[:2] != "--" {
		return false
	}
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(text[2:], " \t"))
	return r == '(' || r == '-' || r == '+' || isDigit(r) || startsName(r)
}

// span returns the length of the longest prefix whose characters are all ok.
func span(text string, ok func(rune) bool) int {
	for i, r := range text {
		if !ok(r) {
			return i
		}
	}
	return len(text)
}

func isDigit(r rune) bool       { return '0' <= r && r <= '9' }
func isSuperscript(r rune) bool { return r == '⁻' || strings.ContainsRune(superscripts, r) }

// isSpace takes in the invisible characters that come with pasted text.
func isSpace(r rune) bool {
	return unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r)
}

func startsName(r rune) bool { return r == '_' || r == '@' || unicode.IsLetter(r) && r != 'ˆ' }

func continuesName(r rune) bool {
	return startsName(r) || isDigit(r) || r == '\'' ||
		r >= utf8.RuneSelf && ('₀' <= r && r <= '₉' || unicode.IsMark(r))
}
