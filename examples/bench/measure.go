package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"diq/internal/dev/harness"
)

const (
	maxRepeats = 25
	// grace is the time allowed for a peer to start, and beyond the cap for printing.
	grace = 30 * time.Second
)

// bench holds the settings of a run and the measurements so far.
type bench struct {
	binary        string
	peers         []string
	limit, repeat time.Duration
	prune         bool
	progress      io.Writer
	known         map[string]result // by job, since the tables share some
	favourite     string            // the peer that won the last row
}

// A result is one system's showing on one problem. The zero value means it did not run.
type result struct {
	time    time.Duration
	stopped bool    // time is only a lower bound
	memory  int64   // peak bytes, or 0 if unknown
	answer  *answer // nil if none was printed in full
	err     error
}

func (r result) timed() bool { return r.time > 0 && r.err == nil }

// measureRow returns the subject's result and then the others'.
func (b *bench) measureRow(ctx context.Context, p problem, systems []system) []result {
	order := each(0, len(systems)-1, func(i int) int { return i })
	if at := slices.IndexFunc(systems, func(s system) bool { return s.name == b.favourite }); at > 1 {
		order[1], order[at] = at, 1 // the sooner the best peer runs, the more is pruned
	}
	results := make([]result, len(systems))
	best := b.limit
	for _, i := range order {
		s, limit := systems[i], b.limit
		if s.peer != "" && b.prune {
			limit = best
		}
		r := b.measure(ctx, s, p, limit)
		if s.peer != "" && r.timed() && r.time < best {
			best, b.favourite = r.time, s.name
		}
		if r.time > 0 || r.err != nil {
			_, _ = fmt.Fprintf(b.progress, "%s: %s: %s\n", p.name, s.name, r.seconds())
		}
		results[i] = r
	}
	return results
}

// measure runs a system once for its answer, and again for the best time while that is cheap.
func (b *bench) measure(ctx context.Context, s system, p problem, limit time.Duration) result {
	job, ok := s.job(request{p, b.binary, true})
	if !ok {
		return result{}
	}
	key := fmt.Sprint(job, limit)
	if r, ok := b.known[key]; ok {
		return r
	}
	began := time.Now()
	best := runOnce(ctx, s, job, p, limit)
	cost := time.Since(began)
	job, _ = s.job(request{p, b.binary, false})
	for runs := 1; runs < maxRepeats && best.timed() && !best.stopped && time.Since(began)+cost < b.repeat; runs++ {
		again := runOnce(ctx, s, job, p, limit)
		best.err, best.time = again.err, min(best.time, again.time)
		best.memory = min(best.memory, again.memory)
	}
	b.known[key] = best
	return best
}

// A watch follows one run by the marks that it prints.
type watch struct {
	start, stop, end time.Time
	memory           int64
	answer           *answer
	bare             bool   // the lines are msolve's, which have no marks
	chatter          string // the last lines that were not understood
	err              error
}

// runOnce times a peer from its start mark to its stop mark. It times diq, msolve and
// the start-up as whole processes, less the time spent on printing the answer.
func runOnce(ctx context.Context, s system, job harness.Job, p problem, limit time.Duration) result {
	w := &watch{answer: newAnswer(p), bare: s.peer == "msolve"}
	wholeProcess := s.peer == "" && !s.started || w.bare || p.op == startUp
	child, kill := context.WithCancel(ctx)
	defer kill()
	deadline := time.AfterFunc(limit+grace, kill)
	defer deadline.Stop()
	if wholeProcess {
		deadline.Reset(limit)
	}
	began := time.Now()
	state, err := job.Run(child, func(line []byte, pid int) {
		started, stopped := !w.start.IsZero(), !w.stop.IsZero()
		w.read(line)
		if !started && !w.start.IsZero() {
			deadline.Reset(limit)
		}
		if !stopped && !w.stop.IsZero() {
			w.memory = peakMemory(pid)
			deadline.Reset(limit + grace)
		}
	})
	exited, killed := time.Now(), child.Err() != nil
	switch {
	case killed && w.stop.IsZero() && w.err == nil:
		return result{time: limit, stopped: true}
	case w.err != nil, !killed && (err != nil || w.end.IsZero() && p.op != startUp):
		return result{err: fmt.Errorf("%w\n%s", cmp.Or(w.err, err, errors.New("it stopped early")), w.chatter)}
	}
	r := result{time: w.stop.Sub(w.start), memory: cmp.Or(w.memory, finalPeakMemory(state))}
	if wholeProcess {
		r.time = exited.Sub(began) - w.end.Sub(w.stop)
		if killed {
			r.time = w.stop.Sub(began)
		}
	}
	if !killed && (w.answer.bases > 0 || w.answer.number != "") {
		r.answer = w.answer
	}
	return r
}

func (w *watch) read(line []byte) {
	if w.bare {
		w.readBare(line)
		return
	}
	if poly, ok := bytes.CutPrefix(line, []byte(markPoly)); ok {
		w.err = cmp.Or(w.err, w.answer.add(poly))
		return
	}
	if point, ok := bytes.CutPrefix(line, []byte(markPoint)); ok {
		w.err = cmp.Or(w.err, w.answer.addPoint(point))
		return
	}
	if n, ok := bytes.CutPrefix(line, []byte(markNumber)); ok {
		w.answer.setNumber(n)
		return
	}
	switch text := string(line); text {
	case markStart:
		w.start = time.Now()
	case markStop:
		w.stop = time.Now()
	case markIdeal:
		w.answer.endBasis()
	case markEnd:
		w.end = time.Now()
	default:
		w.chatter = w.chatter[max(0, len(w.chatter)-600):] + text + "\n"
		if strings.HasPrefix(text, "   ? ") { // Singular goes on after an error
			w.err = errors.New("it reported an error")
		}
	}
}

// readBare reads msolve's output, which starts when the work is done: comments, and then
// the polynomials as a list "[f,\ng]:"; or "[0, [1,", and then the real solutions on one line.
func (w *watch) readBare(line []byte) {
	if w.stop.IsZero() && (bytes.HasPrefix(line, []byte("#")) || bytes.HasPrefix(line, []byte("[0,"))) {
		w.stop = time.Now()
		w.answer.onlyLeads = bytes.HasPrefix(line, []byte("#Leading"))
	}
	poly := bytes.Trim(line, "[],: ")
	switch {
	case w.stop.IsZero() || !w.end.IsZero():
		w.chatter += string(line) + "\n"
	case bytes.HasPrefix(line, []byte("[[[")):
		w.answer.addBoxes(line)
	case len(poly) > 0 && line[0] != '#' && !bytes.HasPrefix(line, []byte("[0,")):
		w.err = cmp.Or(w.err, w.answer.add(poly))
	}
	if bytes.HasSuffix(line, []byte("]:")) {
		w.answer.endBasis()
		w.end = time.Now()
	}
}
