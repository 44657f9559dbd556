package ideal

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

const witnessPrime = 1073741789

// checkFinal hands an operation's final test the right candidate, and then each
// list of it too small, too large, and wrong by a multiple of the witness prime.
func checkFinal[F any](t *testing.T, name string, op modular.Operation[F]) {
	t.Helper()
	run, r, last := task.Background(), op.Ring, op.Ring.Var(op.Ring.N-1)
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
		multiples := poly.Each(H, func(h poly.Poly) poly.Poly { return r.Mul(run, h, last) })
		if op.Passes(run, with(New(r, multiples...).Basis(run)), witness) {
			t.Errorf("%s: list %d passes though it is too small", name, i)
		}
		if op.Passes(run, with([]poly.Poly{r.One()}), witness) {
			t.Errorf("%s: list %d passes though it is too large", name, i)
		}
		for k, h := range H {
			changed := func(by poly.Poly) modular.Candidate {
				return with(slices.Replace(slices.Clone(H), k, k+1, r.Add(h, by)))
			}
			prime := big.NewRat(witnessPrime, 1)
			if op.Passes(run, changed(r.Scale(r.Mul(run, h, last), prime)), witness) {
				t.Errorf("%s: list %d passes though the prime divides a leading coefficient", name, i)
			}
			if h.Len() == 1 {
				continue
			}
			if op.Final(run, changed(r.Scale(r.Slice(h, 1, 2), prime)), witness) {
				t.Errorf("%s: list %d passes though element %d is right only modulo the prime", name, i, k)
			}
			if h.Num[0].BitLen() > 2 && op.Final(run, changed(r.Neg(r.Monomial(r.Lead(h)))), witness) {
				t.Errorf("%s: list %d passes though element %d has another leading coefficient", name, i, k)
			}
		}
	}
}

func TestFinalTestsRefuseWrongCandidates(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	ideal := func(text string) *Ideal { return New(r, polytest.List(r, text)...) }
	P, Q, other := ideal("x-2*y+1, z^2-3"), ideal("x^2-4*x*y+4*y^2+2*x-4*y+1, z^2-3"), ideal("x^2-5*z, y-7")
	F, G := Q.Intersect(run, other).Basis(run), P.Basis(run)

	checkFinal(t, "complete intersection", basisOperation(r, polytest.List(r, "11*x^2+3*y*z-1, x*y-5*z+2, y^2+x*z-7")))
	checkFinal(t, "homogeneous basis", basisOperation(r, polytest.List(r, "x^3-2*y^2*z, x^2*y-3*x*z^2+z^3, x*y^2+5*y*z^2, x*y*z-y^3")))
	checkFinal(t, "basis with a fall", basisOperation(r, polytest.List(r, "x^2*y-2*z*y, x^2*y+3*x*y^2-y, x*y*z-5*y, y*z^3-y*x+y^2-y*z^3+y*x-y^2+x^2*y-2*z*y")))
	checkFinal(t, "nothing at infinity", basisOperation(r, polytest.List(r, "x^2-2, y^2-3, z^2-6, x*y-z")))
	checkFinal(t, "enclosure", enclosureOperation(r, polytest.List(r, "x^3-2*y^2*z, x^2*y-3*x*z^2+z^3, x*y^2+5*y*z^2"), false))
	checkFinal(t, "conversion", conversionOperation(run, r.WithOrder(monomial.Lex(0, 3)), F))
	lex, shape, ok := triangular(run, r, polytest.List(r, "x-3*z^6+z^2-1, 2*y+z^5-7*z^4+z, z^8-5*z^3+2"))
	if !ok {
		t.Fatal("the triangular system is not recognised")
	}
	checkFinal(t, "triangular system", triangularOperation(r, lex, shape))
	checkFinal(t, "extension", extensionOperation(r, ideal("x^2-2, y^2-3, z^2-6").Basis(run), polytest.List(r, "x*y-z")))
	checkFinal(t, "quotient", quotientOperation(r, F, G))
	// These results keep an element of I's basis.
	partly, by := ideal("x^2-3*y, y*z-5*z").Basis(run), polytest.List(r, "z")
	checkFinal(t, "quotient that keeps an element", quotientOperation(r, partly, by))
	checkFinal(t, "saturation that keeps an element", saturationOperation(r, partly, by, singly))
	checkFinal(t, "saturation", saturationOperation(r, F, G, singly))
	checkFinal(t, "saturation with exponent", saturationOperation(r, F, G, together))
	checkFinal(t, "double quotient inside J", doubleQuotientOperation(run, r, F, P))
	checkFinal(t, "double quotient beyond J", doubleQuotientOperation(run, r, F, P.Intersect(run, ideal("x-9, y-1, z"))))
	checkFinal(t, "double saturation", doubleSaturationOperation(r, F, G, singly))
	checkFinal(t, "intersection", intersectionOperation(r, [][]poly.Poly{G, other.Basis(run)}))
	checkFinal(t, "elimination", eliminationOperation(r, F, []int{0}))
}

func TestFinalTestOfALongEliminant(t *testing.T) {
	run, r := newTask(task.Options{Seed: 1}), polytest.Ring(0, "a,b,c,d,e,f")
	F := New(r, polytest.List(r, "a^2-b-1, b^2-c, c^2-2*d, d^2-e+a, e^2-f, f^2-a")...).Basis(run)
	checkFinal(t, "elimination by Horner's rule", eliminationOperation(r, F, []int{0, 1, 2, 3, 4}))
}

func TestRecognitionRefusesLookalikes(t *testing.T) {
	o, r := task.Options{Seed: 7}, polytest.Ring(0, "x,y,z,w").WithOrder(monomial.Lex(0, 4))
	for _, gens := range []string{"x+y, x+y+N*y", "x*z-y^2, y*w-z^2, x*w-y*z-N*y*z"} {
		if _, ok := hiddenBasis(newTask(o), r, polytest.List(r, strings.ReplaceAll(gens, "N", firstPrimes(o, 1)))); ok {
			t.Errorf("%s holds a basis only modulo the prime", gens)
		}
	}
	plane := polytest.Ring(0, "x,y")
	if _, _, ok := triangular(newTask(o), plane, polytest.List(plane, "x*y^7+y^3+1, x^2+y^7+y")); ok {
		t.Error("the system is not triangular")
	}
}

func TestFinalCountSeesWhatEscapesToInfinity(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	// Modulo the prime, a line and then a point lie at infinity, and the ideal is that of the second list.
	for gens, wrong := range map[string]string{"x+y+1, x+y+N*y": "1", "x*z, y*z, x^2+N*z^2+z, x": "x, z"} {
		F := generators(run, New(r, polytest.List(r, strings.ReplaceAll(gens, "N", strconv.Itoa(witnessPrime)))...))
		if balances(run, r, F, New(r, polytest.List(r, wrong)...).Basis(run), witnessPrime) {
			t.Errorf("(%s) passes for (%s)", wrong, gens)
		}
		if !balances(run, r, F, New(r, F...).Basis(run), 32003) {
			t.Errorf("the basis of (%s) is refused", gens)
		}
		o := task.Options{Seed: 7}
		F = generators(run, New(r, polytest.List(r, strings.ReplaceAll(gens, "N", firstPrimes(o, 40)))...))
		if G := New(r, F...).Basis(run); !slices.EqualFunc(countedBasis(newTask(o), r, F), G, poly.Poly.Equal) {
			t.Errorf("(%s) gets a wrong basis", gens)
		}
	}
}

func TestGradingsAreRecognised(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	for gens, exists := range map[string]bool{"x-y^7-y^3*z^4": true, "x^5-y*z, y^3-x^2*z": true, "x*y^9-z, y^2-x^3": true, "x*y-1": false, "x^2-y, y^2-x": false} {
		if w := grading(run, r, polytest.List(r, gens)); (w != nil) != exists || exists && slices.Min(w) <= 0 {
			t.Errorf("(%s) gets the weights %v", gens, w)
		}
	}
	I := New(r, polytest.List(r, "x*y^2-1, z")...)
	if w, double := I.Scaling(run, 1, []int{1, 2}), I.Scaling(run, 0, []int{0, 2}); !slices.Equal(w, []int64{-2, 1, 0}) || double != nil {
		t.Errorf("y scales with %v, and x with %v", w, double)
	}
}
