package algebra

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/event"
	"diq/algebra/internal/task"
)

// Divide is the textbook's division algorithm: each leading term goes to the
// first divisor that divides it, or else to the remainder. So f is the sum of
// the quotients times the divisors, plus the remainder.
func (f Poly) Divide(ctx context.Context, divisors ...Poly) (quotients []Poly, remainder Poly, err error) {
	r := f.ring
	remainder, err = r.compute(ctx, func(t *task.Task) poly.Poly {
		qs, rest := textbookDivision(t, r.ring, f.poly, r.ownAll(divisors))
		quotients = r.wrapAll(qs)
		return rest
	})
	return quotients, remainder, err
}

func textbookDivision(t *task.Task, r *poly.Ring, f poly.Poly, divisors []poly.Poly) ([]poly.Poly, poly.Poly) {
	if t.Steps {
		t.Emit(event.Found{Name: "dividend", Value: r.Show(f)})
		t.Emit(event.Found{Name: "divisors", Value: r.Show(divisors...)})
	}
	parts := make([][]poly.Poly, 1+len(divisors)) // the terms of the remainder, then of each quotient
	rest := r.NewBucket(f)
	for term := rest.Pop(); !term.IsZero(); term = rest.Pop() {
		t.Check()
		k := 1 + slices.IndexFunc(divisors, func(g poly.Poly) bool { return !g.IsZero() && r.Lead(g).Divides(r.Lead(term)) })
		if k > 0 {
			term = rest.Cancel(term, divisors[k-1])
		}
		parts[k] = append(parts[k], term)
		if t.Steps {
			t.Emit(event.Step{Divisor: k, Term: r.Show(term), Rest: rest.Show()})
		}
	}
	sums := make([]poly.Poly, len(parts))
	for k, terms := range parts {
		sums[k] = r.Sum(t, terms)
	}
	if t.Steps {
		t.Emit(event.Found{Name: "division", Value: identity{r, f, sums[1:], nil, sums[0]}})
	}
	return sums[1:], sums[0]
}

// identity prints f as a sum of multiples and a rest. Without gens, they are called g1, g2, ...
type identity struct {
	ring            *poly.Ring
	f               poly.Poly
	cofactors, gens []poly.Poly
	rest            poly.Poly
}

func (c identity) String() string {
	var terms []string
	for i, q := range c.cofactors {
		switch {
		case q.IsZero():
		case c.gens == nil:
			terms = append(terms, fmt.Sprintf("(%s)*g%d", c.ring.Show(q), i+1))
		default:
			terms = append(terms, fmt.Sprintf("(%s)*(%s)", c.ring.Show(q), c.ring.Show(c.gens[i])))
		}
	}
	if !c.rest.IsZero() || terms == nil {
		terms = append(terms, fmt.Sprintf("(%s)", c.ring.Show(c.rest)))
	}
	return fmt.Sprintf("%s = %s", c.ring.Show(c.f), strings.Join(terms, " + "))
}

// Interreduce returns I with generators of which none has a term that another's
// leading monomial divides. They are normalized, and rise by leading monomial.
func (I *Ideal) Interreduce(ctx context.Context) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *ideal.Ideal {
		return ideal.New(I.ring.ring, interreduced(t, I.ring.ring, I.ideal.Gens)...)
	})
}

// interreduced divides each polynomial by the smaller ones until no leading monomial moves.
func interreduced(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
	fs = poly.Nonzero(fs)
	for moved := true; moved; {
		moved = false
		slices.SortFunc(fs, r.Compare)
		var kept []poly.Poly
		for _, f := range fs {
			_, g := textbookDivision(t.Quiet(), r, f, kept)
			if t.Steps && !g.Equal(f) { // the others are not worth telling
				textbookDivision(t, r, f, kept)
			}
			if !g.IsZero() {
				moved = moved || !r.Lead(g).Equal(r.Lead(f))
				kept = append(kept, r.Normalize(g))
			}
		}
		fs = kept
	}
	return fs
}

// Lift writes each of fs as a combination of I's generators plus a remainder, its
// normal form: cofactors[j][i] multiplies generator i for fs[j].
func (I *Ideal) Lift(ctx context.Context, fs ...Poly) (cofactors [][]Poly, remainders []Poly, err error) {
	r, graded := I.ring.ring, I.ring.ring.Graded()
	remainders, err = run(ctx, func(t *task.Task) []Poly {
		members, rests := I.ring.ownAll(fs), make([]poly.Poly, len(fs))
		if !I.ideal.Has(t, members...) { // that test needs no basis under a costly ordering
			rests = I.ideal.Reduce(t, members...)
		}
		for j, f := range members {
			members[j] = graded.Convert(t, r, r.Sub(f, rests[j]))
		}
		for j, column := range buchberger.Lift(t, graded, I.ideal.Graded(t).Gens, members) {
			column = r.ConvertAll(t, graded, column)
			if cofactors = append(cofactors, I.ring.wrapAll(column)); t.Steps {
				t.Emit(event.Found{Name: "in terms of the generators", Value: identity{r, fs[j].poly, column, I.ideal.Gens, rests[j]}})
			}
		}
		return I.ring.wrapAll(rests)
	})
	return cofactors, remainders, err
}
