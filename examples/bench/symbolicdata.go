package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// collection returns the systems in a checkout of github.com/symbolicdata/data whose names match, to be decomposed.
func collection(checkout string, wanted *regexp.Regexp) (rows []problem, err error) {
	folder := filepath.Join(checkout, "XMLResources", "IntPS")
	files, err := os.ReadDir(folder)
	if err != nil {
		return nil, fmt.Errorf("%s is no checkout of symbolicdata/data: %w", checkout, err)
	}
	for _, file := range files {
		name, ok := strings.CutSuffix(file.Name(), ".xml")
		if !ok || !wanted.MatchString(name) {
			continue
		}
		p, err := readSystem(name, filepath.Join(folder, file.Name()))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name(), err)
		}
		rows = append(rows, p.decomposed())
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("no system in %s is chosen", folder)
	}
	return rows, nil
}

var (
	variableName = regexp.MustCompile(`[A-Za-z]\w*`)
	expanded     = regexp.MustCompile(`^[-+*^x0-9]+$`)
)

// readSystem renames the variables to x1, x2 and so on, since the peers and the scripts reserve some of the names.
func readSystem(name, path string) (problem, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return problem{}, err
	}
	var system struct {
		Vars  string   `xml:"vars"`
		Polys []string `xml:"basis>poly"`
	}
	if err := xml.Unmarshal(text, &system); err != nil {
		return problem{}, err
	}
	vars := variableName.FindAllString(system.Vars, -1)
	if len(vars) == 0 || len(system.Polys) == 0 {
		return problem{}, fmt.Errorf("it has %d variables and %d polynomials", len(vars), len(system.Polys))
	}
	for i, f := range system.Polys {
		f = variableName.ReplaceAllStringFunc(f, func(v string) string {
			if at := slices.Index(vars, v); at >= 0 {
				return x(at + 1)
			}
			return "?"
		})
		if system.Polys[i] = strings.Join(strings.Fields(f), ""); !expanded.MatchString(system.Polys[i]) {
			return problem{}, fmt.Errorf("entry %d is no expanded polynomial in its variables", i+1)
		}
	}
	return basisOf(name, each(1, len(vars), x), system.Polys), nil
}
