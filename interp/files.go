package interp

import (
	"context"
	"errors"
	"io/fs"
	"os"

	"diq/internal/textfile"
)

// Files is how a script reaches files.
type Files interface {
	// Read returns a file's content.
	Read(path string) ([]byte, error)
	// Write replaces a file's content, all at once, or adds to its end.
	Write(path string, data []byte, add bool) error
}

// osFiles are the system's files. A wait for one ends with the session's evaluation.
type osFiles struct{ in *Interpreter }

func (f osFiles) context() context.Context {
	if f.in.ctx == nil {
		return context.Background()
	}
	return f.in.ctx
}

func (f osFiles) Read(path string) ([]byte, error) {
	raw, err := textfile.ReadRaw(f.context(), textfile.AtHome(path))
	return []byte(raw), err
}

// Write sends what is meant for /dev/stdout and its like the way of the other output.
func (f osFiles) Write(path string, data []byte, add bool) (err error) {
	switch path = textfile.AtHome(path); {
	case textfile.Names(path, os.Stdout) && path != "/dev/stderr":
		_, err = f.in.Stdout.Write(data)
	case textfile.Names(path, os.Stderr):
		_, err = f.in.Stderr.Write(data)
	default:
		err = textfile.Write(f.context(), path, data, add)
	}
	return err
}

// readText returns a file's decoded text, which for the system's files is made without a copy.
func (in *Interpreter) readText(ctx context.Context, path string) (string, error) {
	if _, ok := in.Files.(osFiles); ok {
		return textfile.Read(ctx, textfile.AtHome(path))
	}
	data, err := in.Files.Read(path)
	return textfile.Decoded(string(data), err)
}

// ReadFile returns the text of a file, decoded as a script is.
func (c *Call) ReadFile(path string) (string, error) { return c.Interp.readText(c.Interp.ctx, path) }

// FileExists reports whether there is such a file or folder.
func (c *Call) FileExists(path string) bool {
	if _, ok := c.Interp.Files.(osFiles); ok {
		_, err := os.Stat(textfile.AtHome(path))
		return err == nil
	}
	_, err := c.Interp.Files.Read(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// identity returns the same text for all paths to a file.
func identity(path string) string { return textfile.Identity(textfile.AtHome(path)) }
