package ideal

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

var minimalPolynomials = []string{
	"a^2+1", "3*a^2-a+5", "2*a^3-a-3", "a^4+1", "a^5-a-1", "7*a^6+1000003*a-2", "a^7-7*a+3", "a^8-a-1",
}

// view is a ring over a number field, or the same ring with the root as a variable.
type view struct {
	*poly.Ring
	minimal poly.Poly
}

func newViews(variables string, order monomial.Order, minimal string) (rooted, plain view) {
	r, m := polytest.Rooted(variables, order, minimal)
	return view{r, m}, view{r.Wider(r.N, r.Order), m}
}

func (v view) ideal(gens ...poly.Poly) *Ideal {
	return New(v.Ring, append(slices.Clip(gens), v.minimal)...)
}

func TestNumberFieldsAgreeWithThePlainRoute(t *testing.T) {
	orders := []monomial.Order{monomial.DegRevLex(0, 3), monomial.Lex(0, 3), monomial.WeightedRevLex(0, []int64{3, 1, 2})}
	for seed := range uint64(48) {
		random, minimal := rand.New(rand.NewPCG(seed, 3)), minimalPolynomials[seed%8]
		rooted, plain := newViews("x,y,z", orders[seed%3], minimal)
		I, J := randomPair(random, rooted.Ring)
		for name, op := range operations {
			want := op(newTask(task.Options{Seed: 1}), plain.ideal(I...), plain.ideal(J...))
			for _, o := range []task.Options{{}, {Route: task.Modular}, {Route: task.Modular, Probabilistic: true}, {Route: task.Modular, Primes: []uint64{2, 3, 5, 7, 11, 13}}} {
				o.Seed = seed + 1
				if got := op(newTask(o), rooted.ideal(I...), rooted.ideal(J...)); got != want {
					t.Fatalf("seed %d, %s of (%v) and (%v) with %s, %+v:\n got %s\nwant %s", seed, name, plain.Show(I...), plain.Show(J...), minimal, o, got, want)
				}
			}
		}
	}
}

func TestOtherWaysToABasisOverANumberField(t *testing.T) {
	run := newTask(task.Options{Route: task.Modular, Seed: 1})
	for _, minimal := range minimalPolynomials[:5] {
		rooted, plain := newViews("x,y", monomial.DegRevLex(0, 2), minimal)
		for _, system := range []string{"x^2*y-a*y+1, a*x*y^2+x*y^2-x+2", "x-a*y^7+y^2-1, y^8-a*y^3+2", "x^2-a*y, a*x*y-y^3+x, x-a"} {
			gens := polytest.List(plain.Ring, system)
			want := text(plain.ideal(gens...).Std(run))
			for way, got := range map[string]*Ideal{
				"first":       rooted.ideal(gens...).Std(run),
				"direct":      rooted.ideal(gens...).Std(newTask(task.Options{Route: task.Direct})),
				"moved":       plain.ideal(gens...).Std(run).In(run, rooted.Ring).Std(run),
				"counted":     FromBasis(run, rooted.Ring, countedBasis(run, rooted.Ring, generators(run, rooted.ideal(gens...)))),
				"homogenised": FromBasis(run, rooted.Ring, homogenizedBasis(run, rooted.Ring, generators(run, rooted.ideal(gens...)))),
			} {
				if text(got) != want {
					t.Errorf("the %s basis of %s with %s is %s, not %s", way, system, minimal, text(got), want)
				}
			}
		}
	}
}

// The first two fields have split primes. The others have few, and are taken in pieces.
func TestLongerWorkAgreesWithThePlainRoute(t *testing.T) {
	const cubics, conics = "x^3+a*y*z-2*x*y+z-1, y^3-a*x^2*z+3*y*z+x+a, z^3+x*y*z-5*a*x^2+y-2", "x^2-a*y*z+1, x*y+a^2*z-2, y^2+z^2-a*x"
	for minimal, gens := range map[string]string{"3*a^2-a+5": cubics, "a^3-3*a+1": cubics, "2*a^9-a-2": conics, "a^12-a-1": conics} {
		rooted, plain := newViews("x,y,z", monomial.DegRevLex(0, 3), minimal)
		basis := func(v view) string {
			return text(v.ideal(polytest.List(v.Ring, gens)...).Std(newTask(task.Options{Route: task.Modular, Seed: 1})))
		}
		if basis(rooted) != basis(plain) {
			t.Errorf("the bases with %s differ", minimal)
		}
	}
}

// With a^2+1 and p = 13 the place has a = 5, where a-5 vanishes and its conjugate does not.
func TestUnluckyPlaces(t *testing.T) {
	const lucky = "x-z-N*z, y^2-z" // only its lifting can be misled, which never uses the witness
	rooted, plain := newViews("x,y,z,w", monomial.DegRevLex(0, 4), "a^2+1")
	parse := func(v view, list string) *Ideal {
		s := polytest.Ring(0, "x,y,z,w,a,N")
		return v.ideal(poly.Each(polytest.List(s, list), func(f poly.Poly) poly.Poly {
			return v.Convert(task.Background(), s, s.Substitute(task.Background(), f, 5, polytest.Parse(s, "a-5")))
		})...)
	}
	for _, c := range unluckyCases {
		op, misled := operations[c.operation], false
		o := task.Options{Route: task.Modular, Primes: []uint64{13}, Seed: 1, Observer: func(e event.Event) {
			_, dropped := e.(event.Dropped)
			test, tested := e.(event.Test)
			misled = misled || dropped || tested && !test.Passed
		}}
		want := op(newTask(task.Options{}), parse(plain, c.I), parse(plain, c.J))
		if got := op(newTask(o), parse(rooted, c.I), parse(rooted, c.J)); got != want || !misled && c.I != lucky {
			t.Errorf("%s of (%s) and (%s): right: %t; met an unlucky place: %t", c.operation, c.I, c.J, got == want, misled)
		}
	}
}

// checkFinalOver hands an operation's whole test the right candidate, and then ones that agree with it at the witness's place.
func checkFinalOver[F any](t *testing.T, name string, op modular.Operation[F]) {
	t.Helper()
	const p = 1073741789
	run, r := newTask(task.Options{Primes: []uint64{p}, Seed: 1}), op.Ring
	var right modular.Candidate
	spy := op
	spy.Final = func(t *task.Task, c modular.Candidate, w modular.Image[F]) bool { right = c; return op.Final(t, c, w) }
	modular.Run(run, spy)
	witness := op.At(run, p, f4.Mode{Tape: new(trace.Tape)})
	if !op.Passes(run, right, witness) {
		t.Errorf("%s: the right candidate is refused", name)
	}
	at, _ := numberfield.Of(r, op.Inputs...).At(run, p)
	root := r.Var(r.N - 1)
	vanishing := r.Sub(root, r.Int(int64(at.Values([]*big.Int{nil, big.NewInt(1)})[0])))
	for i, H := range right.Bases {
		for k, h := range H {
			last := slices.Clone(r.Mono(h, h.Len()-1))
			last[r.N-1] = 0
			for _, m := range []monomial.Mono{r.Lead(h), last}[:2*min(1, h.Len()-1)] {
				wrong := modular.Candidate{Bases: slices.Clone(right.Bases), Derivation: right.Derivation}
				wrong.Bases[i] = slices.Replace(slices.Clone(H), k, k+1, r.Add(h, r.Shift(vanishing, m)))
				if op.Passes(run, wrong, witness) {
					t.Errorf("%s: list %d passes though element %d is right only at the place", name, i, k)
				}
			}
		}
	}
}

func TestFinalTestsOverANumberField(t *testing.T) {
	run := task.Background()
	v, _ := newViews("x,y,z", monomial.DegRevLex(0, 3), "a^2+1")
	r := v.Ring
	ideal := func(text string) *Ideal { return v.ideal(polytest.List(r, text)...) }
	P, Q, other := ideal("x-a*y+1, z^2-3*a"), ideal("x^2-2*a*x*y-y^2+2*x-2*a*y+1, z^2-3*a"), ideal("x^2-5*a*z, y-7-a")
	F, G := Q.Intersect(run, other).Basis(run), generators(run, P)
	for _, gens := range []string{"a*x^2+3*y*z-1, x*y-5*a*z+2, y^2+x*z-7*a", "x^3-2*a*y^2*z, x^2*y-3*x*z^2+a*z^3, x*y^2+5*y*z^2, x*y*z-a*y^3"} {
		checkFinalOver(t, "basis of "+strings.Fields(gens)[0], basisOperation(r, generators(run, ideal(gens))))
	}
	checkFinalOver(t, "conversion", conversionOperation(run, r.Ground().WithOrder(monomial.Lex(0, 3)).Adjoin(r.Root), F))
	checkFinalOver(t, "quotient", quotientOperation(r, F, G))
	checkFinalOver(t, "saturation", saturationOperation(r, F, G, singly))
	checkFinalOver(t, "intersection", intersectionOperation(r, [][]poly.Poly{P.Basis(run), other.Basis(run)}))
	checkFinalOver(t, "elimination", eliminationOperation(r, F, []int{0}))
}
