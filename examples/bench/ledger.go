package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"diq/internal/dev/harness"
)

// A ledger is a file of the peers' results in a census, a line each. They take most of its time,
// and do not change with diq. With no path it keeps nothing.
type ledger struct {
	path    string
	entries map[string]entry
}

type entry struct {
	Run     string // a digest of the job and the cap
	Time    time.Duration
	Stopped bool
	Polys   int // of the answer, or 0 if there is none
	Digest  uint64
}

func readLedger(path string) (*ledger, error) {
	l := &ledger{path, map[string]entry{}}
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for lines := json.NewDecoder(bytes.NewReader(text)); lines.More(); {
		var e entry
		if err := lines.Decode(&e); err != nil {
			return nil, fmt.Errorf("%s, after %d results: %w", path, len(l.entries), err)
		}
		l.entries[e.Run] = e
	}
	return l, nil
}

func runName(job harness.Job, limit time.Duration) string {
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, job, limit)))
}

func (l *ledger) find(job harness.Job, limit time.Duration) (result, bool) {
	e, ok := l.entries[runName(job, limit)]
	r := result{time: e.Time, stopped: e.Stopped}
	if e.Polys > 0 {
		r.answer = &answer{polys: e.Polys, whole: e.Digest}
	}
	return r, ok
}

func (l *ledger) add(job harness.Job, limit time.Duration, r result) error {
	if l.path == "" {
		return nil
	}
	e := entry{Run: runName(job, limit), Time: r.time, Stopped: r.stopped}
	if r.answer != nil {
		e.Polys, e.Digest = r.answer.polys, r.answer.whole
	}
	file, err := os.OpenFile(l.path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(file).Encode(e), file.Close())
}
