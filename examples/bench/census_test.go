package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"diq/internal/dev/harness"
)

func checkout(t *testing.T, systems map[string]string) string {
	t.Helper()
	root := t.TempDir()
	folder := filepath.Join(root, "XMLResources", "IntPS")
	if err := os.MkdirAll(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, poly := range systems {
		text := "<INTPS><vars>I, x1</vars><basis><poly>" + poly + "</poly></basis></INTPS>"
		if err := os.WriteFile(filepath.Join(folder, name+".xml"), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return root
}

func TestCensusReadsACheckout(t *testing.T) {
	root := checkout(t, map[string]string{"lines": "I^2 -\n4*x1^2", "stray": "I+y"})
	rows, err := collection(root, regexp.MustCompile("lines"))
	if err != nil || len(rows) != 1 || rows[0].generators()[0] != "x1^2-4*x2^2" {
		t.Errorf("got %v, %v", rows, err)
	}
	var out strings.Builder
	if err := run(t.Context(), []string{"-census", root, "-rows", "lines", "-peers", "none"}, &out, io.Discard); err != nil || !strings.Contains(out.String(), "| diq | 1 | 0 | 1 |") {
		t.Errorf("got %s, %v", out.String(), err)
	}
	for folder, want := range map[string]string{root: "stray.xml: entry 1", t.TempDir(): "is no checkout"} {
		if err := run(t.Context(), []string{"-census", folder}, &out, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCensusCountsAndCompares(t *testing.T) {
	right, other := result{time: time.Second, answer: digest(t, 0, "x")}, result{time: time.Second, answer: digest(t, 0, "y1")}
	stopped := result{time: time.Minute, stopped: true}
	c := census{sheet{
		table:   table{subject: diq, rows: []problem{{name: "a"}, {name: "b"}, {name: "c"}, {name: "d"}}},
		systems: []system{diq, singularGTZ},
		results: [][]result{{right, right}, {right, other}, {stopped, right}, {right, {err: errors.New("crash")}}},
	}}
	for _, want := range []string{"| diq | 3 | 0 | 1 | – |", "| Singular GTZ | 3 | 1 | 1 | 1 | 1 | 1 |", "Only a peer finished: c."} {
		if !strings.Contains(c.markdown(), want) {
			t.Errorf("no %q in%s", want, c.markdown())
		}
	}
}

func TestLedgerKeepsAResultForItsJobAndCap(t *testing.T) {
	path, job := filepath.Join(t.TempDir(), "kept"), harness.Singular("1;")
	if err := (&ledger{path: path}).add(job, time.Minute, result{time: time.Second, answer: digest(t, 0, "x")}); err != nil {
		t.Fatal(err)
	}
	l, err := readLedger(path)
	if err != nil {
		t.Fatal(err)
	}
	if r, ok := l.find(job, time.Minute); !ok || !r.finished() || !r.answer.agrees(digest(t, 0, "x")) || r.answer.agrees(digest(t, 0, "y1")) {
		t.Errorf("got %+v", r)
	}
	if _, ok := l.find(job, time.Hour); ok {
		t.Error("a result serves for another cap")
	}
}
