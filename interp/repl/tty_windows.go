package repl

import (
	"os"
	"syscall"
	"time"
	"unsafe"

	"github.com/chzyer/readline"
	"golang.org/x/sys/windows"
)

// continued is nil, since Windows has no job control.
var continued os.Signal

var readConsoleInput = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReadConsoleInputW")

// makeRaw also asks for escape sequences, which bring the brackets of a paste.
// An old console refuses, and its keys are read as well without.
func makeRaw(out *os.File) (*readline.State, error) {
	found, err := readline.MakeRaw(readline.GetStdin())
	addMode(os.Stdin, windows.ENABLE_VIRTUAL_TERMINAL_INPUT)
	addMode(out, windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
	return found, err
}

func addMode(f *os.File, flag uint32) {
	var mode uint32
	if console := windows.Handle(f.Fd()); windows.GetConsoleMode(console, &mode) == nil {
		_ = windows.SetConsoleMode(console, mode|flag)
	}
}

// newSource returns the console's keys, or if not raw the lines that it has edited.
func newSource(raw bool) source {
	if !raw {
		return readLine
	}
	var keys consoleKeys
	records := make([]consoleRecord, 1<<10)
	return func(limit time.Duration) (text string, err error) {
		for deadline := time.Now().Add(limit); text == ""; { // not each record is a key
			wait := uint32(windows.INFINITE)
			if limit != forever {
				wait = uint32(max(time.Until(deadline).Milliseconds(), 0))
			}
			if event, err := windows.WaitForSingleObject(windows.Stdin, wait); event != windows.WAIT_OBJECT_0 {
				return "", err
			}
			var n uint32
			if ok, _, err := readConsoleInput.Call(uintptr(windows.Stdin),
				uintptr(unsafe.Pointer(&records[0])), uintptr(len(records)), uintptr(unsafe.Pointer(&n))); ok == 0 {
				return "", err
			}
			text = keys.text(records[:n])
		}
		return text, nil
	}
}

// readLine cannot tell whether a whole line waits, and so reads only if it may block.
func readLine(limit time.Duration) (string, error) {
	if limit != forever {
		return "", nil
	}
	buffer := make([]byte, 1<<12)
	n, err := os.Stdin.Read(buffer)
	return string(buffer[:n]), err
}

func (*tty) suspend() {}

func die(s syscall.Signal) { os.Exit(128 + int(s)) }
