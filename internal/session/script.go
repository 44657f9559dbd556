package session

import (
	"strings"

	"diq/lang"
)

// Split cuts a script into cells, at the blank lines between its statements.
func Split(script string) (cells []string) {
	var cell Input
	end := func() {
		if text := strings.TrimRight(strings.TrimLeft(cell.String(), "\n"), " \t\n"); text != "" {
			cells = append(cells, text)
		}
		cell = Input{}
	}
	for script != "" {
		var line string
		line, script, _ = strings.Cut(script, "\n")
		if cell.Add(line + "\n"); strings.TrimSpace(line) == "" && !cell.Unfinished(script) {
			end()
		}
	}
	end()
	return cells
}

// Join makes a script of cells. A cell needs no last semicolon, so it gets one here.
func Join(cells []string) string {
	var parts []string
	for _, cell := range cells {
		if cell = strings.TrimRight(cell, " \t\n"); cell == "" {
			continue
		}
		if _, err := lang.Parse(&lang.Source{Text: cell + "\n"}); err != nil && StateOf(cell) == Complete {
			end := 0
			for token := range lang.Scan(cell) {
				if token.Kind != lang.CommentToken {
					end = token.Offset + len(token.Text)
				}
			}
			cell = cell[:end] + ";" + cell[end:]
		}
		parts = append(parts, cell+"\n")
	}
	return strings.Join(parts, "\n")
}
