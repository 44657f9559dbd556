package session

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"diq/algebra"
	"diq/internal/memory"
)

const (
	// Patience is how long an evaluation runs before its progress is told.
	Patience  = 500 * time.Millisecond
	redraw    = 100 * time.Millisecond
	longProof = 2 * time.Second
)

const proofAdvice = "// The proof is taking long. option(probabilistic); checks at a prime instead.\n"

// progress turns the algebra's events into a [Status] and the log of option(prot).
type progress struct {
	session *Session

	sync.Mutex
	began, drawn time.Time
	phases       []phase
	primes       int
	matrix       algebra.MatrixEvent
	workers      algebra.WorkersEvent
	advised      bool
}

type phase struct {
	name  string
	began time.Time
}

func (p *progress) begin() {
	p.Lock()
	defer p.Unlock()
	p.began, p.phases, p.primes, p.matrix, p.workers = time.Now(), nil, 0, algebra.MatrixEvent{}, algebra.WorkersEvent{}
}

func (p *progress) observe(event algebra.Event) {
	logging := p.session.Interp.Settings["prot"] != 0
	if !logging && p.session.Progress == nil {
		return
	}
	p.Lock()
	defer p.Unlock()
	depth := len(p.phases)
	switch e := event.(type) {
	case algebra.PhaseEvent:
		p.step(e)
	case algebra.PrimeEvent:
		p.primes = e.Count
	case algebra.MatrixEvent:
		p.matrix = e
	case algebra.WorkersEvent:
		p.workers = e
	}
	if !logging {
		return
	}
	if line := logLine(event); line != "" {
		indent := strings.Repeat("  ", min(depth, len(p.phases), 8))
		p.remark(fmt.Sprintf("// %7.3f s  %s%s\n", time.Since(p.began).Seconds(), indent, line))
	}
}

// remark has nowhere to report its failure.
func (p *progress) remark(text string) { _, _ = io.WriteString(p.session.Interp.Stderr, text) }

// step enters or leaves a phase. Those of different threads may end in any order.
func (p *progress) step(e algebra.PhaseEvent) {
	p.matrix = algebra.MatrixEvent{}
	if !e.Done {
		p.phases = append(p.phases, phase{e.Name, time.Now()})
		return
	}
	for i, open := range slices.Backward(p.phases) {
		if open.name == e.Name {
			p.phases = slices.Delete(p.phases, i, i+1)
			break
		}
	}
	if len(p.phases) == 0 {
		p.primes = 0
	}
}

func logLine(event algebra.Event) string {
	switch e := event.(type) {
	case algebra.PhaseEvent:
		if e.Done {
			return e.Name + ": done"
		}
		return e.Name
	case algebra.MatrixEvent:
		return describeMatrix(e)
	case algebra.WorkersEvent:
		return describeWorkers(e)
	case algebra.PrimeEvent:
		return fmt.Sprintf("prime %d: %d", e.Count, e.P)
	case algebra.DroppedEvent:
		return fmt.Sprintf("%d is dropped: %s", e.P, e.Reason)
	case algebra.TestEvent:
		if e.Passed {
			return e.Name + ": yes"
		}
		return e.Name + ": no"
	}
	return ""
}

func describeMatrix(m algebra.MatrixEvent) string {
	return fmt.Sprintf("degree %d, matrix %d x %d", m.Degree, m.Rows, m.Columns)
}

func describeWorkers(w algebra.WorkersEvent) string {
	if w.Asked == 0 {
		return "the workers are dismissed"
	}
	return fmt.Sprintf("%d of %d workers", w.Heard, w.Asked)
}

// tell brings the front end up to date, if that is due.
func (p *progress) tell(used memory.Size) {
	if p.session.Progress == nil {
		return
	}
	p.Lock()
	defer p.Unlock()
	if time.Since(p.began) < Patience || time.Since(p.drawn) < redraw {
		return
	}
	p.drawn = time.Now()
	slow := func(open phase) bool { return open.name == "proof" && time.Since(open.began) > longProof }
	if !p.advised && slices.ContainsFunc(p.phases, slow) {
		p.advised = true
		p.remark(proofAdvice)
	}
	p.session.Progress(p.status(time.Since(p.began), used))
}

func (p *progress) status(elapsed time.Duration, used memory.Size) Status {
	s := Status{Elapsed: elapsed, used: used, primes: p.primes, matrix: p.matrix, workers: p.workers}
	for _, open := range p.phases {
		s.phases = append(s.phases, open.name)
	}
	return s
}

// Status is how an evaluation stands.
type Status struct {
	Elapsed time.Duration

	used    memory.Size
	phases  []string
	primes  int
	matrix  algebra.MatrixEvent
	workers algebra.WorkersEvent
}

// Line drops the middle phases, and then the outermost, until it fits.
func (s Status) Line(width int) string {
	var facts []string
	names := slices.Clone(s.phases)
	if names = slices.Compact(names); len(names) == 0 {
		names = []string{"running"}
	}
	if s.primes == 1 {
		facts = append(facts, "1 prime")
	} else if s.primes > 1 {
		facts = append(facts, fmt.Sprintf("%d primes", s.primes))
	}
	if s.workers.Asked > 0 {
		facts = append(facts, describeWorkers(s.workers))
	}
	if s.matrix.Rows > 0 {
		facts = append(facts, describeMatrix(s.matrix))
	}
	tail := " | " + strings.Join(append(facts, fmt.Sprintf("%.1f s", s.Elapsed.Seconds()), s.used.String()), " | ")
	for len(names) > 1 && len(strings.Join(names, ": ")+tail) > width {
		drop := min(1, len(names)-2)
		names = slices.Delete(names, drop, drop+1)
	}
	line := strings.Join(names, ": ") + tail
	if len(line) > width {
		line = strings.Replace(line, ", matrix", ",", 1)
	}
	return line[:min(len(line), max(width, 0))]
}
