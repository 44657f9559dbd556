package parametric

import (
	"encoding/binary"
	"slices"
	"sync"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// number is a polynomial in the parameters times powers of atoms. The polynomial is prime to each atom
// with a negative exponent, so a sum's denominator needs no gcd. The zero value is 0.
type number struct {
	poly.Poly
	powers powers
}

// product is a summand of a dot product.
type product struct{ a, b number }

func (k *field) one() number { return number{Poly: k.base.One()} }

func (k *field) neg(a number) number { return number{k.base.Neg(a.Poly), a.powers} }

// size estimates the work of multiplying by a.
func (a number) size() int {
	size := length(a.Poly)
	for _, p := range a.powers {
		size += max(p.exp, -p.exp) * (length(p.Poly) - 1)
	}
	return size
}

func length(f poly.Poly) int {
	if len(f.Num) == 0 {
		return f.Len()
	}
	return f.Len() * (1 + f.Num[f.Len()/2].BitLen()/256)
}

// lowest returns f times a product, in lowest terms.
func (k *field) lowest(t *task.Task, f poly.Poly, product powers) number {
	if f.IsZero() {
		return number{}
	}
	rest, product := k.cast(f), product.current()
	for id := 0; ; {
		i := slices.IndexFunc(product, func(p power) bool { return p.id >= id && p.exp < 0 })
		if i < 0 {
			return number{rest.Poly, product}
		}
		p := product[i]
		left, exp, part := k.divideOut(t, rest, p.atom, -p.exp)
		if rest = left; exp > 0 {
			product = product.times(powers{{p.atom, exp}})
		}
		if id = p.id + 1; !part.IsZero() {
			k.split(t, p.atom, part)
			product = product.current() // the parts have higher ids
		}
	}
}

// inverse returns 1/a, for a nonzero a.
func (k *field) inverse(t *task.Task, a number) number {
	constant, product := k.absorb(t, a.Poly)
	inverse, _ := k.base.Quotient(t, k.base.One(), constant)
	return number{inverse, powers(nil).over(product.times(a.powers).current())}
}

// mul returns a*b. Each polynomial can only cancel against the other's denominator.
func (k *field) mul(t *task.Task, a, b number) number {
	if a.IsZero() || b.IsZero() {
		return number{}
	}
	a = k.cancel(t, a, b.powers)
	b = k.cancel(t, b, a.powers.over(b.powers))
	return number{k.base.Mul(t, a.Poly, b.Poly), b.powers}
}

// cancel returns a times a product. It skips the atoms that a's polynomial is known to be prime to.
func (k *field) cancel(t *task.Task, a number, by powers) number {
	own := a.powers.current()
	all := own.times(by).current()
	open := combine(all, own, func(x, y int) int {
		if y < 0 {
			return 0
		}
		return min(x, 0)
	})
	b := k.lowest(t, a.Poly, open)
	return number{b.Poly, b.powers.times(all.over(open)).current()}
}

// expansions keeps products of atoms multiplied out, since neighbouring sums need the same ones.
type expansions struct {
	*field
	known sync.Map
}

func (k *field) newExpansions() *expansions { return &expansions{field: k} }

// expand multiplies out a product with no negative exponent.
func (e *expansions) expand(t *task.Task, product powers) poly.Poly {
	if len(product) == 0 {
		return e.base.One()
	}
	var key []byte
	for _, p := range product {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(p.id)), uint64(p.exp))
	}
	if f, ok := e.known.Load(string(key)); ok {
		return f.(poly.Poly)
	}
	last := product[len(product)-1]
	f := e.base.Mul(t, e.expand(t, product[:len(product)-1]), e.base.Pow(t, last.Poly, int64(last.exp)))
	e.known.Store(string(key), f)
	return f
}

// group is some products that have the same atoms.
type group struct {
	powers powers
	as, bs []poly.Poly
}

// dot returns the sum of the products, none of which is 0.
//
// They come in the order of an elimination, whose partial sums are quotients of minors. So where
// the common denominator would grow by much, it first brings the sum so far to lowest terms.
func (e *expansions) dot(t *task.Task, products []product) number {
	switch len(products) {
	case 0:
		return number{}
	case 1:
		return e.mul(t, products[0].a, products[0].b)
	}
	var groups []group
	for _, p := range products {
		own := p.a.powers.times(p.b.powers).current()
		i := slices.IndexFunc(groups, func(g group) bool { return slices.Equal(g.powers, own) })
		if i < 0 {
			i, groups = len(groups), append(groups, group{powers: own})
		}
		groups[i].as, groups[i].bs = append(groups[i].as, p.a.Poly), append(groups[i].bs, p.b.Poly)
	}
	const slack = 4 // degrees
	for {
		n, common, largest := 1, groups[0].powers, groups[0].powers.below()
		for ; n < len(groups); n++ {
			wider := common.gcd(groups[n].powers)
			if largest = max(largest, groups[n].powers.below()); n > 1 && wider.below() > common.below() && wider.below() > largest+slack {
				break
			}
			common = wider
		}
		sum := e.add(t, groups[:n], common)
		if groups = groups[n-1:]; len(groups) == 1 {
			return sum
		}
		groups[0] = group{sum.powers, []poly.Poly{sum.Poly}, []poly.Poly{e.base.One()}}
	}
}

// add returns the sum of some groups, each of which is a polynomial times the common product.
func (e *expansions) add(t *task.Task, groups []group, common powers) number {
	var as, bs []poly.Poly
	for _, g := range groups {
		rest := g.powers.over(common)
		if len(rest) == 0 {
			as, bs = append(as, g.as...), append(bs, g.bs...)
		} else if cofactor := e.expand(t, rest); len(g.as) > 1 {
			as, bs = append(as, e.base.Dot(t, g.as, g.bs)), append(bs, cofactor)
		} else {
			three := []poly.Poly{g.as[0], g.bs[0], cofactor}
			slices.SortFunc(three, func(f, g poly.Poly) int { return f.Len() - g.Len() })
			as, bs = append(as, e.base.Mul(t, three[0], three[1])), append(bs, three[2])
		}
	}
	return e.lowest(t, e.base.Dot(t, as, bs), common)
}
