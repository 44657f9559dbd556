package stdlib

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"diq/algebra"
	"diq/interp"
)

const defaultDigits = 8

func init() {
	declare("Solving", &builtin{
		Name:  "solve",
		Forms: solving((*algebra.Ideal).Solve),
		Help: "Prints the complex solutions of an ideal of dimension 0, and returns a ring over complex that holds them in the list SOL. " +
			"Each real and imaginary part is the true one, rounded; so only what is 0 is printed as 0. Over a finite field they are the points in that field. " +
			"The options are the significant digits (8), then 1 to make SOL a list of list(solutions, multiplicity), and \"nodisplay\". " +
			"A number field's parameter stands for the greatest real root, or else the one furthest right and up; the ring holds it under that name.",
		Example: "ring r = 0,(x,y),dp;\ndef S = solve(ideal(x^3-x^2+x-1, (y-x)^2), 5);\nsetring S;\nSOL[2][1]^2;",
		Output:  "x = 1, y = 1 (multiplicity 2)\nx = -i, y = -i (multiplicity 2)\nx = i, y = i (multiplicity 2)\n-1",
	}, &builtin{
		Name:    "realSolve",
		Forms:   solving((*algebra.Ideal).RealSolve),
		Help:    "Like solve, for the real solutions alone, in a ring over real. It is far quicker where most are not real.",
		Example: "ring r = 0,(x,y),dp;\ndef S = realSolve(ideal(x^2+y^2-1, y-x^2), 12);",
		Output:  "x = -0.786151377757, y = 0.61803398875\nx = 0.786151377757, y = 0.61803398875",
	}, &builtin{
		Name:  "laguerre_solve",
		Forms: forms{on("list (poly f[, int digits, int ignored, int repeat, int ignored])", laguerreSolve)},
		Help: "The complex roots of a polynomial in one variable, as certain as those of solve. Each comes as often as its multiplicity, unless repeat is 0. " +
			"They are strings, but in a ring over complex they are its numbers.",
		Example: "ring r = 0,x,dp;\nstring(laguerre_solve((x-1)^2*(x^2+2), 6));",
		Output:  "1,1,(-i*1.41421),(i*1.41421)",
	}, &builtin{
		Name:    "triang_solve",
		Forms:   forms{on("ring (list systems, int digits[, int ignored])", triangSolve)},
		Help:    "A ring over complex with the list rlist, which holds the solutions of each system in turn. They need not be triangular.",
		Example: "ring r = 0,(x,y),lp;\ndef S = triang_solve(triangMH(std(ideal(x^2-2, y-x))), 6);\nsetring S;\nstring(rlist[2]);",
		Output:  "1.41421,1.41421",
	}, &builtin{
		Name: "nrroots",
		Forms: forms{on("int (poly f)", func(c *call) (value, error) {
			return interp.IntOf(must(onLine(c, c.Poly(0)).CountReal(c.Context()))), nil
		})},
		Help:    "The number of distinct real roots of a polynomial in one variable.",
		Example: "ring r = 0,x,dp;\nnrroots((x^2-2)*(x^2+1)*(x-5)^2);",
		Output:  "3",
	}, &builtin{
		Name:    "sturm",
		Forms:   forms{on("int (poly f, number a, number b)", sturm)},
		Help:    "The number of distinct real roots of a polynomial in one variable that are above a and at most b.",
		Example: "ring r = 0,x,dp;\nsturm(x^3-x, 0, 1);",
		Output:  "1",
	}, &builtin{
		Name: "nrRootsDeterm",
		Forms: forms{on("int (ideal I)", func(c *call) (value, error) {
			return interp.IntOf(must(c.Ideal(0).CountReal(c.Context()))), nil
		})},
		Help:    "The number of distinct real solutions of an ideal of dimension 0.",
		Example: "ring r = 0,(x,y),dp;\nnrRootsDeterm(ideal(x^2+y^2-1, y-x^2));",
		Output:  "2",
	})
}

func solving(solve func(*algebra.Ideal, context.Context, int) (algebra.Solutions, error)) forms {
	return forms{on("ring (ideal I[, def options...])", func(c *call) (value, error) {
		var numbers []int
		display := true
		for i, option := range c.Args[1:] {
			switch _, isInt := option.(interp.Int); {
			case isInt && len(numbers) < 3: // Singular's third is a working precision
				numbers = append(numbers, c.Int(i+1))
			case option == interp.String("nodisplay"):
				display = false
			default:
				err := fmt.Errorf("%s is no option: they are the digits, 1 to group by multiplicity, and \"nodisplay\"", c.Text(option))
				if option.Type() == interp.PolyType {
					err = interp.WithHint(err, "several polynomials go in as one ideal, as in ideal(f, g)")
				}
				return nil, err
			}
		}
		found := must(solve(c.Ideal(0), c.Context(), append(numbers, defaultDigits)[0]))
		if display {
			printSolutions(c, found)
		}
		if len(numbers) > 1 && numbers[1] != 0 {
			return ringHolding(c, found, "SOL", byMultiplicity(found.Points)), nil
		}
		return ringHolding(c, found, "SOL", pointList(found.Points)), nil
	})}
}

func printSolutions(c *call, found algebra.Solutions) {
	equation := func(name string, f algebra.Poly) string { return name + " = " + c.Text(leadingCoefficient(f)) }
	if name, ok := rootName(c, found); ok {
		c.Println("// with " + equation(name, found.Root))
	}
	if len(found.Points) == 0 {
		c.Println("// no solutions")
	}
	for _, p := range found.Points {
		parts := found.Ring.Variables()
		for v, f := range p.Coordinates {
			parts[v] = equation(parts[v], f)
		}
		line := strings.Join(parts, ", ")
		if p.Multiplicity > 1 {
			line += fmt.Sprintf(" (multiplicity %d)", p.Multiplicity)
		}
		c.Println(line)
	}
}

// rootName returns the base ring's parameter, if it has been given a complex value.
func rootName(c *call, found algebra.Solutions) (string, bool) {
	if names := c.Ring().Field().Parameters(); names != nil && c.Ring().Characteristic() == 0 && found.Root.String() != names[0] {
		return names[0], true
	}
	return "", false
}

func ringHolding(c *call, found algebra.Solutions, name string, list value) value {
	ring := interp.NewRing(found.Ring)
	byType.Hold(c.Interp, ring, name, list)
	if root, ok := rootName(c, found); ok && !slices.Contains(namesOf(found.Ring), root) {
		byType.Hold(c.Interp, ring, root, leadingCoefficient(found.Root))
	}
	return ring
}

// pointList has a list of numbers for each point, or in one variable just the number.
func pointList(points []algebra.Point) value {
	items := make([]value, len(points))
	for i, p := range points {
		numbers := make([]value, len(p.Coordinates))
		for v, f := range p.Coordinates {
			numbers[v] = leadingCoefficient(f)
		}
		if items[i] = numbers[0]; len(numbers) > 1 {
			items[i] = interp.NewList(numbers...)
		}
	}
	return interp.NewList(items...)
}

func byMultiplicity(points []algebra.Point) value {
	slices.SortStableFunc(points, func(p, q algebra.Point) int { return cmp.Compare(p.Multiplicity, q.Multiplicity) })
	var groups []value
	for from, to := 0, 0; from < len(points); from = to {
		for to < len(points) && points[to].Multiplicity == points[from].Multiplicity {
			to++
		}
		groups = append(groups, interp.NewList(pointList(points[from:to]), interp.IntOf(points[from].Multiplicity)))
	}
	return interp.NewList(groups...)
}

// onLine returns the ideal of a polynomial in one variable, in a ring that has no other. Floating-point numbers count as exact there.
func onLine(c *call, f algebra.Poly) *algebra.Ideal {
	r, k := f.Ring(), f.Ring().Field()
	if digits, _ := k.Digits(); digits > 0 {
		m, isComplex := k.MinimalPolynomial()
		if k = must(algebra.NewField(0, k.Parameters()...)); isComplex {
			k = must(k.Modulo(c.Context(), m))
		}
	}
	line, occurring := must(k.Ring([]string{"@"})), 0
	for v := range r.NumVariables() {
		occurring += min(f.DegreeIn(v), 1)
	}
	switch {
	case occurring > 1:
		must(0, errors.New("the polynomial must be in one variable"))
	case f.IsZero():
		must(0, errors.New("each number is a root of the polynomial 0"))
	case k.Characteristic() > 0:
		must(0, interp.WithHint(errors.New("real and complex roots need the characteristic 0"), "solve finds the roots in a finite field"))
	}
	images := slices.Repeat([]algebra.Poly{line.Variable(0)}, r.NumVariables())
	return must(line.Ideal(must(line.Map(c.Context(), images, f))...))
}

func laguerreSolve(c *call) (value, error) {
	r := c.Ring()
	digits, _ := r.Field().Digits()
	isComplex := digits > 0 && r.Field().Parameters() != nil
	if !isComplex {
		digits = c.IntOr(1, defaultDigits)
	}
	var roots []value
	for _, p := range must(onLine(c, c.Poly(0)).Solve(c.Context(), digits)).Points {
		var root value = interp.String(p.Coordinates[0].String())
		if isComplex {
			root = leadingCoefficient(must(r.Map(c.Context(), []algebra.Poly{r.Zero()}, p.Coordinates[0]))[0])
		}
		if c.IntOr(3, 1) == 0 {
			p.Multiplicity = 1
		}
		roots = grown(roots, p.Multiplicity)
		for range p.Multiplicity {
			roots = append(roots, root)
		}
	}
	return interp.NewList(roots...), nil
}

func triangSolve(c *call) (value, error) {
	all := must(must(c.Ring().Ideal(c.Ring().One())).Solve(c.Context(), c.Int(1)))
	zeros := slices.Repeat([]algebra.Poly{all.Ring.Zero()}, all.Ring.NumVariables())
	for _, system := range c.Args[0].(interp.List).Items() {
		for _, p := range must(c.Convert(interp.IdealType, system).(*interp.Ideal).Algebra().Solve(c.Context(), c.Int(1))).Points {
			p.Coordinates = must(all.Ring.Map(c.Context(), zeros, p.Coordinates...))
			all.Points = append(all.Points, p)
		}
	}
	return ringHolding(c, all, "rlist", pointList(all.Points)), nil
}

// sturm moves each end to 0, where the sign of a rounded root is exact.
func sturm(c *call) (value, error) {
	I, ctx := onLine(c, c.Poly(0)), c.Context()
	line := I.Ring()
	var ends [2]*big.Rat
	var above [2]int
	for i := range ends {
		re, im, ok := c.Polys(i + 1)[0].Complex()
		if ends[i] = re; !ok || im.Sign() != 0 {
			return nil, errors.New("the ends of the interval must be rational")
		}
	}
	if ends[0].Cmp(ends[1]) > 0 {
		return nil, errors.New("the interval is empty: its lower end is above its upper one")
	}
	for i, end := range ends {
		moved := must(I.Generator(0).Substitute(ctx, 0, must(line.Variable(0).Add(ctx, must(line.Term(end))))))
		for _, p := range must(must(line.Ideal(moved)).RealSolve(ctx, 1)).Points {
			if x, _, _ := p.Coordinates[0].Complex(); x.Sign() > 0 {
				above[i]++
			}
		}
	}
	return interp.IntOf(above[0] - above[1]), nil
}
