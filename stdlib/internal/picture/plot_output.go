package picture

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/fatih/color"
)

// The components take these in turn. The hues stay distinct to the colour-blind.
var (
	hues       = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a4b00", "#000000"}
	attributes = []color.Attribute{color.FgBlue, color.FgRed, color.FgGreen, color.FgMagenta, color.FgYellow, color.FgCyan}
)

const (
	curveMarks = "*#%x=&"
	noPoints   = "the unit ideal has no points"

	// A character is about twice as high as it is wide.
	columns, rows = 39, 19
)

func number(x float64) string { return strconv.FormatFloat(x+0, 'g', 14, 64) }

// mark returns the character of component i. With colours, a curve has finer dots instead.
func (p *plot) mark(i int, colour bool) rune {
	switch c := p.components[i]; {
	case c.embedded:
		return '@'
	case c.dim == 0 && colour:
		return '●'
	case c.dim == 0:
		return 'o'
	case colour:
		return '⠒'
	}
	return rune(curveMarks[i%len(curveMarks)])
}

type cell struct {
	mark      rune
	attribute color.Attribute
}

type canvas [rows][columns]cell

// at returns the cell of a point of the unit square, and its Braille dot there.
func (c *canvas) at(p point) (*cell, rune) {
	x, y := min(int(p[0]*2*columns), 2*columns-1), min(int((1-p[1])*4*rows), 4*rows-1)
	return &c[y/4][x/2], [4][2]rune{{1, 8}, {2, 16}, {4, 32}, {64, 128}}[y%4][x%2]
}

func (c *canvas) drawAxes(w Window) {
	origin, _ := w.place(point{})
	for j := range rows {
		for i := range columns {
			kind := 0
			if math.Floor((1-origin[1])*rows) == float64(j) {
				kind++
			}
			if math.Floor(origin[0]*columns) == float64(i) {
				kind += 2
			}
			c[j][i] = cell{[]rune(" ─│┼")[kind], color.Faint}
		}
	}
}

func (p *plot) canvas(colour bool) *canvas {
	const braille = 0x2800
	c := new(canvas)
	c.drawAxes(p.window)
	for i, component := range p.components {
		own := cell{p.mark(i, colour), attributes[i%len(attributes)]}
		for _, s := range component.segments {
			at, dot := c.at(point{(s[0][0] + s[1][0]) / 2, (s[0][1] + s[1][1]) / 2})
			was := at.mark
			if *at = own; colour && was&^0xff == braille {
				at.mark = was | dot
			} else if colour {
				at.mark = braille | dot
			}
		}
		for _, dot := range component.dots {
			at, _ := c.at(dot)
			if *at = own; colour && component.dim == 1 {
				at.mark = '•'
			}
		}
	}
	return c
}

// Text implements Picture.
func (p *plot) Text(colour bool) string {
	rule := strings.Repeat("─", columns)
	lines := []string{"┌" + rule + "┐"}
	labels := map[int]string{0: " " + number(p.window[1][1]), rows / 2: " " + p.names[1], rows - 1: " " + number(p.window[1][0])}
	for j, row := range p.canvas(colour) {
		line := "│"
		for _, c := range row {
			line += paint(colour && c.mark != ' ', c.attribute, string(c.mark))
		}
		lines = append(lines, line+"│"+labels[j])
	}
	from := fmt.Sprintf("%-*s %s ", columns/2, number(p.window[0][0]), p.names[0])
	lines = append(lines, "└"+rule+"┘", fmt.Sprintf("%s%*s", from, max(columns+2-len([]rune(from)), 0), number(p.window[0][1])))
	for i, c := range p.components {
		lines = append(lines, paint(colour, attributes[i%len(attributes)], string(p.mark(i, colour)))+" "+c.caption().text())
	}
	if len(p.components) == 0 {
		lines = append(lines, noPoints)
	}
	return strings.Join(lines, "\n")
}

func onPage(p point) (x, y float64) { return margin + p[0]*side, margin + (1-p[1])*side }

// SVG implements Picture.
func (p *plot) SVG() string {
	var out svg
	p.grid(&out)
	for i, c := range p.components {
		hue := hues[i%len(hues)]
		dot := func(x, y float64) {
			if out.circle(x, y, 5-2*float64(c.dim), hue, "none"); c.embedded {
				out.circle(x, y, 9, "none", hue)
			}
		}
		var path strings.Builder
		for _, s := range c.segments {
			x1, y1 := onPage(s[0])
			x2, y2 := onPage(s[1])
			fmt.Fprintf(&path, "M%.2f %.2fL%.2f %.2f", x1, y1, x2, y2)
		}
		if x, y := out.entry(c.caption()); c.dim == 0 {
			dot(x, y)
		} else {
			out.add(`<path d="%sM%g %gh20" fill="none" stroke="%s" stroke-width="2.5" stroke-linecap="round"/>`, &path, x-10, y, hue)
		}
		for _, at := range c.dots {
			dot(onPage(at))
		}
	}
	if len(p.components) == 0 {
		out.entry(caption{before: noPoints})
	}
	return out.file(p.title)
}

func (p *plot) grid(out *svg) {
	for v, span := range p.window {
		unit := roundUnit((span[1] - span[0]) / 4)
		first, last := math.Ceil(span[0]/unit-1e-9), math.Floor(span[1]/unit+1e-9)
		widest := 0.0
		for k := first; k <= last; k++ {
			widest = max(widest, textWidth(number(k*unit)))
		}
		every := math.Ceil((widest + 12) / (side * unit / (span[1] - span[0]))) // so that labels in a row stay apart
		for k := first; k <= last; k++ {
			at, _ := p.window.place(point{k * unit, k * unit})
			x, y := onPage(at)
			stroke := map[bool]string{true: grey, false: "#e8e8e8"}[k == 0]
			if v == 0 {
				out.line(x, margin, x, margin+side, stroke)
				if math.Mod(k, every) == 0 {
					out.text(x, margin+side+18, "middle", number(k*unit))
				}
			} else {
				out.line(margin, y, margin+side, y, stroke)
				out.text(margin-6, y+5, "end", number(k*unit))
			}
		}
	}
	out.add(`<rect x="%g" y="%[1]g" width="%g" height="%[2]g" fill="none" stroke="%s"/>`, margin, side, grey)
	out.text(margin+side, margin+side+38, "end", p.names[0])
	out.text(margin, margin-10, "middle", p.names[1])
}
