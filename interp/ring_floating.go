package interp

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/lang"
)

// Rings over real and complex: how they are declared and described, and their literals.

func isFloating(r *algebra.Ring) bool {
	if r == nil {
		return false
	}
	digits, _ := r.Field().Digits()
	return digits > 0
}

// floatingField reads (real,digits,extra) or (complex,digits,extra,unit), of which only the word is needed.
// It returns nil for any other field.
func (in *Interpreter) floatingField(parts []lang.Expr) *algebra.Field {
	head, rest := parts[0], parts[1:]
	if call, ok := head.(*lang.Call); ok && in.text(call.X) == "Float" {
		head, rest = call.X, slices.Concat(call.Args, rest)
	}
	word := in.text(head)
	if !slices.Contains([]string{"real", "complex", "Float"}, word) || in.variable(word) != nil {
		return nil
	}
	var digits []int
	var units []string
	for i, e := range rest {
		name, isName := e.(*lang.Name)
		_, isString := e.(*lang.String)
		if i == len(rest)-1 && (isString || isName && (i == 2 || in.variable(name.Text) == nil || name.Text == "i")) {
			units = in.variableNames(e)
		} else {
			digits = append(digits, in.smallInt(in.value(e)))
		}
	}
	if in.at = parts[0].Extent().From; word == "complex" && units == nil {
		units = []string{"i"}
	}
	return newFloatingField(digits, units)
}

func newFloatingField(digits []int, units []string) *algebra.Field {
	if len(digits) > 2 {
		failHint("as in (real,20), or (complex,20,10,i) with 10 more digits that are not shown", "a field of floating-point numbers has at most two precisions")
	}
	if len(digits) == 0 {
		digits = []int{6}
	}
	if len(units) == 0 {
		return must(algebra.RealField(digits[0], digits[len(digits)-1]))
	}
	return must(algebra.ComplexField(digits[0], digits[len(digits)-1], units[0]))
}

// floatingOfList undoes floatingList, and returns nil for the list of another field.
func (in *Interpreter) floatingOfList(parts []Value) *algebra.Field {
	if len(parts) != 2 && len(parts) != 3 || parts[1].Type() != ListType {
		return nil
	}
	return newFloatingField(flatten(in.itemsOf(parts[1]), in.ints), in.stringsOf(NewList(parts[2:]...)))
}

// floatingList is the field's part of ringlist.
func floatingList(k *algebra.Field) Value {
	digits, extra := k.Digits()
	return NewList(append([]Value{IntOf(0), NewList(IntOf(digits), IntOf(extra))}, stringList(k.Parameters()).items...)...)
}

// floatingName is as Singular writes it, and can be declared so.
func floatingName(k *algebra.Field) string {
	digits, extra := k.Digits()
	if unit := k.Parameters(); unit != nil {
		return fmt.Sprintf("complex,%d,%d,%s", digits, extra, unit[0])
	}
	return fmt.Sprintf("Float(%d,%d)", digits, extra)
}

func floatingDescription(k *algebra.Field) string {
	digits, extra := k.Digits()
	if unit := k.Parameters(); unit != nil {
		return fmt.Sprintf("real[%s](complex:%d digits, additional %d digits)/(%[1]s^2+1)", unit[0], digits, extra)
	}
	return floatingName(k)
}

// decimal reads a literal such as 2.5 or 0.1e-7.
func (in *Interpreter) decimal(text string) Value {
	if in.ring == nil || !isFloating(in.ring.Algebra) {
		failHint("write it as a fraction, such as "+asFraction(text), "floating-point numbers are not supported outside a ring over real or complex")
	}
	mantissa, exponent, _ := strings.Cut(text, "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	e, _ := strconv.ParseInt("0"+strings.TrimLeft(exponent, "+-"), 10, 31) // the largest, if it is out of range
	if strings.HasPrefix(exponent, "-") {
		e = -e
	}
	e -= int64(len(fraction))
	num, den := in.integer(whole+fraction).Big, in.intPower(big.NewInt(10), big.NewInt(max(e, -e)))
	return in.inField(patiently(in, num.BitLen()+den.BitLen(), func() *big.Rat {
		if e > 0 {
			return new(big.Rat).SetInt(new(big.Int).Mul(num, den))
		}
		return new(big.Rat).SetFrac(num, den)
	}))
}

func asFraction(decimal string) string {
	if _, exponent, _ := strings.Cut(decimal, "e"); len(decimal) >= 40 || len(strings.TrimLeft(exponent, "+-")) > 1 {
		return "1/2"
	}
	if r, ok := new(big.Rat).SetString(decimal); ok {
		return r.RatString()
	}
	return "1/2"
}
