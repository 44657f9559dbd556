package textfile

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// with opens a file for work. A pipe or a device may wait for ever, to open or later,
// so it is served aside, and closed when ctx is cancelled.
func with[T any](ctx context.Context, path string, flag int, work func(*os.File) (T, error)) (T, error) {
	opened := make(chan struct{})
	serve := func() (result T, err error) {
		f, err := os.OpenFile(path, flag, 0o666)
		if close(opened); err != nil {
			return result, err
		}
		defer context.AfterFunc(ctx, func() { _ = f.Close() })()
		if ctx.Err() == nil {
			result, err = work(f)
		}
		if err = errors.Join(err, f.Close()); ctx.Err() != nil {
			err = context.Cause(ctx)
		}
		return result, err
	}
	info, err := os.Stat(path)
	if err != nil || info.Mode().IsRegular() {
		return serve()
	}
	result, err := aside(ctx, serve)
	if info.Mode()&fs.ModeNamedPipe != 0 {
		release(path, opened)
	}
	return result, err
}

// release ends a wait to open a named pipe, by being its other end for a moment.
// Left waiting, it would take the place of the next reader or writer.
func release(path string, opened <-chan struct{}) {
	select {
	case <-opened:
	default:
		if f, err := os.OpenFile(path, os.O_RDWR, 0); err == nil {
			<-opened
			_ = f.Close() // nothing was written
		}
	}
}

// aside returns work's result, but does not wait for it once ctx is cancelled.
func aside[T any](ctx context.Context, work func() (T, error)) (none T, _ error) {
	var result T
	failed := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		failed <- err
	}()
	select {
	case err := <-failed:
		return result, err
	case <-ctx.Done():
		return none, context.Cause(ctx)
	}
}

// AtHome puts the user's home folder for a leading ~/, as a shell does.
func AtHome(path string) string {
	if len(path) < 2 || path[0] != '~' || !os.IsPathSeparator(path[1]) {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return path
	}
	return filepath.Join(home, path[2:])
}
