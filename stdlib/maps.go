package stdlib

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const two = "ring r = 0,(x,y),dp;\npoly f = x^2+3*y;\nring s = 0,(y,x,z),dp;\n"
	declare("Rings and maps", &builtin{
		Name:    "imap",
		Forms:   forms{on("def (ring r, name x)", imap)},
		Help:    "Brings a value of the ring r into the current ring. Each variable and parameter goes to the one of the same name, or to 0, with a warning, if there is none.",
		Example: two + "imap(r, f);",
		Output:  "x^2+3*y",
	}, &builtin{
		Name:  "fetch",
		Forms: forms{on("def (ring r, name x[, intvec targets, intvec parameterTargets])", fetch)},
		Help: "Brings a value of the ring r into the current ring. The i-th variable goes to the i-th, or to the one numbered targets[i], and to 0 if there is none. " +
			"The parameters go likewise, and the target -i is the i-th parameter.",
		Example: two + "fetch(r, f);",
		Output:  "y^2+3*x",
	}, &builtin{
		Name: "preimage",
		Forms: forms{
			on("ideal (ring r, name phi, name J)", preimage),
			on("ring (map phi)", func(c *call) (value, error) { return c.Args[0].(interp.Map).Source, nil }),
		},
		Help:    "The polynomials of the current ring that the map phi sends into J. Both phi, which may be an ideal of images, and J belong to r. For a map alone, it is the ring that the map comes from.",
		Example: "ring r = 0,(x,y),dp;\nring s = 0,t,dp;\nmap phi = r, t^2, t^3;\nideal J = 0;\nsetring r;\npreimage(s, phi, J);",
		Output:  "_[1]=x^3-y^2",
	}, &builtin{
		Name:    "kernel",
		Forms:   forms{on("ideal (ring r, name phi)", preimage)},
		Help:    "The polynomials of the current ring that the map phi, which belongs to r, sends to 0: the relations among its images.",
		Example: "ring r = 0,(x,y),dp;\nring s = 0,t,dp;\nmap phi = r, t^2, t^3;\nsetring r;\nkernel(s, phi);",
		Output:  "_[1]=x^3-y^2",
	})
}

// bring returns x in the current ring. Each variable and parameter of its own, by their number and name, goes to
// its target among those of the current ring, or to 0 for -1. Unless the zeros are meant, it warns of a lost term.
func bring(c *call, x value, meant bool, target func(from *algebra.Ring, v int, name string) int) (value, error) {
	from, r := interp.RingOf(x), c.Ring()
	if from == nil {
		return x, nil
	}
	names := namesOf(from)
	images, lost := slices.Repeat([]algebra.Poly{r.Zero()}, len(names)), map[int]bool{}
	for v, name := range names {
		if to := target(from, v, name); to >= 0 {
			images[v] = r.Variable(to)
		} else if !meant {
			lost[v] = true
		}
	}
	if root, ok := byType.HeldRoot(c.Interp, from); ok && !meant {
		images[from.NumVariables()] = root
		delete(lost, from.NumVariables())
	}
	if v := oneOccurring(c, x, lost); v >= 0 {
		c.Warn(fmt.Sprintf("%s puts 0 for %s, which has no counterpart in the current ring", c.Name, names[v]),
			"imap goes by the variables' names and fetch by their order; a map names each image")
	}
	return c.Transfer(x, images), nil
}

// oneOccurring returns one of the variables or parameters that occurs in x, or -1.
func oneOccurring(c *call, x value, variables map[int]bool) int {
	if len(variables) == 0 || interp.RingOf(x) == nil {
		return -1
	}
	if l, ok := x.(interp.List); ok {
		for _, item := range l.Items() {
			if v := oneOccurring(c, item, variables); v >= 0 {
				return v
			}
		}
		return -1
	}
	if _, rational := x.(interp.Number); rational {
		return -1
	}
	fs := polysOf(c, x)
	for _, v := range append(occurring(c, fs...), parametersIn(c, fs...)...) {
		if variables[v] {
			return v
		}
	}
	return -1
}

func imap(c *call) (value, error) { return bringByName(c, c.EvalIn(ringArgument(c), 1)) }

func bringByName(c *call, x value) (value, error) {
	number := map[string]int{}
	for v, name := range namesOf(c.Ring()) {
		number[name] = v + 1
	}
	return bring(c, x, false, func(_ *algebra.Ring, _ int, name string) int { return number[name] - 1 })
}

func fetch(c *call) (value, error) {
	n, m := c.Ring().NumVariables(), len(c.Ring().Field().Parameters())
	return bring(c, c.EvalIn(ringArgument(c), 1), len(c.Args) > 2, func(from *algebra.Ring, v int, _ string) int {
		argument, target := 2, v+1
		if v >= from.NumVariables() {
			v -= from.NumVariables()
			argument, target = 3, -v-1
		}
		if argument < len(c.Args) {
			if targets := c.Args[argument].(interp.IntVec); v < len(targets) {
				target = targets[v]
			} else {
				target = 0
			}
		}
		switch {
		case 0 < target && target <= n:
			return target - 1
		case 0 < -target && -target <= m:
			return n - target - 1
		}
		return -1
	})
}

func preimage(c *call) (value, error) {
	target, n := ringArgument(c), c.Ring().NumVariables()
	phi := c.EvalIn(target, 1)
	if m, ok := phi.(interp.Map); ok && m.Source.String() != c.Interp.Basering().String() {
		return nil, interp.WithHint(errors.New("the map does not come from the current ring"), "go there first, with setring "+m.Source.Name+";")
	}
	J := interp.NewIdeal(target.Algebra)
	if len(c.Args) > 2 {
		J = c.ConvertIn(target, interp.IdealType, c.EvalIn(target, 2)).(*interp.Ideal)
	}
	images := c.ConvertIn(target, interp.IdealType, phi).(*interp.Ideal).Generators()
	images = append(images, slices.Repeat([]algebra.Poly{target.Algebra.Zero()}, n)...)[:n]
	return idealResult(c.Ring().Preimage(c.Context(), images, J.Algebra()))
}
