package survival

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"diq/stdlib"
)

// FuzzEvaluate runs any text in any kind of ring. It starts from the examples, the transcripts and a call of each signature.
func FuzzEvaluate(f *testing.F) {
	random := rand.New(rand.NewPCG(*seed, 0))
	add := func(text string) { f.Add(uint8(random.IntN(len(rings))), text) }
	for _, b := range stdlib.Builtins() {
		add(b.Example)
		for _, signature := range b.Signatures() {
			if c := callOf(random, b, signature); !c.extreme {
				add(c.setup + c.statement)
			}
		}
	}
	paths, _ := filepath.Glob("../../../stdlib/testdata/*.diq")
	if paths == nil {
		f.Fatal("no transcripts")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for paragraph := range strings.SplitSeq(string(text), "\n\n") {
			input, _, _ := strings.Cut(strings.ReplaceAll(paragraph, "//!", "//>"), "//>")
			add(input)
		}
	}
	f.Fuzz(func(t *testing.T, kind uint8, text string) {
		const names = `poly f = x2+y; ideal I = f,xy,0; matrix m[2][2] = x,1,0,y; module M = m; intvec v = 1,2; list L = 1,"a",I; int i, n;`
		c := trial{prelude: rings[int(kind)%len(rings)].prelude() + names, statement: text}
		if s, ready := newSubject(t, c, 1); ready {
			s.run(text, 20*time.Millisecond, never) // scripts may loop for ever
		}
	})
}
