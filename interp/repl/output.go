package repl

import (
	"fmt"
	"io"
	"os"
	"strings"

	"diq/internal/screen"
)

// A result of more than mostRows is cut to its first and last lines, and each of those to a few rows.
const (
	mostRows  = 200
	headLines = 6
	tailLines = 2
	lineRows  = 2
)

// wrapped writes whole lines to the terminal, and breaks them between terms.
type wrapped struct{ io.Writer }

// Write implements io.Writer.
func (w wrapped) Write(data []byte) (int, error) {
	const mostWrapped = 4 << 20 // more would keep Ctrl-C waiting, and nobody reads it
	if len(data) > mostWrapped {
		return w.Writer.Write(data)
	}
	_, err := io.WriteString(w.Writer, wrap(string(data), width(os.Stdout)))
	return len(data), err
}

// wrap leaves coloured lines alone, which are pictures or code.
func wrap(text string, width int) string {
	var rows []string
	for line := range strings.SplitSeq(text, "\n") {
		if len(line) <= width || strings.Contains(line, "\x1b") {
			rows = append(rows, line)
			continue
		}
		for row := range screen.Rows(line, width, hangingIndent(line)) {
			rows = append(rows, row)
		}
	}
	return strings.Join(rows, "\n")
}

// hangingIndent aligns the rows of I[1]=f under f.
func hangingIndent(line string) string {
	head := line[:min(len(line), 20)]
	if i := strings.Index(head, "]="); i >= 0 {
		return strings.Repeat(" ", i+2)
	}
	return strings.Repeat(" ", len(head)-len(strings.TrimLeft(head, " "))+2)
}

// fitReport wraps a diagnostic's message and hint. The source line stays over its caret.
func fitReport(report string, width int) string {
	lines := strings.Split(report, "\n")
	for i, line := range lines {
		if i != 1 && i != 2 {
			lines[i] = wrap(line, width)
		}
	}
	return strings.Join(lines, "\n")
}

// show writes a result, or an outline of a huge one.
func (s *Session) show(text string) {
	outline, cut := abridge(text, width(os.Stdout))
	s.console.write(os.Stdout, outline+"\n")
	if cut {
		s.note(fmt.Sprintf(`Cut from %d characters. print(_); shows all, write("file", _); keeps it.`, len(text)))
	}
}

func abridge(text string, width int) (outline string, cut bool) {
	if len(text) <= mostRows*width {
		if whole := wrap(text, width); strings.Count(whole, "\n") < mostRows {
			return whole, false
		}
	}
	var rows []string
	total, i := strings.Count(text, "\n")+1, 0
	for line := range strings.SplitSeq(text, "\n") {
		if i < headLines || i >= total-tailLines {
			rows = append(rows, wrap(screen.Abridge(line, lineRows*width*3/4), width))
		} else if i == headLines {
			rows = append(rows, fmt.Sprintf("... %d lines more ...", total-headLines-tailLines))
		}
		i++
	}
	return strings.Join(rows, "\n"), true
}
