//go:build linux

package textfile

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func TestAWaitForAPipeIsCancelled(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	waits := map[string]func(context.Context) error{
		"read":  func(ctx context.Context) error { _, err := Read(ctx, path); return err },
		"write": func(ctx context.Context) error { return Write(ctx, path, make([]byte, 1<<22), false) },
	}
	cancelEach := func(when string) {
		for name, wait := range waits {
			ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
			if err := wait(ctx); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("%s %s: got %v", name, when, err)
			}
			cancel()
		}
	}
	cancelEach("with nobody at the other end")
	go func() { _ = Write(t.Context(), path, []byte("later\r\n"), true) }()
	if text, err := Read(t.Context(), path); text != "later\n" || err != nil {
		t.Errorf("afterwards got %.20q and %v", text, err)
	}
	idle, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = idle.Close() })
	cancelEach("with an idle other end")
}

func TestADescriptorsFileIsNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log")
	log, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	_, before := log.WriteString("1")
	between := Write(t.Context(), fmt.Sprint("/dev/fd/", log.Fd()), []byte("2"), false)
	_, after := log.WriteString("3")
	text, err := Read(t.Context(), path)
	if err = errors.Join(before, between, after, err, log.Close()); err != nil || text != "123" {
		t.Errorf("got %q and %v", text, err)
	}
}
