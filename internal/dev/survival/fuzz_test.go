package stdlib

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"diq/internal/textfile"
	"diq/interp"
)

// FuzzEvaluate cannot touch the disk: the builtins reach files only through Files.
func FuzzEvaluate(f *testing.F) {
	for _, b := range Builtins() {
		f.Add(b.Example)
	}
	paths, _ := filepath.Glob("testdata/*.diq")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for paragraph := range strings.SplitSeq(string(text), "\n\n") {
			input, _, _ := strings.Cut(strings.ReplaceAll(paragraph, "//!", "//>"), "//>")
			f.Add(input)
		}
	}
	const prelude = `ring s = 5,(a,b),lp; ideal J = a2,b; ring r = 0,(x,y,z),dp; poly f = x2+y; ideal I = f,xy,0;
		matrix m[2][2] = x,1,0,y; intvec v = 1,2; list L = 1,"a",I; map phi = s,x,f; int i, n;`
	f.Fuzz(func(t *testing.T, text string) {
		in := interp.New(Library{}, io.Discard, io.Discard)
		in.Files, in.Options.Seed, in.Options.Threads = textfile.Folder{}, 1, 1
		if err := in.RunText(context.Background(), "prelude", prelude); err != nil {
			t.Fatal(err)
		}
		// Scripts may loop for ever. One that ignores the deadline hangs, which the fuzzer reports.
		ctx, cancel := context.WithTimeout(context.Background(), 50*time.Millisecond)
		defer cancel()
		err := in.RunText(ctx, "fuzz", text)
		if err != nil && strings.Contains(err.Error(), ": internal error") && !strings.Contains(text, "internal") {
			t.Fatal(err)
		}
	})
}
