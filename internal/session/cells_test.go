package session

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"diq/internal/textfile"
	"diq/interp"
	"diq/stdlib"
)

// notebook records what its cells show.
type notebook struct {
	*Cells
	t     *testing.T
	shown []Output
	seen  func(Output)
}

func newNotebook(t *testing.T, cells ...string) *notebook {
	n := &notebook{t: t, seen: func(Output) {}}
	in := interp.New(stdlib.Library{}, nil, nil)
	in.Files = textfile.Folder{"twice.lib": []byte(`"loading"; proc twice(n) { return(2*n); }`)}
	n.Cells = NewCells(in, Limits{}, func(o Output) { n.shown = append(n.shown, o); n.seen(o) })
	for _, cell := range cells {
		n.run(cell)
	}
	return n
}

func (n *notebook) run(code string) []Output {
	n.t.Helper()
	n.shown = nil
	if err := n.Execute(n.t.Context(), 1, code); err != nil {
		n.t.Fatal(err)
	}
	return n.shown
}

func (n *notebook) text(code string) (text string) {
	n.t.Helper()
	for _, o := range n.run(code) {
		text += strings.TrimSuffix(o.Text, "\n") + "\n"
	}
	return text
}

func TestWhatACellShows(t *testing.T) {
	n := newNotebook(t, "ring r = 0,(x,y),dp; proc inner() { x; }")
	for code, want := range map[string][]Output{
		"ideal(x^2, y)":       {{Kind: Result, Text: "_[1]=x^2\n_[2]=y", LaTeX: `\langle x^{2}, y \rangle`}},
		`"a"; 1, 2; print(3)`: {{Kind: Printed, Text: "a\n"}, {Kind: Result, Text: "1 2", LaTeX: `1\qquad 2`}, {Kind: Printed, Text: "3\n"}},
		`list("$\\x")`:        {{Kind: Result, Text: "[1]:\n   $\\x", LaTeX: `\left(\text{\$\textbackslash{}x}\right)`}},
		"inner()":             {{Kind: Printed, Text: "x\n"}},
		"inner":               {{Kind: Printed, Text: "proc inner() { x; }\n"}},
	} {
		if got := n.run(code); !slices.Equal(got, want) {
			t.Errorf("%s shows %q, want %q", code, got, want)
		}
	}
	if got := n.run("3x^2; staircase(ideal(x, y))"); len(got) != 3 || got[0].Kind != Remark ||
		got[2].Kind != Picture || !strings.HasPrefix(got[2].SVG, "<svg") || !strings.Contains(got[2].Text, "standard monomials") {
		t.Errorf("got %q", got)
	}
}

func TestAFloodKeepsItsStartAndItsEnd(t *testing.T) {
	n := newNotebook(t)
	for range 2 {
		shown := n.run(`for (int i = 1; i <= 400; i++) { i; } for (i = 1; i <= 2000; i++) { string(1..300); } "the end"`)
		size, results := 0, 0
		for _, o := range shown {
			if size += len(o.Text); o.Kind == Result {
				results++
			}
		}
		note, last := shown[len(shown)-2].Text, shown[len(shown)-1].Text
		if results != mostRich || size > mostText+2*keptEnd || !strings.Contains(note, "left out") || !strings.HasSuffix(last, "300\nthe end\n") {
			t.Errorf("%d results and %d bytes, which end in %.80q and %.80q", results, size, note, last)
		}
	}
}

func TestOutputComesDuringACellAndAnInterruptKeepsItsValues(t *testing.T) {
	n := newNotebook(t)
	ctx, cancel := context.WithCancelCause(t.Context())
	n.seen = func(Output) { cancel(ErrInterrupted) }
	if f := FailureOf(n.Execute(ctx, 1, `int k = 7; "begun"; while (1) {}`)); !f.Interrupted {
		t.Errorf("got %+v", f)
	}
	if got := n.text("k"); got != "7\n" {
		t.Errorf("got %q", got)
	}
}

func TestAFailureSaysWhere(t *testing.T) {
	n := newNotebook(t, "proc f() {\n  \"é\"+wrong;\n}")
	for code, want := range map[string]string{"f()": "1 2 7 5", "1;\n1 +": "2 2 4 0", `< "twice.lib"; twice(list(1))`: "0 1 36 1"} {
		if f := FailureOf(n.Execute(t.Context(), 2, code)); fmt.Sprint(f.Cell, f.Line, f.Column, f.Length) != want {
			t.Errorf("%s: got %+v, want %s", code, f, want)
		}
	}
	if f := FailureOf(n.Execute(t.Context(), 3, "quit")); f != nil {
		t.Errorf("got %+v", f)
	}
}

func TestARestoredSessionGoesOnAsTheFirst(t *testing.T) {
	first := newNotebook(t, `LIB "twice.lib"; tutorial 2; option(direct, probabilistic); short = 1; system("--ticks-per-sec", 10);
		ring k = (0,a),(u,v),ds; module M = [u,a*v]; ring r = 7,(x,y),lp; qring q = x^3; map f = r, y, x;
		proc p(int n) "Adds one." { return(n+1); } random(1, 9); 2*x*y`)
	state, err := first.State(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	second := newNotebook(t)
	if err := second.Restore(t.Context(), state); err != nil {
		t.Fatal(err)
	}
	const probe = `_; LIB "twice.lib"; twice(p(1)); option(); system("--ticks-per-sec"); random(1, 10^9); f; x^3 == 0; setring k; M; defined(@_); tutorial;`
	if got, want := second.text(probe), first.text(probe); got != want || !strings.HasPrefix(got, "2xy\n4\n") {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestHelpAtTheCursor(t *testing.T) {
	n := newNotebook(t, `ring r = 0,(x,y),dp; ideal I = x^2, y; proc twice(int n) "Doubles n." { return(2*n); }`)
	for code, want := range map[string]string{
		"quot|ient(I)": "I:J", "std|": "reduced", "quotient(std(I), (x+|": "I:J", "std(|I)": "ideal I\n\nx^2, y",
		"twice(|)": "Doubles n.", "|while": "while (", "std(I); |": "", "unknown|": "", `"std|"`: "",
	} {
		got := n.Help(strings.Replace(code, "|", "", 1), strings.Index(code, "|"))
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got %q, want %q", code, got, want)
		}
	}
}

func TestFilesInMemoryAreCompleted(t *testing.T) {
	if start, names := newNotebook(t).Complete(`LIB "tw`); start != "tw" || !slices.Equal(names, []string{"twice.lib"}) {
		t.Errorf("got %q and %q", start, names)
	}
}

func TestScriptsAndCells(t *testing.T) {
	cells := []string{"// A title", "proc f()\n{\n\n  1;\n}", "if (1) { 2; }\n\nelse { 3; }", "\"a\n\nb\";", "ideal I = x,\n\ny;"}
	if got := Split("\n" + strings.Join(cells, "\n\n \n") + "\n"); !reflect.DeepEqual(got, cells) {
		t.Errorf("got %q", got)
	}
	if got := Join([]string{"1 // one", "", "2;", "if (1) { 3; }", "help std", "4 +"}); got != "1; // one\n\n2;\n\nif (1) { 3; }\n\nhelp std\n\n4 +\n" {
		t.Errorf("got %q", got)
	}
}
