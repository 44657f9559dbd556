package main

import (
	"fmt"
	"io/fs"
	"strings"
)

// group is some checks of one package, and the tests that must notice their loss. A list has
//
//	in FOLDER, tested in FOLDER by REGEXP
//	FUNCTION: CODE => true
//	FUNCTION: CODE => false
//	FUNCTION: CODE => skip
//
// and comments that start with #. CODE is a condition, or for skip a statement, that
// stands once in the function. A method is named Type.Method.
type group struct {
	folder, tests, pattern string
	checks                 []check
}

type check struct{ function, code, instead string }

func (c check) String() string { return c.function + ": " + c.code }

func readLists(files fs.FS) ([]group, error) {
	names, err := fs.Glob(files, "*.txt")
	if err != nil {
		return nil, err
	}
	var groups []group
	for _, name := range names {
		text, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		for i, line := range strings.Split(string(text), "\n") {
			if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
				continue
			}
			var g group
			if _, err := fmt.Sscanf(strings.Replace(line, ",", "", 1), "in %s tested in %s by %s", &g.folder, &g.tests, &g.pattern); err == nil {
				groups = append(groups, g)
				continue
			}
			function, rest, _ := strings.Cut(line, ": ")
			code, instead, _ := strings.Cut(rest, " => ")
			if _, known := switches[instead]; !known || len(groups) == 0 {
				return nil, fmt.Errorf("%s:%d: this is neither a heading nor a check under one", name, i+1)
			}
			last := &groups[len(groups)-1]
			last.checks = append(last.checks, check{function, code, instead})
		}
	}
	return groups, nil
}
