package interp

import (
	"diq/algebra"
	"diq/lang"
)

// sum gathers a run of polynomials and adds them at once, which keeps a long sum from being quadratic.
func (in *Interpreter) sum(e *lang.Chain) Value {
	v := in.value(e.First)
	if s, ok := v.(String); ok {
		return in.concatenation(s, e)
	}
	// A term takes far more room alone than in a polynomial, so they are added in bundles.
	const bundle = 1024
	var terms, bundles polySum
	for link := range e.AllLinks(in.source) {
		w := in.value(link.X)
		in.at = link.Offset
		f, gathering := v.(Poly)
		if !gathering || link.Op == ":" || !isScalar(w) {
			v = in.binary(link.Op, bundles.flush(in, terms.flush(in, v)), w)
			continue
		}
		in.check()
		if terms.add(in.poly(w), link.Op == "-"); len(terms) == bundle {
			bundles.add(terms.flush(in, Poly{f.Ring().Zero()}).(Poly).Poly, false)
		}
	}
	return bundles.flush(in, terms.flush(in, v))
}

// concatenation is sum for strings.
func (in *Interpreter) concatenation(first String, e *lang.Chain) String {
	parts, length := []string{string(first)}, len(first)
	for link := range e.AllLinks(in.source) {
		w := in.value(link.X)
		in.at = link.Offset
		part, ok := w.(String)
		if !ok || link.Op != "+" {
			part = in.binary(link.Op, first, w).(String) // which words the refusal
		}
		parts, length = append(parts, string(part)), length+len(part)
		checkText(length)
		in.check()
	}
	return String(joined(parts...))
}

// polySum holds the terms that wait to be added to a polynomial.
type polySum []algebra.Poly

func (s *polySum) add(f algebra.Poly, negative bool) {
	if negative {
		f = f.Neg()
	}
	*s = append(*s, f)
}

func (s *polySum) flush(in *Interpreter, v Value) Value {
	if len(*s) == 0 {
		return v
	}
	f := v.(Poly)
	terms := append(*s, f.Poly)
	*s = nil
	return Poly{must(f.Ring().Sum(in.context(), terms...))}
}
