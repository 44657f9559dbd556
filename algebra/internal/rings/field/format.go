package field

import (
	"strconv"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Format writes a as a factor of a term: what has a parameter stands in brackets, as in Singular.
func (k *Field) Format(t *task.Task, a Number, style poly.Style) string {
	r := k.Base
	switch {
	case k.IsFloating() && !style.Exact:
		return k.formatFloating(a, style)
	case k.IsGalois() && k.Rational(a) != nil && !a.IsZero() && a.Num.Mod[0] < r.P-1: // only -1 has a sign
		return strconv.FormatUint(a.Num.Mod[0], 10)
	case k.Rational(a) != nil:
		return r.Format(t, a.Num, style)
	case k.IsGalois():
		return r.Format(t, k.asPower(a), style)
	}
	num, den := k.Parts(a)
	whole, sign := den.Equal(r.One()), ""
	write := func(f poly.Poly) string {
		if r.IsConstant(f) || style.FewBrackets && (f.Len() == 1 || !whole) {
			return r.Format(t, f, style)
		}
		return "(" + r.Format(t, f, style) + ")"
	}
	if whole {
		return write(num)
	}
	if (r.IsConstant(num) || style.FewBrackets) && r.Coefficient(num, 0).Sign() < 0 {
		num, sign = r.Neg(num), "-"
	}
	return sign + style.Fraction(write(num), write(den))
}
