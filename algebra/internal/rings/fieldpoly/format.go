package fieldpoly

import (
	"fmt"
	"strings"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Format writes f in a style.
func (r *Ring) Format(t *task.Task, f Poly, style poly.Style) string {
	if r.Field.IsPrime() || f.IsZero() {
		return r.Up.Format(t, f.plain, style)
	}
	var out strings.Builder
	for _, a := range f.terms {
		number := r.Field.Format(t, a.Number, style)
		r.Up.WriteTerm(&out, number, a.Mono, style, r.Field.Rational(a.Number) == nil)
	}
	return out.String()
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
	return strings.Join(Each(s.polys, func(f Poly) string { return s.ring.Format(task.Background(), f, poly.Long) }), ", ")
}
