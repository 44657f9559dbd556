//go:build unix

package repl_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// binary is the real command, built once.
var binary string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "diq")
	if err != nil {
		panic(err)
	}
	binary = filepath.Join(folder, "diq")
	status := 1
	if out, err := exec.Command("go", "build", "-o", binary, "diq").CombinedOutput(); err != nil {
		fmt.Printf("cannot build diq: %v\n%s", err, out)
	} else {
		status = m.Run()
	}
	_ = os.RemoveAll(folder)
	os.Exit(status)
}

// patience only ends a test that hangs.
const patience = time.Minute

// ready is written when the prompt starts to read a line.
const ready = "\x1b[?2004h"

// terminal is diq on a pseudo-terminal of 80 columns.
type terminal struct {
	t      *testing.T
	cmd    *exec.Cmd
	file   *os.File
	chunks chan string
	unread string
}

func command(home string, env []string, args ...string) *exec.Cmd {
	cmd := exec.Command(binary, args...)
	cmd.Dir, cmd.Env = home, append([]string{"HOME=" + home, "TERM=xterm"}, env...)
	return cmd
}

func start(t *testing.T, cmd *exec.Cmd) *terminal {
	t.Helper()
	file, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t: t, cmd: cmd, file: file, chunks: make(chan string, 1<<12)}
	go func() {
		defer close(term.chunks)
		buffer := make([]byte, 1<<16)
		for n, err := file.Read(buffer); err == nil; n, err = file.Read(buffer) {
			term.chunks <- string(buffer[:n])
		}
	}()
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		_ = file.Close()
	})
	return term
}

// open starts a prompt without colours in a folder.
func open(t *testing.T, home string, args ...string) *terminal {
	t.Helper()
	term := start(t, command(home, []string{"NO_COLOR=1"}, args...))
	term.prompted()
	return term
}

func (term *terminal) send(keys string) {
	term.t.Helper()
	hung := time.AfterFunc(patience, func() { _ = term.cmd.Process.Kill() })
	defer hung.Stop()
	if _, err := term.file.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
}

// await returns the output up to and with text.
func (term *terminal) await(text string) string {
	term.t.Helper()
	for limit := time.After(patience); !strings.Contains(term.unread, text); {
		select {
		case chunk, open := <-term.chunks:
			if term.unread += chunk; !open {
				term.t.Fatalf("diq ended before %q:\n%q", text, term.unread)
			}
		case <-limit:
			term.t.Fatalf("no %q in\n%q", text, term.unread)
		}
	}
	before, after, _ := strings.Cut(term.unread, text)
	term.unread = after
	return before + text
}

// prompted returns the output up to the end of the next prompt.
func (term *terminal) prompted() string {
	term.t.Helper()
	return term.await(ready) + term.await(" ")
}

var escapes = regexp.MustCompile(`\x1b\[[0-9;?]*[A-Za-z]|\r`)

// enter types a line, and returns what follows it, up to and with the next prompt.
func (term *terminal) enter(keys string) string {
	term.t.Helper()
	term.send(keys + "\r")
	term.await("\x1b[?2004l")
	return escapes.ReplaceAllString(term.prompted(), "")
}

func (term *terminal) gives(keys, want string) {
	term.t.Helper()
	got := term.enter(keys)
	if got = regexp.MustCompile(`running \| [0-9.]+ s \| \d+ MB`).ReplaceAllString(got, ""); got != want {
		term.t.Fatalf("%q: got %q, want %q", keys, got, want)
	}
}

func (term *terminal) mentions(keys string, pieces ...string) {
	term.t.Helper()
	got := term.enter(keys)
	for _, piece := range pieces {
		if !strings.Contains(got, piece) {
			term.t.Fatalf("%q: no %q in\n%s", keys, piece, got)
		}
	}
}

func (term *terminal) ends(status int) {
	term.t.Helper()
	hung := time.AfterFunc(patience, func() { _ = term.cmd.Process.Kill() })
	defer hung.Stop()
	if err := term.cmd.Wait(); term.cmd.ProcessState.ExitCode() != status {
		term.t.Fatalf("got %v, want status %d", err, status)
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
