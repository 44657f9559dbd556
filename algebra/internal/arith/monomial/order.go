package monomial

import (
	"cmp"
	"slices"
)

// MaxWeight bounds the size of a weight.
const MaxWeight = 1<<31 - 1

// Kind says how a Rule compares.
type Kind int

// The kinds of rule.
const (
	ByWeight Kind = iota // the larger weighted degree wins
	ByLex                // the larger exponent wins, at the first variable that differs
	ByRevLex             // the smaller exponent wins, at the last variable that differs
)

// Rule compares monomials on the variables From, ..., To-1.
type Rule struct {
	Kind     Kind
	From, To int
	Weights  []int64 // for ByWeight, one per variable of the range
}

// Order is a monomial ordering: the first rule that tells two monomials apart decides.
type Order []Rule

// Weighted returns the rule with the weights w on the variables from, from+1, ...
func Weighted(from int, w []int64) Rule { return Rule{ByWeight, from, from + len(w), w} }

// Ones returns n weights of 1.
func Ones(n int) []int64 { return slices.Repeat([]int64{1}, n) }

// Marks returns n weights that are 1 for the given variables, and otherwise 0.
func Marks(n int, vars []int) []int64 {
	w := make([]int64, n)
	for _, v := range vars {
		w[v] = 1
	}
	return w
}

// Lex returns lp on the variables from, ..., to-1.
func Lex(from, to int) Order { return Order{{Kind: ByLex, From: from, To: to}} }

// DegRevLex returns dp on the variables from, ..., to-1.
func DegRevLex(from, to int) Order { return WeightedRevLex(from, Ones(to-from)) }

// WeightedRevLex returns wp(w) on the variables from, from+1, ...
func WeightedRevLex(from int, w []int64) Order {
	return Order{Weighted(from, w), {Kind: ByRevLex, From: from, To: from + len(w)}}
}

// Compare returns the sign of a-b in the ordering.
func (o Order) Compare(a, b Mono) int {
	for k := range o {
		r := &o[k]
		x, y := a[r.From:r.To], b[r.From:r.To]
		switch r.Kind {
		case ByWeight:
			var d int64
			for i, w := range r.Weights {
				d += w * int64(x[i]-y[i])
			}
			if d != 0 {
				return cmp.Compare(d, 0)
			}
		case ByLex:
			if c := slices.Compare(x, y); c != 0 {
				return c
			}
		case ByRevLex:
			for i := len(x) - 1; i >= 0; i-- {
				if x[i] != y[i] {
					return cmp.Compare(y[i], x[i])
				}
			}
		}
	}
	return 0
}

var rising, falling = []int64{1}, []int64{-1}

// Comparisons yields the rules in their order, with those ByLex and ByRevLex cut into single variables. Each has
// Weights, under which the larger degree wins.
func (o Order) Comparisons(yield func(Rule) bool) {
	for _, rule := range o {
		if rule.Kind == ByWeight {
			if !yield(rule) {
				return
			}
			continue
		}
		for k := range rule.To - rule.From {
			v, weights := rule.From+k, rising
			if rule.Kind == ByRevLex {
				v, weights = rule.To-1-k, falling
			}
			if !yield(Rule{rule.Kind, v, v + 1, weights}) {
				return
			}
		}
	}
}

// Equal reports whether the orderings have the same rules.
func (o Order) Equal(p Order) bool {
	return slices.EqualFunc(o, p, func(a, b Rule) bool {
		return a.Kind == b.Kind && a.From == b.From && a.To == b.To && slices.Equal(a.Weights, b.Weights)
	})
}

// Grading returns the positive weights on all n variables that the ordering
// compares first, or nil if it starts in another way.
func (o Order) Grading(n int) []int64 {
	if len(o) == 0 || len(o[0].Weights) != n || n == 0 || slices.Min(o[0].Weights) <= 0 {
		return nil
	}
	return o[0].Weights
}

// Local returns those of the n variables that are below 1. The first rule that notices each decides.
func (o Order) Local(n int) (local []int) {
	noticed := make([]bool, n)
	for rule := range o.Comparisons {
		for k, w := range rule.Weights {
			v := rule.From + k
			if !noticed[v] && w < 0 {
				local = append(local, v)
			}
			noticed[v] = noticed[v] || w != 0
		}
	}
	slices.Sort(local)
	return local
}
