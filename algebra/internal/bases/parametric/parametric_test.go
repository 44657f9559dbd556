package parametric

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

var orders = []monomial.Order{monomial.DegRevLex(0, 3), monomial.Lex(0, 3)}

// testRing is in x, y and z over the field of s and t.
func testRing(p uint64, order monomial.Order) *Ring {
	return NewRing(polytest.Ring(p, "x,y,z,s,t").WithOrder(slices.Concat(order, monomial.Lex(3, 5))), []int{3, 4}, order)
}

func (r *Ring) parse(text string) *ideal.Ideal { return ideal.New(r.Up, polytest.List(r.Up, text)...) }

func (r *Ring) random(random *rand.Rand, n, degree int) (fs []poly.Poly) {
	for range n {
		fs = append(fs, r.Up.Add(r.Up.Var(random.IntN(3)), polytest.Random(r.Up, random, 2, degree, 3, false)))
	}
	return fs
}

func seeded(seed uint64, primes ...uint64) *task.Task {
	return task.New(context.Background(), task.Options{Seed: seed, Primes: primes})
}

// plain shows the basis that the route upstairs finds.
func (r *Ring) plain(I *ideal.Ideal) string {
	work := task.Background()
	return r.show(r.interreduced(work, I.In(work, r.blocks()).Basis(work)))
}

func (r *Ring) show(d *reducer) string { return r.Up.Show(r.ups(task.Background(), d)...).String() }

// eachPoint visits all points modulo the characteristic, or over Q modulo 2, 3 and 5.
func eachPoint(r *Ring, visit func(p uint64, values []uint64)) {
	for _, p := range []uint64{2, 3, 5} {
		for i := uint64(0); i < p*p && (r.Up.P == 0 || r.Up.P == p); i++ {
			visit(p, []uint64{i % p, i / p})
		}
	}
}

// Each of these changes its basis at some small point or prime.
var traps = []string{
	"x+y, x+s*y",
	"x+y+1, x+s*y",
	"x+y+1, x+7*y",
	"s*x-1, y",
	"x^2-s, x*y-t, y^2-1, z",
	"x^2-s, y^2-t, z^2-1, x*y*z-1",
	"x^2-s^2, y^2-t^2, z, x*y-s*t",
	"s*x*y-1, x-y, z",
	"s*x^2-x+1, y, z, s*x^2*y+y",
	"x^2+s*y*z+x, x*y+t*z, x*z+y",
	"x*y+s*z, x*z+t*y^2, x^2",
	"s*x^2+x+y, x^2+y^2+1, t*z-x",
	"x^2+s*y, x*y+z+1, y*z+t, z^2+x",
	"x*y-1, x*y+s*y-1, z^2",
	"x*y-1, x*y+s*y^2-s*y-2, z",
}

func TestBasisAtEachPoint(t *testing.T) {
	for _, p := range []uint64{0, 3} {
		for _, order := range orders {
			r, work := testRing(p, order), seeded(1)
			for _, text := range traps {
				I := r.parse(text)
				want := r.plain(I)
				eachPoint(r, func(prime uint64, values []uint64) {
					k := newField(work, r.Base)
					if got := r.show(k.basis(work, r.Vars, r.downAll(work, I.Gens), k.pointAt(prime, values))); got != want {
						t.Fatalf("%s at %v modulo %d:\n got %s\nwant %s", text, values, prime, got, want)
					}
				})
			}
		}
	}
}

func forRandom(t *testing.T, seeds uint64, check func(t *testing.T, r *Ring, random *rand.Rand, work *task.Task)) {
	for _, p := range []uint64{0, 2, 3, 32003} {
		for seed := range seeds {
			t.Run(fmt.Sprintf("p=%d,seed=%d", p, seed), func(t *testing.T) {
				check(t, testRing(p, orders[seed%2]), rand.New(rand.NewPCG(seed, p)), seeded(seed+1, 2, 3, 2, 3, 5, 5))
			})
		}
	}
}

// In a small field a way may find no lucky point, but it must never be wrong.
func expect(t *testing.T, r *Ring, name, want string, way func() *reducer) {
	t.Helper()
	var got string
	if unlucky := task.Catch(errUnlucky, func() { got = r.show(way()) }); got != want && (!unlucky || r.Up.P == 0 || r.Up.P > 3) {
		t.Errorf("%s:\n got %s\nwant %s", name, got, want)
	}
}

func TestEachWayToABasis(t *testing.T) {
	forRandom(t, 20, func(t *testing.T, r *Ring, random *rand.Rand, work *task.Task) {
		I := ideal.New(r.Up, r.random(random, 2+random.IntN(2), 3)...)
		want := r.plain(I)
		for i, w := range r.Extend(I).ways(work) {
			expect(t, r, fmt.Sprint("way ", i, " for ", r.Up.Show(I.Gens...)), want, func() *reducer { return w.Work(work).convert(work, r.Vars) })
		}
	})
}

func TestOperations(t *testing.T) {
	forRandom(t, 12, func(t *testing.T, r *Ring, random *rand.Rand, work *task.Task) {
		fs, plain := r.random(random, 4, 2), task.Background()
		I := ideal.New(r.Up, polytest.Products(r.Up, fs[:2], []poly.Poly{fs[0], fs[2]})...)
		J := ideal.New(r.Up, fs[1], fs[3]).Graded(plain)
		if random.IntN(2) == 0 {
			J = ideal.New(r.Up, fs[0]).Graded(plain)
		}
		I = I.Graded(plain)
		down := func(I *ideal.Ideal) *Ideal { return r.Extend(I) }
		for name, c := range map[string]struct {
			up   *ideal.Ideal
			down func() *Ideal
		}{
			"quotient":     {I.Quotient(plain, J), func() *Ideal { return down(I).Quotient(work, down(J)) }},
			"saturation":   {I.Saturate(plain, J), func() *Ideal { return down(I).Saturate(work, down(J)) }},
			"intersection": {I.Intersect(plain, J), func() *Ideal { return down(I).Intersect(work, down(J)) }},
			"elimination":  {I.Eliminate(plain, []int{1}), func() *Ideal { return down(I).Eliminate(work, []int{1}) }},
		} {
			expect(t, r, name, r.plain(c.up), func() *reducer { return c.down().ownBasis(work) })
		}
	})
}

// The kernel of multiplying by x modulo (x*y, x*z+s*x^2) is (y, z+s*x), and no witness leads to another answer.
func TestWrongWitnesses(t *testing.T) {
	r, work := testRing(0, orders[0]), seeded(1)
	d := r.Extend(r.parse("x*y, x*z+s*x^2")).anyBasis(work)
	x, images := r.downAll(work, r.parse("x").Gens)[0], polytest.Ring(7, "x,y,z")
	for witness, want := range map[string]string{"y, x+z": "y, x*s+z", "y, x": "", "y, z": "", "1": "", "x+y+z, y^2": "y, x*s+z"} {
		got := ""
		if basis := d.kernel(work, r.Vars, ideal.New(images, polytest.List(images, witness)...), nil, d.times(x, 1)); basis != nil {
			got = r.show(basis)
		}
		if got != "" && got != want || got == "" && witness == "y, x+z" {
			t.Errorf("the witness %s leads to %q", witness, got)
		}
	}
}

func TestChangeOfOrderingKeepsOnlyWhatLeadsAlike(t *testing.T) {
	graded, lex, work := testRing(0, orders[0]), testRing(0, orders[1]), seeded(1)
	const text = "s*y^2+x, t*z^2+y"
	if got, want := lex.show(graded.Extend(graded.parse(text)).anyBasis(work).convert(work, graded.Vars).convert(work, lex.Vars)), lex.plain(lex.parse(text)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// Sums of fractions come in lowest terms, however little the shadows show.
func TestLowestTermsInEachLight(t *testing.T) {
	work := seeded(1)
	for _, p := range []uint64{0, 3, 5} {
		r := testRing(p, orders[0])
		base, random := r.Base, rand.New(rand.NewPCG(p, 1))
		pool := polytest.List(polytest.Ring(p, "s,t").WithOrder(base.Order), "s, s+1, t-1, s*t+1, s*t+s+t, s^2+t, 2*s*t-s+3, s*t^2-t^2+s")
		pick := func() poly.Poly {
			return base.Product(work, pool[random.IntN(len(pool))], pool[random.IntN(len(pool))], pool[random.IntN(len(pool))])
		}
		eachPoint(r, func(prime uint64, values []uint64) {
			for i := 0; i < 10 && !slices.Contains(values, 0); i++ {
				k, num, den := fieldIn(task.Background(), lightAt(base, gf.Prime(prime), values)), poly.Poly{}, base.One()
				var products []product
				for range 1 + random.IntN(3) {
					above, below := pick(), pick()
					products = append(products, product{number{Poly: above}, k.inverse(work, number{Poly: below})})
					num, den = base.Dot(work, []poly.Poly{num, den}, []poly.Poly{below, above}), base.Mul(work, den, below)
				}
				sum := k.terms(work, vector{{number: k.newExpansions().dot(work, products)}})[0]
				if !base.Mul(work, sum.Num, den).Equal(base.Mul(work, sum.Den, num)) || !base.IsConstant(factor.GCD(work, base, sum.Num, sum.Den)) {
					t.Fatalf("at %v modulo %d, %s becomes %s", values, prime, base.Show(num, den), base.Show(sum.Num, sum.Den))
				}
			}
		})
	}
}

// A finite staircase and an empty fibre end the work, long before the resultant of these quadrics is met.
func TestCollapse(t *testing.T) {
	r, work := testRing(0, orders[0]), seeded(1)
	k := newField(work, r.Base)
	gens := r.downAll(work, r.parse("x^2+s*y+t*z+1, y^2+t*x+z+s, z^2+x+s*y+t, x*y+s*y*z+t*x*z+2").Gens)
	if got := r.show(k.basis(work, r.Vars, gens, k.choosePoint(work, 0))); got != "1" || len(k.atoms) > r.Base.N {
		t.Errorf("the basis is %s, after dividing by %d polynomials", got, len(k.atoms)-r.Base.N)
	}
}

func TestDivisorsHoldAllSpecialPoints(t *testing.T) {
	work, visited := seeded(1), 0
	for _, order := range orders {
		r := testRing(101, order)
		for _, text := range traps {
			I := r.Extend(r.parse(text))
			divisors := poly.Each(I.Divisors(work), func(c poly.Poly) poly.Poly { return r.times(work, c, make(monomial.Mono, 3)) })
			for i := range int64(16) {
				images := append(r.Vars.Vars([]int{0, 1, 2}), r.Vars.Int(i%4-1), r.Vars.Int(i/4-1))
				there := func(fs []poly.Poly) []poly.Poly {
					return poly.Each(fs, func(f poly.Poly) poly.Poly { return r.Vars.Normalize(r.Vars.Evaluate(work, r.Up, f, images)) })
				}
				if slices.ContainsFunc(there(divisors), poly.Poly.IsZero) {
					continue
				}
				if visited++; !slices.EqualFunc(there(I.Basis(work)), ideal.New(r.Vars, there(I.Up.Gens)...).Basis(work), poly.Poly.Equal) {
					t.Fatalf("%s with the divisors %s is special at %s", text, r.Up.Show(divisors...), r.Vars.Show(images[3:]...))
				}
			}
		}
	}
	if visited < 100 {
		t.Errorf("the divisors leave only %d points", visited)
	}
}

// Modulo 3, the one element has a pole at s = 0, and a fibre at the other points.
func TestFibresAvoidPoles(t *testing.T) {
	r, found := testRing(3, orders[0]), map[string]bool{}
	for seed := range uint64(20) {
		if fibre := r.Extend(r.parse("s*x^2+x")).Fibre(seeded(seed + 1)); fibre == nil {
			found["none"] = true
		} else {
			found[fibre.Ring.Show(fibre.Gens...).String()] = true
		}
	}
	if got := fmt.Sprint(found); got != "map[none:true x^2+x:true x^2-x:true]" {
		t.Errorf("got %s", got)
	}
}
