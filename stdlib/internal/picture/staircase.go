package picture

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fatih/color"

	"diq/algebra"
)

const (
	mostToScale = 20  // the largest exponent up to which each one is drawn
	mostCorners = 200 // of a staircase
)

type staircase struct {
	names     [2]string
	corners   [][2]int
	ticks     [2][]int // the exponents that are drawn
	leads     string
	outside   string // how many monomials are
	highest   string // the highest corner of a local ring, if there is one
	highestAt [2]int
}

// Staircase draws the monomials of I's leading ideal.
func Staircase(ctx context.Context, I *algebra.Ideal) (Picture, error) {
	I, err := upstairs(ctx, I)
	if err != nil {
		return nil, err
	}
	at, err := axes(I)
	if err != nil {
		return nil, err
	}
	G, err := I.Std(ctx)
	if err != nil {
		return nil, err
	}
	if G.Len() > mostCorners {
		return nil, fmt.Errorf("the staircase has %d corners, and the limit is %d", G.Len(), mostCorners)
	}
	s, leads := &staircase{leads: "0"}, []string{}
	for _, g := range G.Generators() {
		e := g.Exponents(0)
		s.corners, leads = append(s.corners, [2]int{e[at[0]], e[at[1]]}), append(leads, g.Term(0).Monic().String())
		s.leads = strings.Join(leads, ", ")
	}
	marked := s.corners
	if I.Ring().IsLocal() {
		m, err := I.HighCorner(ctx)
		if err != nil {
			return nil, err
		}
		if !m.IsZero() {
			s.highest, s.highestAt = m.String(), [2]int{m.Exponents(0)[at[0]], m.Exponents(0)[at[1]]}
			marked = append(slices.Clip(marked), s.highestAt)
		}
	}
	for axis, v := range at {
		s.names[axis], s.ticks[axis] = I.Ring().Variables()[v], ticks(marked, axis)
	}
	s.outside = standardCount(s.corners)
	return s, nil
}

// ticks returns all exponents to a little past the last corner, or if those are
// too many, the ones at and just after a corner.
func ticks(corners [][2]int, axis int) []int {
	exponents := []int{0, 1}
	for _, corner := range corners {
		exponents = append(exponents, corner[axis], corner[axis]+1)
	}
	if last := slices.Max(exponents); last <= mostToScale+1 {
		for e := range max(last+2, 5) {
			exponents = append(exponents, e)
		}
	}
	slices.Sort(exponents)
	return slices.Compact(exponents)
}

func standardCount(corners [][2]int) string {
	corners = slices.SortedFunc(slices.Values(corners), func(a, b [2]int) int { return a[0] - b[0] })
	if len(corners) == 0 || corners[0][0] > 0 || corners[len(corners)-1][1] > 0 {
		return "infinitely many"
	}
	n := int64(0)
	for i, corner := range corners[1:] {
		n += int64(corner[0]-corners[i][0]) * int64(corners[i][1])
	}
	return strconv.FormatInt(n, 10)
}

// The kinds of monomial.
const (
	corner = iota
	inside
	standard
	highest
)

func (s *staircase) kind(x, y int) int {
	switch {
	case slices.Contains(s.corners, [2]int{x, y}):
		return corner
	case slices.ContainsFunc(s.corners, func(c [2]int) bool { return c[0] <= x && c[1] <= y }):
		return inside
	case s.highest != "" && s.highestAt == [2]int{x, y}:
		return highest
	}
	return standard
}

func (s *staircase) legend() []caption {
	legend := []caption{{before: "leading monomials: ", value: s.leads}, {before: "their multiples"}, {before: "standard monomials: " + s.outside}}
	if s.highest != "" {
		legend = append(legend, caption{before: "the highest corner, which is the least of those: ", value: s.highest})
	}
	return legend
}

func (s *staircase) toScale() bool {
	return !slices.ContainsFunc(s.ticks[:], func(ticks []int) bool { return ticks[len(ticks)-1] >= len(ticks) })
}

const notToScale = "not to scale: some exponents are left out"

// Text implements Picture.
func (s *staircase) Text(colour bool) string {
	marks := []string{paint(colour, color.FgRed, "@"), paint(colour, color.FgBlue, "#"), ".", paint(colour, color.FgGreen, "o")}
	xs, ys := s.ticks[0], s.ticks[1]
	label, left := len(strconv.Itoa(xs[len(xs)-1]))+1, len(strconv.Itoa(ys[len(ys)-1]))
	cell := max(min(label, 68/len(xs)), 1)
	lines := []string{fmt.Sprintf("%*s", left, s.names[1])}
	for _, y := range slices.Backward(ys) {
		line := fmt.Sprintf("%*d", left, y)
		for _, x := range xs {
			line += strings.Repeat(" ", cell-1) + marks[s.kind(x, y)]
		}
		lines = append(lines, line)
	}
	axis := strings.Repeat(" ", left)
	for i, x := range xs {
		if room := left + (i+1)*cell - len(axis); room > len(strconv.Itoa(x)) {
			axis += fmt.Sprintf("%*d", room, x)
		}
	}
	lines = append(lines, axis+" "+s.names[0])
	for kind, text := range s.legend() {
		lines = append(lines, marks[kind]+" "+text.text())
	}
	if !s.toScale() {
		lines = append(lines, "("+notToScale+")")
	}
	return strings.Join(lines, "\n")
}

// SVG implements Picture.
func (s *staircase) SVG() string {
	var out svg
	xs, ys := s.ticks[0], s.ticks[1]
	step := side / float64(max(len(xs), len(ys)))
	place := func(i, j int) (x, y float64) {
		return margin + (float64(i)+0.5)*step, margin + side - (float64(j)+0.5)*step
	}
	for _, c := range s.corners {
		x, y := place(slices.Index(xs, c[0]), slices.Index(ys, c[1]))
		out.add(`<path d="M%.1f %gV%.1fH%gV%gz" fill="#d6e6f5"/>`, x, margin, y, margin+side, margin)
	}
	dot := func(kind int, x, y, size float64) {
		out.circle(x, y, []float64{1.3, 0.6, 1, 1.3}[kind]*size, []string{"#d55e00", "#0072b2", "white", "#009e73"}[kind], []string{"none", "none", ink, ink}[kind])
	}
	xs, ys = extended(xs, len(ys)), extended(ys, len(xs))
	every := int(10*float64(len(strconv.Itoa(max(xs[len(xs)-1], ys[len(ys)-1], 10))))/step) + 1
	for i := range xs {
		for j := range ys {
			x, y := place(i, j)
			dot(s.kind(xs[i], ys[j]), x, y, min(step/5, 6))
		}
		if x, y := place(i, i); i%every == 0 {
			out.text(x, margin+side+16, "middle", strconv.Itoa(xs[i]))
			out.text(margin-6, y+5, "end", strconv.Itoa(ys[i]))
		}
	}
	out.text(margin+side, margin+side+36, "end", "exponent of "+s.names[0])
	out.text(8, margin-8, "start", "exponent of "+s.names[1])
	for kind, text := range s.legend() {
		x, y := out.entry(text)
		dot(kind, x, y, 5)
	}
	if !s.toScale() {
		out.entry(caption{before: notToScale})
	}
	return out.file("The staircase of the leading ideal")
}

// extended continues ticks to at least n.
func extended(ticks []int, n int) []int {
	for ticks = slices.Clip(ticks); len(ticks) < n; {
		ticks = append(ticks, ticks[len(ticks)-1]+1)
	}
	return ticks
}
