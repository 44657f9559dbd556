package decimal

import (
	"math/big"
	"testing"
)

func TestRoundAndFormat(t *testing.T) {
	for _, c := range []struct {
		number        string
		digits        int
		rounded, text string
		exponent      int
	}{
		{"0", 3, "0", "0", 0}, {"1/3", 3, "0.333", "0.333", 0}, {"-2/3", 1, "-0.7", "0.7", 0},
		{"1/8", 2, "0.13", "0.13", 0}, {"-1/8", 2, "-0.13", "0.13", 0}, {"0.12499999999", 2, "0.12", "0.12", 0},
		{"999.5", 3, "1000", "0.1", 4}, {"999.49", 3, "999", "999", 0}, {"100", 5, "100", "100", 0}, {"12.25", 6, "12.25", "12.25", 0},
		{"1/3000", 3, "0.000333", "0.000333", 0}, {"1/30000", 3, "0.0000333", "0.333", -4}, {"1e-300", 1, "1e-300", "0.1", -299},
	} {
		number, _ := new(big.Rat).SetString(c.number)
		want, _ := new(big.Rat).SetString(c.rounded)
		if got := Round(number, c.digits); got.Cmp(want) != 0 {
			t.Errorf("%s to %d digits is %s", c.number, c.digits, got)
		}
		if text, exponent := Format(number, c.digits); text != c.text || exponent != c.exponent {
			t.Errorf("%s to %d digits is written as %s and %d", c.number, c.digits, text, exponent)
		}
	}
}
