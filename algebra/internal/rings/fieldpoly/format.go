package fieldpoly

import (
	"fmt"
	"strings"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Format writes f in a style.
func (r *Ring) Format(t *task.Task, f Poly, style poly.Style) string {
	if r.Field.IsPrime() && !r.Field.IsFloating() || f.IsZero() {
		return r.Up.Format(t, f.plain, style)
	}
	var out strings.Builder
	for i := range f.Len() {
		t.Check()
		a := r.Number(f, i)
		r.Up.WriteTerm(&out, r.Field.Format(t, a, style), r.Mono(f, i), style, r.Field.Rational(a) == nil)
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
