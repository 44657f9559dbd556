package survival

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"diq/algebra"
	"diq/internal/memory"
	"diq/internal/session"
	"diq/internal/textfile"
	"diq/interp"
	"diq/lang"
	"diq/stdlib"
)

const (
	patience = time.Minute // for what is known to end
	tick     = 2 * time.Millisecond
	never    = -1
)

// A subject is a session that reports what no statement may do. Its files are in memory.
type subject struct {
	t       *testing.T
	trial   trial
	session *session.Session
}

// newSubject takes the number of threads for the seed too. It is not ready if this ring refuses the arguments.
func newSubject(t *testing.T, c trial, threads int) (s subject, ready bool) {
	in := interp.New(stdlib.Library{}, io.Discard, io.Discard)
	in.Files, in.Options.Seed, in.Options.Threads = textfile.Folder{}, uint64(threads), threads
	s = subject{t, c, session.New(in, session.Limits{Memory: memoryLimit})}
	if o := s.run(c.prelude, patience, never); o.stopped() {
		return s, false
	} else if o.err != nil {
		t.Fatalf("%s\nfails with %v", c.prelude, o.err)
	}
	if c.extreme {
		return s, s.run(c.setup, 4*(*limit), never).err == nil
	}
	return s, s.run(c.setup, patience, never).err == nil
}

// An outcome has the start of what a statement printed.
type outcome struct {
	printed []byte
	err     error
	took    time.Duration
	moments int64
}

// Write implements io.Writer.
func (o *outcome) Write(data []byte) (int, error) {
	o.printed = append(o.printed, data[:min(len(data), 1<<16-len(o.printed))]...)
	return len(data), nil
}

func (o *outcome) String() string { return fmt.Sprintln(string(o.printed), o.err) }

func (o *outcome) ranOut() bool {
	return o.err != nil && strings.Contains(o.err.Error(), "out of memory")
}
func (o *outcome) stopped() bool { return o.ranOut() || errors.Is(o.err, context.DeadlineExceeded) }

// A fuse counts the moments at which an operation starts or reports, and cancels at one of them.
// A timer is too coarse for most calls.
type fuse struct {
	context.Context
	cancel  context.CancelFunc
	moments atomic.Int64
	at      int64
}

func (f *fuse) burn() {
	if f.moments.Add(1)-1 == f.at {
		f.cancel()
	}
}

// Done implements context.Context.
func (f *fuse) Done() <-chan struct{} {
	f.burn()
	return f.Context.Done()
}

// run cancels the text after a time or at a moment, whichever comes first.
func (s subject) run(text string, limit time.Duration, moment int64) *outcome {
	s.t.Helper()
	o, in, goroutines := new(outcome), s.session.Interp, runtime.NumGoroutine()
	in.Stdout = o
	in.Reseed(1)
	start, end := time.Now(), s.watch(limit)
	o.err = s.session.Run(context.Background(), func(ctx context.Context) error {
		f := &fuse{at: moment}
		f.Context, f.cancel = context.WithTimeout(ctx, limit)
		defer f.cancel()
		defer func() { o.moments = f.moments.Load() }()
		in.Options.Observer = func(algebra.Event) { f.burn() }
		return in.RunText(f, "trial", text)
	})
	o.took = time.Since(start)
	peak := end()
	if peak > 3*memoryLimit {
		s.t.Errorf("%s\ntakes %v, under a limit of %v", s.trial, peak, memoryLimit)
	}
	if o.ranOut() || peak > memoryLimit {
		debug.FreeOSMemory()
	}
	e, placed := errors.AsType[*lang.Error](o.err)
	switch {
	case o.err == nil || errors.Is(o.err, interp.ErrQuit):
	case !placed || strings.HasPrefix(e.Message, "internal error") && !strings.Contains(text, "internal"):
		s.t.Errorf("%s\nfails with %v", s.trial, o.err)
	}
	if testing.Verbose() && o.err != nil {
		s.t.Log(s.trial.statement, o.err)
	}
	for waited := time.Now(); runtime.NumGoroutine() > goroutines; time.Sleep(20 * time.Microsecond) {
		if time.Since(waited) > patience { // work on a huge number is left to end by itself
			s.t.Fatalf("%s\nleaves a goroutine", s.trial)
		}
	}
	return o
}

// watch ends the program, with its stacks, unless end is called soon after the limit. That returns the
// heap's peak. The grace is counted in ticks, which last longer on a busy machine.
func (s subject) watch(limit time.Duration) (end func() memory.Size) {
	done, peak := make(chan struct{}), make(chan memory.Size)
	go func() {
		heap, most := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}, uint64(0)
		for start, late, ended := time.Now(), time.Duration(0), false; !ended; {
			select {
			case <-done:
				ended = true
			case <-time.After(tick):
			}
			metrics.Read(heap)
			most = max(most, heap[0].Value.Uint64())
			if time.Since(start) > limit {
				late += tick
			}
			if late > *grace {
				stacks := make([]byte, 1<<20)
				panic(fmt.Sprintf("%s\ndoes not stop\n\n%s", s.trial, stacks[:runtime.Stack(stacks, true)]))
			}
		}
		peak <- memory.Size(most)
	}()
	return func() memory.Size {
		close(done)
		return <-peak
	}
}
