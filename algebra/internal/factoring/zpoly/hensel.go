package zpoly

import (
	"math/big"

	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// lifting is a factorization of f modulo a growing power of a prime.
type lifting struct {
	t        *task.Task
	f        Poly
	p        *big.Int
	exponent int
	modulus  *big.Int // p^exponent
	previous *big.Int // the modulus to which the nodes' inverses are right
	root     *node
	leaves   []*node
}

// node is a monic product of local factors. Below the root, inverse is that of
// its sibling modulo itself.
type node struct {
	product, inverse Poly
	left, right      *node
}

func newLifting(r upoly.Ring, f Poly, locals []upoly.Poly) *lifting {
	p := new(big.Int).SetUint64(r.F.P)
	l := &lifting{t: r.T, f: f, p: p, exponent: 1, modulus: p, previous: p}
	l.root, _ = l.grow(r, locals)
	return l
}

// grow returns a tree over the locals, balanced by degree, and their product.
func (l *lifting) grow(r upoly.Ring, locals []upoly.Poly) (*node, upoly.Poly) {
	if len(locals) == 1 {
		leaf := &node{product: fromResidues(locals[0])}
		l.leaves = append(l.leaves, leaf)
		return leaf, locals[0]
	}
	cut, balance := 1, locals[0].Degree()
	for end := len(locals); cut < end; {
		if balance > 0 {
			end--
			balance -= locals[end].Degree()
		} else {
			balance += locals[cut].Degree()
			cut++
		}
	}
	left, g := l.grow(r, locals[:cut])
	right, h := l.grow(r, locals[cut:])
	overH, _ := r.InvMod(h, g)
	overG, _ := r.InvMod(g, h)
	left.inverse, right.inverse = fromResidues(overH), fromResidues(overG)
	product := r.Mul(g, h)
	return &node{product: fromResidues(product), left: left, right: right}, product
}

// raise lifts the factors to the modulus p^exponent.
func (l *lifting) raise(exponent int) {
	if exponent <= l.exponent {
		return
	}
	l.raise((exponent + 1) / 2)
	step := new(big.Int).Exp(l.p, big.NewInt(int64(exponent-l.exponent)), nil)
	next := new(big.Int).Mul(l.modulus, step)
	l.root.product = l.f.times(l.t, new(big.Int).ModInverse(l.f.lead(), next)).mod(l.t, next)
	l.lift(l.root, step)
	l.exponent, l.previous, l.modulus = exponent, l.modulus, next
}

// lift makes the products below n right modulo step times the modulus.
func (l *lifting) lift(n *node, step *big.Int) {
	if n.left == nil {
		return
	}
	t, g, h := l.t, n.left, n.right
	if l.previous != l.modulus {
		sum := add(mul(t, g.inverse, h.product), mul(t, h.inverse, g.product))
		excess := sub(Poly{one}, sum).over(t, l.previous)
		gap := new(big.Int).Quo(l.modulus, l.previous)
		for _, child := range []*node{g, h} {
			child.inverse = add(child.inverse, l.share(child, excess, gap).times(t, l.previous))
		}
	}
	excess := sub(n.product, mul(t, g.product, h.product)).over(t, l.modulus)
	for _, child := range []*node{g, h} {
		child.product = add(child.product, l.share(child, excess, step).times(t, l.modulus))
		l.lift(child, step)
	}
}

// share returns the numerator over n in the partial fractions of excess, modulo m.
func (l *lifting) share(n *node, excess Poly, m *big.Int) Poly {
	rem := remainders(l.t, n.product, m)
	return rem(mul(l.t, rem(excess), n.inverse.mod(l.t, m)))
}

// divisor returns the divisor of rest, itself one of f, whose local factors are those in
// class, and its cofactor. It returns nil if there is none or the modulus is too small.
func (l *lifting) divisor(class []int, rest Poly) (g, cofactor Poly) {
	constant := Poly{l.f.lead()}
	for _, i := range class {
		constant = constant.times(l.t, l.leaves[i].product[0]).mod(l.t, l.modulus)
	}
	multiple := new(big.Int).Mul(l.f.lead(), l.f[0])
	if c := l.centre(constant)[0]; c.Sign() == 0 || multiple.Rem(multiple, c).Sign() != 0 {
		return nil, nil
	}
	g = l.centre(l.product(class).times(l.t, l.f.lead()).mod(l.t, l.modulus))
	if g.lead().Cmp(l.f.lead()) != 0 {
		return nil, nil
	}
	g = g.Primitive(l.t)
	cofactor, exact := divide(l.t, rest, g)
	if !exact {
		return nil, nil
	}
	return g, cofactor
}

func (l *lifting) product(class []int) Poly {
	if half := len(class) / 2; half > 0 {
		return mul(l.t, l.product(class[:half]), l.product(class[half:])).mod(l.t, l.modulus)
	}
	return l.leaves[class[0]].product
}

// centre returns the representatives of least size for the residues a.
func (l *lifting) centre(a Poly) Poly {
	half := new(big.Int).Rsh(l.modulus, 1)
	return a.apply(l.t, func(z, c, m *big.Int) *big.Int {
		if c.Cmp(half) > 0 {
			return z.Sub(c, m)
		}
		return z.Set(c)
	}, l.modulus)
}
