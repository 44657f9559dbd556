package picture

import (
	"slices"
	"strings"
	"unicode/utf8"

	"diq/internal/screen"
)

const (
	textColumns = 78 // after the symbol
	mostRows    = 4  // of a caption
)

// caption is an entry of a legend. Only its value may be cut.
type caption struct{ before, value, after string }

// rows sets the caption in rows that fit, and cuts the value if it takes too many.
func (c caption) rows(fits func(row string) bool) []string {
	for width := mostRows * textColumns; ; width-- {
		text := c.before + screen.Abridge(c.value, width) + c.after
		if rows := broken(text, fits); len(rows) <= mostRows || width == 1 {
			return rows
		}
	}
}

// broken returns text in the longest rows that fit.
func broken(text string, fits func(row string) bool) (rows []string) {
	for width := textColumns; ; width-- {
		rows = slices.Collect(screen.Rows(text, width, ""))
		if width == 1 || !slices.ContainsFunc(rows, func(row string) bool { return !fits(row) }) {
			return rows
		}
	}
}

// text sets the caption for a terminal.
func (c caption) text() string {
	return strings.Join(c.rows(func(row string) bool { return utf8.RuneCountInString(row) <= textColumns }), "\n  ")
}
