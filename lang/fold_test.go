package lang

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// unfolded writes a tree with all its positions, as it would be if nothing were folded.
func unfolded(source *Source, node any) string {
	switch e := node.(type) {
	case *Folded:
		return unfolded(source, e.Unfold(source))
	case *Chain:
		return unfolded(source, Chain{e.Span, e.First, slices.Collect(e.AllLinks(source))})
	case []Expr:
		if len(e) == 1 {
			if list, ok := e[0].(*Tuple); ok && len(list.Items) > 1 && list.From == list.Items[0].Extent().From {
				return unfolded(source, list.Items)
			}
		}
	}
	var parts []string
	switch v := reflect.Indirect(reflect.ValueOf(node)); v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			parts = append(parts, unfolded(source, v.Field(i).Interface()))
		}
		return v.Type().Name() + fmt.Sprint(parts)
	case reflect.Slice:
		for i := range v.Len() {
			parts = append(parts, unfolded(source, v.Index(i).Interface()))
		}
		return fmt.Sprint(parts)
	}
	return fmt.Sprint(node)
}

const everyConstruct = `ring r = 0,(x(1..2),y),(dp(2),lp); poly f = -1/2x2y-x²+(a-b*(c+1))^2 /* ; */ - 3 mod 2 : x--y;
ideal I = f+1, -x*y, g(a+b, "s;", L[1+1, 2]), (1, 2+3), Top::h(1)+2, ` + "`s`" + `+1;
proc p(int n, list #); "help" { if (n) { return(n+1, 2); } else if (n < 2) break; else {} } example { p(1); }
if (a) b+1; ; else c = 1, 2; for (int i, j = 1, 2+3; i+1 <= 3; i++) { while (not i) { a, b = b+1, a } }
< "a" a+b, c-d; kill a, b; ?std
"a" + "b"; help ring; (a+b)*c; static proc q { 1+2; } quit();`

func TestFoldingChangesNoTreeAndNoError(t *testing.T) {
	tokens := slices.Collect(Scan(everyConstruct))
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 400 {
		source := &Source{Text: everyConstruct}
		if at, other := tokens[random.IntN(len(tokens))], tokens[random.IntN(len(tokens))]; round > 0 {
			change := []string{"", other.Text, at.Text + " " + other.Text, `"`}[random.IntN(4)]
			source.Text = everyConstruct[:at.Offset] + change + everyConstruct[at.end():]
		}
		file, want := Parse(source)
		if round == 0 && want != nil {
			t.Fatal(want)
		}
		for _, long := range []int{1, 6, 25} {
			var stmts []Stmt
			var got error
			for stmt, err := range statements(t.Context(), source, false, long) {
				if got = err; err == nil {
					stmts = append(stmts, stmt)
				}
			}
			if want != nil && (got == nil || len(stmts) > 0 || got.Error() != want.Error()) {
				t.Fatalf("%s\nlong %d: got %v after %d statements, want %v", source.Text, long, got, len(stmts), want)
			}
			if want == nil && (got != nil || unfolded(source, stmts) != unfolded(source, file.Stmts)) {
				t.Fatalf("%s\nlong %d: another tree, or %v", source.Text, long, got)
			}
		}
	}
}

func liveHeap() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestALargeScriptsTreeIsSmall(t *testing.T) {
	const term = "+3*x^2*y(1)"
	for name, text := range map[string]string{
		"sum":        "poly f = 1" + strings.Repeat(term, 1e5) + ";",
		"bare sum":   "1" + strings.Repeat(term, 1e5) + ";",
		"list":       "ideal I = 1" + strings.Repeat(",1"+term+term, 5e4) + ";",
		"call":       "size(ideal(1" + strings.Repeat(",1"+term+term, 5e4) + "));",
		"statements": strings.Repeat("f = f"+strings.Repeat(term, 20)+";", 5e3),
		"block":      "proc p() {" + strings.Repeat("f = f"+strings.Repeat(term, 100)+";", 2e3) + "}",
	} {
		before := liveHeap()
		for stmt, err := range Statements(t.Context(), &Source{Text: text}, false) {
			if size := liveHeap() - before; err != nil || size > 6*len(text) {
				t.Errorf("%s: %d bytes are held for %d of text (%v)", name, size, len(text), err)
			}
			runtime.KeepAlive(stmt)
			break
		}
	}
}

func TestParsingIsCancelled(t *testing.T) {
	cause := errors.New("stopped")
	ctx, cancel := context.WithCancelCause(t.Context())
	defer cancel(nil)
	source := &Source{Text: strings.Repeat("f = x+1;", longText)}
	var last error
	for _, last = range Statements(ctx, source, false) {
		cancel(cause)
	}
	if !errors.Is(last, cause) {
		t.Errorf("between batches, got %v", last)
	}
	for _, last = range Statements(ctx, &Source{Text: "1;"}, false) {
		if !errors.Is(last, cause) {
			t.Errorf("at the start, got %v", last)
		}
	}
}
