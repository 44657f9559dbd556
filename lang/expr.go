package lang

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
	"golang.org/x/text/unicode/norm"
)

// Expressions are parsed by precedence climbing, which participle calls through
// parseExpr. A rule for each level would cost each term ten reflected structs.

// The precedences are Singular's: "and" and "or" share a level, and ^ groups from the left.
const (
	logical = iota + 1
	equality
	ordering
	interval
	additive
	multiplicative
)

func precedence(op string) int {
	switch op {
	case "and", "or":
		return logical
	case "==", "!=":
		return equality
	case "<", ">", "<=", ">=":
		return ordering
	case "..":
		return interval
	case "+", "-", ":":
		return additive
	case "*", "/", "div", "mod":
		return multiplicative
	}
	return 0
}

// cursor reads participle's tokens, and opens up those that stand for many.
type cursor struct {
	lex     *lexer.PeekingLexer // nil for text that has been checked, as is stream
	stream  *stream
	run     scanner // what is left of the current run
	token   Token
	op      string // the token's usual spelling, if it is an operator or a bracket
	last    Token
	depth   int
	longEnd int // of the long token that the expression starts with, or 0
}

func (p *parser) parseExpr(lex *lexer.PeekingLexer) (Expr, error) {
	c := cursor{lex: lex, stream: p.stream}
	first := *lex.Peek()
	c.load()
	switch c.token.Kind {
	case NameToken, IntegerToken, DecimalToken, StringToken:
	default:
		if !slices.Contains([]string{"(", "[", "`", "-", "+", "not"}, c.op) {
			return nil, participle.NextMatch
		}
	}
	if Kind(first.Type) < longToken {
		return c.binary(logical), nil
	}
	c.longEnd = first.Pos.Offset + len(first.Value)
	x := c.binary(logical)
	if Kind(first.Type) == listToken && c.op == "," {
		items := c.items(x)
		x = &Tuple{c.since(first.Pos.Offset), items}
	}
	if c.token.Offset < c.longEnd {
		panic(mismatch{c.token.Offset, ";"})
	}
	return x, nil
}

func (c *cursor) load() {
	t := c.lex.Peek()
	c.token = Token{Kind: max(Kind(t.Type), endToken), Offset: t.Pos.Offset, Text: t.Value}
	if c.token.Kind >= runToken {
		c.run = scanner{text: t.Value, base: t.Pos.Offset}
		c.token = c.run.next()
	}
	c.op = symbol(c.token.Text)
}

func (c *cursor) advance() Token {
	c.last = c.token
	if c.stream != nil {
		c.stream.check(c.token.Offset)
	}
	if c.run.at < len(c.run.text) || c.lex == nil {
		c.token = c.run.next()
		c.op = symbol(c.token.Text)
	} else {
		c.lex.Next()
		c.load()
	}
	return c.last
}

func (c *cursor) since(from int) Span { return Span{from, c.last.end()} }

func (c *cursor) deepen() {
	if c.depth++; c.depth > MaxNesting {
		panic(tooDeep(c.token.Offset))
	}
}

func (c *cursor) chain(first Expr, links []Link) Expr {
	if links == nil {
		return first
	}
	return &Chain{c.since(first.Extent().From), first, links}
}

func (c *cursor) binary(lowest int) Expr {
	x := c.unary(c.monomial)
	for level := precedence(c.op); level >= lowest; level = precedence(c.op) {
		x = c.chain(x, c.links(x, level))
	}
	return x
}

// links parses the operators of one level that follow first, with their operands.
func (c *cursor) links(first Expr, level int) (links []Link) {
	for precedence(c.op) == level {
		link := Link{Offset: c.token.Offset, Op: c.op}
		c.advance()
		if link.X = c.binary(level + 1); level == additive {
			links = c.foldLink(links, link)
		} else {
			links = appendFactor(links, first, link)
		}
	}
	return links
}

// appendFactor appends link, and reads 1/2x as 1/2*x, though y/2x is y/(2*x).
func appendFactor(links []Link, first Expr, link Link) []Link {
	before := first
	if len(links) > 0 {
		before = links[len(links)-1].X
	}
	for sign, ok := before.(*Unary); ok; sign, ok = before.(*Unary) {
		before = sign.X
	}
	_, fraction := before.(*Integer)
	term, ok := link.X.(*Chain)
	if link.Op != "/" || !fraction || !ok || term.Links[0].Op != "" {
		return append(links, link)
	}
	link.X = term.First
	return append(append(links, link), term.Links...)
}

func (c *cursor) unary(operand func() Expr) Expr {
	op := c.op
	if op != "-" && op != "+" && op != "not" {
		return operand()
	}
	c.deepen()
	from := c.advance().Offset
	x := c.unary(operand)
	c.depth--
	return &Unary{c.since(from), op, x}
}

// monomial parses powers that are joined without a sign, as in 3x^2y.
func (c *cursor) monomial() Expr {
	x := c.power()
	var links []Link
	for c.token.Kind == NameToken && c.token.Offset == c.last.end() &&
		(c.last.Kind == IntegerToken || c.last.Kind == SuperscriptToken || c.last.Kind == DecimalToken) {
		offset := c.token.Offset
		links = append(links, Link{offset, "", c.power()})
	}
	return c.chain(x, links)
}

func (c *cursor) power() Expr {
	x := c.postfix()
	var links []Link
	for c.op == "^" || c.token.Kind == SuperscriptToken {
		t := c.advance()
		if t.Kind == SuperscriptToken {
			links = append(links, Link{t.Offset, "^", superscript(t)})
		} else {
			links = append(links, Link{t.Offset, "^", c.unary(c.postfix)})
		}
	}
	return c.chain(x, links)
}

func superscript(t Token) Expr {
	at := Span{t.Offset, t.end()}
	text, negative := strings.CutPrefix(t.Text, "⁻")
	digits := norm.NFKC.String(text)
	if digits == "" || span(digits, isDigit) < len(digits) {
		panic(&Error{Offset: t.Offset, Message: "this exponent is not an integer"})
	}
	if negative {
		return &Unary{at, "-", &Integer{at, digits}}
	}
	return &Integer{at, digits}
}

func (c *cursor) postfix() Expr {
	depth := c.depth
	from := c.token.Offset
	x := c.primary()
	for c.op == "(" || c.op == "[" {
		c.deepen()
		if c.op == "(" {
			args := c.list(")")
			x = &Call{c.since(from), x, args}
		} else {
			args := c.list("]")
			x = &Index{c.since(from), x, args}
		}
	}
	c.depth = depth
	return x
}

func (c *cursor) primary() Expr {
	t := c.token
	at := Span{t.Offset, t.end()}
	var x Expr
	switch t.Kind {
	case NameToken:
		x = &Name{at, plain(t.Text)}
	case IntegerToken:
		x = &Integer{at, t.Text}
	case DecimalToken:
		x = &Decimal{at, t.Text}
	case StringToken:
		x = &String{at, unquote(t.Text)}
	default:
		return c.bracketed()
	}
	c.advance()
	return x
}

func (c *cursor) bracketed() Expr {
	from := c.token.Offset
	c.deepen() // postfix undoes it
	switch c.op {
	case "(":
		items := c.list(")")
		return &Tuple{c.since(from), items}
	case "[":
		items := c.list("]")
		return &Index{c.since(from), nil, items}
	case "`":
		c.advance()
		x := c.binary(logical)
		c.expect("`")
		return &Unary{c.since(from), "`", x}
	}
	panic(mismatch{c.token.Offset, aValue})
}

// list parses from an opening bracket to its partner.
func (c *cursor) list(closer string) []Expr {
	c.advance()
	var items []Expr
	if c.op != closer || closer == "]" {
		items = c.items(c.binary(logical))
	}
	c.expect(closer)
	return items
}

// items parses the rest of a list that starts with first.
func (c *cursor) items(first Expr) []Expr {
	items := []Expr{c.foldItem(first)}
	for c.op == "," {
		c.advance()
		items = append(items, c.foldItem(c.binary(logical)))
	}
	return items
}

func (c *cursor) expect(op string) {
	if c.op != op {
		panic(mismatch{c.token.Offset, op})
	}
	c.advance()
}

// plain undoes the ligatures, italics and subscripts of a pasted name.
func plain(name string) string {
	if utf8.RuneCountInString(name) == len(name) {
		return name
	}
	return norm.NFKC.String(name)
}

// unquote returns the content of a closed string. As in Singular, a backslash
// escapes only a quote or a backslash.
func unquote(literal string) string {
	_, first := utf8.DecodeRuneInString(literal)
	_, last := utf8.DecodeLastRuneInString(literal)
	content := literal[first : len(literal)-last]
	if !strings.Contains(content, `\`) {
		return content
	}
	return strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\“`, `"`, `\”`, `"`).Replace(content)
}
