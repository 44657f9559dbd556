package interp

import (
	"slices"

	"diq/algebra"
	"diq/internal/latex"
	"diq/internal/screen"
)

// A typesetter writes itself for LaTeX's math mode, with amsmath and amssymb.
type typesetter interface{ latex(w *latexWriter) string }

type latexWriter struct {
	in    *Interpreter
	ring  *algebra.Ring // that style was made for
	style algebra.Style
}

func (in *Interpreter) latex(v Value) string { return (&latexWriter{in: in}).value(v) }

// typeset hands the results of a statement to a front end that sets LaTeX, and reports whether it did.
// Strings are printed, since they are mostly messages, and so is what nobody would read typeset.
func (in *Interpreter) typeset(vs Values, texts []string) bool {
	const longest = 10_000
	if len(vs) == 0 || in.frame != in.global {
		return false
	}
	result := screen.Of(in.ctx).Result
	if result == nil || joinedLength(texts, " ") > longest || slices.ContainsFunc(vs, func(v Value) bool { return v.Type() == StringType }) {
		return false
	}
	var text string
	if attempt(func() { text = separated(vs, in.latex, `\qquad `) }) != nil {
		return false // a type has no LaTeX; a cancellation is noticed again
	}
	result(spaced(texts), text)
	return true
}

func (w *latexWriter) value(v Value) string {
	w.in.check()
	t, ok := v.(typesetter)
	if !ok {
		failf("latex cannot write a value of the type %s", v.Type())
	}
	return t.latex(w)
}

func (w *latexWriter) poly(f algebra.Poly) string {
	if f.Ring() != w.ring {
		w.ring = f.Ring()
		w.style = algebra.Style{FewBrackets: true, Name: latex.Variable, Fraction: latexFraction, Power: func(e string) string { return "^{" + e + "}" }}
		if slices.ContainsFunc(namesOf(w.ring), latex.IsWord) {
			w.style.Times = `\,`
		}
	}
	return must(f.Text(w.in.context(), w.style))
}

func latexFraction(num, den string) string { return `\frac{` + num + "}{" + den + "}" }
