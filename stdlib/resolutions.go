package stdlib

import (
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"diq/interp"
)

func init() {
	const cubic = "ring r = 0,(x,y,z,w),dp;\nideal I = x*z-y^2, y*w-z^2, x*w-y*z;\n"
	declare("Resolutions", &builtin{
		Name: "mres", Aliases: []string{"res", "lres", "hres", "kres"}, Forms: resolving(false),
		Help: "A free resolution of R/I or F/M, up to a length. With 0 it is whole, and over a quotient ring as long as there are variables. " +
			"R[k] is the k-th map, which is computed only when it is asked for. " +
			"The maps have as few columns as possible if the input is graded or the ring local.",
		Example: cubic + "resolution R = mres(I, 0);\nR;",
		Output:  " 1      3      2\nr <--  r <--  r\n\n0      1      2\n\n",
	}, &builtin{
		Name: "nres", Aliases: []string{"sres", "fres"}, Forms: resolving(true),
		Help:    "A free resolution like that of mres, whose first map has the generators just as they are given.",
		Example: "ring r = 0,(x,y),dp;\nnres(ideal(x, y, x+y), 0)[2][1];",
		Output:  "gen(3)-gen(2)-gen(1)",
	}, &builtin{
		Name: "minres",
		Forms: forms{on("resolution (resolution R)", minres), on("list (list maps)", func(c *call) (value, error) {
			return c.Convert(interp.ListType, must(minres(c))), nil
		})},
		Help:    "The resolution that mres gives for the first map of R, up to the same length.",
		Example: "ring r = 0,(x,y),dp;\nncols(minres(nres(ideal(x, y, x+y), 0))[1]);",
		Output:  "2",
	}, &builtin{
		Name: "resolution", Forms: forms{on("resolution (resolution R)", gather(interp.ResolutionType))},
		Help:    "A list of maps as a resolution. A resolution becomes a list again when it is assigned to one.",
		Example: "ring r = 0,(x,y),dp;\nsize(resolution(list(maxideal(1), syz(maxideal(1)))));",
		Output:  "2",
	}, &builtin{
		Name: "betti",
		Forms: forms{on("intmat (resolution R[, int minimal])", func(c *call) (value, error) {
			return byType.Betti(c.Interp, c.Args[0], c.IntOr(1, 1) != 0), nil
		})},
		Help: "The graded Betti numbers: column i and row j count the generators of degree i+j of the i-th free module in a minimal resolution. " +
			"They are found without its maps. With 0, the maps are counted as they are. print(B, \"betti\") writes the table.",
		Example: cubic + "print(betti(mres(I, 0)), \"betti\");",
		Output: `           0     1     2
------------------------
    0:     1     -     -
    1:     -     3     2
------------------------
total:     1     3     2
`,
	}, &builtin{
		Name:    "regularity",
		Forms:   forms{on("int (resolution R)", regularity)},
		Help:    "The Castelnuovo-Mumford regularity of the ideal or submodule that R starts with: 1 more than the last row of its Betti table.",
		Example: cubic + "regularity(mres(I, 0));",
		Output:  "2",
	}, &builtin{
		Name:  "koszul",
		Forms: onEach(koszul, "matrix (int d, int n[, ideal I])", "matrix (int d, ideal I)"),
		Help: "The d-th map of the Koszul complex of the first n variables, or generators of I. " +
			"Its columns stand for the subsets of d of them, and its rows for those of d-1.",
		Example: "ring r = 0,(x,y,z),dp;\nprint(koszul(2, 3));",
		Output:  "-y,-z,0,\nx, 0, -z,\n0, x, y",
	})
}

func resolving(given bool) forms {
	return onEach(func(c *call) (value, error) {
		if c.Int(1) == 0 && c.Ring().Relations().Len() > 0 {
			c.Warn("over a quotient ring a resolution may have no end, so this one is cut at the number of variables", "give the length that is wanted in place of 0")
		}
		return byType.Resolve(c.Interp, c.Args[0], c.Int(1), given), nil
	}, "resolution (ideal I, int length[, def method])", "resolution (module M, int length[, def method])")
}

func minres(c *call) (value, error) {
	return byType.Minimized(c.Interp, c.Convert(interp.ResolutionType, c.Args[0])), nil
}

// bettiTable returns the entries of a Betti table, and the degree of its first row.
func bettiTable(c *call, B value) (interp.IntMat, int) {
	return c.Apply(B, "+", interp.IntOf(0)).(interp.IntMat), byType.RowShift(B)
}

func regularity(c *call) (value, error) {
	table, shift := bettiTable(c, byType.Betti(c.Interp, c.Args[0], true))
	for k, n := range slices.Backward(table.Entries) {
		if n != 0 && k%table.Cols > 0 {
			return interp.IntOf(k/table.Cols + shift + 1), nil
		}
	}
	return interp.IntOf(0), nil
}

func bettiText(c *call, B value) (value, error) {
	if B.Type() != interp.IntMatType {
		return nil, interp.WithHint(errors.New("the format betti is for an intmat"), `as in print(betti(R), "betti");`)
	}
	table, shift := bettiTable(c, B)
	var head, body, foot strings.Builder
	totals := make([]int, table.Cols)
	for i := range table.Rows {
		c.Check()
		fmt.Fprintf(&body, "%5d:", i+shift)
		for j := range totals {
			totals[j] += table.At(i, j)
			cell := "-"
			if table.At(i, j) != 0 {
				cell = strconv.Itoa(table.At(i, j))
			}
			fmt.Fprintf(&body, " %5s", cell)
		}
		body.WriteString("\n")
	}
	for j, total := range totals {
		fmt.Fprintf(&head, " %5d", j)
		fmt.Fprintf(&foot, " %5d", total)
	}
	rule := strings.Repeat("-", 6*(table.Cols+1)) + "\n"
	return interp.String(joined("      ", head.String(), "\n", rule, body.String(), rule, "total:", foot.String(), "\n")), nil
}

func koszul(c *call) (value, error) {
	d, gens := c.Int(0), symbolsOf(c.Ring())[:c.Ring().NumVariables()]
	if last := len(c.Args) - 1; c.Args[last].Type() == interp.IdealType {
		gens = c.Polys(last)
	}
	n := len(gens)
	if c.Args[1].Type() == interp.IntType {
		n = c.Int(1)
	}
	switch {
	case n > len(gens):
		return nil, fmt.Errorf("koszul needs %d generators, and has %d", n, len(gens))
	case d < 1 || d > n:
		return interp.Matrix{Grid: interp.NewGrid(1, 1, c.Ring().Zero())}, nil
	}
	count := func(k int) int {
		if n := new(big.Int).Binomial(int64(n), int64(k)); n.BitLen() < 31 {
			return int(n.Int64())
		}
		return interp.MaxLength + 1
	}
	m, row, col := interp.NewGrid(count(d-1), count(d), c.Ring().Zero()), map[string]int{}, 0
	for face := range subsets(n, d-1) {
		row[fmt.Sprint(face)] = len(row)
	}
	for set := range subsets(n, d) {
		c.Check()
		for k, i := range set {
			entry := gens[i]
			if k%2 == 1 {
				entry = entry.Neg()
			}
			m.Entries[row[fmt.Sprint(slices.Concat(set[:k], set[k+1:]))]*m.Cols+col] = entry
		}
		col++
	}
	return interp.Matrix{Grid: m}, nil
}

// subsets yields those of k of the numbers below n, in lexicographic order, in one slice.
func subsets(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		set := make([]int, k)
		var from func(place, least int) bool
		from = func(place, least int) bool {
			if place == k {
				return yield(set)
			}
			for set[place] = least; set[place] <= n-k+place; set[place]++ {
				if !from(place+1, set[place]+1) {
					return false
				}
			}
			return true
		}
		from(0, 0)
	}
}
