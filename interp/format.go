package interp

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"diq/algebra"
	"diq/lang"
)

// Display returns v as a statement prints it under a name, which may be empty.
func (in *Interpreter) Display(ctx context.Context, v Value, name string) (text string, err error) {
	err = in.guard(ctx, &lang.Source{}, func() { text = in.display(v, name) })
	return text, err
}

// display writes values as Singular does, without a last newline.
func (in *Interpreter) display(v Value, name string) string {
	if name == "" {
		name = "_"
	}
	var out textBuilder
	switch v := v.(type) {
	case *Ideal, Map:
		for i, f := range in.polys(v) {
			out.separate("\n")
			out.add(fmt.Sprintf("%s[%d]=", name, i+1), in.polyText(f))
		}
	case Matrix:
		for k, f := range v.Entries {
			out.separate("\n")
			out.add(fmt.Sprintf("%s[%d,%d]=", name, k/v.Cols+1, k%v.Cols+1), in.polyText(f))
		}
	case IntMat:
		if v.Cols == 1 {
			return in.intsText(v.Entries)
		}
		for row := range slices.Chunk(v.Entries, v.Cols) {
			out.separate(",\n")
			out.add(in.intsText(row))
		}
		out.add(" ")
	case List:
		in.writeList(&out, v, "")
		return strings.TrimPrefix(out.String(), "\n")
	case *Ring:
		return strings.Join(v.description(), "\n")
	default:
		return in.inline(v)
	}
	return out.String()
}

// writeList starts each line with a newline.
func (in *Interpreter) writeList(out *textBuilder, l List, indent string) {
	if len(l.items) == 0 {
		out.add("\n", indent, "empty list")
	}
	inner := indent + "   "
	for i, item := range l.items {
		if in.check(); item.Type() == NoneType {
			continue
		}
		out.add(fmt.Sprintf("\n%s[%d]:", indent, i+1))
		switch item := item.(type) {
		case List:
			in.writeList(out, item, inner)
		case Number: // Singular does not indent these
			out.add("\n", in.inline(item))
		case String, *Ring: // Singular indents only their first line
			out.add("\n", inner, in.display(item, ""))
		default:
			for line := range strings.SplitSeq(in.display(item, ""), "\n") {
				out.add("\n", inner, line)
			}
		}
	}
}

// inline returns v as string(v) does.
func (in *Interpreter) inline(v Value) string {
	in.check()
	switch v := v.(type) {
	case Int:
		return patiently(in, v.Big.BitLen(), v.Big.String)
	case Number:
		return patiently(in, ratBits(v.Rat), v.Rat.RatString)
	case Poly:
		return in.polyText(v.Poly)
	case *Ideal, Matrix, Map:
		return join(in.polys(v), in.polyText)
	case IntVec:
		return in.intsText(v)
	case IntMat:
		return joined(in.intsText(v.Entries), " ")
	case List:
		return join(v.items, in.inline)
	case String:
		return string(v)
	case *Link:
		return v.Name
	case *Ring:
		return v.String()
	case Proc:
		return v.Text()
	}
	return ""
}

// join leaves out empty parts, as Singular does.
func join[T any](items []T, text func(T) string) string {
	var out textBuilder
	for _, item := range items {
		if part := text(item); part != "" {
			out.separate(",")
			out.add(part)
		}
	}
	return out.String()
}

func joinInts(ns []int, between string) string {
	parts := make([]string, len(ns))
	for i, n := range ns {
		parts[i] = strconv.Itoa(n)
	}
	return strings.Join(parts, between)
}

// intsText is joinInts with commas, for as many as an intvec may hold.
func (in *Interpreter) intsText(ns []int) string {
	return join(ns, func(n int) string {
		in.check()
		return strconv.Itoa(n)
	})
}

// polyText uses the short style only where it can be read back.
func (in *Interpreter) polyText(f algebra.Poly) string {
	style := algebra.LongStyle()
	long := func(name string) bool { return utf8.RuneCountInString(name) > 1 }
	if in.Settings["short"] != 0 && !slices.ContainsFunc(f.Ring().Variables(), long) {
		style = algebra.ShortStyle()
	}
	return must(f.Text(in.ctx, style))
}

func (r *Ring) description() []string {
	names := r.Algebra.Variables()
	lines := []string{"// coefficients: " + r.Field(), fmt.Sprintf("// number of vars : %d", len(names))}
	for i, b := range r.Blocks() {
		lines = append(lines, fmt.Sprintf("//        block %3d : ordering %s", i+1, b.Kind))
		if b.Size == 0 {
			continue
		}
		lines = append(lines, "//                  : names    "+strings.Join(names[:b.Size], " "))
		width := 0
		for _, w := range b.Weights {
			if b.Kind == algebra.MatrixOrder {
				width = max(width, len(strconv.Itoa(w)))
			}
		}
		for row := range slices.Chunk(b.Weights, b.Size) {
			line := "//                  : weights "
			for j, w := range row {
				line += fmt.Sprintf(" %*d", max(width, len(names[j])), w)
			}
			lines = append(lines, line)
		}
		if b.Kind != algebra.ExtraWeight {
			names = names[b.Size:]
		}
	}
	return lines
}

// described returns what the command "type" prints.
func (in *Interpreter) described(v Value, name string) string {
	if name == "" {
		name = "_"
	}
	head := fmt.Sprintf("// %s %s ", name, v.Type())
	switch v := v.(type) {
	case Matrix:
		head += fmt.Sprintf(" %d x %d\n", v.Rows, v.Cols)
	case IntMat:
		head += fmt.Sprintf(" %d x %d\n", v.Rows, v.Cols)
	case Map:
		head += fmt.Sprintf(" from %s\n", v.Source.Name)
	case *Ideal, *Ring, List:
		head += "\n"
	}
	return joined(head, in.display(v, name))
}
