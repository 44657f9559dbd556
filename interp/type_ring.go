package interp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/internal/latex"
)

// RingType is the type of a [Ring].
const RingType Type = "ring"

// Ring is a ring as a value.
type Ring struct {
	Algebra *algebra.Ring
	Name    string // the one under which it was made or last set

	index     map[string]int
	variables []Value // made when first needed
	globals   scope
	local     bool  // it was made in a procedure
	used      bool  // it has been the base ring
	former    *Ring // one whose place it took, for the sake of the values left there

	// Singular's orderings of module components mean nothing here, but they are printed.
	component   string
	componentAt int
}

func init() { declareType(RingType, kind{declare: (*Interpreter).declareRing}) }

// Type implements Value.
func (*Ring) Type() Type { return RingType }

// NewRing returns r as a value.
func NewRing(r *algebra.Ring) *Ring {
	ring := &Ring{
		Algebra: r, index: map[string]int{}, variables: make([]Value, r.NumVariables()), globals: scope{},
		component: "C", componentAt: len(r.Blocks()),
	}
	for i, name := range r.Variables() {
		ring.index[name] = i
	}
	return ring
}

func (r *Ring) has(name string) bool {
	_, ok := r.index[name]
	return ok
}

func (r *Ring) variable(name string) Value {
	i := r.index[name]
	if r.variables[i] == nil {
		r.variables[i] = Poly{r.Algebra.Variable(i)}
	}
	return r.variables[i]
}

// Field returns the field's name as Singular writes it: QQ or ZZ/p.
func (r *Ring) Field() string {
	if p := r.Algebra.Characteristic(); p > 0 {
		return fmt.Sprintf("ZZ/%d", p)
	}
	return "QQ"
}

// Blocks returns the ordering, with a block of size 0 for Singular's c or C.
func (r *Ring) Blocks() []algebra.Block {
	return slices.Insert(r.Algebra.Blocks(), r.componentAt, algebra.Block{Kind: algebra.Ordering(r.component)})
}

// Ordering returns the ordering as a declaration would give it, without outer parentheses.
func (r *Ring) Ordering() string {
	var parts []string
	for _, b := range r.Blocks() {
		switch {
		case b.Weights != nil:
			parts = append(parts, fmt.Sprintf("%s(%s)", b.Kind, joinInts(b.Weights, ",")))
		case b.Size > 0:
			parts = append(parts, fmt.Sprintf("%s(%d)", b.Kind, b.Size))
		default:
			parts = append(parts, string(b.Kind))
		}
	}
	return strings.Join(parts, ",")
}

// String returns the right side of the ring's declaration.
func (r *Ring) String() string {
	return fmt.Sprintf("(%s),(%s),(%s)", r.Field(), strings.Join(r.Algebra.Variables(), ","), r.Ordering())
}

func (*Ring) calculate(_ *Interpreter, op string, x, y Value) Value {
	if r, s, ok := both[*Ring](x, y); ok && op == "+" {
		return r.join(s)
	}
	return nil
}

// join returns the ring with the variables of both, as blocks, or under dp if they overlap.
func (r *Ring) join(s *Ring) *Ring {
	p, q := r.Algebra.Characteristic(), s.Algebra.Characteristic()
	if p != q && p != 0 && q != 0 {
		failf("cannot add rings of the characteristics %d and %d", p, q)
	}
	added, blocks := s.Algebra.Variables(), slices.Concat(r.Algebra.Blocks(), s.Algebra.Blocks())
	if added = slices.DeleteFunc(added, r.has); len(added) == 0 {
		blocks = r.Algebra.Blocks()
	} else if len(added) < s.Algebra.NumVariables() {
		blocks = nil
	}
	return NewRing(must(algebra.NewRing(max(p, q), append(r.Algebra.Variables(), added...), blocks...)))
}

func (*Ring) compare(_ *Interpreter, op string, x, y Value) Value {
	if r, s, ok := both[*Ring](x, y); ok && isEquality(op) {
		return Bool(r.String() == s.String() == (op == "=="))
	}
	return nil
}

// size is that of the field, or -1 if that is infinite.
func (r *Ring) size() int { return cmp.Or(int(r.Algebra.Characteristic()), -1) }

func (r *Ring) inline(*Interpreter) string          { return r.String() }
func (r *Ring) display(*Interpreter, string) string { return strings.Join(r.description(), "\n") }
func (*Ring) caption() string                       { return "\n" }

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

func (r *Ring) laidOut(in *Interpreter) string {
	return "polynomial ring, over a field, global ordering\n" + in.display(r, "")
}

// writeItem indents only the first line, as in Singular.
func (r *Ring) writeItem(in *Interpreter, out *textBuilder, indent string) {
	out.add("\n", indent, in.display(r, ""))
}

func (r *Ring) preview(*Interpreter) string {
	return fmt.Sprintf("%s[%s], %s", r.Field(), strings.Join(r.Algebra.Variables(), ","), strings.TrimSuffix(r.Ordering(), ",C"))
}

func (r *Ring) latex(*latexWriter) string {
	field := `\mathbb{Q}`
	if p := r.Algebra.Characteristic(); p > 0 {
		field = fmt.Sprintf(`\mathbb{F}_{%d}`, p)
	}
	return field + "[" + separated(r.Algebra.Variables(), latex.Variable, ", ") + "]"
}

func (r *Ring) survey(w *snapshot, _ string) {
	if _, seen := w.values[r]; !seen {
		w.rings, w.values[r] = append(w.rings, r), w.in.Names(r)
	}
}

// saveDeclaration writes the statement that makes the ring, and so makes it the base ring.
func (r *Ring) saveDeclaration(w *snapshot, name string) {
	names := each(r.Algebra.Variables(), func(name string) string { return strings.Trim(spelt(name), "`") })
	w.line("ring %s = %d,(%s),(%s);", spelt(name), r.Algebra.Characteristic(), strings.Join(names, ","), r.Ordering())
}

func (r *Ring) save(w *snapshot, name string) { w.statement(AnyType, spelt(name), w.handles[r]) }
func (r *Ring) savedItem(w *snapshot) string  { return w.handles[r] }
