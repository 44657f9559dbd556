package lang

import "github.com/alecthomas/participle/v2/lexer"

// The tags below are the grammar of statements. Of a position, only the Offset is set.

// File is a parsed script.
type File struct {
	Stmts []Stmt `parser:"(@@ | ';')*"`
}

// Stmt is a *Simple, *If, *For, *While, *Proc or *Block.
type Stmt interface{ stmt() }

// Action is an *Assign, *Decl, *Command or *Topic.
type Action interface{ action() }

// Simple is an action with its semicolon.
type Simple struct {
	Action Action `parser:"@@ ';'"`
}

// Block is a list of statements in braces.
type Block struct {
	Pos   lexer.Position
	Stmts []Stmt      `parser:"'{' (@@ | ';')*"`
	Close lexer.Token `parser:"@'}'"`
}

// Body is what a condition or a loop governs. Exactly one field is set.
type Body struct {
	Block  *Block  `parser:"  @@"`
	Simple *Simple `parser:"| @@"`
}

// If runs the first branch whose condition holds, or else Else.
type If struct {
	Branches []*Branch `parser:"'if' @@ ((?= ';'? 'else' 'if') ';'? 'else' 'if' @@)*"`
	Else     *Body     `parser:"((?= ';'? 'else') ';'? 'else' @@)?"`
}

// Branch is a condition with its body.
type Branch struct {
	Cond Expr  `parser:"'(' @@ ')'"`
	Body *Body `parser:"@@"`
}

// While is a loop with a condition.
type While struct {
	Loop *Branch `parser:"'while' @@"`
}

// For is a loop with a start and a step, which may be nil.
type For struct {
	Start Action `parser:"'for' '(' @@? ';'"`
	Cond  Expr   `parser:"@@ ';'"`
	Step  Action `parser:"@@? ')'"`
	Body  *Body  `parser:"@@"`
}

// Proc defines a procedure.
type Proc struct {
	Pos     lexer.Position
	Name    string   `parser:"'proc' @Name"`
	Listed  bool     `parser:"( @'('"` // false if there is no list of parameters
	Params  []*Param `parser:"  (@@ (',' @@)*)? ')' ';'? )?"`
	Help    Text     `parser:"@String?"`
	Body    *Block   `parser:"@@"`
	Example *Block   `parser:"((?= 'example' '{') 'example' @@)?"`
}

// Param is a procedure's parameter. Its type may be empty.
type Param struct {
	Pos  lexer.Position
	Type string `parser:"@Type?"`
	Name string `parser:"@Name"`
}

// Decl declares names, such as f, f(1..3) or m[2][3], and may give them values.
type Decl struct {
	Pos    lexer.Position
	Type   string `parser:"@Type"`
	Names  []Expr `parser:"@@ (',' @@)*"`
	Values []Expr `parser:"('=' @@ (',' @@)*)?"`
}

// Assign is an assignment, an increment or, if Op is empty, a list of values to print.
type Assign struct {
	Left  []Expr `parser:"@@ (',' @@)*"`
	Op    string `parser:"( @('++' | '--') | @'='"`
	Right []Expr `parser:"  @@ (',' @@)* )?"`
}

// Command is a statement that starts with a word such as return, kill, setring or LIB, or with <.
type Command struct {
	Pos  lexer.Position
	Word string `parser:"( @('break' | 'continue') | @('quit' | 'exit') ((?= '(' ')') '(' ')')? | @(Command | 'return' | '<')"`
	Args []Expr `parser:"  (@@ (',' @@)*)? )"`
}

// Topic is "help", "example", "tutorial" or "?" with the rest of its line.
type Topic struct {
	Pos  lexer.Position
	Word string `parser:"@Topic"`
	Text string `parser:"@Line"`
}

func (*Simple) stmt()    {}
func (*Block) stmt()     {}
func (*If) stmt()        {}
func (*While) stmt()     {}
func (*For) stmt()       {}
func (*Proc) stmt()      {}
func (*Decl) action()    {}
func (*Assign) action()  {}
func (*Command) action() {}
func (*Topic) action()   {}

// Text is the content of a string literal.
type Text string

// Capture implements participle.Capture.
func (t *Text) Capture(literal []string) error {
	*t = Text(unquote(literal[0]))
	return nil
}

// Expr is a pointer to one of the types that embed a Span.
type Expr interface{ Extent() Span }

// Span is a range of byte offsets.
type Span struct{ From, To int }

// Extent returns the span.
func (s Span) Extent() Span { return s }

// Name is an identifier, or a monomial such as x2y.
type Name struct {
	Span
	Text string
}

// Integer is a run of decimal digits.
type Integer struct {
	Span
	Digits string
}

// Decimal is a number with a point.
type Decimal struct {
	Span
	Text string
}

// String is a string literal.
type String struct {
	Span
	Value string
}

// Unary is "-", "+" or "not" before an operand, or "`" around one.
type Unary struct {
	Span
	Op string
	X  Expr
}

// Chain is a run of operators of one precedence, applied from the left. It is
// flat, so that a long sum is not a deep tree.
type Chain struct {
	Span
	First Expr
	Links []Link
}

// Link is an operator, in its usual spelling, with its right operand. The
// operator is empty between the factors of 3x or x^2y.
type Link struct {
	Offset int
	Op     string
	X      Expr
}

// Call is X(Args): a call, or an indexed name.
type Call struct {
	Span
	X    Expr
	Args []Expr
}

// Index is X[Args]. X is nil in a vector, [Args].
type Index struct {
	Span
	X    Expr
	Args []Expr
}

// Tuple is any number of expressions in parentheses.
type Tuple struct {
	Span
	Items []Expr
}
