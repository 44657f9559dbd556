package parametric

import (
	"slices"
	"sync"
	"sync/atomic"

	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// atom is a normalized polynomial in the parameters that some number was divided by. Atoms have
// no common factor, and are never factored: one is split when a gcd shows a part of it.
type atom struct {
	poly.Poly
	id, degree int
	shadow     *shadow
	tests      []int // each divisor involves one of these parameters
	parts      atomic.Pointer[powers]
}

// power is an atom with an exponent of either sign.
type power struct {
	*atom
	exp int
}

// powers is a product, by rising id. It is immutable.
type powers []power

// field is K(s,t) with the atoms met so far, of which the parameters are the first.
// Goroutines may share it until one of them fails.
type field struct {
	base *poly.Ring
	light

	derives bool // each element of a basis must be made from the generators

	lock     sync.Mutex
	atoms    []*atom // nil where one was split
	absorbed powers  // all that was divided by, if it derives
}

func newField(t *task.Task, base *poly.Ring) *field { return fieldIn(t, newLight(t, base)) }

func fieldIn(t *task.Task, l light) *field {
	k := &field{base: l.ring, light: l}
	for v := range k.base.N {
		t.Check()
		k.newAtom(k.base.Var(v))
	}
	return k
}

func (k *field) newAtom(f poly.Poly) *atom {
	a := &atom{Poly: f, id: len(k.atoms), degree: int(k.base.Degree(f)), shadow: k.cast(f), tests: testParameters(k.base, f)}
	for _, v := range a.tests {
		a.shadow.in(v) // so that goroutines only read it
	}
	k.atoms = append(k.atoms, a)
	return a
}

// testParameters takes an f that is a parameter or is divisible by none. If a coefficient of f
// in one parameter is a monomial, then each divisor involves that one.
func testParameters(r *poly.Ring, f poly.Poly) []int {
	degrees := r.Degrees(f)
	tests := degrees.Support()
	slices.SortStableFunc(tests, func(v, w int) int { return int(degrees[v] - degrees[w]) })
	for _, v := range tests {
		terms := map[int32]int{}
		for i := range f.Len() {
			terms[r.Mono(f, i)[v]]++
		}
		for _, n := range terms {
			if n == 1 {
				return []int{v}
			}
		}
	}
	return tests
}

// combine merges two products, with an operation on exponents. One that is missing is 0.
func combine(a, b powers, op func(x, y int) int) powers {
	out := make(powers, 0, len(a)+len(b))
	for len(a) > 0 || len(b) > 0 {
		var p power
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].id < b[0].id:
			p, a = power{a[0].atom, op(a[0].exp, 0)}, a[1:]
		case len(a) == 0 || b[0].id < a[0].id:
			p, b = power{b[0].atom, op(0, b[0].exp)}, b[1:]
		default:
			p, a, b = power{a[0].atom, op(a[0].exp, b[0].exp)}, a[1:], b[1:]
		}
		if p.exp != 0 {
			out = append(out, p)
		}
	}
	return out
}

func (a powers) times(b powers) powers { return combine(a, b, func(x, y int) int { return x + y }) }
func (a powers) over(b powers) powers  { return combine(a, b, func(x, y int) int { return x - y }) }
func (a powers) gcd(b powers) powers   { return combine(a, b, func(x, y int) int { return min(x, y) }) }

func (a powers) timesPower(b powers, exp int) powers {
	return combine(a, b, func(x, y int) int { return x + exp*y })
}

// below returns the degree of the denominator, less that of its monomial factor.
func (a powers) below() (degree int) {
	for _, p := range a {
		if p.exp < 0 && p.Len() > 1 {
			degree -= p.exp * p.degree
		}
	}
	return degree
}

// current returns the same product, with the parts of each atom that was split.
func (a powers) current() powers {
	for i, p := range a {
		if parts := p.parts.Load(); parts != nil {
			return slices.Concat(a[:i], a[i+1:]).timesPower(*parts, p.exp).current()
		}
	}
	return a
}

// absorb returns the nonzero f as a constant times atoms.
func (k *field) absorb(t *task.Task, f poly.Poly) (constant poly.Poly, product powers) {
	if k.base.IsConstant(f) {
		return f, nil
	}
	k.lock.Lock()
	defer k.lock.Unlock()
	if constant, product = k.absorbLocked(t, f); k.derives {
		k.absorbed = k.absorbed.times(product)
	}
	return constant, product
}

func (k *field) absorbLocked(t *task.Task, f poly.Poly) (constant poly.Poly, product powers) {
	r, rest := k.base, k.cast(f)
	for id := 0; id < len(k.atoms) && !r.IsConstant(rest.Poly); id++ {
		if a := k.atoms[id]; a != nil {
			var exp int
			var part poly.Poly
			rest, exp, part = k.divideOut(t, rest, a, -1)
			if product = product.times(powers{{a, exp}}); !part.IsZero() {
				k.splitLocked(t, a, part) // the parts come later in the list
			}
		}
	}
	if r.IsConstant(rest.Poly) {
		return rest.Poly, product.current()
	}
	last := k.newAtom(r.Normalize(rest.Poly))
	constant, _ = r.Quotient(t, r.Slice(rest.Poly, 0, 1), r.Slice(last.Poly, 0, 1))
	return constant, product.times(powers{{last, 1}}).current()
}

// split replaces an atom by those of a normalized proper divisor and of its cofactor.
func (k *field) split(t *task.Task, a *atom, part poly.Poly) {
	k.lock.Lock()
	defer k.lock.Unlock()
	if k.atoms[a.id] != nil {
		k.splitLocked(t, a, part)
	}
}

func (k *field) splitLocked(t *task.Task, a *atom, part poly.Poly) {
	k.atoms[a.id] = nil
	rest, _ := k.base.Quotient(t, a.Poly, part)
	_, first := k.absorbLocked(t, part)
	_, second := k.absorbLocked(t, rest)
	parts := first.times(second)
	a.parts.Store(&parts)
}

// divideOut divides the nonzero f by an atom as often as it goes, up to a limit unless that is negative.
// If it stops short of the limit, the rest is prime to the atom, or has the proper part of it returned.
func (k *field) divideOut(t *task.Task, f *shadow, a *atom, limit int) (rest *shadow, exp int, part poly.Poly) {
	r := k.base
	if a.id < r.N {
		m := make([]int32, r.N)
		for m[a.id] = f.Exp[a.id]; exp < f.Len(); exp++ {
			m[a.id] = min(m[a.id], r.Mono(f.Poly, exp)[a.id])
		}
		if limit >= 0 {
			m[a.id] = min(m[a.id], int32(limit))
		}
		if m[a.id] > 0 {
			q, _ := r.Quotient(t, f.Poly, r.Monomial(m))
			f = k.cast(q)
		}
		return f, int(m[a.id]), part
	}
	for ; exp != limit; exp++ {
		overlap := f.overlap(t, a)
		if overlap == none {
			break
		}
		q, exact := poly.Poly{}, false
		if overlap == whole {
			q, exact = r.Quotient(t, f.Poly, a.Poly)
		}
		if !exact {
			if common := factor.GCD(t, r, f.Poly, a.Poly); !r.IsConstant(common) {
				part = common
			}
			break
		}
		f = k.cast(q)
	}
	return f, exp, part
}
