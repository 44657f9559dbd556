package interp

import (
	"fmt"
	"slices"

	"diq/algebra"
)

// What the types that hold a row of polynomials share.

func countNonzero(fs []algebra.Poly) (n int) {
	for _, f := range fs {
		n += min(f.Len(), 1)
	}
	return n
}

func (in *Interpreter) polyValues(fs []algebra.Poly) (vs Values) {
	for _, f := range fs {
		in.check()
		vs = append(grown(vs, 1), Poly{f})
	}
	return vs
}

// numbered writes a line name[i]=... for each item.
func numbered[T algebra.Poly | Vector](name string, items []T, text func(T) string) string {
	var out textBuilder
	for i, item := range items {
		out.separate("\n")
		out.add(fmt.Sprintf("%s[%d]=", name, i+1), text(item))
	}
	return out.String()
}

func (in *Interpreter) entrywise(op string, fs []algebra.Poly, g algebra.Poly) []algebra.Poly {
	reserve[algebra.Poly](len(fs))
	out := make([]algebra.Poly, len(fs))
	for i, f := range fs {
		out[i] = in.polyOp(op, f, g).(Poly).Poly
	}
	return out
}

// withoutRepeats returns gens with 0 for each that equals an earlier one, or with
// multiples for each that is a scalar multiple of one.
func (in *Interpreter) withoutRepeats(gens []algebra.Poly, multiples bool) []algebra.Poly {
	gens = cloned(gens)
	seen := map[int][]algebra.Poly{}
	for i, f := range gens {
		in.check()
		if f.IsZero() {
			continue
		}
		if multiples {
			f = in.monic(f)
		}
		hash := hashOf(f)
		if slices.ContainsFunc(seen[hash], f.Equal) {
			gens[i] = f.Ring().Zero()
		} else {
			seen[hash] = append(seen[hash], f)
		}
	}
	return gens
}

// monic can be cancelled where parameters make it take gcds.
func (in *Interpreter) monic(f algebra.Poly) algebra.Poly {
	if f.IsZero() || f.Coefficient(0) != nil {
		return f.Monic()
	}
	return in.polyOp("/", f, f.Number(0)).(Poly).Poly
}

func hashOf(f algebra.Poly) int {
	if f.IsZero() {
		return 0
	}
	hash := f.Len()
	for _, e := range append(f.Exponents(0), f.Exponents(f.Len()-1)...) {
		hash = hash*1_000_003 + e
	}
	if c := f.Coefficient(f.Len() - 1); c != nil {
		hash += int(c.Num().Bits()[0])
	}
	return hash
}
