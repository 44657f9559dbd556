package fieldpoly

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// dividend is what a division has left.
type dividend struct {
	*Ring
	bucket *poly.Bucket // over a prime field
	rest   Poly
}

func (r *Ring) newDividend(f Poly) *dividend {
	if r.Field.IsPrime() {
		return &dividend{Ring: r, bucket: r.Up.NewBucket(f.plain)}
	}
	return &dividend{Ring: r, rest: f}
}

// pop takes out the leading term, or returns 0.
func (d *dividend) pop() (term Poly) {
	if d.bucket != nil {
		return Plain(d.bucket.Pop())
	}
	n := min(1, d.rest.Len())
	term, d.rest = d.Slice(d.rest, 0, n), d.Slice(d.rest, n, d.rest.Len())
	return term
}

// cancel subtracts the multiple of g that leads in the term just popped, and returns the multiplier.
func (d *dividend) cancel(t *task.Task, term, g Poly) Poly {
	if d.bucket != nil {
		return Plain(d.bucket.Cancel(term.plain, g.plain))
	}
	q := d.LeadQuotient(t, term, g)
	d.rest = d.Add(t, d.rest, d.Mul(t, d.Neg(q), d.Slice(g, 1, g.Len())))
	return q
}

func (d *dividend) show() fmt.Stringer {
	if d.bucket != nil {
		return d.bucket.Show()
	}
	return d.Show(d.rest)
}

// LeadQuotient returns f's leading term over g's, which divides it.
func (r *Ring) LeadQuotient(t *task.Task, f, g Poly) Poly {
	return r.Term(r.Field.Mul(t, r.Number(f, 0), r.Field.Inverse(t, r.Number(g, 0))), r.Lead(f).Colon(r.Lead(g)))
}

// Remainder goes down the terms of f, and cancels each with a multiple of what by returns
// for its monomial, unless that is 0.
func (r *Ring) Remainder(t *task.Task, f Poly, by func(monomial.Mono) Poly) Poly {
	var kept []Poly
	d := r.newDividend(f)
	for term := d.pop(); !term.IsZero(); term = d.pop() {
		t.Check()
		if g := by(r.Lead(term)); g.IsZero() {
			kept = append(kept, term)
		} else {
			d.cancel(t, term, g)
		}
	}
	return r.Sum(t, kept)
}

// Divide is the textbook's division algorithm, under a global ordering.
func (r *Ring) Divide(t *task.Task, f Poly, divisors []Poly) (quotients []Poly, remainder Poly) {
	if t.Steps {
		t.Emit(event.Found{Name: "dividend", Value: r.Show(f)})
		t.Emit(event.Found{Name: "divisors", Value: r.Show(divisors...)})
	}
	// An exact division costs far less, and one that is not mostly shows it at once.
	if !t.Steps && len(divisors) == 1 && r.Field.IsPrime() && divisors[0].Len() > 1 {
		if q, exact := r.Up.Quotient(t, f.plain, divisors[0].plain); exact {
			return []Poly{Plain(q)}, Poly{}
		}
	}
	parts := make([][]Poly, 1+len(divisors)) // the terms of the remainder, then of each quotient
	d := r.newDividend(f)
	for term := d.pop(); !term.IsZero(); term = d.pop() {
		t.Check()
		k := 1 + slices.IndexFunc(divisors, func(g Poly) bool { return !g.IsZero() && r.Lead(g).Divides(r.Lead(term)) })
		if k > 0 {
			term = d.cancel(t, term, divisors[k-1])
		}
		parts[k] = append(parts[k], term)
		if t.Steps {
			t.Emit(event.Step{Divisor: k, Term: r.Show(term), Rest: d.show()})
		}
	}
	sums := Each(parts, func(terms []Poly) Poly { return r.Sum(t, terms) })
	if t.Steps {
		t.Emit(event.Found{Name: "division", Value: Identity{r, f, sums[1:], nil, sums[0]}})
	}
	return sums[1:], sums[0]
}

// Identity prints F as a sum of multiples and a rest. Without Gens, they are called g1, g2, ...
type Identity struct {
	Ring            *Ring
	F               Poly
	Cofactors, Gens []Poly
	Rest            Poly
}

func (c Identity) String() string {
	var terms []string
	for i, q := range c.Cofactors {
		switch {
		case q.IsZero():
		case c.Gens == nil:
			terms = append(terms, fmt.Sprintf("(%s)*g%d", c.Ring.Show(q), i+1))
		default:
			terms = append(terms, fmt.Sprintf("(%s)*(%s)", c.Ring.Show(q), c.Ring.Show(c.Gens[i])))
		}
	}
	if !c.Rest.IsZero() || terms == nil {
		terms = append(terms, fmt.Sprintf("(%s)", c.Ring.Show(c.Rest)))
	}
	return fmt.Sprintf("%s = %s", c.Ring.Show(c.F), strings.Join(terms, " + "))
}
