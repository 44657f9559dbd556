// Package picture draws ideals in two variables, as text and as SVG.
package picture

import (
	"fmt"
	"html"
	"math"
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
	page      = 2*margin + side
	legendRow = 22.0
	ink       = "#222222"
	grey      = "#999999"
)

type svg struct {
	body   strings.Builder
	legend int // rows
	// How far text sticks out of the page, which grows to hold it.
	left, right float64
}

func (s *svg) add(format string, args ...any) { fmt.Fprintf(&s.body, format+"\n", args...) }

func (s *svg) text(x, y float64, anchor, text string) {
	const gap = 6
	width := textWidth(text)
	from := x - width*map[string]float64{"middle": 0.5, "end": 1}[anchor]
	s.left, s.right = max(s.left, math.Ceil(gap-from)), max(s.right, math.Ceil(from+width+gap-page))
	s.add(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, escape(text))
}

// textWidth estimates generously how wide text is set, since the viewer chooses the font.
func textWidth(text string) (width float64) {
	for _, r := range text {
		switch {
		case strings.ContainsRune(" ,.:()-/'ijlft", r):
			width += 5.6
		case r == '*':
			width += 7
		case r >= '0' && r <= '9' || r >= 'a' && r <= 'z' && r != 'm' && r != 'w':
			width += 9
		case r == '+' || r == '^':
			width += 11.8
		default:
			width += 14
		}
	}
	return width
}

func (s *svg) line(x1, y1, x2, y2 float64, stroke string) {
	s.add(`<path d="M%.1f %.1fL%.1f %.1f" stroke="%s"/>`, x1, y1, x2, y2, stroke)
}

func (s *svg) circle(x, y, radius float64, fill, stroke string) {
	s.add(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s" stroke="%s" stroke-width="2"/>`, x, y, radius, fill, stroke)
}

// entry adds a caption to the legend, and returns the centre of its symbol.
func (s *svg) entry(c caption) (x, y float64) {
	const indent = margin + 30
	x, y = margin+10, page+float64(s.legend)*legendRow
	for _, row := range c.rows(func(row string) bool { return textWidth(row) <= page-indent-10 }) {
		s.text(indent, page+float64(s.legend)*legendRow+5, "start", row)
		s.legend++
	}
	return x, y
}

func (s *svg) file(title string) string {
	s.text(page/2, margin/2, "middle", title)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[2]g" height="%[3]g" viewBox="%[1]g 0 %[2]g %[3]g" font-family="sans-serif" font-size="14" fill="%[4]s">
<title>%[5]s</title>
<rect x="%[1]g" width="%[2]g" height="%[3]g" fill="white"/>
%[6]s</svg>
`, 0-s.left, s.left+page+s.right, page+float64(s.legend)*legendRow, ink, escape(title), &s.body)
}

// escape also replaces the characters that XML cannot hold.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF {
			return '\uFFFD'
		}
		return r
	}, text))
}

func paint(colour bool, attribute color.Attribute, text string) string {
	if !colour {
		return text
	}
	c := color.New(attribute)
	c.EnableColor()
	return c.Sprint(text)
}
