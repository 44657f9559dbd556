package lang

import (
	"context"
	"iter"
	"slices"
)

// A tree takes some fifty times the room of its text, so that of a large script is
// never held whole. Its parts are parsed once to check them, and again as they run:
//
//   - The statements come in batches, and only the last batch keeps its tree.
//   - A long expression is one token to participle, which stores all its tokens.
//   - Of a long expression, the operands of sums and the items of lists keep only their spans.

// longText is the size in bytes from which a batch is full and an expression is long.
const longText = 32 << 10

// Statements checks a whole script, and then yields its statements, in little memory.
// If lenient, the last semicolon is optional. An error is an *Error and comes last;
// it has a Cause if ctx was cancelled.
//
// Unlike those of [Parse], these trees may hold a [Folded], and the links of a sum
// must be read through [Chain.AllLinks].
func Statements(ctx context.Context, source *Source, lenient bool) iter.Seq2[Stmt, error] {
	return statements(ctx, source, lenient, longText)
}

func statements(ctx context.Context, source *Source, lenient bool, long int) iter.Seq2[Stmt, error] {
	return func(yield func(Stmt, error) bool) {
		s := newStream(ctx, source, lenient)
		s.long = long
		var starts []stream
		var last *File
		for more := true; more; more = s.paused {
			starts = append(starts, *s)
			var err error
			if last, err = parse(source, s); err != nil {
				yield(nil, firstError(ctx, source, err))
				return
			}
		}
		for i := range starts {
			batch := last
			if i < len(starts)-1 {
				var err error
				if batch, err = parse(source, &starts[i]); err != nil {
					yield(nil, err)
					return
				}
			}
			for _, stmt := range batch.Stmts {
				if !yield(stmt, nil) {
					return
				}
			}
		}
	}
}

// firstError prefers an error in the tokens, as Parse does: a lost quote is found
// only at the end of the text, and is the reason for what went wrong before.
func firstError(ctx context.Context, source *Source, otherwise error) (err error) {
	defer catch(source, &err)
	for s := newStream(ctx, source, false); ; {
		if t, _ := s.Next(); t.EOF() {
			return otherwise
		}
	}
}

// endsBatch reports whether the batch is full, and its last statement complete.
func (s *stream) endsBatch() bool {
	if s.long == 0 || s.handed < s.long || s.depth > 0 || !isOneOf(s.last, ";", "}") {
		return false
	}
	next := s.peek()
	return next.Kind != StringToken && next.Kind != endToken && !isOneOf(next, ";", "else", "{", "example")
}

// stretch returns the expression that starts with first as one token, if it is long.
// After "=" that takes in the whole list of values, but for the three parts of a ring.
func (s *stream) stretch(first Token) (Token, bool) {
	least := s.long
	if s.handed > 4*s.long { // a block is far larger than a batch, and cannot be split
		least = min(least, 32)
	}
	if least == 0 || len(s.text)-first.Offset < least || !s.startsExpression(first) {
		return first, false
	}
	long := Token{Kind: longToken, Offset: first.Offset}
	if s.last.Text == "=" && s.declared != "ring" {
		long.Kind = listToken
	}
	ahead, end, depth := s.scanner, first.Offset, 0
	for t, next := first, ahead.next(); isPlain(t, next); t, next = next, ahead.next() {
		s.check(t.Offset)
		closes := t.Text == ")" || t.Text == "]"
		if depth == 0 && (closes || t.Text == "," && long.Kind != listToken) {
			break
		}
		if closes {
			depth--
		} else if t.Text == "(" || t.Text == "[" {
			depth++
		}
		if !isArithmetic(t) { // a last operator starts a run, and two signs would be read as one
			end = t.end()
		}
	}
	if end-first.Offset < least {
		return first, false
	}
	s.at, s.depth, long.Text = end, s.depth+depth, s.text[first.Offset:end]
	return long, true
}

func (s *stream) startsExpression(t Token) bool {
	if s.head > 0 || t.Kind != NameToken && t.Kind != IntegerToken && t.Kind != StringToken && !isOneOf(t, "(", "-") {
		return false
	}
	return isOneOf(s.last, "=", "return") ||
		s.startsStatement() && t.Kind != StringToken && !slices.Contains(commands, t.Text) && !slices.Contains(topics, t.Text)
}

// isPlain reports whether t can be part of an expression, and needs no care of the stream's.
func isPlain(t, next Token) bool {
	switch t.Kind {
	case NameToken:
		return next.Kind != NameToken && next.Text != "`" && next.Text != "::" && next.Text != "proc"
	case KeywordToken:
		return symbol(t.Text) != ""
	case SymbolToken:
		switch t.Text {
		case ";", "=", "{", "}", "++", "--", "?":
			return false
		}
	}
	return t.Kind != endToken && t.Kind != InvalidToken && !t.Unclosed
}

// Folded stands for a [Chain] that has been checked, and whose tree was not kept.
type Folded struct{ Span }

// Unfold parses the expression again, from the source that it came from.
func (f *Folded) Unfold(source *Source) Expr { return reread(source, f.Span).binary(logical) }

// foldedLinks is the operand of a link that stands for several links of a sum.
type foldedLinks struct{ Span }

// AllLinks yields the links, and parses again from the chain's source those that were not kept.
func (c *Chain) AllLinks(source *Source) iter.Seq[Link] {
	return func(yield func(Link) bool) {
		for _, link := range c.Links {
			links := []Link{link}
			if folded, ok := link.X.(*foldedLinks); ok {
				links = reread(source, folded.Span).links(nil, additive)
			}
			for _, link := range links {
				if !yield(link) {
					return
				}
			}
		}
	}
}

func reread(source *Source, span Span) *cursor {
	c := &cursor{run: scanner{text: source.Text[span.From:span.To], base: span.From}}
	c.advance()
	return c
}

// folds reports whether a span is short and within a long token, where it can be parsed again without the stream.
func (c *cursor) folds(span Span) bool {
	return span.To <= c.longEnd && span.To-span.From < c.stream.long
}

// foldItem drops the tree of a short chain. A long one has been folded inside.
func (c *cursor) foldItem(x Expr) Expr {
	if chain, ok := x.(*Chain); ok && c.folds(chain.Span) {
		return &Folded{chain.Span}
	}
	return x
}

// foldLink appends to a sum's links the one just read, as a span if it is short.
func (c *cursor) foldLink(links []Link, link Link) []Link {
	span := c.since(link.Offset)
	if !c.folds(span) {
		return append(links, link)
	}
	if len(links) > 0 {
		if folded, ok := links[len(links)-1].X.(*foldedLinks); ok && folded.To-folded.From < c.stream.long {
			folded.To = span.To
			return links
		}
	}
	link.X = &foldedLinks{span}
	return append(links, link)
}
