package stdlib

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

type label struct {
	X      float64 `xml:"x,attr"`
	Y      float64 `xml:"y,attr"`
	Anchor string  `xml:"text-anchor,attr"`
	Text   string  `xml:",chardata"`
}

// span returns where a label starts and ends, if a character is 8 wide.
func (l label) span() (from, to float64) {
	width := 8 * float64(len(l.Text))
	from = l.X - width*map[string]float64{"middle": 0.5, "end": 1}[l.Anchor]
	return from, from + width
}

func (d drawing) text() (all string) {
	for _, l := range d.Texts {
		all += l.Text
	}
	return all
}

type drawing struct {
	ViewBox string  `xml:"viewBox,attr"`
	Title   string  `xml:"title"`
	Texts   []label `xml:"text"`
	Circles []struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"circle"`
}

func (c classroom) drawing(call string) (d drawing) {
	c.t.Helper()
	c.run(strings.TrimSuffix(call, ")") + `, "p.svg");`)
	if err := xml.Unmarshal(c.files["p.svg"], &d); err != nil {
		c.t.Fatalf("%s: %v", call, err)
	}
	return d
}

func TestPlotFindsTheRealPoints(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y),dp;")
	r2, r3, cube := math.Sqrt2, math.Sqrt(3), math.Cbrt(2)
	for ideal, want := range map[string][][2]float64{
		"x^2-2, y^2-3":                   {{r2, r3}, {r2, -r3}, {-r2, r3}, {-r2, -r3}}, // neither variable tells them apart
		"x^3-2, y+x":                     {{cube, -cube}},
		"x-1, y^2+1":                     {},
		"x^2+y^2+1":                      {},
		"(x-1)^2+(y+2)^2":                {{1, -2}},
		"y^2-x^2*(x-1)":                  {{0, 0}},
		"(x-1)^2+(y-1)^2-1/10^12":        {{1, 1}}, // too small to trace
		"x^2-2, 10^40*(y-x)-1":           {{r2, r2}, {-r2, -r2}},
		"(10^9*(x-1))^2-2, y-10^9*(x-1)": {{1, r2}, {1, -r2}},
	} {
		var got [][2]float64
		for _, circle := range c.drawing("plot(ideal(" + ideal + "), -4, 4, -4, 4)").Circles {
			if p := [2]float64{(circle.X - 296) / 60, (296 - circle.Y) / 60}; p[1] > -4 { // the rest is the legend
				got = append(got, p)
			}
		}
		covers := func(a, b [][2]float64) bool {
			return !slices.ContainsFunc(b, func(p [2]float64) bool {
				return !slices.ContainsFunc(a, func(q [2]float64) bool { return math.Hypot(p[0]-q[0], p[1]-q[1]) < 0.01 })
			})
		}
		if !covers(got, want) || !covers(want, got) {
			t.Errorf("%s: got %v, want %v", ideal, got, want)
		}
	}
}

func TestPicturesOfOddIdeals(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y,z),dp;")
	c.shows("plot(ideal(x^2, x*z));", "@", " z", "(z, x), embedded")
	c.refuses("plot(ideal(x*y, z));", "two variables")
	c.run("ring r = 0,(x,y),dp;")
	c.shows("plot(ideal(0)); plot(ideal(1)); plot(x^2+1);", "whole plane", "no points", "no real points")
	c.shows("plot(ideal(x-9, y), 0, 1, 0, 1);", "outside the window")
	c.shows("staircase(ideal(0)); staircase(ideal(1));", "infinitely many", "standard monomials: 0")
	c.shows("staircase(ideal(x^1000000, y^1000000));", "1000000000000", "not to scale")
	c.refuses("plot(x, 1, 1, 0, 1);", "xmin < xmax")
	c.refuses("plot(ideal(x-10^400, y));", "window")
	c.refuses(`plot(x, "a.png");`, "writes SVG")
	c.refuses("ring p = 7,(x,y),dp; plot(x);", "over Q")
}

func TestLabelsAreWholeAndApart(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,a_rather_long_name),dp; poly y = var(2);")
	for _, call := range []string{
		"plot(y-x^3, -100, 100, -10^6, 10^6)", "plot(y-x, -10^9-1, -10^9, -10^9-1, -10^9)", "plot((x+2*y+1)^9-x*y, -1, 1, -1, 1)",
		"staircase(ideal(x^100000000, y^100000000))", "staircase(maxideal(12))",
	} {
		d := c.drawing(call)
		var left, top, width, height float64
		must(fmt.Sscan(d.ViewBox, &left, &top, &width, &height))
		for i, l := range d.Texts {
			from, to := l.span()
			if from < left || to > left+width || l.Y > top+height {
				t.Errorf("%s: %v is not within %s", call, l, d.ViewBox)
			}
			for _, other := range d.Texts[:i] {
				if start, end := other.span(); math.Abs(other.Y-l.Y) < 10 && start < to && from < end {
					t.Errorf("%s: %v runs into %v", call, l, other)
				}
			}
		}
	}
}

func TestLegendsUseTheirRoom(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y),dp; poly f = (x+2*y+1)^5-x*y;")
	squeezed := strings.NewReplacer(" ", "", "\n", "").Replace
	for call, whole := range map[string]string{"plot(f)": "f;", "staircase(maxideal(9))": "string(std(maxideal(9)));"} {
		want := c.run(whole)
		for _, got := range []string{c.drawing(call).text(), c.run(call + ";")} {
			if !strings.Contains(squeezed(got), want) {
				t.Errorf("%s does not show %s:\n%s", call, want, got)
			}
		}
	}
	c.shows("plot((x+2*y+1)^12-x*y, 9, 10, 9, 10);", " ...): outside")
}

func TestNamesAreEscaped(t *testing.T) {
	c := newClassroom(t)
	c.run(`ring r = 0,("a<b&c", "y_%"),dp; ideal I = var(1)^2-var(2);`)
	if d := c.drawing("plot(I)"); d.Title != "V(a<b&c^2-y_%)" {
		t.Errorf("the title is %q", d.Title)
	}
	if d := c.drawing("staircase(I)"); !strings.Contains(d.text(), "exponent of a<b&c") {
		t.Errorf("the texts are %q", d.text())
	}
	c.shows("latex(I);", `\textit{a\textless{}b\&c}^{2}-\textit{y\_\%}`)
}

func TestLatex(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x(1,2),y12,alpha,β,z'),dp;")
	for _, test := range [][2]string{
		{"-x(1,2)^10*y12/3+alpha*β*z'^2", `-\frac{1}{3}x_{1,2}^{10}y_{12}+{\alpha}{\beta}z'^{2}`},
		{"-2/3", `-\frac{2}{3}`},
		{"matrix(ideal(1,0,y12,2),2,2)", "\\begin{pmatrix}\n1 & 0 \\\\\ny_{12} & 2\n\\end{pmatrix}"},
		{"primdecGTZ(y12^2)", `\underbrace{\langle y_{12}^{2} \rangle}_{\langle y_{12} \rangle}`},
		{`list(intvec(1,2), "5% of $\\")`, `\left((1, 2),\ \text{5\% of \$\textbackslash{}}\right)`},
		{"factorize(3*y12^4-3*y12^2*β^2)", `3y_{12}^{2}(y_{12}-{\beta})(y_{12}+{\beta})`},
		{"factorize(-(y12+1)^10/3)", `-\frac{1}{3}(y_{12}+1)^{10}`},
		{"factorize(-y12-1)", `-(y_{12}+1)`},
		{"factorize(y12^2+1)", `y_{12}^{2}+1`},
		{"factorize(2*y12*(y12+1), 2)", `y_{12}(y_{12}+1)`},
		{"sqrfree(y12^2*β^2)", `(y_{12}{\beta})^{2}`},
		{"factorize(0)", `0`},
		{"list(ideal(y12, 2), intvec(1, 0))", `\left(\langle y_{12}, 2 \rangle,\ (1, 0)\right)`},
		{"r", `\mathbb{Q}[x_{1,2}, y_{12}, {\alpha}, {\beta}, z']`},
	} {
		if got := c.run("latex(" + test[0] + ");"); got != test[1] {
			t.Errorf("%s: got %s, want %s", test[0], got, test[1])
		}
	}
	c.refuses("proc p() {} latex(p);", "cannot write")
}

func TestDecimalsArePlottedAsFractions(t *testing.T) {
	over := func(field, half string) string {
		return newClassroom(t).run("ring r = " + field + ",(x,y),dp; plot(x^2+" + half + "*y^2-1, -2, 2, -2, 2);")
	}
	if got, want := over("real", "0.5"), over("0", "1/2"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
