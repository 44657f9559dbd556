package interp

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"diq/lang"
)

// The ways to write a value. The text has no last newline, and is Singular's where that has the way.
type (
	// An inliner gives string(v), on which the other ways fall back.
	inliner interface{ inline(in *Interpreter) string }
	// A displayer gives what a statement prints, and print(v) unless it is a layouter.
	displayer interface {
		display(in *Interpreter, name string) string
	}
	layouter interface{ laidOut(in *Interpreter) string }
	// An itemWriter is not just indented when a list displays it. It starts each line with a newline.
	itemWriter interface {
		writeItem(in *Interpreter, out *textBuilder, indent string)
	}
	// A captioner goes on after the name and the type that the command "type" prints.
	captioner interface{ caption() string }
	// A previewer tells listvar what it is, without printing all of a large value.
	previewer interface{ preview(in *Interpreter) string }
	// A quoter gives an expression for itself, which is sprintf's %l.
	quoter interface{ literal(in *Interpreter) string }
)

// Display returns v as a statement prints it under a name, which may be empty.
func (in *Interpreter) Display(ctx context.Context, v Value, name string) (text string, err error) {
	err = in.guard(ctx, &lang.Source{}, func() { text = in.display(v, name) })
	return text, err
}

func (in *Interpreter) display(v Value, name string) string {
	if v, ok := v.(displayer); ok {
		return v.display(in, cmp.Or(name, "_"))
	}
	return in.inline(v)
}

func (in *Interpreter) inline(v Value) string {
	in.check()
	if v, ok := v.(inliner); ok {
		return v.inline(in)
	}
	return ""
}

func (in *Interpreter) laidOut(v Value) string {
	if v, ok := v.(layouter); ok {
		return v.laidOut(in)
	}
	return in.display(v, "")
}

// described returns what the command "type" prints.
func (in *Interpreter) described(v Value, name string) string {
	head := fmt.Sprintf("// %s %s ", cmp.Or(name, "_"), v.Type())
	if v, ok := v.(captioner); ok {
		head += v.caption()
	}
	return joined(head, in.display(v, name))
}

func (in *Interpreter) preview(v Value) string {
	if v, ok := v.(previewer); ok {
		return v.preview(in)
	}
	return in.inline(v)
}

func (in *Interpreter) literal(v Value) string {
	if v, ok := v.(quoter); ok {
		return v.literal(in)
	}
	return in.inline(v)
}

// cast is the literal of a value that the builtin of its type's name makes, such as poly(x+1).
func (in *Interpreter) cast(v Value) string { return joined(string(v.Type()), "(", in.inline(v), ")") }

// oneEach starts a line after each comma between entries, but not inside a name such as x(1,2).
func oneEach(text string) string {
	var out textBuilder
	for i := strings.IndexAny(text, ",("); i >= 0; i = strings.IndexAny(text, ",(") {
		end, after := i+1, "\n"
		if text[i] == '(' {
			end, after = i+max(len(nameIndex().FindString(text[i:])), 1), ""
		}
		out.add(text[:end], after)
		text = text[end:]
	}
	out.add(text)
	return out.String()
}

var nameIndex = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\(-?\d+(,-?\d+)+\)`) })
