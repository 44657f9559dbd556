package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
)

// factorization takes apart what looks like a result of factorize or sqrfree: normalized
// polynomials with their exponents, perhaps after a constant.
func factorization(items []Value) (factors []algebra.Poly, exponents IntVec, ok bool) {
	if len(items) != 2 {
		return nil, nil, false
	}
	I, isIdeal := items[0].(*Ideal)
	exponents, _ = items[1].(IntVec)
	if !isIdeal || len(exponents) == 0 || len(exponents) != len(I.Generators()) {
		return nil, nil, false
	}
	for i, f := range I.Generators() {
		constant := i == 0 && f.IsConstant() && exponents[i] == 1
		if !constant && (f.IsConstant() || exponents[i] < 1 || !f.Equal(f.Normalize())) {
			return nil, nil, false
		}
	}
	return I.Generators(), exponents, true
}

// product writes the constant, then the variables, and then the other factors in parentheses.
func (w *latexWriter) product(factors []algebra.Poly, exponents []int) string {
	constant := "1"
	if factors[0].IsConstant() {
		constant, factors, exponents = w.poly(factors[0]), factors[1:], exponents[1:]
	}
	if len(factors) == 0 {
		return constant
	}
	if constant == "1" && slices.Equal(exponents, []int{1}) {
		return w.poly(factors[0])
	}
	var variables, others []string
	for i, f := range factors {
		text, power := w.poly(f), ""
		if exponents[i] > 1 {
			power = fmt.Sprintf("^{%d}", exponents[i])
		}
		if f.Len() == 1 && f.Degree() == 1 {
			variables = append(variables, text+power)
		} else {
			others = append(others, "("+text+")"+power)
		}
	}
	if constant == "1" || constant == "-1" {
		constant = strings.TrimSuffix(constant, "1")
	} else {
		constant += w.style.Times
	}
	return constant + strings.Join(append(variables, others...), w.style.Times)
}
