package algebra_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/task"
)

func ok[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// wide is a ring in x, y and z with a way to write its polynomials.
type wide struct {
	*algebra.Ring
	ctx context.Context
}

// newWide makes a ring from a description such as "0 a:a^2-2 ds x*y", that is, a characteristic,
// parameters with a minimal polynomial or "-", orderings, and a relation or "-".
func newWide(description string) wide {
	ctx, words := context.Background(), strings.Fields(description)
	p, _ := new(big.Int).SetString(words[0], 10)
	names, minimal, algebraic := strings.Cut(strings.Trim(words[1], "-"), ":")
	k, err := algebra.NewField(p.Uint64(), strings.FieldsFunc(names, func(c rune) bool { return c == ',' })...)
	if err != nil {
		k = ok(algebra.GaloisField(p.Uint64(), names))
	}
	if algebraic {
		k = ok(k.Modulo(ctx, ok(ok(k.Ring([]string{"x"})).Parse(minimal))))
	}
	var blocks []algebra.Block
	for kind := range strings.SplitSeq(words[2], ",") {
		blocks = append(blocks, algebra.Block{Kind: algebra.Ordering(kind)})
	}
	r := wide{ok(k.Ring([]string{"x", "y", "z"}, blocks...)), ctx}
	if words[3] != "-" {
		r.Ring = ok(r.ideal(words[3]).QuotientRing(ctx))
	}
	return r
}

// poly reads a product of polynomials with spaces between.
func (r wide) poly(text string) algebra.Poly {
	f := r.One()
	for factor := range strings.FieldsSeq(text) {
		f = ok(f.Mul(r.ctx, ok(r.Parse(factor))))
	}
	return f
}

func (r wide) ideal(text string) *algebra.Ideal {
	var gens []algebra.Poly
	for item := range strings.SplitSeq(text, ",") {
		gens = append(gens, r.poly(item))
	}
	return ok(r.Ideal(gens...))
}

func (r wide) number(random *rand.Rand) algebra.Poly {
	a := ok(r.Term(big.NewRat(random.Int64N(7)-3, 1)))
	if n := len(r.Field().Parameters()); n > 0 && random.IntN(2) == 0 {
		a = ok(a.Add(r.ctx, r.Variable(3+random.IntN(n))))
		if inverse, err := a.Inverse(r.ctx); err == nil && random.IntN(3) == 0 {
			return inverse
		}
	}
	return a
}

func (r wide) random(random *rand.Rand, degree int) algebra.Poly {
	f := r.Variable(random.IntN(3))
	for range 1 + random.IntN(2) {
		term := r.number(random)
		for range max(random.IntN(degree+1), random.IntN(degree+1)) {
			term = ok(term.Mul(r.ctx, r.Variable(random.IntN(3))))
		}
		f = ok(f.Add(r.ctx, term))
	}
	return f
}

var wideRings = []string{
	"0 a:a^2-2 dp -", "0 a:2*a^3-a-3 lp -", "7 a:a^2+1 dp -", "4 g dp -", "0 s dp -", "0 s,t lp -", "5 s dp -",
	"0 - dp x*y-z^2", "0 - rp -", "0 - ds -", "32003 - ls -", "0 - dp,ds -", "7 - Ds,dp -",
	"0 a:a^2+1 ds x*y", "0 s ds -", "0 s dp x^2-s*y", "9 g ds z^2-x*y",
}

func forRings(t *testing.T, rings []string, seeds uint64, check func(t *testing.T, r wide, random *rand.Rand)) {
	for _, description := range rings {
		for seed := range seeds {
			t.Run(fmt.Sprint(description, " ", seed), func(t *testing.T) {
				check(t, newWide(description), rand.New(rand.NewPCG(seed, 11)))
			})
		}
	}
}

func TestWideArithmetic(t *testing.T) {
	forRings(t, wideRings, 5, func(t *testing.T, r wide, random *rand.Rand) {
		ctx, f, g, h := r.ctx, r.random(random, 2), r.random(random, 2), r.random(random, 1)
		times := func(f, g algebra.Poly) algebra.Poly { return ok(f.Mul(ctx, g)) }
		if !times(ok(f.Add(ctx, g)), h).Equal(ok(times(f, h).Add(ctx, times(h, g)))) || !ok(f.Pow(ctx, 3)).Equal(times(f, times(f, f))) {
			t.Fatalf("the laws of a ring fail for %s, %s and %s", f, g, h)
		}
		if !ok(times(f, g).Substitute(ctx, 0, h)).Equal(times(ok(f.Substitute(ctx, 0, h)), ok(g.Substitute(ctx, 0, h)))) {
			t.Errorf("putting %s for x does not keep the product of %s and %s", h, f, g)
		}
		if text := times(f, g).String(); ok(r.Parse(text)).String() != text {
			t.Errorf("%s is read as %s", text, ok(r.Parse(text)))
		}
		product := times(times(f, f), times(g, h))
		if product.IsZero() {
			return
		}
		for _, split := range []algebra.Factorization{ok(product.Factor(ctx)), ok(product.Squarefree(ctx))} {
			again := split.Constant
			for _, p := range split.Powers {
				again = times(again, ok(p.Base.Pow(ctx, p.Exponent)))
			}
			if !again.Equal(product) {
				t.Errorf("the factors of %s multiply to %s", product, again)
			}
		}
		if common := ok(times(f, h).GCD(ctx, times(g, h))); !common.Equal(times(ok(f.GCD(ctx, g)), h).Normalize()) {
			t.Errorf("the gcd of %s and %s, each times %s, is %s", f, g, h, common)
		}
	})
}

// Each route gives the same basis, and the results obey the identities that define them.
func TestWideOperations(t *testing.T) {
	forRings(t, wideRings, 4, func(t *testing.T, r wide, random *rand.Rand) {
		ctx, f, g := r.ctx, r.random(random, 1), r.random(random, 2)
		gens := []algebra.Poly{ok(ok(f.Pow(ctx, 2)).Mul(ctx, r.random(random, 1))), ok(f.Mul(ctx, g))}
		J := ok(r.Ideal(f, r.random(random, 1)))
		results := func(o algebra.Options) (all []*algebra.Ideal) {
			ctx, I := algebra.WithOptions(ctx, o), ok(r.Ideal(gens...))
			return append(all, ok(I.Std(ctx)), ok(I.Quotient(ctx, J)), ok(I.Saturate(ctx, J)), ok(I.DoubleQuotient(ctx, J)), ok(I.Intersect(ctx, J)))
		}
		want := results(algebra.Options{})
		for _, o := range []algebra.Options{{Route: algebra.Direct}, {Route: algebra.Modular, Primes: []uint64{2, 3, 5}}, {Probabilistic: true}} {
			if got := results(o); fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("%v and %s under %+v:\n got %s\nwant %s", gens, J, o, got, want)
			}
		}
		retyped := func(I *algebra.Ideal) *algebra.Ideal { return ok(r.Ideal(I.Generators()...)) }
		I, Q, S, M := retyped(want[0]), retyped(want[1]), retyped(want[2]), retyped(want[4])
		_, k, _ := I.SaturateWithExponent(ctx, J)
		for name, holds := range map[string]bool{
			"the basis generates I":     ok(I.Equal(ctx, ok(r.Ideal(gens...)))),
			"(I:J)*J lies in I":         ok(I.Contains(ctx, ok(Q.Mul(ctx, J)))),
			"I:J^inf is saturated":      ok(ok(S.Quotient(ctx, J)).Equal(ctx, S)),
			"the exponent is the least": ok(I.Contains(ctx, ok(S.Mul(ctx, ok(J.Pow(ctx, k)))))) && (k == 0 || !ok(I.Contains(ctx, ok(S.Mul(ctx, ok(J.Pow(ctx, k-1))))))),
			"I:(I:J) is two quotients":  ok(ok(I.Quotient(ctx, Q)).Equal(ctx, want[3])),
			"the intersection":          ok(I.Contains(ctx, M)) && ok(J.Contains(ctx, M)) && ok(M.Contains(ctx, ok(I.Mul(ctx, J)))),
		} {
			if !holds {
				t.Errorf("%v and %s: it is false that %s", gens, J, name)
			}
		}
	})
}

func TestWideLifts(t *testing.T) {
	forRings(t, wideRings, 3, func(t *testing.T, r wide, random *rand.Rand) {
		ctx, I := r.ctx, ok(r.Ideal(r.random(random, 2), r.random(random, 2)))
		fs := append(ok(I.Std(ctx)).Generators(), r.random(random, 2))
		cofactors, rests, units, err := I.LiftWithUnits(ctx, fs...)
		if err != nil {
			t.Fatal(err)
		}
		for j, f := range fs {
			left := ok(ok(units[j].Mul(ctx, f)).Sub(ctx, rests[j]))
			for i, c := range cofactors[j] {
				left = ok(left.Sub(ctx, ok(c.Mul(ctx, I.Generator(i)))))
			}
			if !ok(ok(r.Ideal()).Contains(ctx, ok(r.Ideal(left)))) || !units[j].Term(0).Equal(r.One()) || j < len(fs)-1 && !rests[j].IsZero() {
				t.Errorf("%s in %s: the unit %s, the cofactors %v and the rest %s", f, I, units[j], cofactors[j], rests[j])
			}
		}
	})
}

func TestWideDecompositions(t *testing.T) {
	forRings(t, wideRings, 3, func(t *testing.T, r wide, random *rand.Rand) {
		ctx, f := r.ctx, r.random(random, 1)
		I := ok(r.Ideal(ok(f.Pow(ctx, 2)), ok(f.Mul(ctx, r.random(random, 2)))))
		meet, parts := r.ideal("1"), r.ideal("1")
		for _, c := range ok(I.PrimaryDecomposition(ctx)) {
			Q := ok(I.PrimaryComponent(ctx, c.Prime))
			if !ok(I.AssTest(ctx, c.Prime)) || !ok(c.Prime.IsPrime(ctx)) || !ok(ok(c.Primary.Radical(ctx)).Equal(ctx, c.Prime)) ||
				!ok(Q.IsPrimary(ctx)) || !ok(I.IsPrimaryComponent(ctx, Q)) || !ok(c.Primary.Contains(ctx, ok(I.Localize(ctx, c.Prime)))) {
				t.Errorf("%s has the component %s for %s", I, c.Primary, c.Prime)
			}
			meet = ok(meet.Intersect(ctx, c.Primary))
		}
		for _, p := range ok(I.IntermediateDecomposition(ctx)) {
			if parts = ok(parts.Intersect(ctx, p.Ideal)); r.IsGlobal() && len(p.Independent) != ok(p.Radical.Dim(ctx)) {
				t.Errorf("%s has the independent set %v", p.Radical, p.Independent)
			}
		}
		if !ok(meet.Equal(ctx, I)) || !ok(parts.Equal(ctx, I)) {
			t.Errorf("%s is not %s and %s", I, meet, parts)
		}
	})
}

// What only a ring of its kind shows.
func TestWideAnswers(t *testing.T) {
	std := func(r wide, I *algebra.Ideal) string { return ok(I.Std(r.ctx)).String() }
	primes := func(r wide, I *algebra.Ideal) string { return fmt.Sprint(ok(I.AssociatedPrimes(r.ctx))) }
	minimal := func(r wide, I *algebra.Ideal) string { return fmt.Sprint(ok(I.MinimalPrimes(r.ctx))) }
	factors := func(r wide, I *algebra.Ideal) string { return fmt.Sprint(ok(I.Generator(0).Factor(r.ctx)).Powers) }
	withoutZ := func(r wide, I *algebra.Ideal) string { return ok(I.Eliminate(r.ctx, 2)).String() }
	exponent := func(r wide, I *algebra.Ideal) string {
		_, k, _ := I.SaturateWithExponent(r.ctx, r.ideal("x"))
		return fmt.Sprint(k)
	}
	corner := func(r wide, I *algebra.Ideal) string {
		return fmt.Sprint(ok(I.HighCorner(r.ctx)), ok(I.VectorDim(r.ctx)))
	}
	square := func(r wide, I *algebra.Ideal) string { return ok(I.SymbolicPower(r.ctx, 2)).String() }
	fewest := func(r wide, I *algebra.Ideal) string { return fmt.Sprint(ok(I.MinimalGenerators(r.ctx, nil)).Len()) }
	for _, c := range []struct {
		ring, ideal string
		op          func(wide, *algebra.Ideal) string
		want        string
	}{
		{"0 a:2*a^2-3 dp -", "3*a*x+x+1, 2*y-1/3*a", std, "6*y+(-a), 25*x+(6*a-2)"},
		{"0 s,t dp -", "-2*s*x+4/3*t, s*y-y", std, "y, (3*s)*x+(-2*t)"},
		{"25 g dp -", "g^12*x+g", std, "x+g^13"},
		{"0 - ds -", "x+y^2, y^3+x*z, z^4+x", std, "x+z^4, y^2-z^4, y*z^4-z^5, z^6"},
		{"0 - ds -", "x-x^2", std, "x"},
		{"0 - dp x*y-z^2", "x, y", std, "y, x, z^2"},
		{"0 - dp x*y-z^2", "x", std, "x, z^2"},
		{"0 - dp z^2-x*y", "z", std, "z"},
		{"0 s dp -", "s*x, x*y", primes, "[x]"},
		{"0 s dp -", "s*x^2, x^2*y", primes, "[x]"},
		{"0 s dp -", "x^2-s^2, y", primes, "[y, x+(-s) y, x+(s)]"},
		{"0 - ds -", "x x y-1, x y y-1", primes, "[x x, y]"},
		{"0 - ds -", "x x-1 y", minimal, "[y x]"},
		{"0 - dp,ds -", "x-1 z-1", primes, "[x-1]"},
		{"0 a:a^2+1 dp -", "x^4-1", factors, "[{x-1 1} {x+1 1} {x+(-a) 1} {x+(a) 1}]"},
		{"0 a:a^2+1 dp -", "x^2+2*y^2", factors, "[{x^2+2*y^2 1}]"},
		{"4 g dp -", "x^4+x+1", factors, "[{x^2+x+g 1} {x^2+x+g^2 1}]"},
		{"2 s dp -", "s x^2+s x^2+s", factors, "[{x^2+(s) 2}]"},
		{"0 - ds -", "z z-1, z x, y z-1", withoutZ, "y"},
		{"0 - ds -", "x^5, x^2 y-1", exponent, "2"},
		{"0 - ds -", "x^2+y^5, y^3, z", corner, "x*y^2 6"},
		{"0 - dp x*y-z^2", "x, z", square, "x, z^2"},
		{"0 - ds -", "x^2+y^3, x*y", fewest, "2"},
	} {
		if r := newWide(c.ring); c.op(r, r.ideal(c.ideal)) != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.ideal, c.ring, c.op(r, r.ideal(c.ideal)), c.want)
		}
	}
}

func TestFieldsRefuse(t *testing.T) {
	r := newWide("0 a dp -")
	for _, m := range []string{"a^2-1", "a^2", "3", "0", "a*x"} {
		if _, err := r.Field().Modulo(r.ctx, r.poly(m)); err == nil {
			t.Errorf("%s is taken for a minimal polynomial", m)
		}
	}
	for _, size := range []uint64{0, 1, 12, 1 << 17} {
		if _, err := algebra.GaloisField(size, "g"); err == nil {
			t.Errorf("there is a field of size %d", size)
		}
	}
	two, reals := newWide("0 a:a^2-2 dp -"), wide{ok(ok(algebra.RealField(4, 4)).Ring([]string{"x", "y", "z"})), r.ctx}
	for _, c := range []struct {
		to    wide
		image string
		fits  bool
	}{
		{two, "-a", true}, {r, "a", true}, {newWide("0 a:a^2-3 dp -"), "a", false}, {newWide("0 - dp -"), "1414/1000", false},
		{reals, "1414/1000", true}, {reals, "-1414/1000", true}, {reals, "1420/1000", false}, {reals, "0", false},
	} {
		if _, err := c.to.Map(r.ctx, c.to.ideal("x, y, z, "+c.image).Generators(), two.poly("a*x")); (err == nil) != c.fits {
			t.Errorf("with %s for the root of 2, the error is %v", c.image, err)
		}
	}
	if _, err := r.ideal("a").QuotientRing(r.ctx); err == nil {
		t.Error("the zero ring is made")
	}
}

func TestConwayPolynomials(t *testing.T) {
	want := []string{"(g^2+g+1)", "(g^2-g-1)", "(g^6+g^4+g^3+g+1)", "(g^4-g^3-1)", "(g^8+g^4+g^3+g^2+1)", "(g^16+g^5+g^3+g^2+1)", "(g^2-9*g+6)", "(g-3)"}
	var got []string
	for _, size := range []uint64{4, 9, 64, 81, 256, 65536, 251 * 251, 7} {
		m, _ := ok(algebra.GaloisField(size, "g")).MinimalPolynomial()
		got = append(got, m.String())
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %s", got)
	}
}

// The first primes of this seed defeat the probabilistic route, which must leave nothing behind.
func TestWideLikelyResultsStayApart(t *testing.T) {
	r, n := newWide("0 - dp z"), big.NewInt(1)
	o := algebra.Options{Seed: 7, Threads: 1, Route: algebra.Modular, Probabilistic: true}
	likely := algebra.WithOptions(r.ctx, o)
	random := task.New(r.ctx, task.Options{Seed: o.Seed}).Rand()
	for range 100 {
		n.Mul(n, new(big.Int).SetUint64(rns.RandomPrime(random)))
	}
	I := r.ideal("x+y, x+y+" + n.String() + "*y")
	G := ok(I.Std(likely))
	if got := fmt.Sprint(G, "; ", ok(I.Std(r.ctx)), "; ", ok(G.Std(r.ctx))); got != "x+y; y, x; x+y" {
		t.Errorf("the likely basis, the proven one and that of the likely one are %s", got)
	}
	if got := ok(r.ideal("x+y, x+y+" + n.String() + "*y").QuotientRing(likely)).Relations().String(); got != "z, y, x" {
		t.Errorf("the relations are %s", got)
	}
}

// An ideal and its module of rank 1 take different routes. The ideals are those at the edges, and so are the further fields.
func TestWideModulesOfRankOne(t *testing.T) {
	rings := append([]string{"0 a:2*a-3 dp -", "3 a:a ds x*y", "2 s,t c,ds,dp -"}, wideRings...)
	forRings(t, rings, 1, func(t *testing.T, r wide, _ *rand.Rand) {
		ctx, ideals := r.ctx, []string{"0", "1", "x+1", "x, y, z", "x x+1, x y, z z"}
		module := func(I *algebra.Ideal) *algebra.Module {
			var gens []algebra.Vector
			for _, f := range I.Generators() {
				gens = append(gens, algebra.Vector{f})
			}
			return ok(r.Module(ctx, 1, gens...))
		}
		for i, text := range ideals {
			I, J := r.ideal(text), r.ideal(ideals[(i+4)%len(ideals)])
			M := module(I)
			same := func(K *algebra.Ideal, N *algebra.Module) bool {
				return ok(N.Contains(ctx, module(K))) && ok(module(K).Contains(ctx, N))
			}
			for name, holds := range map[string]bool{
				"quotient":     same(ok(I.Quotient(ctx, J)), ok(M.Quotient(ctx, J))),
				"colon":        ok(ok(I.Quotient(ctx, J)).Equal(ctx, ok(M.Colon(ctx, module(J))))),
				"saturation":   same(ok(I.Saturate(ctx, J)), ok(M.Saturate(ctx, J))),
				"intersection": same(ok(I.Intersect(ctx, J)), ok(M.Intersect(ctx, module(J)))),
				"hull":         same(ok(I.Hull(ctx)), ok(M.Hull(ctx))),
				"primes":       len(ok(I.AssociatedPrimes(ctx))) == len(ok(M.AssociatedPrimes(ctx))),
				"sizes":        ok(I.Dim(ctx)) == ok(M.Dim(ctx)) && ok(I.VectorDim(ctx)).Cmp(ok(M.VectorDim(ctx))) == 0,
			} {
				if !holds {
					t.Errorf("%s and %s differ from their modules in the %s", I, J, name)
				}
			}
		}
	})
}
