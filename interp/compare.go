package interp

import (
	"cmp"
	"slices"

	"diq/algebra"
)

// verdicts are the 0 and 1 that come of comparing polynomials. They are known by their
// addresses, so that an equation which is taken for a polynomial gets a warning.
var verdicts = [2]Int{IntOf(0), IntOf(1)}

func isVerdict(n Int) bool { return n.Big == verdicts[0].Big || n.Big == verdicts[1].Big }

// plain returns v, with an ordinary int for a verdict.
func plain(v Value) Value {
	if n, ok := v.(Int); ok && isVerdict(n) {
		return Int{truths[n.Big.Sign()].Big, n.Wide}
	}
	return v
}

// compare returns nil if the types cannot be compared in that way.
func (in *Interpreter) compare(op string, x, y Value) Value {
	v := in.relation(op, x, y)
	if top := max(rank(x), rank(y)); v != nil && polyRank <= top && top <= matrixRank {
		return verdicts[v.(Int).Big.Sign()]
	}
	return v
}

func (in *Interpreter) relation(op string, x, y Value) Value {
	if op == "==" || op == "!=" {
		if equal, ok := in.equal(x, y); ok {
			return Bool(equal == (op == "=="))
		}
		return nil
	}
	if max(rank(x), rank(y)) == idealRank {
		return Bool(in.includes(op, in.ideal(x).Algebra(), in.ideal(y).Algebra()))
	}
	sign, ok := in.order(x, y)
	switch {
	case !ok:
		return nil
	case sign == 0:
		return Bool(len(op) == 2)
	}
	return Bool(sign < 0 == (op[0] == '<'))
}

func (in *Interpreter) includes(op string, I, J *algebra.Ideal) bool {
	if op[0] == '>' {
		I, J = J, I
	}
	return must(J.Contains(in.context(), I)) && (len(op) == 2 || !must(I.Contains(in.context(), J)))
}

func (in *Interpreter) equal(x, y Value) (equal, ok bool) {
	switch top := max(rank(x), rank(y)); {
	case top == polyRank:
		return in.poly(x).Equal(in.poly(y)), true
	case top == idealRank:
		return in.sameIdeal(in.ideal(x), in.ideal(y)), true
	case top == matrixRank:
		m, n := in.matrix(x), in.matrix(y)
		if min(rank(x), rank(y)) <= polyRank {
			m, n = in.matrixOp("-", x, y).(Matrix), in.matrixOp("*", in.matrixOp("-", x, y), IntOf(0)).(Matrix)
		}
		return m.Cols == n.Cols && slices.EqualFunc(m.Entries, n.Entries, algebra.Poly.Equal), true
	case x.Type() == RingType && y.Type() == RingType:
		return x.(*Ring).String() == y.(*Ring).String(), true
	case x.Type() == ListType && y.Type() == ListType:
		return slices.EqualFunc(x.(List).items, y.(List).items, func(v, w Value) bool {
			in.check()
			equal, _ := in.equal(v, w)
			return equal || v.Type() == NoneType && w.Type() == NoneType
		}), true
	case x.Type() == IntMatType && y.Type() == IntMatType && x.(IntMat).Cols != y.(IntMat).Cols:
		return false, true
	}
	sign, ok := in.order(x, y)
	return ok && sign == 0, ok
}

// sameIdeal spares the bases when the generators tell.
func (in *Interpreter) sameIdeal(I, J *Ideal) bool {
	nonzero := func(f algebra.Poly) bool { return !f.IsZero() }
	if i, j := slices.ContainsFunc(I.gens, nonzero), slices.ContainsFunc(J.gens, nonzero); !i || !j {
		return i == j
	}
	return slices.EqualFunc(I.gens, J.gens, algebra.Poly.Equal) || must(I.Algebra().Equal(in.context(), J.Algebra()))
}

// order returns the sign of x-y. Polynomials compare by their leading terms.
func (in *Interpreter) order(x, y Value) (sign int, ok bool) {
	switch top := max(rank(x), rank(y)); {
	case top == intRank:
		return x.(Int).Big.Cmp(y.(Int).Big), true
	case top == numberRank:
		return compareNumbers(in.number(x), in.number(y)), true
	case top == polyRank:
		f, g := in.poly(x), in.poly(y)
		if sign := f.CompareLeads(g); sign != 0 && (!f.IsConstant() || !g.IsConstant()) {
			return sign, true
		}
		return compareNumbers(constantOf(f), constantOf(g)), true
	case isIndex(x) && isIndex(y):
		return slices.Compare(padded(x, y), padded(y, x)), true
	case isIntegral(x) && isIntegral(y):
		flat := func(v Value) Value {
			if m, ok := v.(IntMat); ok {
				return IntVec(m.Entries)
			}
			return v
		}
		return in.order(flat(x), flat(y))
	case x.Type() == StringType && y.Type() == StringType:
		return cmp.Compare(x.(String), y.(String)), true
	}
	return 0, false
}

// compareNumbers orders F_p as 0, ..., p-1, as Singular does.
func compareNumbers(x, y Number) int {
	if x.Ring != nil && x.Ring.Characteristic() > 0 && x.Rat.Sign() < 0 != (y.Rat.Sign() < 0) {
		return y.Rat.Cmp(x.Rat)
	}
	return x.Rat.Cmp(y.Rat)
}
