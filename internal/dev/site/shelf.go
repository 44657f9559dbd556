package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"diq/internal/session"
	"diq/lang"
)

// sheet is a script as the page shows it. Its id is the fragment of its address, so links depend on it.
type sheet struct {
	ID    string   `json:"id"`
	Title string   `json:"title"`
	File  string   `json:"file"`
	Cells []string `json:"cells"`
}

// titles has those of the examples that are not just their names.
var titles = map[string]string{
	"example": "The paper's worked example", "ideals": "The paper's ideals",
	"table1": "Table 1: quotients", "table2": "Table 2: saturations", "table3": "Table 3: double quotients",
	"colouring": "Graph colouring", "geometry": "A theorem of geometry",
	"independence": "Conditional independence", "optimization": "Lagrange multipliers",
}

// shelf returns the lessons and the examples, and the latter also as files, since they load each other.
func shelf(version string) ([]byte, error) {
	var lessons, examples []sheet
	files := map[string][]byte{}
	for _, folder := range []string{"tutorial", "paper", "applications"} {
		paths, _ := filepath.Glob(filepath.Join("examples", folder, "*.diq")) // the pattern is right
		if paths == nil {
			return nil, fmt.Errorf("there is no script in examples/%s: run this from the repository's root", folder)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			file, cells := filepath.Base(path), session.Split(lang.Decode(data))
			if n := len(lessons) + 1; folder == "tutorial" {
				title := fmt.Sprintf("Lesson %d: %s", n, strings.TrimPrefix(cells[0], "// "))
				lessons = append(lessons, sheet{fmt.Sprint("lesson=", n), title, file, cells[1:]})
				continue
			}
			name := strings.TrimSuffix(file, ".diq")
			examples, files[file] = append(examples, sheet{"example=" + name, cmp.Or(titles[name], name), file, cells}), data
		}
	}
	return json.Marshal(struct {
		Lessons  []sheet           `json:"lessons"`
		Examples []sheet           `json:"examples"`
		Files    map[string][]byte `json:"files"`
		Version  string            `json:"version"`
	}{lessons, examples, files, version})
}
