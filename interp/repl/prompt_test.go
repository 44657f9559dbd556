//go:build unix

package repl_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"diq/interp/repl"
)

const (
	up     = "\x1b[A"
	left   = "\x1b[D"
	del    = "\x1b[3~"
	ctrlC  = "\x03"
	ctrlD  = "\x04"
	search = "\x12"
)

func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func TestPromptAndCtrlD(t *testing.T) {
	term := open(t, t.TempDir())
	term.gives("ring plane = 0,(x,y),dp", "plane> ")
	term.gives("(x+y)^2", "x^2+2*x*y+y^2\nplane> ")
	term.gives("_ - x^2", "2*x*y+y^2\nplane> ")
	term.mentions("radicl(x)", "did you mean radical?", "plane> ")
	term.gives(del+"\x00"+"123"+left+left+del, "13\nplane> ")
	term.send("ideal I = " + ctrlD + ctrlC)
	term.prompted()
	term.gives("defined(I)", "0\nplane> ")
	term.send(ctrlD)
	term.ends(0)
}

func TestCompletion(t *testing.T) {
	home := t.TempDir()
	write(t, filepath.Join(home, "notes", "week1.diq"), `"loaded";`)
	term := open(t, home)
	term.enter("ring r = 0,(x,yellow),dp; ideal myIdeal = x^2")
	term.gives("radic\t(myI\t)", "_[1]=x\nr> ")
	term.gives("yel\t^2", "yellow^2\nr> ")
	term.gives("< \"no\twe\t\"", "loaded\nr> ")
	term.gives("size(\"~/no\twe\t\")", "17\nr> ")
	term.send("modD\t")
	term.await("modDiq")
	term.await("modDsat")
}

func TestSeveralLines(t *testing.T) {
	term := open(t, t.TempDir())
	term.enter("ring r = 0,(x,y),dp")
	term.gives("ideal I = x^2,", ".. ")
	term.gives("\ty", "r> ")
	term.gives("proc f(int n) {", ".. ")
	term.gives("  return(n+size(I)); // a comment", ".. ")
	term.gives("}", "r> ")
	term.gives("f(1)", "3\nr> ")
	term.gives("for (int i = 1; i < 3; i++)", ".. ")
	term.gives("{ \"a (", ".. ")
	term.gives("b\"; }", "a (\nb\na (\nb\nr> ")
	term.gives("(1+", ".. ")
	term.mentions(ctrlD, "never closed")
}

func TestPaste(t *testing.T) {
	const script = "ring r = 0,(x,y),dp;\nideal\tI = x^2\n\n  // more\n\t+y,\n y^2;\nif (0) { \"no\"; }\nelse { I[1]*2; }\n" +
		"proc f() { return(6); }\nexample { f(); }\nf()\nf()*7;\n"
	for name, keys := range map[string]string{"bracketed": pasted(script), "plain": strings.ReplaceAll(script, "\n", "\r")} {
		t.Run(name, func(t *testing.T) {
			term := open(t, t.TempDir())
			term.send(keys)
			if out := term.await("42\r\n"); !strings.Contains(out, "2*x^2+2*y\r\n") || !strings.Contains(out, "6\r\n") || strings.Contains(out, "<input>") {
				t.Errorf("got %q", out)
			}
		})
	}
}

func TestAPasteOnTheTerminalRunsAsItsFile(t *testing.T) {
	home := t.TempDir()
	script := repl.RandomScript(rand.New(rand.NewPCG(1, 1)), 60)
	write(t, filepath.Join(home, "script"), script)
	want, err := command(home, nil, "script").Output()
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	cmd := command(home, nil)
	cmd.Stdout = &got
	term := start(t, cmd)
	term.prompted()
	term.send(pasted(strings.ReplaceAll(script+"quit;", "\n", "\r")))
	if term.ends(0); got.String() != string(want) {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}

func TestPasteOnADumbTerminal(t *testing.T) {
	term := start(t, command(t.TempDir(), []string{"TERM=dumb"}))
	term.await("> ")
	term.send("int n = 50\r/* two\rlines */\r- 8;\rn*2\r" + ctrlD)
	term.await("84\r\n")
	term.ends(0)
}

func TestLongPasteAndOneThatFails(t *testing.T) {
	term := open(t, t.TempDir())
	term.gives("1+"+pasted(strings.Repeat("1+", 5000))+"1", "5002\n> ")
	term.send(pasted("int a = 1;\nnonsense;\na = 2;\na = 3;\n"))
	term.await("2 lines of the paste were not run")
	term.prompted()
	term.gives("a", "1\n> ")
}

func TestHistoryOutlastsARestart(t *testing.T) {
	home := t.TempDir()
	path := filepath.Join(home, ".diq_history")
	write(t, path, "111*3\n") // as the first release writes it
	term := open(t, home)
	term.enter("20 + // a comment")
	term.enter("22")
	term.send("quit\r")
	term.ends(0)
	if text, err := os.ReadFile(path); string(text) != "111*3\n20 + 22\nquit\n" {
		t.Fatalf("the history is %q, %v", text, err)
	}
	term = open(t, home)
	term.gives(up+up, "42\n> ")
	term.gives(search+"111", "333\n> ")
}

func TestCtrlCKeepsTheVariables(t *testing.T) {
	term := open(t, t.TempDir())
	term.enter("int n = 7; ring r = 32003,x(1..10),dp; ideal I = x(1)")
	term.send("I = std(cyclic(10))\r")
	term.await("Groebner basis | degree")
	term.await(" MB")
	term.send(ctrlC)
	term.await("interrupted")
	term.prompted()
	term.send("int k; while (1) { k++; }\r")
	term.await("running |")
	term.send(ctrlC)
	term.await("interrupted")
	term.prompted()
	term.gives("n, k > 0, I", "7 1 I[1]=x(1)\nr> ")
}

func TestCtrlCEndsAScript(t *testing.T) {
	term := start(t, command(t.TempDir(), nil, "-e", "while (1) {}"))
	term.await("running |")
	term.send(ctrlC)
	term.await("interrupted")
	term.ends(130)
}

func TestMemoryLimit(t *testing.T) {
	term := open(t, t.TempDir(), "--memory", "48M")
	term.enter("int n = 7; ring r = 32003,x(1..10),dp")
	term.mentions("ideal G = std(cyclic(10))", "out of memory", "48 MB")
	term.mentions("list L; while (1) { L[size(L)+1] = 2^100000+size(L); }", "out of memory")
	term.gives("size(L) > 100, defined(G)", "1 0\nr> ")
	term.gives("kill L; for (int i = 0; i < 1000; i++) { bigint b = 2^1000000; } n", "7\nr> ") // garbage does not count
}

func TestTimeout(t *testing.T) {
	term := open(t, t.TempDir(), "--timeout", "0.3")
	term.mentions("int k; while (1) { k = 5; }", "time limit of 300ms")
	term.gives("k", "5\n> ")
}

func TestLongResultsWrapAndHugeOnesAreCut(t *testing.T) {
	term := open(t, t.TempDir())
	term.enter("ring r = 0,(x,y,z),dp")
	rows := strings.Split(strings.TrimSuffix(term.enter("(x-y)^20"), "\nr> "), "\n")
	for i, row := range rows {
		if len(row) > 80 || len(rows) < 4 || i > 0 && !strings.HasPrefix(row, "  +") && !strings.HasPrefix(row, "  -") {
			t.Fatalf("not wrapped between terms: %q", rows)
		}
	}
	if cut := term.enter("maxideal(30)"); strings.Count(cut, "\n") > 20 || !strings.Contains(cut, "print(_);") {
		t.Fatalf("not cut:\n%s", cut)
	}
	if whole := term.enter("print(_)"); strings.Count(whole, "\n") != 496 {
		t.Fatalf("not whole:\n%s", whole)
	}
}

func TestColourFollowsTheEnvironment(t *testing.T) {
	for env, want := range map[string]bool{"A=1": true, "NO_COLOR=1": false, "TERM=dumb": false} {
		term := start(t, command(t.TempDir(), []string{env}))
		term.await("> ")
		term.send("size(\"ab\")+nothing\r")
		out := term.await("is not defined")
		if strings.Contains(out, "\x1b[36msize") != want || strings.Contains(out, "\x1b[31m") != want {
			t.Errorf("with %s: %q", env, out)
		}
	}
}

func TestStayAfterAScript(t *testing.T) {
	home := t.TempDir()
	write(t, filepath.Join(home, "a.diq"), "ring r = 0,x,dp; poly f = x+1;\nERROR(\"stop\");")
	open(t, home, "-i", "a.diq").gives("f^2", "x^2+2*x+1\nr> ")
}

func TestEnterStepsThroughTheTutorial(t *testing.T) {
	term := open(t, t.TempDir())
	term.mentions("tutorial 2", "Lesson 2", "(1/", "lesson> ")
	term.gives("size(I)", "2\nlesson> ")
	term.mentions("", "(2/")
	term.enter("tutorial stop")
	term.gives("", "lesson> ")
}

func TestWithoutATerminal(t *testing.T) {
	const ring = "ring r = 0,(x,y,z),dp; "
	for _, test := range []struct {
		args           []string
		stdin          string
		status         int
		stdout, stderr string
	}{
		{nil, ring + "maxideal(30);", 0, "_[250]=", ""},
		{nil, ring + "(x+y)^20;", 0, "+184756*x^10*y^10+167960*x^9*y^11+125970*x^8*y^12+77520*x^7*y^13+38760*x^6*y^14+15504", ""},
		{nil, ring + "option(prot); modStd(ideal(2*x-1, y));", 0, "_[1]=y", "prime 1: "},
		{[]string{"-i", "-e", "int n = 6"}, "n*7;", 0, "42", ""},
		{[]string{"--version"}, "", 0, "diq ", ""},
		{[]string{"--help"}, "", 0, "usage", ""},
		{[]string{os.DevNull, "--seed=0", "--threads", "1", "-e", "1+1"}, "", 0, "2", ""},
		{[]string{"--timeout", "50ms"}, "while (1) {}", 1, "", "time limit"},
		{[]string{"--memory", "32M"}, "list L; while (1) { L[size(L)+1] = 2^100000+size(L); }", 1, "", "out of memory"},
		{[]string{"absent.diq"}, "", 1, "", "absent.diq"},
		{[]string{"--memory", "lots"}, "", 2, "", "usage"},
		{[]string{"--threads", "-1"}, "", 2, "", "usage"},
		{[]string{"--nonsense"}, "", 2, "", "usage"},
	} {
		var stdout, stderr strings.Builder
		cmd := command(t.TempDir(), nil, test.args...)
		cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(test.stdin), &stdout, &stderr
		err := cmd.Run()
		holds := func(got, want string) bool {
			return strings.Contains(got, want) && (got == "") == (want == "") && !strings.Contains(got, "\x1b")
		}
		if cmd.ProcessState.ExitCode() != test.status || !holds(stdout.String(), test.stdout) || !holds(stderr.String(), test.stderr) {
			t.Errorf("%v %q: %v\n%.500s\n%.500s", test.args, test.stdin, err, &stdout, &stderr)
		}
	}
}
