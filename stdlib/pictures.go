package stdlib

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"diq/algebra"
	"diq/internal/screen"
	"diq/interp"
	"diq/stdlib/internal/picture"
)

func init() {
	const ring = "ring r = 0,(x,y),dp;\n"
	declare("Classroom", &builtin{
		Name: "staircase",
		Forms: forms{on("(ideal I[, string svgFile])", func(c *call) (value, error) {
			return nil, present(c, must(picture.Staircase(c.Context(), c.Ideal(0))))
		})},
		Help: "Draws the leading ideal of I, in two variables, by its exponents. The monomials under the stairs are a basis of R/I. " +
			"Under a local ordering it marks the highest corner. " +
			"With a file's name, it writes SVG.",
		Example: ring + "staircase(ideal(x^3-y, x*y^2));",
		Output: `y
5 # # # # # #
4 # # # # # #
3 @ # # # # #
2 . @ # # # #
1 . . . # # #
0 . . . @ # #
  0 1 2 3 4 5 x
@ leading monomials: y^3, x*y^2, x^3
# their multiples
. standard monomials: 7`,
	}, &builtin{
		Name:  "plot",
		Forms: onEach(plot, "(ideal I[, string svgFile])", "(ideal I, number xmin, number xmax, number ymin, number ymax[, string svgFile])"),
		Help: "Draws the real points of an ideal in two variables over Q or real, each associated prime in its own colour, with embedded points marked. " +
			"The window shows where the curves turn and meet, unless it is given; its axes have one scale unless that would flatten the picture. With a file's name, it writes SVG. " +
			"Under a local ordering it draws all that the generators cut out. Of a surface it only warns that it is not drawn.",
		Example: ring + "plot(ideal(x^2-y)*ideal(x-1, y-1), -2, 2, -1, 3);",
		Output: `┌───────────────────────────────────────┐
│  **               │               **  │ 3
│   *               │               *   │
│   **              │              **   │
│    **             │             **    │
│     *             │             *     │
│     **            │            **     │
│      **           │           **      │
│       **          │          **       │
│        **         │         **        │
│         **        │        *@         │ y
│          **       │       **          │
│           **      │      **           │
│            ***    │    ***            │
│              **** │ ****              │
│─────────────────*****─────────────────│
│                   │                   │
│                   │                   │
│                   │                   │
│                   │                   │ -1
└───────────────────────────────────────┘
-2                  x                   2
* (x^2-y)
@ (y-1, x-1), embedded`,
	}, &builtin{
		Name:  "latex",
		Forms: forms{on("string (def x)", func(c *call) (value, error) { return interp.String(byType.Latex(c.Interp, c.Args[0])), nil })},
		Help: "LaTeX for a number, polynomial, ideal, matrix, ring, string or list, for math mode with amsmath and amssymb. " +
			"A factorization is written as a product, and a decomposition as an intersection, with each radical under its component.",
		Example: ring + "latex(ideal(x^2-y/2, x*y));",
		Output:  `\langle x^{2}-\frac{1}{2}y, xy \rangle`,
	})
}

func plot(c *call) (value, error) {
	if isSurface(c) {
		c.Warn("a surface is not drawn: plot draws curves and points in a plane", "for a slice, put a number for one variable, as in plot(subst(I, z, 1))")
		return nil, nil
	}
	var window *picture.Window
	if len(c.Args) > 2 {
		window = new(picture.Window)
		for i, bound := range c.Args[1:5] {
			window[i/2][i%2], _ = must(rational(c, bound)).Float64()
		}
	}
	return nil, present(c, must(picture.Plot(c.Context(), c.Ideal(0), window)))
}

// isSurface reports whether the argument is one equation in three variables, which Singular hands to the program surf.
func isSurface(c *call) bool {
	equations := slices.DeleteFunc(cloned(c.Polys(0)), algebra.Poly.IsZero)
	return len(equations) == 1 && len(occurring(c, equations...)) == 3
}

// present prints a picture, or writes it to the file that the last argument names.
func present(c *call, p picture.Picture) error {
	path, ok := c.Args[len(c.Args)-1].(interp.String)
	if !ok {
		if front := screen.Of(c.Context()); front.Picture != nil {
			front.Picture(p.Text(false), p.SVG())
		} else {
			c.Println(p.Text(front.Colour))
		}
		return nil
	}
	if extension := filepath.Ext(string(path)); extension != "" && !strings.EqualFold(extension, ".svg") {
		return fmt.Errorf("%s writes SVG, so the file's name cannot end in %.20s", c.Name, extension)
	}
	if err := c.Interp.Files.Write(string(path), []byte(p.SVG()), false); err != nil {
		return fmt.Errorf("cannot write the picture: %w", err)
	}
	return nil
}
