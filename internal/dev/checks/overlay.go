package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// switchName is the environment variable that holds the number of the check to take out.
const switchName = "DIQ_WITHOUT_CHECK"

// switches has what goes before and after a check, by what replaces it.
var switches = map[string][2]string{
	"true":  {"(withoutCheck == \"%d\" || (", "))"},
	"false": {"(withoutCheck != \"%d\" && (", "))"},
	"skip":  {"if withoutCheck != \"%d\" { ", " }"},
}

type source struct {
	path    string
	text    []byte
	syntax  *ast.File
	inserts []insert
}

type insert struct {
	at, length int // the offset, and the length of the check, negative after it
	text       string
}

// overlay writes the group's package with its checks behind switches, and returns the file for go's -overlay.
func (g group) overlay(scratch string) (string, error) {
	sources, err := parsePackage(g.folder)
	if err != nil {
		return "", err
	}
	for i, c := range g.checks {
		found := 0
		for _, s := range sources {
			found += s.mark(c, i)
		}
		if found != 1 {
			return "", fmt.Errorf("%s stands %d times in %s", c, found, g.folder)
		}
	}
	texts := map[string]string{filepath.Join(g.folder, "without_check.go"): fmt.Sprintf(
		"package %s\nimport \"os\"\nvar withoutCheck = os.Getenv(%q)\n", sources[0].syntax.Name, switchName)}
	for _, s := range sources {
		texts[s.path] = s.switched()
	}
	replace := map[string]string{}
	for path, text := range texts {
		replace[path] = filepath.Join(scratch, filepath.Base(path))
		if err := os.WriteFile(replace[path], []byte(text), 0o644); err != nil {
			return "", err
		}
	}
	index, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	name := filepath.Join(scratch, "overlay.json")
	return name, os.WriteFile(name, index, 0o644)
}

func parsePackage(folder string) (sources []*source, err error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	if err != nil {
		return nil, err
	}
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
		s := &source{path: path}
		if s.text, err = os.ReadFile(path); err != nil {
			return nil, err
		}
		if s.syntax, err = parser.ParseFile(token.NewFileSet(), path, s.text, parser.SkipObjectResolution); err != nil {
			return nil, err
		}
		sources = append(sources, s)
	}
	return sources, nil
}

// mark puts switch i round each place where the check stands, and counts them.
func (s *source) mark(c check, i int) (found int) {
	for _, declaration := range s.syntax.Decls {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok || nameOf(function) != c.function {
			continue
		}
		var assigned []ast.Expr // such as the ok that a condition then reads
		ast.Inspect(function, func(n ast.Node) bool {
			if statement, ok := n.(*ast.AssignStmt); ok {
				assigned = statement.Lhs
			}
			if n == nil || slices.ContainsFunc(assigned, func(e ast.Expr) bool { return e == n }) {
				return false
			}
			from, to := int(n.Pos()-s.syntax.FileStart), int(n.End()-s.syntax.FileStart)
			if strings.Join(strings.Fields(string(s.text[from:to])), " ") != c.code {
				return true
			}
			around := switches[c.instead]
			s.inserts = append(s.inserts, insert{from, to - from, fmt.Sprintf(around[0], i)}, insert{to, from - to, around[1]})
			found++
			return false
		})
	}
	return found
}

func nameOf(function *ast.FuncDecl) string {
	if function.Recv == nil {
		return function.Name.Name
	}
	receiver, _, _ := strings.Cut(strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*"), "[")
	return receiver + "." + function.Name.Name
}

// switched returns the text with its inserts. Where two meet, the longer check's goes outside.
func (s *source) switched() string {
	slices.SortFunc(s.inserts, func(a, b insert) int { return cmp.Or(a.at-b.at, b.length-a.length) })
	var out strings.Builder
	done := 0
	for _, in := range s.inserts {
		out.Write(s.text[done:in.at])
		out.WriteString(in.text)
		done = in.at
	}
	out.Write(s.text[done:])
	return out.String()
}
