package lang

import (
	"context"
	"errors"
	"io"
	"math"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// Parse parses a whole script. Its error is an *Error.
func Parse(source *Source) (*File, error) {
	return parse(source, newStream(context.Background(), source, false))
}

// ParseInput is Parse for text typed at a prompt, whose last semicolon is optional.
func ParseInput(source *Source) (*File, error) {
	return parse(source, newStream(context.Background(), source, true))
}

// parser is the grammar with the stream that it is reading, which participle
// has no way to hand to parseExpr.
type parser struct {
	grammar *participle.Parser[File]
	stream  *stream
}

func init() { participle.MaxIterations = math.MaxInt }

// Building a grammar is the longest step of the program's start, so a text that has no
// compound statement gets one without them.
var (
	simpleParsers   = newParsers(&Simple{})
	compoundParsers = newParsers(&Simple{}, &If{}, &For{}, &While{}, &Proc{}, &Block{})
)

func opensCompound(t Token) bool { return isOneOf(t, "if", "for", "while", "proc", "{") }

func newParsers(statements ...Stmt) *sync.Pool {
	return &sync.Pool{New: func() any {
		p := new(parser)
		p.grammar = participle.MustBuild[File](
			participle.Lexer(definition{}),
			participle.UseLookahead(0),
			participle.ParseTypeWith(p.parseExpr),
			participle.Union(statements...),
			participle.Union[Action](&Assign{}, &Decl{}, &Command{}, &Topic{}),
		)
		return p
	}}
}

// definition names the kinds of token that the grammar mentions.
type definition struct{}

func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF":     lexer.EOF,
		"Name":    lexer.TokenType(NameToken),
		"String":  lexer.TokenType(StringToken),
		"Type":    lexer.TokenType(typeToken),
		"Command": lexer.TokenType(commandToken),
		"Topic":   lexer.TokenType(topicToken),
		"Line":    lexer.TokenType(lineToken),
	}
}

func (definition) Lex(_ string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	return newStream(context.Background(), &Source{Text: string(text)}, false), err
}

// catch recovers from the panics by which the stream and the expression parser leave
// participle, which would otherwise try other branches and blur their errors.
func catch(source *Source, err *error) {
	switch r := recover().(type) {
	case nil:
	case *Error:
		r.Source, *err = source, r
	case mismatch:
		*err = r.explain(source)
	default:
		panic(r)
	}
}

// parse reads s to its end, or to that of a batch.
func parse(source *Source, s *stream) (file *File, err error) {
	defer catch(source, &err)
	s.handed, s.paused = 0, false
	tokens, err := lexer.Upgrade(s)
	if err != nil {
		return nil, err
	}
	parsers := simpleParsers
	if s.compound {
		parsers = compoundParsers
	}
	p := parsers.Get().(*parser)
	defer func() { p.stream = nil; parsers.Put(p) }()
	p.stream = s
	file, err = p.grammar.ParseFromLexer(tokens)
	if failure, ok := errors.AsType[participle.Error](err); ok {
		return nil, mismatch{failure.Position().Offset, wanted(failure.Message())}.explain(source)
	}
	return file, err
}

// wanted turns the first thing that participle expected into plain words.
func wanted(message string) string {
	_, rule, _ := strings.Cut(message, " (expected ")
	rule = strings.TrimLeft(rule, "(")
	switch {
	case strings.HasPrefix(rule, `"`):
		return rule[1:2]
	case strings.HasPrefix(rule, "Expr"):
		return aValue
	case strings.HasPrefix(rule, "<name>"), strings.HasPrefix(rule, "Param"):
		return aName
	case strings.HasPrefix(rule, "Branch"):
		return "("
	case strings.HasPrefix(rule, "Body"), strings.HasPrefix(rule, "Block"):
		return "{"
	}
	return aStatement
}
