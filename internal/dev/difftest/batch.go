package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"diq/internal/dev/harness"
)

// An outcome is what one system made of one case.
type outcome struct {
	done       bool // it has the whole answer
	finished   bool // and the identities were all tried
	timedOut   bool
	complained bool          // Singular reported an error or a crash, after which it goes on
	answer     []string      // in canonical form
	falsehood  []string      // the identities that do not hold
	time       time.Duration // of the processor up to the answer, by the system's own timer
	chatter    string        // the end of all else that was printed
}

// canonical sorts the items in each part of a line "a,b | c,d".
func canonical(line string) string {
	return join(strings.Split(line, " | "), " | ", func(part string) string {
		return strings.Join(slices.Sorted(strings.SplitSeq(part, ",")), ",")
	})
}

func (o *outcome) read(line string) {
	if answer, ok := strings.CutPrefix(line, markAnswer); ok {
		o.answer = append(o.answer, canonical(answer))
		slices.Sort(o.answer)
	} else if spent, ok := strings.CutPrefix(line, markAnswered); ok {
		o.time, _ = time.ParseDuration(spent)
		o.done = !o.complained
	} else if fact, ok := strings.CutPrefix(line, markFalse); ok {
		o.falsehood = append(o.falsehood, fact)
	} else {
		o.chatter = fmt.Sprintf("%s%.300s\n", o.chatter[max(0, len(o.chatter)-1000):], line)
		o.complained = o.complained || strings.HasPrefix(line, "   ? ") || strings.HasPrefix(line, "Singular : signal")
	}
}

// runAll runs the cases in as few processes as it can: one that dies or runs past the
// limit costs its current case, and a new one takes up the rest.
func runAll(ctx context.Context, cases []testCase, limit time.Duration, job func([]testCase) harness.Job) []outcome {
	var outcomes []outcome
	for len(outcomes) < len(cases) && ctx.Err() == nil {
		rest := cases[len(outcomes):]
		some := runSome(ctx, job(rest), limit)
		outcomes = append(outcomes, some[:min(len(some), len(rest))]...)
	}
	return append(outcomes, make([]outcome, len(cases)-len(outcomes))...)
}

// runSome returns the outcomes of the cases that were finished, and last an unfinished one.
func runSome(ctx context.Context, job harness.Job, limit time.Duration) []outcome {
	ctx, kill := context.WithCancel(ctx)
	defer kill()
	clock := &stopwatch{wall: time.Now()}
	go clock.guard(ctx, limit, kill)
	var outcomes []outcome
	var current outcome
	begun, lost := false, false
	_, err := job.Run(ctx, func(line []byte, pid int) {
		if lost {
			return
		}
		if !bytes.HasPrefix(line, []byte(markCase)) {
			current.read(string(line))
			return
		}
		if begun {
			if lost = string(line) != begin(len(outcomes)+1); lost { // an error can make Singular skip text
				kill()
				return
			}
			current.finished = true
			outcomes = append(outcomes, current)
		}
		current, begun = outcome{}, true
		clock.restart(pid)
	})
	if current.timedOut = ctx.Err() != nil && !lost; err != nil {
		current.chatter += err.Error()
	}
	return append(outcomes, current)
}

// A stopwatch measures a process's own time, so that a busy machine fails no case.
type stopwatch struct {
	mu   sync.Mutex
	pid  int
	wall time.Time
	used time.Duration
}

func (s *stopwatch) restart(pid int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pid, s.wall = pid, time.Now()
	s.used, _ = processorTime(pid)
}

func (s *stopwatch) past(limit time.Duration) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	waited := time.Since(s.wall)
	used, known := processorTime(s.pid)
	if !known && s.pid != 0 {
		return waited > limit
	}
	return known && used-s.used > limit || waited > 60*max(limit, time.Second) // a deadlock uses no time
}

// guard calls kill once a case runs past the limit.
func (s *stopwatch) guard(ctx context.Context, limit time.Duration, kill func()) {
	for !s.past(limit) {
		select {
		case <-ctx.Done():
			return
		case <-time.After(50 * time.Millisecond):
		}
	}
	kill()
}

// processorTime reads Linux's /proc, which counts in ticks.
func processorTime(pid int) (time.Duration, bool) {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
	if len(fields) < 13 {
		return 0, false
	}
	const tick = 10 * time.Millisecond
	var user, system int64
	_, err := fmt.Sscan(fields[11]+" "+fields[12], &user, &system)
	return time.Duration(user+system) * tick, err == nil
}
