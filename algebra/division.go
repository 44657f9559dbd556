package algebra

import (
	"context"
	"fmt"
	"slices"

	"diq/algebra/internal/event"
	"diq/algebra/internal/ideal"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/poly"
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
			t.Emit(event.Step{Divisor: k, Term: r.Show(term), Rest: r.Show(rest.Value())})
		}
	}
	sums := make([]poly.Poly, len(parts))
	for k, terms := range parts {
		sums[k] = r.Sum(t, terms)
	}
	return sums[1:], sums[0]
}

// Interreduce returns I with generators of which none has a term that another's
// leading monomial divides. They are normalized, and rise by leading monomial.
func (I *Ideal) Interreduce(ctx context.Context) (*Ideal, error) {
	return I.derive(ctx, func(t *task.Task) *ideal.Ideal {
		return ideal.New(I.ring.ring, interreduced(t.Quiet(), I.ring.ring, I.ideal.Gens)...)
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
			if _, g := textbookDivision(t, r, f, kept); !g.IsZero() {
				moved = moved || !r.Lead(g).Equal(r.Lead(f))
				kept = append(kept, r.Normalize(g))
			}
		}
		fs = kept
	}
	return fs
}

const maxLifted = 300

var errLifted = fmt.Errorf("a lift is past the limit of %d generators", maxLifted)

// Lift writes each of fs as a combination of I's generators, plus its normal
// form: cofactors[j][i] multiplies generator i for fs[j].
//
// New variables e_0, ..., e_m whose products are all 0 stand for the basis of a
// free module. Under an ordering that removes e_0 first, the relations
// g_i*e_0 - e_i reduce f*e_0 to NF(f)*e_0 + sum q_i*e_i, with f = NF(f) + sum q_i*g_i.
func (I *Ideal) Lift(ctx context.Context, fs ...Poly) (cofactors [][]Poly, remainders []Poly, err error) {
	r, m := I.ring.ring, I.Len()
	if m > maxLifted {
		return nil, nil, errLifted
	}
	order := slices.Concat(monomial.Lex(r.N, r.N+1), r.Order, monomial.DegRevLex(r.N+1, r.N+m+1)[:2*min(m, 1)])
	s := poly.NewRing(r.P, r.N+m+1, order, r.Names)
	remainders, err = run(ctx, func(t *task.Task) (rests []Poly) {
		t = t.Quiet()
		tagged := func(f poly.Poly) poly.Poly { return s.Mul(t, s.Convert(t, r, f), s.Var(r.N)) }
		tag := func(i int) int { return r.N + m - i } // later generators are removed first
		var relations []poly.Poly
		for i, g := range I.ideal.Gens {
			relations = append(relations, s.Sub(tagged(g), s.Var(tag(i))))
		}
		for a := r.N; a < s.N; a++ {
			for b := a; b < s.N; b++ {
				relations = append(relations, s.Mul(t, s.Var(a), s.Var(b)))
			}
		}
		for _, f := range ideal.New(s, relations...).Reduce(t, poly.Each(I.ring.ownAll(fs), tagged)...) {
			part := func(v int) Poly { return I.ring.wrap(r.Convert(t, s, s.Derivative(f, v))) }
			column := make([]Poly, m)
			for i := range column {
				column[i] = part(tag(i))
			}
			cofactors, rests = append(cofactors, column), append(rests, part(r.N))
		}
		return rests
	})
	return cofactors, remainders, err
}
