// Package latex writes values for LaTeX's math mode, with amsmath and amssymb.
package latex

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/internal/memory"
	"diq/interp"
)

// Of returns v in LaTeX. Like a builtin, it ends the statement if ctx is cancelled.
func Of(ctx context.Context, v interp.Value) string {
	return (&writer{ctx: ctx}).value(v)
}

type writer struct {
	ctx   context.Context
	ring  *algebra.Ring // that style was made for
	style algebra.Style
}

func (w *writer) value(v interp.Value) string {
	interp.Must(v, context.Cause(w.ctx))
	switch v := v.(type) {
	case interp.Int:
		return v.Big.String()
	case interp.Number:
		if v.Rat.IsInt() {
			return v.Rat.RatString()
		}
		num, negative := strings.CutPrefix(v.Rat.Num().String(), "-")
		return map[bool]string{true: "-"}[negative] + fraction(num, v.Rat.Denom().String())
	case interp.Poly:
		return w.poly(v.Poly)
	case *interp.Ideal:
		return `\langle ` + joined(v.Generators(), w.poly, ", ") + ` \rangle`
	case interp.Matrix:
		return matrix(v.Grid, w.poly)
	case interp.IntMat:
		return matrix(v.Grid, strconv.Itoa)
	case interp.IntVec:
		return "(" + joined(v, strconv.Itoa, ", ") + ")"
	case interp.List:
		return w.list(v.Items())
	case *interp.Ring:
		return ring(v.Algebra)
	case interp.String:
		return `\text{` + escaped(string(v)) + "}"
	}
	return interp.Must("", fmt.Errorf("latex cannot write a value of the type %s", v.Type()))
}

func joined[T any](items []T, text func(T) string, between string) string {
	var out strings.Builder
	for i, item := range items {
		if i > 0 {
			out.WriteString(between)
		}
		interp.Must(0, memory.AddText(&out, text(item)))
	}
	return out.String()
}

func fraction(num, den string) string { return `\frac{` + num + "}{" + den + "}" }

func (w *writer) poly(f algebra.Poly) string {
	if f.Ring() != w.ring {
		w.ring = f.Ring()
		w.style = algebra.Style{Name: variable, Fraction: fraction, Power: func(e string) string { return "^{" + e + "}" }}
		if slices.ContainsFunc(w.ring.Variables(), isWord) {
			w.style.Times = `\,`
		}
	}
	return interp.Must(f.Text(w.ctx, w.style))
}

// matrix turns to an array when wide, since pmatrix takes only ten columns.
func matrix[T int | algebra.Poly](m interp.Grid[T], entry func(T) string) string {
	begin, end := `\begin{pmatrix}`, `\end{pmatrix}`
	if m.Cols > 10 {
		begin, end = `\left(\begin{array}{`+strings.Repeat("c", m.Cols)+"}", `\end{array}\right)`
	}
	row := func(entries []T) string { return joined(entries, entry, " & ") }
	return begin + "\n" + joined(slices.Collect(slices.Chunk(m.Entries, m.Cols)), row, " \\\\\n") + "\n" + end
}

// list writes a factorization as a product, and a decomposition as an intersection with each radical under its component.
func (w *writer) list(items []interp.Value) string {
	if factors, exponents, ok := factorization(items); ok {
		return w.product(factors, exponents)
	}
	if len(items) == 0 || slices.ContainsFunc(items, func(v interp.Value) bool { return !isPart(v) }) {
		return `\left(` + joined(items, w.value, `,\ `) + `\right)`
	}
	return joined(items, func(part interp.Value) string {
		ideals := part.(interp.List).Items()
		return `\underbrace{` + w.value(ideals[0]) + "}_{" + w.value(ideals[1]) + "}"
	}, "\n\\cap ")
}

// isPart reports whether v looks like an item of primdecGTZ or ipd.
func isPart(v interp.Value) bool {
	list, _ := v.(interp.List)
	items := list.Items()
	return (len(items) == 2 || len(items) == 3) && !slices.ContainsFunc(items, func(v interp.Value) bool { return v.Type() != interp.IdealType })
}

func ring(r *algebra.Ring) string {
	field := `\mathbb{Q}`
	if p := r.Characteristic(); p > 0 {
		field = fmt.Sprintf(`\mathbb{F}_{%d}`, p)
	}
	return field + "[" + joined(r.Variables(), variable, ", ") + "]"
}
