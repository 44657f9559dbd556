package algebra_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"diq/algebra"
)

func (r wide) vector(random *rand.Rand, rank int) algebra.Vector {
	v := make(algebra.Vector, rank)
	for i := range v {
		if v[i] = r.random(random, 1+random.IntN(2)/rank); random.IntN(3) == 0 {
			v[i] = r.Zero()
		}
	}
	return v
}

// combine returns the sum of the cs[i]*vs[i].
func (r wide) combine(cs []algebra.Poly, vs []algebra.Vector) algebra.Vector {
	sum := algebra.Vector(slices.Repeat([]algebra.Poly{r.Zero()}, len(vs[0])))
	for i, c := range cs {
		for k, f := range vs[i] {
			sum[k] = ok(sum[k].Add(r.ctx, ok(c.Mul(r.ctx, f))))
		}
	}
	return sum
}

func (r wide) module(vs ...algebra.Vector) *algebra.Module { return ok(r.Module(r.ctx, 0, vs...)) }

func (r wide) same(M, N *algebra.Module) bool {
	return ok(M.Contains(r.ctx, N)) && ok(N.Contains(r.ctx, M))
}

func (r wide) times(J *algebra.Ideal, M *algebra.Module) *algebra.Module {
	var products []algebra.Vector
	for _, g := range J.Generators() {
		for _, v := range M.Generators() {
			products = append(products, r.combine([]algebra.Poly{g}, []algebra.Vector{v}))
		}
	}
	return r.module(products...)
}

var moduleRings = []string{
	"0 - dp -", "0 - dp,c -", "7 - lp -", "32003 - Dp,C -", "0 - c,dp -", "2 - C,lp -", "0 a:a^2-2 dp -", "32003 s dp -",
	"0 - dp x*y-z^2", "0 - ds -", "5 - c,ds x*y", "4 g dp,c z^2",
}

func TestModuleOperations(t *testing.T) {
	forRings(t, moduleRings, 3, func(t *testing.T, r wide, random *rand.Rand) {
		ctx, J := r.ctx, ok(r.Ideal(r.Variable(random.IntN(3)), r.random(random, 1)))
		gens := append(r.times(J, r.module(r.vector(random, 2))).Generators(), r.vector(random, 2))
		N := r.module(r.vector(random, 2), r.vector(random, 1))
		type results struct {
			std, quotient, saturation, meet, syzygies, modulo *algebra.Module
			colon                                             *algebra.Ideal
			text                                              string
		}
		compute := func(o algebra.Options) (x results) {
			ctx, M := algebra.WithOptions(ctx, o), r.module(gens...)
			x = results{ok(M.Std(ctx)), ok(M.Quotient(ctx, J)), ok(M.Saturate(ctx, J)), ok(M.Intersect(ctx, N)), ok(M.Syzygies(ctx)), ok(N.Modulo(ctx, M)), ok(M.Colon(ctx, N)), ""}
			x.text = fmt.Sprint(x.std, x.quotient, x.saturation, x.meet, x.syzygies, x.modulo, x.colon)
			return x
		}
		x, M := compute(algebra.Options{}), r.module(gens...)
		for _, o := range []algebra.Options{{Route: algebra.Direct}, {Route: algebra.Modular, Primes: []uint64{2, 3, 5}}, {Probabilistic: true}} {
			if got := compute(o).text; got != x.text {
				t.Fatalf("%s, %s and %s under %+v:\n got %s\nwant %s", M, N, J, o, got, x.text)
			}
		}
		images := func(K, of *algebra.Module) *algebra.Module {
			var vs []algebra.Vector
			for _, v := range K.Generators() {
				vs = append(vs, r.combine(v, of.Generators()))
			}
			return r.module(vs...)
		}
		for name, holds := range map[string]bool{
			"the basis generates M":   r.same(M, r.module(x.std.Generators()...)),
			"J*(M:J) lies in M":       ok(M.Contains(ctx, r.times(J, x.quotient))) && ok(x.quotient.Contains(ctx, M)),
			"M:J^inf is saturated":    r.same(ok(x.saturation.Quotient(ctx, J)), x.saturation),
			"syzygies give 0":         ok(r.module().Contains(ctx, images(x.syzygies, M))),
			"modulo gives the meet":   r.same(images(x.modulo, N), x.meet),
			"(M:N)*N lies in M":       ok(M.Contains(ctx, r.times(x.colon, N))),
			"M:N annihilates (M+N)/M": ok(ok(x.modulo.Annihilator(ctx)).Equal(ctx, x.colon)),
		} {
			if !holds {
				t.Errorf("%s, %s and %s: it is false that %s", M, N, J, name)
			}
		}
	})
}

func TestModuleLifts(t *testing.T) {
	forRings(t, moduleRings, 3, func(t *testing.T, r wide, random *rand.Rand) {
		M := r.module(r.vector(random, 2), r.vector(random, 2), r.vector(random, 2))
		vs := append(ok(M.Std(r.ctx)).Generators(), r.vector(random, 2))
		for _, o := range []algebra.Options{{}, {Route: algebra.Direct}, {Probabilistic: true}} {
			cofactors, rests, units, err := M.Lift(algebra.WithOptions(r.ctx, o), vs...)
			if err != nil {
				t.Fatal(err)
			}
			for j, v := range vs {
				left := r.combine(append(cofactors[j], r.One(), units[j].Neg()), append(M.Generators(), rests[j], v))
				if !ok(r.module().Contains(r.ctx, r.module(left))) || !units[j].Term(0).Equal(r.One()) {
					t.Errorf("%v in %s: the unit %s, the cofactors %v and the rest %v", v, M, units[j], cofactors[j], rests[j])
				}
			}
		}
	})
}

func TestModuleDecompositions(t *testing.T) {
	forRings(t, moduleRings, 2, func(t *testing.T, r wide, random *rand.Rand) {
		ctx := r.ctx
		M := r.module(append(r.times(r.ideal("x, y"), r.module(r.vector(random, 2))).Generators(), r.vector(random, 2))...)
		meet := r.module(algebra.Vector{r.One()}, algebra.Vector{r.Zero(), r.One()})
		for _, c := range ok(M.PrimaryDecomposition(ctx)) {
			Q := ok(M.PrimaryComponent(ctx, c.Prime))
			if want := fmt.Sprint([]*algebra.Ideal{c.Prime}); !ok(M.AssTest(ctx, c.Prime)) || !ok(c.Primary.Contains(ctx, ok(M.Localize(ctx, c.Prime)))) ||
				fmt.Sprint(ok(c.Primary.AssociatedPrimes(ctx))) != want || fmt.Sprint(ok(Q.AssociatedPrimes(ctx))) != want {
				t.Errorf("%s has the component %s for %s", M, c.Primary, c.Prime)
			}
			meet = ok(meet.Intersect(ctx, c.Primary))
		}
		if hull := ok(M.Hull(ctx)); !r.same(meet, M) || ok(hull.Multiplicity(ctx)).Cmp(ok(M.Multiplicity(ctx))) != 0 && r.IsGlobal() && r.Blocks()[0].Kind == "dp" {
			t.Errorf("%s is not %s, or has not the hull %s", M, meet, hull)
		}
	})
}

// These cofactors differ between a prime with a tape and one without.
func TestCofactorsWithoutProofs(t *testing.T) {
	r := newWide("0 a:a^2-2 dp -")
	ctx, cancel := context.WithTimeout(algebra.WithOptions(r.ctx, algebra.Options{Probabilistic: true}), time.Minute)
	defer cancel()
	I := r.ideal("y 2*y+a*y+1 2*x+a*x+2, y 2*y+a*y+1 2*a*x+y, x+1 2*x+a*x+2, x+1 2*a*x+y")
	_, rests, err := I.Lift(ctx, ok(I.Std(ctx)).Generators()...)
	if err != nil || slices.ContainsFunc(rests, func(f algebra.Poly) bool { return !f.IsZero() }) {
		t.Errorf("the rests are %v (%v)", rests, err)
	}
}
