package textfile

import (
	"io/fs"
	"path/filepath"
	"slices"
)

// Folder is files in memory, by their names.
type Folder map[string][]byte

// Read returns a file's content.
func (f Folder) Read(path string) ([]byte, error) {
	if data, ok := f[filepath.ToSlash(path)]; ok {
		return slices.Clip(data), nil
	}
	return nil, &fs.PathError{Op: "open", Path: path, Err: fs.ErrNotExist}
}

// Write replaces a file's content, or adds to its end.
func (f Folder) Write(path string, data []byte, add bool) error {
	if path = filepath.ToSlash(path); !add {
		delete(f, path)
	}
	f[path] = append(f[path], data...)
	return nil
}
