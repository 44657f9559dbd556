package interp

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"diq/internal/latex"
	"diq/internal/memory"
)

// StringType is the type of a [String].
const StringType Type = "string"

// String is text.
type String string

func init() {
	declareType(StringType, kind{
		initial: func(*Interpreter) Value { return String("") },
		gather: func(in *Interpreter, vs Values) Value {
			var text textBuilder
			for _, v := range vs {
				text.add(string(in.convert(v, StringType).(String)))
			}
			return String(text.String())
		},
	})
}

// Type implements Value.
func (String) Type() Type { return StringType }

func (String) calculate(_ *Interpreter, op string, x, y Value) Value {
	s, t, ok := both[String](x, y)
	if !ok || op != "+" {
		return nil
	}
	checkText(len(s) + len(t))
	return String(joined(string(s), string(t)))
}

func (String) compare(_ *Interpreter, op string, x, y Value) Value {
	if s, t, ok := both[String](x, y); ok {
		return Bool(holds(op, cmp.Compare(s, t)))
	}
	return nil
}

func (s String) entry(_ *Interpreter, p position) Value { return character(s, p.row) }

// selection takes two indices for a start and a length.
func (s String) selection(in *Interpreter, indices Values) Value {
	if len(indices) == 2 {
		return substring(s, in.smallInt(indices[0]), in.smallInt(indices[1]))
	}
	return single(in.entriesAt(s, indices))
}

func (s String) withEntry(in *Interpreter, p position, v Value, _ bool) Value {
	entry := character(in.convert(v, StringType).(String), 1)
	if entry == "" {
		failf("an entry of a string takes a character, and this string is empty")
	}
	before, rest := cutAt(s, p)
	_, after := cut(String(rest), 1)
	return String(joined(before, string(entry), after))
}

// writeItem indents only the first line, as in Singular.
func (s String) writeItem(_ *Interpreter, out *textBuilder, indent string) {
	out.add("\n", indent, string(s))
}

func (s String) size() int                   { return utf8.RuneCountInString(string(s)) }
func (s String) inline(*Interpreter) string  { return string(s) }
func (s String) literal(*Interpreter) string { return quote(string(s)) }
func (s String) latex(*latexWriter) string   { return `\text{` + latex.Escaped(string(s)) + "}" }
func (s String) save(w *snapshot, name string) {
	w.statement(StringType, spelt(name), quote(string(s)))
}
func (s String) savedItem(*snapshot) string { return quote(string(s)) }

// character returns "" past the end, as Singular does.
func character(s String, n int) String {
	for _, c := range s {
		if n--; n == 0 {
			return String(c)
		}
	}
	return ""
}

// cut splits s after n characters, or at its end.
func cut(s String, n int) (before, after string) {
	for i := range s {
		if n--; n < 0 {
			return string(s[:i]), string(s[i:])
		}
	}
	return string(s), ""
}

// cutAt splits s before the character at p, which must exist.
func cutAt(s String, p position) (before, after string) {
	return cut(s, p.within(s, utf8.RuneCountInString(string(s))))
}

// substring pads with spaces, as Singular does.
func substring(s String, from, length int) String {
	_, rest := cutAt(s, position{row: from, col: 1})
	if length < 0 {
		failf("the length of a substring cannot be negative")
	}
	taken, _ := cut(String(rest), length)
	padding := length - utf8.RuneCountInString(taken)
	var text textBuilder
	text.grow(len(taken) + padding)
	text.add(taken)
	for spaces := strings.Repeat(" ", min(padding, 4096)); padding > 0; padding -= len(spaces) {
		text.add(spaces[:min(padding, len(spaces))])
	}
	return String(text.String())
}

// quote returns the literal of a string.
func quote(s string) string {
	var text strings.Builder
	must(0, memory.GrowText(&text, len(s)+strings.Count(s, `\`)+strings.Count(s, `"`)+2))
	text.WriteByte('"')
	for i := range len(s) {
		if s[i] == '\\' || s[i] == '"' {
			text.WriteByte('\\')
		}
		text.WriteByte(s[i])
	}
	text.WriteByte('"')
	return text.String()
}
