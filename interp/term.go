package interp

import (
	"math/big"
	"strconv"

	"diq/lang"
)

// term reads a product such as 3/2*x^2*y in one step, since most of a large input
// is such terms. It returns nil for any other product, and for one that is wrong.
func (in *Interpreter) term(e *lang.Chain) Value {
	if in.ring == nil || e.Links[len(e.Links)-1].Op != "*" {
		return nil
	}
	exponents := make([]int, in.ring.Algebra.NumVariables())
	c, rest := big.NewRat(1, 1), e.Links
	if n, ok := e.First.(*lang.Integer); ok {
		c.SetInt(in.integer(n.Digits).Big)
		if d, ok := rest[0].X.(*lang.Integer); ok && rest[0].Op == "/" && len(n.Digits)+len(d.Digits) < 5000 {
			den := in.integer(d.Digits).Big
			if den.Sign() == 0 {
				return nil
			}
			c, rest = new(big.Rat).SetFrac(c.Num(), den), rest[1:]
		}
	} else if !in.addPower(exponents, e.First) {
		return nil
	}
	for _, link := range rest {
		if link.Op != "*" || !in.addPower(exponents, link.X) {
			return nil
		}
	}
	f, err := in.ring.Algebra.Term(c, exponents...)
	if err != nil {
		return nil
	}
	return Poly{f}
}

// addPower counts e among the exponents, if it is a variable of the ring or a plain power of one.
func (in *Interpreter) addPower(exponents []int, e lang.Expr) bool {
	power := 1
	if chain, ok := e.(*lang.Chain); ok && len(chain.Links) == 1 && chain.Links[0].Op == "^" {
		n, ok := chain.Links[0].X.(*lang.Integer)
		if !ok || len(n.Digits) > 9 {
			return false
		}
		power, _ = strconv.Atoi(n.Digits)
		e = chain.First
	}
	name := in.plainName(e)
	v, ok := in.ring.index[name]
	if ok = ok && v < len(exponents) && in.variable(name) == nil; ok {
		exponents[v] += power
	}
	return ok
}

// plainName returns the text of x or of x(1,2), and "" for what may be a call.
func (in *Interpreter) plainName(e lang.Expr) string {
	switch e := e.(type) {
	case *lang.Name:
		return e.Text
	case *lang.Call:
		if stem, ok := e.X.(*lang.Name); ok && in.hasIndexed(stem.Text) && in.variable(stem.Text) == nil {
			return in.source.Text[e.From:e.To]
		}
	}
	return ""
}
