// Package paper_test runs the scripts of the paper's tables and of its worked example.
package paper_test

import (
	"os"
	"os/exec"
	"testing"

	"diq/internal/dev/harness"
)

func TestScriptsPrintTheirOutput(t *testing.T) {
	binary, err := harness.Build(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"table1", "table2", "table3", "example"} {
		t.Run(name, func(t *testing.T) {
			want, err := os.ReadFile(name + ".out")
			if err != nil {
				t.Fatal(err)
			}
			got, err := exec.CommandContext(t.Context(), binary, name+".diq").CombinedOutput()
			if err != nil || string(got) != string(want) {
				t.Errorf("error %v and output\n%s\nwant\n%s", err, got, want)
			}
		})
	}
}
