package spell

import "testing"

func TestNearest(t *testing.T) {
	names := []string{"quotient", "modQuotient", "std", "ideal", "I"}
	for word, want := range map[string]string{
		"qoutient": "quotient", "modquotient": "modQuotient", "sdt": "std",
		"idael": "ideal", "i": "I", "q": "", "radical": "", "std": "",
	} {
		if got := Nearest(word, names); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
