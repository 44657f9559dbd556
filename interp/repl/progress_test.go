package repl

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"diq/algebra"
)

func TestProgressLineKeepsTheFiguresWhenItIsNarrow(t *testing.T) {
	p := &progress{console: &console{live: true}, logging: func() bool { return false }}
	for _, e := range []algebra.Event{
		algebra.PhaseEvent{Name: "radical"}, algebra.PhaseEvent{Name: "quotient"},
		algebra.PhaseEvent{Name: "lift"}, algebra.PrimeEvent{Count: 17}, algebra.PhaseEvent{Name: "lift", Done: true},
		algebra.PhaseEvent{Name: "proof"}, algebra.MatrixEvent{Degree: 9, Rows: 120, Columns: 340},
	} {
		p.observe(e)
	}
	const figures = " | 17 primes | degree 9, matrix 120 x 340 | 2.5 s | 64 MB"
	for width, want := range map[int]string{100: "radical: quotient: proof" + figures, 77: "radical: proof" + figures, 65: "proof" + figures, 5: "proof"} {
		if got := p.line(2500*time.Millisecond, 64<<20, width); got != want {
			t.Errorf("width %d: got %q, want %q", width, got, want)
		}
	}
}

func TestALongProofIsMentionedOnce(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "stderr"))
	if err != nil {
		t.Fatal(err)
	}
	defer func(was *os.File) { os.Stderr = was; _ = log.Close() }(os.Stderr)
	os.Stderr = log
	p := &progress{console: &console{live: true}}
	for _, step := range []struct {
		phase    string
		mentions int
	}{{"quotient", 0}, {"proof", 1}, {"proof", 1}} {
		p.phases, p.drawn = append(p.phases, phase{name: step.phase}), time.Time{} // all of it long ago
		p.draw(0)
		if text, err := os.ReadFile(log.Name()); strings.Count(string(text), "option(probabilistic)") != step.mentions {
			t.Fatalf("in the %s: %q, %v", step.phase, text, err)
		}
	}
}
