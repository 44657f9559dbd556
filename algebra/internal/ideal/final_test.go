package ideal

import (
	"math/big"
	"slices"
	"testing"

	"diq/algebra/internal/f4"
	"diq/algebra/internal/modular"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
	"diq/algebra/internal/trace"
)

const witnessPrime = 1073741789

// checkFinal hands an operation's final test the right candidate, and then each
// list of it too small, too large, and wrong by a multiple of the witness prime.
func checkFinal[F any](t *testing.T, name string, op modular.Operation[F]) {
	t.Helper()
	run, r := task.Background(), op.Ring
	var right modular.Candidate
	var witness modular.Image[F]
	spy := op
	spy.Final = func(t *task.Task, c modular.Candidate, w modular.Image[F]) bool {
		right, witness = c, w
		return op.Final(t, c, w)
	}
	modular.Run(run, spy)
	if !witness.Derive {
		witness = op.At(run, witnessPrime, f4.Mode{Tape: new(trace.Tape)})
	}
	if !op.Passes(run, right, witness) {
		t.Errorf("%s: the right candidate is refused", name)
	}
	for i, H := range right.Bases {
		with := func(wrong []poly.Poly) modular.Candidate {
			c := modular.Candidate{Bases: slices.Clone(right.Bases), Derivation: right.Derivation}
			c.Bases[i] = wrong
			return c
		}
		squares := poly.Each(H, func(h poly.Poly) poly.Poly { return r.Mul(run, h, h) })
		if op.Passes(run, with(New(r, squares...).Basis(run)), witness) {
			t.Errorf("%s: list %d passes though it is too small", name, i)
		}
		if op.Passes(run, with([]poly.Poly{r.One()}), witness) {
			t.Errorf("%s: list %d passes though it is too large", name, i)
		}
		disguised := slices.Clone(H)
		k := slices.IndexFunc(H, func(h poly.Poly) bool { return h.Len() > 1 })
		disguised[k] = r.Add(H[k], r.Scale(r.Slice(H[k], 1, 2), big.NewRat(witnessPrime, 1)))
		if op.Final(run, with(disguised), witness) {
			t.Errorf("%s: list %d passes though it is right only modulo the prime", name, i)
		}
	}
}

func TestFinalTestsRefuseWrongCandidates(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	ideal := func(text string) *Ideal { return New(r, polytest.List(r, text)...) }
	P, Q, other := ideal("x-2*y+1, z^2-3"), ideal("x^2-4*x*y+4*y^2+2*x-4*y+1, z^2-3"), ideal("x^2-5*z, y-7")
	F, G := Q.Intersect(run, other).Basis(run), P.Basis(run)

	checkFinal(t, "complete intersection", basisOperation(r, polytest.List(r, "x^2+3*y*z-1, x*y-5*z+2, y^2+x*z-7")))
	checkFinal(t, "homogeneous basis", basisOperation(r, polytest.List(r, "x^3-2*y^2*z, x^2*y-3*x*z^2+z^3, x*y^2+5*y*z^2, x*y*z-y^3")))
	checkFinal(t, "basis with a fall", basisOperation(r, polytest.List(r, "x^2*y-2*z*y, x^2*y+3*x*y^2-y, x*y*z-5*y, y*z^3-y*x+y^2-y*z^3+y*x-y^2+x^2*y-2*z*y")))
	checkFinal(t, "conversion", conversionOperation(r.WithOrder(monomial.Lex(0, 3)), F))
	lex, shape, ok := triangular(run, r, polytest.List(r, "x-3*z^6+z^2-1, 2*y+z^5-7*z^4+z, z^8-5*z^3+2"))
	if !ok {
		t.Fatal("the triangular system is not recognised")
	}
	checkFinal(t, "triangular system", triangularOperation(r, lex, shape))
	checkFinal(t, "extension", extensionOperation(r, ideal("x^2-2, y^2-3, z^2-6").Basis(run), polytest.List(r, "x*y-z")))
	checkFinal(t, "quotient", quotientOperation(r, F, G))
	checkFinal(t, "saturation", saturationOperation(r, F, G, singly))
	checkFinal(t, "saturation with exponent", saturationOperation(r, F, G, together))
	checkFinal(t, "double quotient inside J", doubleQuotientOperation(r, F, P))
	checkFinal(t, "double quotient beyond J", doubleQuotientOperation(r, F, P.Intersect(run, ideal("x-9, y-1, z"))))
	checkFinal(t, "double saturation", doubleSaturationOperation(r, F, G, singly))
	checkFinal(t, "intersection", intersectionOperation(r, [][]poly.Poly{G, other.Basis(run)}))
	checkFinal(t, "elimination", eliminationOperation(r, F, []int{0}))
}
