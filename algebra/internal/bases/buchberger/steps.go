package buchberger

import (
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
)

type word string

func (w word) String() string { return string(w) }

func (b *run) tellStart(gens []poly.Poly) {
	if !b.t.Steps {
		return
	}
	if b.ring.Graded() == b.ring { // which may stand in for the caller's ring
		b.t.Emit(event.Found{Name: "ordering", Value: word("dp")})
	}
	b.t.Emit(event.Found{Name: "generators", Value: b.ring.Show(poly.Nonzero(gens)...)})
}

// tell reports what became of a pair.
func (b *run) tell(p pair, e event.Pair) {
	if b.t.Steps {
		e.I, e.J, e.LCM = p.i+1, p.j+1, b.ring.Show(b.ring.Monomial(p.lcm))
		b.t.Emit(e)
	}
}

func (b *run) tellProduct(p pair) { b.tell(p, event.Pair{Criterion: "product"}) }

func (b *run) tellChain(p pair, via int) { b.tell(p, event.Pair{Criterion: "chain", Via: via + 1}) }

func (b *run) tellTreated(p pair, s, rest poly.Poly) {
	if !b.t.Steps {
		return
	}
	r := b.ring
	e := event.Pair{Lead: r.Show(r.Constant(r.Coefficient(b.told[p.i], 0))), S: r.Show(s), Remainder: r.Show(rest)}
	if !rest.IsZero() {
		e.Added = len(b.basis) + 1
	}
	b.tell(p, e)
}
