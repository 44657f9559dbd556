package repl

import (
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
