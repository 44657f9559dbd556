package lang

import (
	"fmt"
	"slices"
	"strings"

	"diq/internal/spell"
)

// mismatch says that the grammar wanted a symbol, or one of the things below, at an offset.
type mismatch struct {
	offset int
	want   string
}

const (
	aValue     = "a value"
	aName      = "a name"
	aStatement = "a statement"
)

// scene is what surrounds a mismatch.
type scene struct {
	want            string
	last, got, next Token
	beforeLast      Token
	statement       []Token // its first tokens
	open            []Token // the brackets that are open at got
	callees         []Token // the token before each of them
	newLine         bool    // got is on a later line than last
}

func (m mismatch) survey(text string) scene {
	c := scene{want: m.want}
	s := scanner{text: text}
	for c.got = s.next(); c.got.Kind != endToken && c.got.Offset < m.offset; c.beforeLast, c.last, c.got = c.last, c.got, s.next() {
		switch {
		case isOneOf(c.got, "(", "[", "{"):
			c.open, c.callees = append(c.open, c.got), append(c.callees, c.last)
		case isOneOf(c.got, ")", "]", "}") && len(c.open) > 0:
			c.open, c.callees = c.open[:len(c.open)-1], c.callees[:len(c.open)-1]
		}
		if isOneOf(c.got, ";", "{", "}") {
			c.statement = c.statement[:0]
		} else if len(c.statement) < 3 {
			c.statement = append(c.statement, c.got)
		}
	}
	c.next = s.next()
	c.newLine = strings.Contains(text[c.last.end():c.got.Offset], "\n")
	return c
}

// explain words the mismatch, and points where a person would make the fix.
func (m mismatch) explain(source *Source) *Error {
	c := m.survey(source.Text)
	e := c.slip()
	if e == nil {
		e = c.plainly()
	}
	e.Source, e.Incomplete = source, c.got.Kind == endToken
	return e
}

func (c scene) plainly() *Error {
	got, last := describe(c.got), describe(c.last)
	closing := c.want == ")" || c.want == "]"
	switch {
	case c.got.Kind == endToken && len(c.open) > 0:
		bracket := c.open[len(c.open)-1]
		return &Error{Offset: bracket.Offset, Message: "this " + describe(bracket) + " is never closed"}
	case isOneOf(c.got, ")", "]", "}") && len(c.open) == 0:
		return &Error{Offset: c.got.Offset, Message: "this " + got + " closes nothing"}
	case c.got.Text == "else" && (c.want == aStatement || c.want == "}"):
		return &Error{Offset: c.got.Offset, Message: "this else follows no if"}
	case c.want == aStatement, c.want == "}":
		return &Error{Offset: c.got.Offset, Message: "a statement cannot start with " + got}
	case c.want == ";" && (c.newLine || c.got.Kind == endToken), closing && (c.newLine || c.got.Text == ";"):
		return &Error{Offset: c.last.end(), Message: fmt.Sprintf("missing '%s' after %s", c.want, last)}
	}
	e := &Error{Offset: c.got.Offset}
	if c.newLine || c.got.Kind == endToken {
		e.Offset = c.last.end()
	}
	if len(c.want) == 1 {
		c.want = "'" + c.want + "'"
	}
	e.Message = fmt.Sprintf("expected %s after %s, but found %s", c.want, last, got)
	e.Hint = c.hint()
	return e
}

// slip recognises a misspelt first word, and habits from other languages.
func (c scene) slip() *Error {
	first := c.got
	if len(c.statement) > 0 {
		first = c.statement[0]
	}
	alone := len(c.statement) == 1 && !c.newLine && (c.got.Kind == NameToken || c.got.Kind == StringToken)
	switch {
	case first.Text == "#" && alone:
		return &Error{Offset: first.Offset, Message: "# does not start a comment", Hint: "a comment starts with //"}
	case first.Text == "--", first.Text == "-" && len(c.statement) > 1 && c.statement[1].Text == "-" && c.statement[1].Offset == first.end():
		return &Error{Offset: first.Offset, Message: "-- does not start a comment", Hint: "a comment starts with //"}
	case first.Kind != NameToken, c.got.Text == "in", slices.Contains(Words(), first.Text):
	case alone && first.Text == "use":
		return &Error{Offset: first.Offset, Message: "'use' is not a keyword", Hint: "go back to a ring with setring r;"}
	case alone && first.Text == "load":
		return &Error{Offset: first.Offset, Message: "'load' is not a keyword", Hint: `run a file with < "file";`}
	case alone || c.got.Text == "{" && c.last.Text == ")":
		if word := spell.Nearest(first.Text, openingWords()); word != "" {
			return &Error{Offset: first.Offset, Message: describe(first) + " is not a type or a keyword", Hint: "did you mean " + word + "?"}
		}
		if alone && c.next.Text == "=" {
			return &Error{Offset: first.Offset, Message: describe(first) + " is not a type", Hint: "the types are " + strings.Join(types, ", ")}
		}
	}
	return nil
}

// openingWords returns the words that can start a statement.
func openingWords() []string {
	return slices.DeleteFunc(Words(), func(word string) bool { return precedence(word) > 0 })
}

// habit recognises the notation of textbooks and of other systems.
func (c scene) habit() string {
	declares := func(types ...string) bool { return len(c.statement) > 0 && isOneOf(c.statement[0], types...) }
	switch {
	case c.last.Text == "for" && c.got.Kind == NameToken:
		return "a loop is for (int i = 1; i <= n; i++) { ... }"
	case isOneOf(c.got, "then", "do"):
		return "the body goes in braces, as in if (n > 0) { ... }"
	case c.got.Text == "in", c.got.Text == "not" && c.next.Text == "in":
		return "f lies in the ideal I if reduce(f, I) == 0"
	case c.got.Text == "=" && (declares("ring") && len(c.open) > 0 || isOneOf(c.last, "MonomialOrder", "order")):
		return "the ordering is a ring's third part, as in ring r = 0,(x,y),lp;"
	case c.got.Text == "=" && isOneOf(c.callee(), "subst", "substitute", "sub", "subs", "f", "g", "h", "p"):
		return "to put 1 for x, write subst(f, x, 1)"
	case c.got.Text == "=" && (c.callee().Kind == NameToken || c.want == "';'" && declares("ideal", "poly") && c.beforeLast.Text != ","):
		return "write the equation f = g as the polynomial f-g"
	case c.got.Text == "{" && c.last.Text == "^":
		return "write an exponent as in x^10 or x^(n+1)"
	case c.got.Text == "!":
		return "n! is factorial(n)"
	case c.got.Text == "{" && c.last.Text == "matrix":
		return "a matrix is filled row by row, as in matrix m[2][2] = 1,2, 3,4;"
	case c.got.Text == "(" && isOneOf(c.last, "quit", "exit"):
		return "write " + c.last.Text + "; to end the session, or ERROR(\"text\"); to end a script with status 1"
	case c.last.Kind == NameToken && len(c.last.Text) > 1 && (c.got.Kind == NameToken || c.got.Kind == StringToken) && !slices.Contains(Words(), c.got.Text):
		return "a call needs parentheses, as in dim(I), a product needs *, and the items of a list need commas"
	}
	return ""
}

// callee returns the token before the innermost open bracket.
func (c scene) callee() Token {
	if len(c.callees) == 0 {
		return Token{}
	}
	return c.callees[len(c.callees)-1]
}

func (c scene) hint() string {
	operand := func(t Token) bool { return t.Kind == NameToken || t.Kind == IntegerToken }
	switch {
	case c.got.Text == "=" && isOneOf(c.last, "+", "-", "*", "/"):
		return "there is no " + c.last.Text + "=; write a = a " + c.last.Text + " b"
	case c.got.Text == "=" && c.last.Text == ":":
		return "assign with =, as in poly f = x+1;"
	case c.habit() != "":
		return c.habit()
	case c.got.Text == "=" && c.want == "')'":
		return "compare with =="
	case c.got.Text == "=" && c.want == "';'":
		return "give each assignment its own statement, or write a, b = 1, 2;"
	case isOneOf(c.got, "++", "--"):
		return "i" + c.got.Text + " is a statement of its own, and has no value"
	case c.got.Text == ">" && c.last.Text == "-":
		return "anonymous procedures are not supported; define one with proc"
	case isOneOf(c.got, "<", "{") && c.want == aValue:
		return "write an ideal as ideal(f, g), and a list as list(a, b)"
	case c.got.Kind == KeywordToken && (c.want == aName || slices.Contains(types, c.last.Text)):
		return c.got.Text + " is a keyword, so it cannot be a name"
	case c.want == "'{'" && c.got.Kind == KeywordToken:
		return "put the inner statement in braces"
	case operand(c.got) && (operand(c.last) || c.last.Text == ")") && !slices.Contains(Words(), c.got.Text):
		return "a product needs *, the items of a list need commas, and a statement ends with ;"
	}
	return ""
}

func describe(t Token) string {
	const longest = 30
	switch {
	case t.Kind == endToken:
		return "the end of the text"
	case t.Kind == StringToken:
		return "a string"
	case len(t.Text) > longest:
		return "'" + strings.ToValidUTF8(t.Text[:longest], "") + "...'"
	}
	return "'" + t.Text + "'"
}
