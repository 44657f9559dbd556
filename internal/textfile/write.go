package textfile

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Write replaces a file's content, all at once, or adds to its end.
func Write(ctx context.Context, path string, data []byte, add bool) error {
	mode := os.O_APPEND
	if !add && !isDescriptor(path) {
		if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
			return replace(ctx, Identity(path), data, info)
		}
		mode = os.O_TRUNC // a device or a pipe
	}
	return write(ctx, path, data, mode)
}

// isDescriptor reports whether path is like /dev/fd/3. Whoever opened that file has
// decided what stays in it, and would go on writing to one that was replaced.
func isDescriptor(path string) bool {
	folder := Identity(filepath.Dir(path))
	inProc, _ := filepath.Match("/proc/*/fd", folder)
	return inProc || folder == "/dev/fd"
}

// Names reports whether path leads to the open file f, as /dev/stdout does to the
// standard output. What goes to the null device is for nobody.
func Names(path string, f *os.File) bool {
	named, err := os.Stat(path)
	if err != nil || path == os.DevNull {
		return false
	}
	open, err := f.Stat()
	return err == nil && os.SameFile(named, open)
}

// replace writes beside the file and renames, so that a failure leaves the old one whole.
func replace(ctx context.Context, path string, data []byte, old fs.FileInfo) error {
	draft := fmt.Sprintf("%s.%x.tmp", path, rand.Uint32())
	err := write(ctx, draft, data, os.O_EXCL)
	if err == nil && old != nil {
		err = errors.Join(write(ctx, path, nil, 0), os.Chmod(draft, old.Mode().Perm())) // a read-only file stays
	}
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(draft) // it may never have been made
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		cause.Path = path
		return cause
	}
	return err
}

func write(ctx context.Context, path string, data []byte, mode int) error {
	_, err := with(ctx, path, os.O_WRONLY|os.O_CREATE|mode, func(f *os.File) (int, error) {
		n, err := f.Write(data)
		if err == nil && mode == os.O_EXCL {
			err = f.Sync() // a draft must be on the disk before it takes the file's place
		}
		return n, err
	})
	return err
}

// Identity returns the same text for all paths to a file.
func Identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}
