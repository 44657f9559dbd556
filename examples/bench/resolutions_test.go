package main

import (
	"strings"
	"testing"

	"diq/internal/dev/harness"
)

// The tables are the classical ones of each family's smallest members.
func TestGradedFamilies(t *testing.T) {
	binary, err := harness.Build(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for want, p := range map[string]problem{
		"0,0:1;1,2:3;2,3:2;":                   minors(2, 2, 3).resolved(),
		"0,0:1;1,2:6;2,3:8;3,4:3;":             veronese(2, 2).resolved(),
		"0,0:1;1,2:5;2,3:5;3,5:1;":             points(5, 3, gradedPrime).resolved(),
		"0,0:1;1,2:3;2,4:3;3,6:1;":             canonicalCurve(5, 0).resolved(),
		"0,0:1;1,2:6;2,3:5;2,4:5;3,5:6;4,7:1;": gorenstein(4, 0).resolved(),
		"8":                                    veronese(2, 2).related(),
	} {
		job, _ := diqResolving.job(request{p, binary, true})
		var got string
		_, err := job.Run(t.Context(), func(line []byte, _ int) {
			if answer, ok := strings.CutPrefix(string(line), markNumber); ok {
				got = answer
			}
		})
		if err != nil || got != want {
			t.Errorf("%s: got %q, want %q (%v)", p.name, got, want, err)
		}
	}
}
