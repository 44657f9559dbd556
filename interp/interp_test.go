package interp

import (
	"context"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The language's own tests are the transcripts in stdlib/testdata. These are of the Go interface.

type testLibrary map[string]*Builtin

func (l testLibrary) Lookup(name string) *Builtin { return l[name] }
func (l testLibrary) Names() []string             { return slices.Sorted(maps.Keys(l)) }
func (testLibrary) Missing(string) string         { return "" }
func (testLibrary) Includes(string) bool          { return false }

func builtinOf(signature string, run func(*Call) (Value, error)) *Builtin {
	return &Builtin{Forms: []Form{{Signature: signature, Run: run}}}
}

func TestCancellationKeepsTheSession(t *testing.T) {
	for _, endless := range []string{
		"n = 2; while (1) { n = 2*stop(); }",
		"proc p() { ring t = 5,a,dp; int n = 9*stop(); while (1) {} } n = 2; p();",
		"n = 2; f = (x+y+1)^(stop()*100000);",
		"n = 2; n = 3^(stop()*10^7);",
	} {
		cause := errors.New("stopped")
		ctx, cancel := context.WithCancelCause(t.Context())
		var out strings.Builder
		in := New(testLibrary{"stop": builtinOf("int ()", func(*Call) (Value, error) {
			go cancel(cause)
			return IntOf(1), nil
		})}, &out, io.Discard)
		if err := in.RunText(ctx, "t", "ring r = 0,(x,y),dp; poly f = x; int n = 1;"+endless); !errors.Is(err, cause) {
			t.Errorf("%s: got %v", endless, err)
		}
		if err := in.RunText(t.Context(), "t", "n, f+y"); err != nil || out.String() != "2 x+y\n" {
			t.Errorf("%s: afterwards got %q and %v", endless, &out, err)
		}
	}
}

func TestAnIdealKeepsItsIdentity(t *testing.T) {
	var seen []*Ideal
	in := New(testLibrary{"note": builtinOf("(ideal I)", func(c *Call) (Value, error) {
		seen = append(seen, c.Args[0].(*Ideal))
		return nil, nil
	})}, io.Discard, io.Discard)
	err := in.RunText(t.Context(), "t", `ring r; ideal I = x,y; note(I); ideal J = I; list L = J;
		proc pass(ideal K) { return(K); } J = pass(L[1]); note(J); J[1] = z; note(J);`)
	if err != nil || seen[0].Algebra() != seen[1].Algebra() || seen[0].Algebra() == seen[2].Algebra() {
		t.Errorf("a copy must share what is known of the basis, and a changed ideal must not (%v)", err)
	}
}

func TestABuiltinsPanicIsAnError(t *testing.T) {
	in := New(testLibrary{"bug": builtinOf("()", func(c *Call) (Value, error) { return c.Args[1], nil })}, io.Discard, io.Discard)
	if err := in.RunText(t.Context(), "t", "1;\nbug();"); err == nil || !strings.HasPrefix(err.Error(), "t:2:1: internal error") {
		t.Errorf("got %v", err)
	}
}

func TestFilesOnDisk(t *testing.T) {
	folder := t.TempDir()
	main, part := filepath.Join(folder, "main.diq"), filepath.Join(folder, "part.diq")
	files := New(testLibrary{}, io.Discard, io.Discard).Files
	err := errors.Join(
		files.Write(main, []byte("#!/usr/bin/env diq\n< \"part.diq\";"), false),
		files.Write(part, []byte("old"), false),
		files.Write(part, []byte("1;\n"), false),
		files.Write(part, []byte("< \"main.diq\";"), true))
	if entries, _ := os.ReadDir(folder); err != nil || len(entries) != 2 {
		t.Fatalf("got %v and the files %v", err, entries)
	}
	var out strings.Builder
	err = New(testLibrary{}, &out, io.Discard).RunFile(t.Context(), main)
	if err == nil || !strings.HasPrefix(err.Error(), part+":2:1: ") || !strings.Contains(err.Error(), "cycle") || out.String() != "1\n" {
		t.Errorf("got %q and %v", &out, err)
	}
	nowhere := filepath.Join(folder, "no", "file")
	if err := files.Write(nowhere, nil, false); err == nil || !strings.Contains(err.Error(), nowhere+":") {
		t.Errorf("got %v", err)
	}
}
