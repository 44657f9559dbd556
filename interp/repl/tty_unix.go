//go:build unix

package repl

import (
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/chzyer/readline"
	"golang.org/x/sys/unix"
)

var continued os.Signal = syscall.SIGCONT

func makeRaw(*os.File) (*readline.State, error) { return readline.MakeRaw(readline.GetStdin()) }

// newSource returns standard input, which reads alike in both modes of the terminal.
func newSource(bool) source {
	buffer := make([]byte, 1<<16)
	return func(limit time.Duration) (string, error) {
		if limit != forever && !readable(limit) {
			return "", nil
		}
		n, err := os.Stdin.Read(buffer)
		return string(buffer[:n]), err
	}
}

// readable uses select, since poll does not serve terminals on macOS.
func readable(limit time.Duration) bool {
	for deadline := time.Now().Add(limit); ; {
		var files unix.FdSet
		files.Set(syscall.Stdin)
		left := unix.NsecToTimeval(max(time.Until(deadline), 0).Nanoseconds())
		if n, err := unix.Select(syscall.Stdin+1, &files, nil, nil, &left); err != unix.EINTR {
			return n > 0
		}
	}
}

// suspend stops the job as the terminal would. With no shell above that could
// continue it, the system drops the signal, so nothing here waits for an answer.
func (t *tty) suspend() {
	const moment = 50 * time.Millisecond
	_ = t.restore()
	_ = syscall.Kill(0, syscall.SIGTSTP)
	time.Sleep(moment) // for the stop to reach all threads
	time.Sleep(moment) // for the SIGTERM of "kill %1", since setting the mode in the background stops the job again
	_ = t.edit()
}

// die ends the process by the signal itself, so that its parent learns the cause.
func die(s syscall.Signal) {
	signal.Reset(s)
	_ = syscall.Kill(os.Getpid(), s)
}
