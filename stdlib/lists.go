package stdlib

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Lists and strings", &builtin{
		Name:    "insert",
		Forms:   forms{on("list (list L, def x[, int after])", insert)},
		Help:    "The list with x put in front, or after the item with that number.",
		Example: "string(insert(list(1,2), 7)), string(insert(list(1,2), 7, 2));",
		Output:  "7,1,2 1,2,7",
	}, &builtin{
		Name:    "delete",
		Forms:   onEach(deleteAt, "list (list L, intvec which)", "intvec (intvec v, intvec which)", "ideal (ideal I, intvec which)", "module (module M, intvec which)"),
		Help:    "The list, intvec, ideal or module without the entries with these numbers.",
		Example: "string(delete(list(7,8,9), 2));",
		Output:  "7,9",
	}, &builtin{
		Name:    "sort",
		Forms:   onEach(sortValue, "list (list L)", "list (intvec v)", "list (ideal I)", "list (module M)"),
		Help:    "A list of the sorted entries and of the permutation that sorts them. Polynomials rise by leading monomial.",
		Example: "sort(intvec(30,10,20));",
		Output:  "[1]:\n   10,20,30\n[2]:\n   2,3,1",
	}, &builtin{
		Name:    "sortvec",
		Forms:   onEach(func(c *call) (value, error) { return sortingOrder(c, itemsOf(c)), nil }, "intvec (ideal I)", "intvec (module M)"),
		Help:    "The permutation that sorts the generators by rising leading monomial.",
		Example: "ring r = 0,(x,y),dp;\nsortvec(ideal(x^2, y, x));",
		Output:  "2,3,1",
	}, &builtin{
		Name:    "find",
		Forms:   forms{on("int (string s, string part[, int from])", find)},
		Help:    "Where part first occurs in s, from a position on, and 0 if it does not.",
		Example: "find(\"Groebner\", \"e\"), find(\"Groebner\", \"e\", 5);",
		Output:  "4 7",
	}, &builtin{
		Name: "newline", Bare: true,
		Forms:   forms{on("string ()", func(*call) (value, error) { return interp.String("\n"), nil })},
		Help:    "The string that ends a line.",
		Example: "\"one\" + newline + \"two\";",
		Output:  "one\ntwo",
	})
}

func insert(c *call) (value, error) {
	items, after := c.Args[0].(interp.List).Items(), c.IntOr(2, 0)
	if after < 0 || max(after, len(items)) >= interp.MaxLength {
		return nil, fmt.Errorf("cannot insert after item %d: a list has from 0 to the limit of %d items", after, interp.MaxLength)
	}
	longer := append(withRoom[value](max(after, len(items))+1), items...)
	for len(longer) < after {
		longer = append(longer, interp.None{})
	}
	return interp.NewList(slices.Insert(longer, after, c.Args[1])...), nil
}

// itemsOf returns the entries of the first argument: a list, an intvec, an ideal or a module.
func itemsOf(c *call) (items []value) {
	switch v := c.Args[0].(type) {
	case interp.List:
		return v.Items()
	case interp.IntVec:
		items = withRoom[value](len(v))
		for _, n := range v {
			c.Check()
			items = append(items, interp.IntOf(n))
		}
	case *interp.Module:
		for _, w := range v.Generators() {
			items = append(items, w)
		}
	default:
		items = withRoom[value](len(c.Polys(0)))
		for _, f := range c.Polys(0) {
			c.Check()
			items = append(items, interp.Poly{Poly: f})
		}
	}
	return items
}

// likeFirst undoes itemsOf.
func likeFirst(c *call, items []value) value {
	if M, ok := c.Args[0].(*interp.Module); ok {
		return interp.NewModule(c.Ring(), M.Rank(), c.Convert(interp.ModuleType, items...).(*interp.Module).Generators()...)
	}
	if t := c.Args[0].Type(); t != interp.ListType {
		return c.Convert(t, items...)
	}
	return interp.NewList(items...)
}

func deleteAt(c *call) (value, error) {
	items := cloned(itemsOf(c))
	for _, i := range c.Args[1].(interp.IntVec) {
		if i < 1 || i > len(items) {
			return nil, fmt.Errorf("the index %d is out of range: the %s has size %d", i, c.Args[0].Type(), len(items))
		}
		items[i-1] = nil
	}
	return likeFirst(c, slices.DeleteFunc(items, func(v value) bool { return v == nil })), nil
}

func sortingOrder(c *call, items []value) interp.IntVec {
	order := withRoom[int](len(items))
	for i := range items {
		order = append(order, i+1)
	}
	below := func(x, y value) int { return c.Apply(x, "<", y).(interp.Int).Big.Sign() }
	slices.SortStableFunc(order, func(i, j int) int {
		x, y := items[i-1], items[j-1]
		if c.Check(); x.Type() == interp.PolyType && y.Type() == interp.PolyType {
			return algebra.Poly.CompareLeads(x.(interp.Poly).Poly, y.(interp.Poly).Poly)
		}
		return below(y, x) - below(x, y)
	})
	return order
}

func sortValue(c *call) (value, error) {
	items := itemsOf(c)
	order := sortingOrder(c, items)
	sorted := withRoom[value](len(items))
	for _, i := range order {
		sorted = append(sorted, items[i-1])
	}
	return interp.NewList(likeFirst(c, sorted), order), nil
}

func find(c *call) (value, error) {
	rest, from := c.String(0), c.IntOr(2, 1)
	if from < 1 {
		return nil, fmt.Errorf("the position %d is out of range: positions start at 1", from)
	}
	for skipped := 1; skipped < from && rest != ""; skipped++ {
		_, width := utf8.DecodeRuneInString(rest)
		rest = rest[width:]
	}
	before, _, found := strings.Cut(rest, c.String(1))
	if !found {
		return interp.IntOf(0), nil
	}
	return interp.IntOf(from + utf8.RuneCountInString(before)), nil
}
