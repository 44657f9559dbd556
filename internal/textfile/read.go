package textfile

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"diq/internal/memory"
)

// longest is the most bytes that are read from one file.
const longest = 1 << 30

var errLong = fmt.Errorf("the text is longer than the limit of %d bytes", longest)

// Read returns the decoded text of a file.
func Read(ctx context.Context, path string) (string, error) { return Decoded(ReadRaw(ctx, path)) }

// ReadOpen is Read for a file that is open, such as the standard input.
func ReadOpen(ctx context.Context, f *os.File) (string, error) {
	return Decoded(aside(ctx, func() (string, error) { return readAll(ctx, f) }))
}

// Decoded is Decode within the limit on memory, for what a read returned.
func Decoded(raw string, err error) (string, error) {
	if err != nil {
		return "", err
	}
	return decode(raw, memory.Reserve)
}

// ReadRaw returns the bytes of a file.
func ReadRaw(ctx context.Context, path string) (string, error) {
	return with(ctx, path, os.O_RDONLY, func(f *os.File) (string, error) { return readAll(ctx, f) })
}

// readAll takes the room for a regular file at once, and for a pipe as the text comes.
func readAll(ctx context.Context, f *os.File) (string, error) {
	var text strings.Builder
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		if err := grow(&text, info.Size()); err != nil {
			return "", &fs.PathError{Op: "read", Path: f.Name(), Err: err}
		}
	}
	for chunk := make([]byte, 32<<10); ctx.Err() == nil; {
		n, err := f.Read(chunk)
		if err == io.EOF {
			return text.String(), nil
		} else if err != nil {
			return "", err
		}
		if err := grow(&text, int64(n)); err != nil {
			return "", &fs.PathError{Op: "read", Path: f.Name(), Err: err}
		}
		text.Write(chunk[:n])
	}
	return "", context.Cause(ctx)
}

func grow(text *strings.Builder, more int64) error {
	if int64(text.Len())+more > longest {
		return errLong
	}
	return memory.GrowText(text, int(more))
}
