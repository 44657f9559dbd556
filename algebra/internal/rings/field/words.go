package field

import (
	"slices"

	"diq/algebra/internal/factoring/gf"
)

// Words returns the arithmetic of a proper extension of F_p whose numbers fit in one word each, and else nil.
func (k *Field) Words() *gf.Field {
	if k.words == nil {
		return nil
	}
	return k.words().Words()
}

// Word returns a number of such a field, whose digits in base p are its coefficients.
func (k *Field) Word(a Number) (word uint64) {
	for i, e := range a.Num.Exp {
		digit := a.Num.Mod[i]
		for range e {
			digit *= k.Base.P
		}
		word += digit
	}
	return word
}

// OfWord is the inverse of Word.
func (k *Field) OfWord(word uint64) (a Number) {
	for e := int32(0); word > 0; e, word = e+1, word/k.Base.P {
		if digit := word % k.Base.P; digit > 0 {
			a.Num.Exp, a.Num.Mod = append(a.Num.Exp, e), append(a.Num.Mod, digit)
		}
	}
	slices.Reverse(a.Num.Exp)
	slices.Reverse(a.Num.Mod)
	return a
}
