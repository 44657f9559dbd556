//go:build unix

package repl_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/chzyer/readline"
	"github.com/creack/pty"
)

var storms = flag.Int("storms", 4, "how many sessions to drive with random keys")

const (
	ctrlA = "\x01"
	ctrlG = "\a"
	ctrlK = "\v"
	ctrlT = "\x14"
	ctrlW = "\x17"
	ctrlZ = "\x1a"
)

func (term *terminal) resize(columns int) {
	term.t.Helper()
	if err := pty.Setsize(term.file, &pty.Winsize{Rows: 24, Cols: uint16(columns)}); err != nil {
		term.t.Fatal(err)
	}
}

// listen takes in output until there is none for a while.
func (term *terminal) listen(quiet time.Duration) {
	term.t.Helper()
	for {
		select {
		case chunk, open := <-term.chunks:
			if term.unread += chunk; !open {
				term.t.Fatalf("diq ended:\n%s", escapes.ReplaceAllString(term.unread[max(len(term.unread)-2000, 0):], ""))
			}
		case <-time.After(quiet):
			return
		}
	}
}

// keeps leaves whatever state the prompt is in, and asks for the variables of openWithVariables.
func (term *terminal) keeps() {
	term.t.Helper()
	mark := rand.Int() // no entry of the history has it
	answer := fmt.Sprintf("%d 7 x^2-y\r\n", mark)
	for wait := time.Millisecond; !strings.Contains(term.unread, answer); wait *= 2 {
		if wait > patience {
			term.t.Fatalf("no answer:\n%q", term.unread[max(len(term.unread)-2000, 0):])
		}
		term.send(ctrlC)
		term.listen(wait)
		term.send(fmt.Sprintf("%d, kept, Kept\r", mark))
		term.listen(8 * wait)
	}
	term.unread = ""
}

func openWithVariables(t *testing.T, env ...string) *terminal {
	t.Helper()
	home := t.TempDir()
	for _, name := range []string{"a1", "a2", "a\tb", "变量一", "变量二", strings.Repeat("a", 100)} {
		write(t, filepath.Join(home, name), "")
	}
	const variables = "int kept = 7; int 变量一, 变量二; ring rr = 0,(x,y),dp; poly Kept = x^2-y"
	term := start(t, command(home, env, "--timeout", "1s", "-i", "-e", variables))
	term.prompted()
	return term
}

func TestKeysThatReadlineCannotHandle(t *testing.T) {
	type step struct {
		columns    int
		keys, echo string
	}
	for name, steps := range map[string][]step{
		"Ctrl-K in the menu":          {{80, "mod\t\t" + ctrlK + "QQ", "QQ"}},
		"the menu in a shrunk window": {{80, "mod\t\t", "\x1b[30;47m"}, {10, ctrlA + "\x05" + up + "\x0eQQ", "QQ"}},
		"wide names in the menu":      {{11, "变量\t", "二"}},
		"a window as wide as prompt":  {{4, "ab" + left + "QQ", "QQ"}, {2, left + "ZZ", "ZZ"}},
		"a search of no history":      {{80, search + ctrlG + "QQ", "QQ"}},
		"Ctrl-T on one character":     {{80, "a" + ctrlT + "QQ", "aQQ"}},
		"Delete that comes in pieces": {{80, "\x1b[3", ""}, {80, "~QQ", "QQ"}},
		"Ctrl-Z with no shell":        {{80, "a" + ctrlZ, ready}, {80, "QQ", "aQQ"}},
	} {
		t.Run(name, func(t *testing.T) {
			term := openWithVariables(t, "NO_COLOR=1")
			for _, step := range steps {
				term.resize(step.columns)
				term.listen(10 * time.Millisecond)
				term.send(step.keys)
				term.await(step.echo)
			}
			term.resize(80)
			term.keeps()
		})
	}
}

// stormKeys spell nothing that leaves or assigns, and Ctrl-D never finds the line empty.
var stormKeys = []string{
	"\t", "\t", "\t", "\t\t", "mod\t", "mod\t\t", "d\t\t", "变\t\t", "\"a\t", "\"\t", "\r", "\r", "\n", "\r\n",
	"a", "d", "m", "o", "x", "1", " ", " ", "(", ")", "[", "{", "}", "\"", ";", ",", "*", "/", "?", "é", "\u0301", "变", "𝑥",
	ctrlA, "\x02", ctrlC, "xxx" + ctrlD, "\x05", "\x06", ctrlG, "\b", ctrlK, "\f", "\x0e", "\x10", search, search, "\x13",
	ctrlT, "\x15", ctrlW, "\x19", "\x7f", "\x7f", "\x00", "\x0f", "\x11", "\x16", "\x18", "\x1c", "\x1f", "\xff", "\xe5\x8f",
	up, up, left, left, del, "\x1b[B", "\x1b[C", "\x1b[H", "\x1b[F", "\x1b[1;5D", "\x1b[1;5C", "\x1b[Z", "\x1b[15~", "\x1b[3;9R",
	"\x1b", "\x1b[", "\x1bO", "\x1bb", "\x1bf", "\x1bd", "\x1b\x7f", "\x1b" + ctrlT, "\x1b[201~", "\uf8f0", "\uf8f1",
	pasted(""), pasted("mod"), pasted("1\t*\n2;\n(x"), pasted("\x1b[2J\x00\n"), "1;\r2;\r", strings.Repeat("x*", 120),
}

func TestRandomKeysAndResizes(t *testing.T) {
	for seed := range uint64(*storms) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 0))
			term := openWithVariables(t, []string{"NO_COLOR=", "NO_COLOR=1"}[seed%2])
			for range 4 {
				for range 150 {
					switch n := random.IntN(200); {
					case n == 0:
						term.send(ctrlZ)
					case n < 16:
						term.resize(random.IntN([]int{8, 24, 200}[n%3]))
					default:
						term.send(stormKeys[random.IntN(len(stormKeys))])
					}
					if random.IntN(4) > 0 {
						term.listen(time.Millisecond)
					}
				}
				term.resize(80)
				term.keeps()
			}
		})
	}
}

func TestEditingLosesNoText(t *testing.T) {
	term := open(t, t.TempDir())
	term.gives("12+3"+left+left+ctrlW+"4", "7\n> ")
	term.gives("12"+ctrlT, "21\n> ")
	term.gives(search+"4+"+del+"5", "8\n> ")
	term.gives("100", "100\n> ")
	term.gives(up+up+up+up, "7\n> ")
	term.gives(search+"100"+pasted("6*7"), "42\n> ")
}

func TestKeysDuringAnEvaluationEndNothing(t *testing.T) {
	term := open(t, t.TempDir())
	term.send("int n = 7;\rwhile (1) {}\r")
	term.await("running |")
	term.send(ctrlD)
	term.listen(20 * time.Millisecond)
	term.send("\x1c")
	term.await("interrupted")
	term.prompted()
	term.gives("n", "7\n> ")
}

func TestCtrlZUnderAShell(t *testing.T) {
	shell := exec.Command("/bin/sh", "-i")
	shell.Env = []string{"PS1=shell$ ", "TERM=xterm", "NO_COLOR=1", "DIQ_HISTORY=", "HOME=" + t.TempDir()}
	term := start(t, shell)
	term.await("shell$ ")
	term.send(binary + " -i -e 'int n = 7'\r")
	term.await("to leave.")
	term.prompted()
	term.send("n*")
	term.await("n*")
	term.send(ctrlZ)
	term.await("shell$ ")
	term.send("fg\r")
	term.await("> n*")
	term.gives("6", "42\n> ")
}

func (term *terminal) mode() *readline.State {
	term.t.Helper()
	state, err := readline.GetState(int(term.file.Fd()))
	if err != nil {
		term.t.Skip("the mode cannot be read from this side of the terminal:", err)
	}
	return state
}

func TestASignalLeavesTheTerminalAsFound(t *testing.T) {
	found := start(t, command(t.TempDir(), []string{"TERM=dumb"})).mode()
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		term := open(t, t.TempDir())
		if reflect.DeepEqual(term.mode(), found) {
			t.Fatal("the prompt has not changed the mode")
		}
		if err := term.cmd.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		term.await("\x1b[?2004l")
		if term.ends(-1); term.cmd.ProcessState.Sys().(syscall.WaitStatus).Signal() != signal {
			t.Errorf("after %v: %v", signal, term.cmd.ProcessState)
		}
		if !reflect.DeepEqual(term.mode(), found) {
			t.Errorf("%v leaves the mode changed", signal)
		}
	}
}

func TestALostTerminalEndsThePrompt(t *testing.T) {
	home := t.TempDir()
	cmd := exec.Command("/bin/sh", "-c", "trap '' HUP; exec "+binary)
	cmd.Dir, cmd.Env = home, []string{"HOME=" + home, "TERM=xterm", "NO_COLOR=1"}
	term := start(t, cmd)
	term.prompted()
	term.send(`write("half", 1)`)
	term.await("1)")
	_ = term.file.Close()
	_ = cmd.Process.Signal(syscall.SIGCONT) // its output ends the read that keeps the terminal open
	term.ends(0)
	if _, err := os.Stat(filepath.Join(home, "half")); err == nil {
		t.Error("a line ran without Enter")
	}
}
