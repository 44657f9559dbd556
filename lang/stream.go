package lang

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"diq/internal/pause"
)

// MaxNesting is how deep brackets, blocks and signs may nest. Parsing recurses
// on the Go stack, whose overflow cannot be recovered.
const MaxNesting = 5000

// The kinds of token that depend on their neighbours, known only to the grammar.
const (
	typeToken    = InvalidToken + 1 + iota // a type before a name
	commandToken                           // kill, LIB and so on before their arguments
	topicToken                             // help and so on before a lineToken
	lineToken                              // the rest of the line
	runToken                               // a stretch of arithmetic, such as +3*x^2-y
	longToken                              // a long expression
	listToken                              // a long list of expressions
)

// stream feeds tokens to participle, which stores them all. A runToken keeps each
// term of a polynomial from becoming ten stored tokens.
type stream struct {
	scanner
	ctx      context.Context
	done     <-chan struct{}
	last     Token   // the token handed over last
	queue    []Token // to hand over before scanning on
	depth    int     // of brackets
	head     int     // the depth inside the brackets of an if or a loop, while they are open
	headEnd  int     // where they closed last
	declared string  // the type that the statement declares
	runaway  *Token  // the first string that seems to have swallowed code
	lenient  bool    // supply a last semicolon
	finished bool
	compound bool // some token may open a compound statement

	long   int  // see longText; with 0, nothing is folded
	handed int  // the bytes of this batch, less its long expressions
	paused bool // the batch has ended, and the text has not
}

func newStream(ctx context.Context, source *Source, lenient bool) *stream {
	return &stream{scanner: scanner{text: source.Text}, ctx: ctx, done: ctx.Done(), lenient: lenient}
}

// check ends the parse at an offset if it is cancelled.
func (s *stream) check(offset int) {
	pause.Point()
	select {
	case <-s.done:
		cause := context.Cause(s.ctx)
		panic(&Error{Offset: offset, Message: cause.Error(), Cause: cause})
	default:
	}
}

// Next implements lexer.Lexer.
func (s *stream) Next() (lexer.Token, error) {
	s.check(s.last.Offset)
	if len(s.queue) > 0 {
		s.last, s.queue = s.queue[0], s.queue[1:]
	} else if s.paused = s.endsBatch(); s.paused {
		return lexer.EOFToken(lexer.Position{Offset: s.peek().Offset}), nil
	} else if t, long := s.stretch(s.next()); long {
		s.last = t
	} else {
		s.last = s.classify(t)
		s.handed += len(s.last.Text)
	}
	s.compound = s.compound || opensCompound(s.last)
	t := lexer.Token{Type: lexer.TokenType(s.last.Kind), Value: s.last.Text, Pos: lexer.Position{Offset: s.last.Offset}}
	if s.last.Kind == endToken {
		t.Type = lexer.EOF
	}
	return t, nil
}

func (s *stream) classify(t Token) Token {
	switch t.Kind {
	case endToken:
		if s.lenient && !s.finished {
			s.finished = true
			return Token{Kind: SymbolToken, Offset: t.Offset, Text: ";"}
		}
	case NameToken:
		return s.word(t)
	case KeywordToken:
		if ahead := s.scanner; t.Text == "proc" && ahead.next().Kind == NameToken && isOneOf(ahead.next(), "=", ";", ",", ")") {
			t.Kind = typeToken
		}
	case SymbolToken:
		return s.symbol(t)
	case StringToken:
		s.checkString(t)
	case CommentToken:
		panic(&Error{Offset: t.Offset, Message: "this comment is never closed", Hint: "end it with */", Incomplete: true})
	case InvalidToken:
		panic(invalidCharacter(t))
	}
	return t
}

func isOneOf(t Token, texts ...string) bool { return slices.Contains(texts, t.Text) }

func (s *stream) atStatement() bool {
	return s.last.Kind == endToken || isOneOf(s.last, ";", "{", "}", ")", "else")
}

// startsStatement is atStatement where it is certain: a bracket may also end a call.
func (s *stream) startsStatement() bool {
	return s.atStatement() && (s.last.Text != ")" || s.last.end() == s.headEnd)
}

func (s *stream) word(t Token) Token {
	next := s.peek()
	named := next.Kind == NameToken || next.Text == "`"
	switch {
	case next.Text == "::": // there are no packages, so Top::f is f
		s.next()
		return s.classify(s.next())
	case s.last.Kind == typeToken:
	case t.Text == "static" && next.Text == "proc", t.Text == "alias" && named:
		return s.classify(s.next())
	case named && (slices.Contains(types, t.Text) || slices.Contains(missingTypes, t.Text)):
		t.Kind, s.declared = typeToken, t.Text
	case !s.atStatement():
	case slices.Contains(commands, t.Text) && (named || next.Kind == StringToken || next.Text == "("):
		t.Kind = commandToken
	case slices.Contains(topics, t.Text) && next.Kind != SymbolToken:
		return s.topic(t)
	}
	return t
}

// topic takes what is left of the line, up to a semicolon, as plain text.
func (s *stream) topic(t Token) Token {
	t.Kind = topicToken
	rest := s.text[s.at:]
	line, _, _ := strings.Cut(rest[:span(rest, func(r rune) bool { return !strings.ContainsRune(";}\n", r) })], "//")
	s.at += len(line)
	s.queue = append(s.queue,
		Token{Kind: lineToken, Offset: t.end(), Text: strings.Trim(line, " \t\"")},
		Token{Kind: SymbolToken, Offset: s.at, Text: ";"})
	return t
}

func (s *stream) symbol(t Token) Token {
	switch t.Text {
	case "(", "[", "{":
		if s.depth++; s.depth > MaxNesting {
			panic(tooDeep(t.Offset))
		}
		if s.last.Kind == KeywordToken && isOneOf(s.last, "if", "while", "for") {
			s.head = s.depth
		}
	case ")", "]", "}":
		if s.depth == s.head {
			s.head, s.headEnd = 0, t.end()
		}
		s.depth = max(s.depth-1, 0)
		if t.Text == "}" && !isOneOf(s.last, ";", "{", "}") { // a block's last semicolon is optional
			s.queue = append(s.queue, t)
			t.Text = ";"
		}
	case ";":
		s.declared = ""
	case "<":
		s.include()
	case "?":
		if s.atStatement() {
			return s.topic(t)
		}
	default:
		return s.run(t)
	}
	return t
}

// include supplies the semicolon that < "file" may go without.
func (s *stream) include() {
	ahead := s.scanner
	if name := ahead.next(); s.startsStatement() && name.Kind == StringToken && !isOneOf(ahead.peek(), ";", "+", "[") {
		s.scanner = ahead
		s.checkString(name)
		s.queue = append(s.queue, name, Token{Kind: SymbolToken, Offset: name.end(), Text: ";"})
	}
}

// run extends an operator over the operands and operators that alternate after
// it. An expression that reaches the operator takes in all of them.
func (s *stream) run(first Token) Token {
	ahead := s.scanner
	for op := first; isArithmetic(op); {
		s.check(op.Offset)
		operand := ahead.next()
		end := ahead
		op = ahead.next()
		if operand.Kind != IntegerToken && operand.Kind != NameToken || op.Text == "::" {
			break
		}
		s.scanner = end
		first.Kind, first.Text = runToken, s.text[first.Offset:operand.end()]
	}
	return first
}

func isArithmetic(t Token) bool {
	return t.Kind == SymbolToken && len(t.Text) == 1 && strings.Contains("+-*/^", t.Text)
}

// checkString looks for the quote that was forgotten. Strings may span lines, so
// it is often not the last one: its string then ends at another's opening quote.
func (s *stream) checkString(t Token) {
	if s.runaway == nil && strings.Contains(t.Text, "\n") {
		if next := s.peek(); next.Offset == t.end() && next.Kind != SymbolToken && next.Kind != endToken {
			s.runaway = &t
		}
	}
	if t.Unclosed {
		e := &Error{Offset: t.Offset, Message: "this string is never closed", Hint: `end it with "`, Incomplete: s.runaway == nil}
		if s.runaway != nil {
			e.Offset = s.runaway.Offset
		}
		panic(e)
	}
}

func tooDeep(offset int) *Error {
	return &Error{Offset: offset, Message: fmt.Sprintf("nesting is deeper than the limit of %d", MaxNesting)}
}

func invalidCharacter(t Token) *Error {
	e := &Error{Offset: t.Offset, Message: fmt.Sprintf("the character %q has no meaning here", t.Text)}
	switch t.Text {
	case "'", "‘", "’":
		e.Hint = `a string goes between double quotes, as in "text"`
	case ".":
		e.Hint = "multiply with *, write a range as 1..5, I.f() as f(I), and R.<x,y> as ring R = 0,(x,y),dp; there are no records or newstruct"
	case "∈", "∉":
		e.Hint = "f lies in the ideal I if reduce(f, I) == 0"
	case "⊂", "⊆", "⊃", "⊇":
		e.Hint = "I lies in J if I <= J"
	case "⟨", "〈":
		e.Hint = "write an ideal as ideal(f, g)"
	case "∩":
		e.Hint = "the intersection of ideals is intersect(I, J)"
	case "√":
		e.Hint = "the radical of an ideal is radical(I)"
	case "∂":
		e.Hint = "a derivative is diff(f, x)"
	case "\\":
		e.Hint = "a statement runs on over lines until its semicolon"
	case "\x1b":
		e.Hint = "it starts a terminal's colour code; copy the text again without colours"
	case "~":
		e.Hint = `a file's name goes in quotes, as in "~/work.diq"; break points are not supported`
	case "$":
		e.Hint = "end the session with quit;"
	case "\x00", "\ufffd":
		e.Hint = "is this a text file? Save it as UTF-8"
	default:
		if r, _ := utf8.DecodeRuneInString(t.Text); r >= utf8.RuneSelf && r <= unicode.MaxLatin1 {
			e.Hint = "if the file shows another character here, it has an encoding that is not read; save it as UTF-8"
		}
	}
	return e
}
