package interp

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/internal/latex"
)

// How a ring is printed and saved.

func (r *Ring) inline(*Interpreter) string { return r.String() }
func (*Ring) caption() string              { return "\n" }

func (r *Ring) display(in *Interpreter, _ string) string {
	lines := r.description()
	if relations := r.relations(); relations != nil {
		lines = append(lines, "// quotient ring from ideal", numbered("_", relations, in.polyText))
	}
	return strings.Join(lines, "\n")
}

// bare takes the brackets off a polynomial in the parameters.
func bare(number string) string { return strings.TrimSuffix(strings.TrimPrefix(number, "("), ")") }

// conwayText writes the minimal polynomial of a Galois field as Singular does, with each coefficient and exponent.
func conwayText(k *algebra.Field) string {
	m, _ := k.MinimalPolynomial()
	line := must(algebra.NewRing(k.Characteristic(), k.Parameters()))
	f := must(line.Map(context.Background(), []algebra.Poly{line.Zero(), line.Variable(0)}, m))[0]
	terms, p := make([]string, f.Len()), new(big.Int).SetUint64(k.Characteristic())
	for i := range terms {
		terms[i] = fmt.Sprintf("%s*%s^%d", new(big.Int).Mod(f.Coefficient(i).Num(), p), k.Parameters()[0], f.Exponents(i)[0])
	}
	return strings.Join(terms, "+")
}

func (r *Ring) fieldDescription() string {
	k := r.Algebra.Field()
	names := strings.Join(k.Parameters(), ", ")
	switch m, algebraic := k.MinimalPolynomial(); {
	case isFloating(r.Algebra):
		return floatingDescription(k)
	case k.IsGalois():
		return fmt.Sprintf("ZZ/%s[%s]", k.Size(), names)
	case algebraic:
		return fmt.Sprintf("%s[%s]/%s", r.primeField(), names, m)
	case names != "":
		return r.primeField() + "(" + names + ")"
	}
	return r.primeField()
}

func (r *Ring) description() []string {
	names := r.Algebra.Variables()
	lines := []string{"// coefficients: " + r.fieldDescription()}
	if k := r.Algebra.Field(); k.IsGalois() {
		lines = append(lines, "//   minpoly        : "+conwayText(k))
	}
	lines = append(lines, fmt.Sprintf("// number of vars : %d", len(names)))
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

// writeItem indents only the first line, as in Singular.
func (r *Ring) writeItem(in *Interpreter, out *textBuilder, indent string) {
	out.add("\n", indent, in.display(r, ""))
}

func (r *Ring) laidOut(in *Interpreter) string {
	kind := "mixed"
	if r.Algebra.IsGlobal() {
		kind = "global"
	} else if r.Algebra.IsLocal() {
		kind = "local"
	}
	return "polynomial ring, over a field, " + kind + " ordering\n" + in.display(r, "")
}

func (r *Ring) preview(in *Interpreter) string {
	text := r.fieldDescription() + "[" + strings.Join(r.Algebra.Variables(), ",") + "]"
	if r.relations() != nil {
		text += "/(" + in.preview(IdealOf(r.Algebra.Relations())) + ")"
	}
	return text + ", " + strings.TrimSuffix(r.Ordering(), ",C")
}

func (r *Ring) latex(w *latexWriter) string {
	variables := separated(r.Algebra.Variables(), latex.Variable, ", ")
	text := r.latexField(w) + "[" + variables + "]"
	if r.Algebra.IsLocal() {
		text += `_{\langle ` + variables + ` \rangle}`
	} else if !r.Algebra.IsGlobal() {
		text += "_{>}"
	}
	if r.relations() != nil {
		text += "/" + w.value(IdealOf(r.Algebra.Relations()))
	}
	return text
}

func (r *Ring) latexField(w *latexWriter) string {
	k, text := r.Algebra.Field(), `\mathbb{Q}`
	if k.Characteristic() > 0 {
		text = fmt.Sprintf(`\mathbb{F}_{%s}`, r.fieldNumber())
	}
	names := separated(k.Parameters(), latex.Variable, ", ")
	switch m, algebraic := k.MinimalPolynomial(); {
	case isFloating(r.Algebra) && algebraic:
		return `\mathbb{C}`
	case isFloating(r.Algebra):
		return `\mathbb{R}`
	case names == "" || k.IsGalois():
		return text
	case algebraic:
		return `\left(` + text + "[" + names + `]/\langle ` + bare(w.poly(m)) + ` \rangle\right)`
	}
	return text + "(" + names + ")"
}

func (r *Ring) survey(w *snapshot, _ string) {
	if _, seen := w.values[r]; seen {
		return
	}
	w.rings, w.values[r] = append(w.rings, r), w.in.Names(r)
	inverse := func(b algebra.Block) bool { return b.Kind == algebra.InverseLex }
	if r.Algebra.Field().Parameters() != nil || isFloating(r.Algebra) || r.relations() != nil || !r.Algebra.IsGlobal() || slices.ContainsFunc(r.Blocks(), inverse) {
		w.needs(2)
	}
}

// saveDeclaration writes the statements that make the ring, and so make it the base ring.
func (r *Ring) saveDeclaration(w *snapshot, name string) {
	declared := func(names []string) []string {
		return each(names, func(name string) string { return strings.Trim(spelt(name), "`") })
	}
	k, field := r.Algebra.Field(), r.fieldNumber().String()
	if digits, extra := k.Digits(); digits > 0 {
		field = fmt.Sprintf("real,%d,%d", digits, extra)
	}
	if k.Parameters() != nil || isFloating(r.Algebra) {
		field = "(" + strings.Join(append([]string{field}, declared(k.Parameters())...), ",") + ")"
	}
	w.line("ring %s = %s,(%s),(%s);", spelt(name), field, strings.Join(declared(r.Algebra.Variables()), ","), r.Ordering())
	if m, ok := k.MinimalPolynomial(); ok && !k.IsGalois() && !isFloating(r.Algebra) {
		w.line("minpoly = %s;", w.polys(m)[0])
	}
	if relations := r.relations(); relations != nil {
		w.statement(quotientRingType, spelt(name), w.polys(relations...)...)
	}
}

func (r *Ring) save(w *snapshot, name string) { w.statement(AnyType, spelt(name), w.handles[r]) }

func (r *Ring) savedItem(w *snapshot) string { return w.handles[r] }
