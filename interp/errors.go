package interp

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"diq/internal/memory"
	"diq/lang"
)

// failure carries an error up to guard.
type failure struct{ err error }

func fail(err error) { panic(failure{err}) }

func failf(format string, args ...any) { fail(fmt.Errorf(format, args...)) }

func failHint(hint, format string, args ...any) { fail(WithHint(fmt.Errorf(format, args...), hint)) }

// must returns v, or fails with err.
func must[T any](v T, err error) T {
	if err != nil {
		fail(err)
	}
	return v
}

// attempt returns the failure of work, which the caller must pass on.
func attempt(work func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			err = r.err
		default:
			panic(r)
		}
	}()
	work()
	return nil
}

type hinted struct {
	error
	hint string
}

func (h hinted) Unwrap() error { return h.error }

// WithHint returns err with advice on how to mend it, for the diagnostic.
func WithHint(err error, hint string) error { return hinted{err, hint} }

// diagnose turns a panic into an error at the place being evaluated.
func (in *Interpreter) diagnose(panicked any) error {
	f, ok := panicked.(failure)
	if !ok {
		f.err = WithHint(fmt.Errorf("internal error: %v", panicked), "this is a bug in diq; please report it with the script")
	}
	if _, placed := f.err.(*lang.Error); placed || f.err == ErrQuit {
		return f.err
	}
	e := &lang.Error{Message: f.err.Error(), Cause: f.err}
	if h, ok := errors.AsType[hinted](f.err); ok {
		e.Hint = h.hint
	}
	switch f.err {
	case context.Canceled:
		e.Message = "interrupted"
	case context.DeadlineExceeded:
		e.Message = "the time is up"
	}
	return in.place(e)
}

// place points e at the innermost place that the user wrote: not into the
// embedded library, nor into a string given to execute.
func (in *Interpreter) place(e *lang.Error) *lang.Error {
	e.Source, e.Offset = in.source, in.at
	stack := in.stack
	for f := in.frame; len(stack) > 0 && (f.sealed || e.Source.Name == executed); stack = stack[:len(stack)-1] {
		top := stack[len(stack)-1]
		if top.source == nil {
			break
		}
		if !f.sealed && len(e.Chain) == 0 {
			e.Chain = []string{"in the executed text " + quoteLine(e)}
		}
		if e.Source, e.Offset = top.source, top.at; f.parent != nil && f.height == len(stack) {
			f = f.parent
		}
	}
	e.Chain = append(e.Chain, chain(stack)...)
	return e
}

// quoteLine returns the start of the line that e points at.
func quoteLine(e *lang.Error) string {
	text := e.Source.Text
	line, _, _ := strings.Cut(text[strings.LastIndexByte(text[:e.Offset], '\n')+1:], "\n")
	return fmt.Sprintf("%.200q", line)
}

// chain describes the callers, innermost first, and cuts a long middle.
func chain(stack []caller) (lines []string) {
	const inner, outer = 5, 3
	stack = slices.DeleteFunc(slices.Clone(stack), func(c caller) bool { return c.source == nil })
	for i, c := range slices.Backward(stack) {
		switch {
		case i < outer || i >= len(stack)-inner:
			line, column := c.source.Position(c.at)
			lines = append(lines, fmt.Sprintf("in %s, from %s:%d:%d", c.what, c.source.Name, line, column))
		case i == outer:
			lines = append(lines, fmt.Sprintf("... %d more", len(stack)-inner-outer))
		}
	}
	return lines
}

// text returns the source of e, cut short for a message.
func (in *Interpreter) text(e lang.Expr) string {
	const longest = 40
	span := e.Extent()
	if span.To-span.From > longest {
		return strings.ToValidUTF8(in.source.Text[span.From:span.From+longest], "") + "..."
	}
	return in.source.Text[span.From:span.To]
}

// a returns a type's name with its article.
func a(t Type) string {
	switch {
	case t == NoneType:
		return "no value"
	case t[0] == 'i':
		return "an " + string(t)
	}
	return "a " + string(t)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// advised adds the hint to the diagnostic of a refused allocation.
func advised(err error) error {
	e, placed := err.(*lang.Error)
	if _, refused := errors.AsType[memory.Refusal](err); placed && refused {
		e.Hint = memory.Hint()
	}
	return err
}
