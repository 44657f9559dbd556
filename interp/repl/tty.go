package repl

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	"github.com/chzyer/readline"
)

// tty switches the terminal between the editor's mode and the one that it was
// found in, and leaves it as found however the prompt is stopped or ended.
type tty struct {
	out *os.File

	sync.Mutex
	found *readline.State // nil unless a line is being edited
}

// edit has keys come one by one, and pastes in brackets.
func (t *tty) edit() error {
	t.Lock()
	defer t.Unlock()
	return t.enter()
}

func (t *tty) enter() error {
	found, err := makeRaw(t.out)
	if err != nil {
		return err
	}
	if t.found == nil {
		t.found = found
	}
	_, err = t.out.WriteString(bracketPastes)
	return err
}

// restore undoes edit.
func (t *tty) restore() error {
	t.Lock()
	defer t.Unlock()
	return t.leave("")
}

// leave sets the mode before it writes, since a write can block.
func (t *tty) leave(parting string) error {
	if t.found == nil {
		return nil
	}
	err := readline.Restore(readline.GetStdin(), t.found)
	t.found = nil
	_, _ = t.out.WriteString(plainPastes + parting)
	return err
}

// watch acts on the signals that end or continue the process, until stop is called.
func (t *tty) watch() (stop func()) {
	signals := make(chan os.Signal, 4)
	for _, s := range []os.Signal{syscall.SIGTERM, syscall.SIGHUP, continued} {
		if s != nil && !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		for s := range signals {
			if s == continued {
				t.resume()
			} else {
				t.end(s.(syscall.Signal))
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

// resume takes the terminal back from a shell that had it meanwhile.
func (t *tty) resume() {
	if !t.TryLock() { // the mode is being set, and waiting for that could hold up a SIGTERM
		return
	}
	defer t.Unlock()
	if t.found != nil {
		_ = t.enter()
	}
}

// end lets a signal end the process, even if the terminal takes no more output.
func (t *tty) end(s syscall.Signal) {
	time.AfterFunc(time.Second, func() { die(s) })
	t.Lock() // for good
	_ = t.leave("\x1b[J\n")
	die(s)
}
