package session

import (
	"io"
	"strings"
	"testing"
	"time"

	"diq/algebra"
	"diq/interp"
)

func watched(remarks io.Writer) *progress {
	return &progress{session: &Session{Interp: interp.New(nil, io.Discard, remarks), Progress: func(Status) {}}}
}

func TestProgressLineKeepsTheFiguresWhenItIsNarrow(t *testing.T) {
	p := watched(io.Discard)
	for _, e := range []algebra.Event{
		algebra.PhaseEvent{Name: "radical"}, algebra.PhaseEvent{Name: "quotient"},
		algebra.PhaseEvent{Name: "lift"}, algebra.PrimeEvent{Count: 17}, algebra.PhaseEvent{Name: "lift", Done: true},
		algebra.PhaseEvent{Name: "proof"}, algebra.MatrixEvent{Degree: 9, Rows: 120, Columns: 340},
	} {
		p.observe(e)
	}
	const figures = " | 17 primes | degree 9, matrix 120 x 340 | 2.5 s | 64 MB"
	for width, want := range map[int]string{100: "radical: quotient: proof" + figures, 77: "radical: proof" + figures, 65: "proof" + figures, 5: "proof"} {
		if got := p.status(2500*time.Millisecond, 64<<20).Line(width); got != want {
			t.Errorf("width %d: got %q, want %q", width, got, want)
		}
	}
}

func TestALongProofIsMentionedOnce(t *testing.T) {
	var log strings.Builder
	p := watched(&log)
	for _, step := range []struct {
		phase    string
		mentions int
	}{{"quotient", 0}, {"proof", 1}, {"proof", 1}} {
		p.phases, p.drawn = append(p.phases, phase{name: step.phase}), time.Time{} // all of it long ago
		p.tell(0)
		if strings.Count(log.String(), "option(probabilistic)") != step.mentions {
			t.Fatalf("in the %s: %q", step.phase, &log)
		}
	}
}

func TestProgressShowsWorkersUntilTheyAreDismissed(t *testing.T) {
	p := watched(io.Discard)
	for _, e := range []algebra.WorkersEvent{{Asked: 8, Heard: 3}, {}} {
		p.observe(e)
		if line := p.status(time.Second, 0).Line(100); strings.Contains(line, "3 of 8 workers") != (e.Asked > 0) {
			t.Errorf("after %v: %q", e, line)
		}
	}
}
