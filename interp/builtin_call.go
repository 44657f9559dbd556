package interp

import (
	"context"

	"diq/algebra"
	"diq/lang"
)

// Call is what a builtin's function receives. Its arguments have the types of
// the form's signature. A method that cannot do its work does not return: it
// ends the statement with a diagnostic, as does [Must].
type Call struct {
	Interp *Interpreter
	Name   string // as it was called
	Args   []Value
	at     int
}

// Must returns v, or ends the builtin that calls it with err.
func Must[T any](v T, err error) T { return must(v, err) }

// Patiently returns the result of work on numbers of about that many bits, which
// math/big cannot interrupt. A cancelled call ends without waiting for it.
func Patiently[T any](c *Call, bits int, work func() T) T { return patiently(c.Interp, bits, work) }

// Context returns the context for the algebra, with the session's current options.
func (c *Call) Context() context.Context { return c.Interp.context() }

// Check ends the call if the evaluation is cancelled. Long loops call it.
func (c *Call) Check() { c.Interp.check() }

// Ring returns the base ring, which must exist.
func (c *Call) Ring() *algebra.Ring { return c.Interp.basering() }

// Int returns argument i, an int.
func (c *Call) Int(i int) int { return small(c.Args[i].(Int).Big) }

// IntOr returns argument i, an int, or a default if it is left out.
func (c *Call) IntOr(i, otherwise int) int {
	if i >= len(c.Args) {
		return otherwise
	}
	return c.Int(i)
}

// String returns argument i, a string.
func (c *Call) String(i int) string { return string(c.Args[i].(String)) }

// Poly returns argument i, a poly.
func (c *Call) Poly(i int) algebra.Poly { return c.Args[i].(Poly).Poly }

// Ideal returns argument i, an ideal.
func (c *Call) Ideal(i int) *algebra.Ideal { return c.Args[i].(*Ideal).Algebra() }

// Polys returns the polynomials in argument i: a poly, an ideal, a matrix or a map.
func (c *Call) Polys(i int) []algebra.Poly { return c.Interp.polys(c.Args[i]) }

// Eval evaluates argument i, an expr. The result may be Values.
func (c *Call) Eval(i int) Value {
	v := c.Interp.eval(c.Syntax(i))
	c.Interp.at = c.at
	return v
}

// EvalIn evaluates argument i, an expr, to one value with another base ring. A name
// that was left behind in a ring whose place that one took gives its value there.
func (c *Call) EvalIn(ring *Ring, i int) Value {
	v := c.Interp.valueIn(c.Interp.keeper(ring, c.Syntax(i)), c.Syntax(i))
	c.Interp.at = c.at
	return v
}

// Source returns the text of argument i, an expr.
func (c *Call) Source(i int) string {
	span := c.Syntax(i).Extent()
	return c.Interp.source.Text[span.From:span.To]
}

// Syntax returns the tree of argument i, an expr.
func (c *Call) Syntax(i int) lang.Expr { return c.Args[i].(quoted).Expr }

// Assign gives a value to argument i, a name.
func (c *Call) Assign(i int, v Value) {
	for _, t := range c.Interp.targets(c.Syntax(i)) {
		c.Interp.set(t, Values{v}, c.Syntax(i))
	}
}

// Knows reports whether argument i, an expr, is anything but a name without a meaning.
func (c *Call) Knows(i int) bool {
	in, name := c.Interp, c.Spelling(i)
	monomial, _ := in.ring.monomial(name)
	return name == "" || name == "_" || c.LevelOf(name) != 0 || monomial != nil ||
		in.Library.Lookup(name) != nil && in.Library.Lookup(name).Bare
}

// Spelling returns the name that argument i spells, such as f(2) for f(1+1), or "".
func (c *Call) Spelling(i int) string {
	if !c.Interp.isName(c.Syntax(i)) {
		return ""
	}
	name := c.Interp.spelling(c.Syntax(i))[0]
	c.Interp.at = c.at
	return name
}

// Level returns how many procedures are running, plus 1.
func (c *Call) Level() int { return c.Interp.frame.level + 1 }

// LevelOf returns the level at which a name is defined, -1 for a variable of the ring, or 0.
func (c *Call) LevelOf(name string) int {
	in := c.Interp
	switch {
	case in.frame.find(in.ring, name) != nil:
		return c.Level()
	case in.variable(name) != nil:
		return 1
	case in.ring != nil && in.ring.has(name):
		return -1
	}
	return 0
}

// Convert makes one value of a type from several, as an assignment does.
func (c *Call) Convert(to Type, vs ...Value) Value { return c.Interp.gather(to, vs) }

// ConvertIn is Convert with another base ring.
func (c *Call) ConvertIn(ring *Ring, to Type, v Value) Value {
	was := c.Interp.ring
	defer func() { c.Interp.ring = was }()
	c.Interp.ring = ring
	return c.Convert(to, v)
}

// Apply returns x op y, for a binary operator other than "and" and "or".
func (c *Call) Apply(x Value, op string, y Value) Value { return c.Interp.binary(op, x, y) }

// Transfer returns in the base ring a value of another, with images for its variables,
// and after those perhaps for its parameters.
func (c *Call) Transfer(v Value, images []algebra.Poly) Value { return c.Interp.transfer(v, images) }

// WithoutRepeats returns gens with 0 for each that equals an earlier one, or with
// multiples for each that is a scalar multiple of one.
func (c *Call) WithoutRepeats(gens []algebra.Poly, multiples bool) []algebra.Poly {
	return c.Interp.withoutRepeats(gens, multiples)
}

// Invoke calls a procedure.
func (c *Call) Invoke(p Proc, args ...Value) Value { return c.Interp.callProc(p, args) }

// Execute runs text in the caller's scope.
func (c *Call) Execute(text string) { c.Interp.execute(text) }

// Display returns v as a statement prints it under a name, which may be empty.
func (c *Call) Display(v Value, name string) string { return c.Interp.display(v, name) }

// Text returns v as string(v) does.
func (c *Call) Text(v Value) string { return c.Interp.inline(v) }

// Println writes a line of output.
func (c *Call) Println(text string) { c.Interp.print(text) }

// Warn reports a doubt about the call, once a session for each message.
func (c *Call) Warn(message, hint string) { c.Interp.warn(message, message, hint) }
