package interp

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// Files is how a script reaches files.
type Files interface {
	// Read returns a file's content.
	Read(path string) ([]byte, error)
	// Write replaces a file's content, all at once, or adds to its end.
	Write(path string, data []byte, add bool) error
}

type osFiles struct{}

func (osFiles) Read(path string) ([]byte, error) { return os.ReadFile(atHome(path)) }

func (osFiles) Write(path string, data []byte, add bool) error {
	path, mode := atHome(path), os.O_APPEND
	if !add {
		if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
			return replace(identity(path), data, info)
		}
		mode = os.O_TRUNC // a device or a pipe
	}
	return writeFile(path, data, mode)
}

// replace writes beside the file and renames, so that a failure leaves the old one whole.
func replace(path string, data []byte, old fs.FileInfo) error {
	draft := fmt.Sprintf("%s.%x.tmp", path, rand.Uint32())
	err := writeFile(draft, data, os.O_EXCL)
	if err == nil && old != nil {
		err = errors.Join(writeFile(path, nil, 0), os.Chmod(draft, old.Mode().Perm())) // a read-only file stays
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

func writeFile(path string, data []byte, mode int) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|mode, 0o666)
	if err != nil {
		return err
	}
	if _, err = f.Write(data); err == nil && mode == os.O_EXCL {
		err = f.Sync() // a draft must be on the disk before it takes the file's place
	}
	return errors.Join(err, f.Close())
}

// identity returns the same text for all paths to a file.
func identity(path string) string {
	if absolute, err := filepath.Abs(atHome(path)); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}
