package interp

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"diq/lang"
)

// load runs a file. A library is run once, among the global names.
func (in *Interpreter) load(name string, library bool) {
	if library && in.Library.Includes(name) {
		return
	}
	path, text := in.find(name, library)
	if path == "" {
		return
	}
	id := identity(path)
	if slices.ContainsFunc(in.stack, func(c caller) bool { return c.file == id }) {
		failf("%s is being loaded already, so the files form a cycle", name)
	}
	if library && in.loaded[id] == text {
		return
	}
	in.enter(caller{what: path, file: id})
	in.source, in.at = &lang.Source{Name: path, Text: text}, 0
	if library {
		in.atTop(func() { in.script(false) })
		in.loaded[id] = text
	} else {
		in.script(false)
	}
	in.leave()
}

// atTop calls work in the global frame.
func (in *Interpreter) atTop(work func()) {
	f := in.frame
	in.frame = in.global
	err := in.guard(in.ctx, in.source, work)
	if in.frame = f; err != nil {
		fail(err)
	}
}

// find looks for a file beside the script that names it, and then in the working folder.
// For a standard library that is not there, it only warns, and returns no path.
func (in *Interpreter) find(name string, library bool) (path, text string) {
	paths := []string{name}
	for _, c := range slices.Backward(append(slices.Clip(in.stack), caller{source: in.source})) {
		if c.source != nil && c.source.Name != executed && !filepath.IsAbs(name) {
			paths = []string{filepath.Join(filepath.Dir(c.source.Name), name), name}
			break
		}
	}
	if library && filepath.Ext(name) == "" {
		paths = append(paths, paths[0]+".lib")
	}
	for _, path := range paths {
		text, err := in.readText(in.ctx, path)
		if err == nil {
			return path, text
		}
		if !errors.Is(err, fs.ErrNotExist) {
			failf("cannot load %s: %w", name, err)
		}
	}
	if why := in.Library.Missing(strings.TrimSuffix(name, ".lib") + ".lib"); library && why != "" {
		in.warn(name, name+" is not loaded: "+why, "the script runs as long as it calls none of them")
		return "", ""
	}
	failHint("files are sought beside the script, and then in the working folder", "cannot find the file %s", name)
	return "", ""
}

// executed names the source of a string given to execute.
const executed = "<execute>"

func (in *Interpreter) execute(text string) {
	in.enter(caller{what: "execute"})
	in.source, in.at = &lang.Source{Name: executed, Text: text}, 0
	in.script(true)
	in.leave()
}
