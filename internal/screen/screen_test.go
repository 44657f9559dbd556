package screen

import (
	"slices"
	"strings"
	"testing"
)

func TestRows(t *testing.T) {
	for line, want := range map[string]string{
		"":                             "",
		"x+y":                          "x+y",
		"_[1]=-12*x^2*y+34*x*y^2-5":    "_[1]=-12*x^2*y|  +34*x*y^2-5",
		"x(1,1)*y+x(1,2)*x(2,1)":       "x(1,1)*y|  +x(1,2)*x(2,1)",
		"it is zero-dimensional":       "it is|  zero-dimension|  al",
		"x+123456789012345678901234*y": "x+12345678901234|  5678901234*y",
		"αβγ*αβγ*αβγ+αβγ*αβγ":          "αβγ*αβγ*αβγ|  +αβγ*αβγ",
	} {
		if got := strings.Join(slices.Collect(Rows(line, 16, "  ")), "|"); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestRowsLoseNothingAtAnyWidth(t *testing.T) {
	const line = "_[12]=-x^2*y+1234567890123/7*z,α-1"
	for width := 1; width < 40; width++ {
		rows := slices.Collect(Rows(line, width, "   "))
		if got := strings.ReplaceAll(strings.Join(rows, ""), " ", ""); got != line {
			t.Errorf("width %d: %q", width, rows)
		}
		if slices.ContainsFunc(rows, func(row string) bool { return len([]rune(row)) > width }) {
			t.Errorf("width %d is passed: %q", width, rows)
		}
	}
}
