package poly

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Style says how polynomials are written.
type Style struct {
	Times    string                       // between factors
	Name     func(name string) string     // a variable; nil writes the name as it is
	Power    func(exponent string) string // what follows a variable, for exponents above 1
	Fraction func(num, den string) string
	// FewBrackets leaves out those round a single term in parameters, and inside a Fraction.
	FewBrackets bool
	// Exact writes floating-point numbers as the fractions that they are.
	Exact bool
}

func slash(num, den string) string { return num + "/" + den }

// The styles of 3*x^2*y and of 3x2y.
var (
	Long  = Style{Times: "*", Power: func(e string) string { return "^" + e }, Fraction: slash}
	Short = Style{Power: func(e string) string { return e }, Fraction: slash}
)

// Format writes f in a style.
func (r *Ring) Format(t *task.Task, f Poly, style Style) string {
	if f.IsZero() {
		return "0"
	}
	var out strings.Builder
	for i := range f.Len() {
		t.Check()
		r.WriteTerm(&out, style.number(r.Coefficient(f, i)), r.Mono(f, i), style, false)
	}
	return out.String()
}

// WriteTerm adds a term to a sum. A coefficient with parameters is set apart in each style.
func (r *Ring) WriteTerm(out *strings.Builder, number string, m monomial.Mono, style Style, apart bool) {
	number, negative := strings.CutPrefix(number, "-")
	if negative {
		out.WriteByte('-')
	} else if out.Len() > 0 {
		out.WriteByte('+')
	}
	separator := ""
	if number != "1" || m.Degree() == 0 {
		out.WriteString(number)
		if separator = style.Times; apart && separator == "" && !style.FewBrackets {
			separator = "*"
		}
	}
	for v, e := range m {
		if e == 0 {
			continue
		}
		out.WriteString(separator)
		out.WriteString(style.variable(r, v))
		if e > 1 {
			out.WriteString(style.Power(strconv.Itoa(int(e))))
		}
		separator = style.Times
	}
}

func (s Style) number(c *big.Rat) string {
	if c.IsInt() {
		return c.Num().String()
	}
	if c.Sign() < 0 {
		return "-" + s.number(c.Neg(c))
	}
	return s.Fraction(c.Num().String(), c.Denom().String())
}

func (s Style) variable(r *Ring, v int) string {
	switch {
	case v >= len(r.Names):
		return "@" + strconv.Itoa(v+1)
	case s.Name != nil:
		return s.Name(r.Names[v])
	}
	return r.Names[v]
}

// Show returns fs as a value that prints them with commas between, and 0 for none.
func (r *Ring) Show(fs ...Poly) fmt.Stringer { return shown{r, fs} }

type shown struct {
	ring  *Ring
	polys []Poly
}

func (s shown) String() string {
	if len(s.polys) == 0 {
		return "0"
	}
	texts := make([]string, len(s.polys))
	for i, f := range s.polys {
		texts[i] = s.ring.Format(task.Background(), f, Long)
	}
	return strings.Join(texts, ", ")
}
