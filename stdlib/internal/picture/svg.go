// Package picture draws ideals in two variables, as text and as SVG.
package picture

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/fatih/color"
)

// Picture is a finished drawing.
type Picture interface {
	// Text draws it for a terminal of 80 columns.
	Text(colour bool) string
	// SVG draws it as a file.
	SVG() string
}

// An SVG file has a square for the drawing, with a title above and a legend below.
const (
	margin    = 56.0
	side      = 480.0
	legendRow = 22.0
	ink       = "#222222"
	grey      = "#999999"
)

type svg struct {
	body   strings.Builder
	legend int // rows
}

func (s *svg) add(format string, args ...any) { fmt.Fprintf(&s.body, format+"\n", args...) }

func (s *svg) text(x, y float64, anchor, text string) {
	s.add(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, escape(text))
}

func (s *svg) line(x1, y1, x2, y2 float64, stroke string) {
	s.add(`<path d="M%.1f %.1fL%.1f %.1f" stroke="%s"/>`, x1, y1, x2, y2, stroke)
}

func (s *svg) circle(x, y, radius float64, fill, stroke string) {
	s.add(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s" stroke="%s" stroke-width="2"/>`, x, y, radius, fill, stroke)
}

// entry adds a row to the legend, and returns the centre of its symbol.
func (s *svg) entry(text string) (x, y float64) {
	x, y = margin+10, 2*margin+side+float64(s.legend)*legendRow
	s.legend++
	s.text(x+20, y+5, "start", text)
	return x, y
}

func (s *svg) file(title string) string {
	s.text(margin+side/2, margin/2, "middle", title)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g" font-family="sans-serif" font-size="14" fill="%[3]s">
<title>%[4]s</title>
<rect width="100%%" height="100%%" fill="white"/>
%[5]s</svg>
`, 2*margin+side, 2*margin+side+float64(s.legend)*legendRow, ink, escape(title), &s.body)
}

func escape(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a strings.Builder does not fail
	return out.String()
}

func paint(colour bool, attribute color.Attribute, text string) string {
	if !colour {
		return text
	}
	c := color.New(attribute)
	c.EnableColor()
	return c.Sprint(text)
}
