package presented

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// localRings returns rings in x, y and z over several fields and orderings, a quotient ring and free modules.
func localRings(t *task.Task) (rings []*Ring) {
	ds := monomial.WeightedRevLex(0, []int64{-1, -1, -1})
	ls := monomial.Order{{Kind: monomial.ByRevLex, To: 1}, {Kind: monomial.ByRevLex, From: 1, To: 2}, {Kind: monomial.ByRevLex, From: 2, To: 3}}
	ring := func(k *field.Field, order monomial.Order) *Ring {
		return NewRing(fieldpoly.NewRing(k, 3, order, []string{"x", "y", "z"}))
	}
	k := field.New(0, "a")
	k = k.Modulo(t, polytest.Parse(k.Base, "2*a^2-3"))
	r, early := ring(field.New(0), ds), ring(field.New(7), ds)
	early.Position = Position{Early: len(ds), Falling: true}
	return []*Ring{
		r, ring(field.New(2), ds), ring(field.New(32003), ds), ring(k, ds), ring(field.New(0), ls),
		ring(field.New(0), monomial.WeightedRevLex(0, []int64{-2, -3, -5})),
		New(r, fieldpoly.Plain(polytest.Parse(r.Up, "x*y-z^3"))).QuotientRing(t),
		r.Free([]int32{0, 1}), early.Free([]int32{0, 0}),
	}
}

// nearOrigin returns a random element with no constant term, plus a power of variable v.
func nearOrigin(t *task.Task, r *Ring, random *rand.Rand, v, unit int) Poly {
	s, entries := r.Scalars(), make([]Poly, max(1, r.Rank()))
	entries[unit] = s.Pow(t, s.Var(v), 2+random.Int64N(2))
	for range 2 {
		term := s.Down(t, s.Up.Int(random.Int64N(7)-3))
		for k := range 2 + random.IntN(2) {
			term = s.Mul(t, term, s.Var(random.IntN(s.N+min(k, s.Up.N-s.N))))
		}
		i := random.IntN(len(entries))
		entries[i] = s.Add(t, entries[i], term)
	}
	if r == s {
		return entries[0]
	}
	return r.Vector(t, entries)
}

// plainly returns the ideal that U generates, with its basis by homogenising and division term by term.
func plainly(t *task.Task, r *Ring, U *ideal.Ideal) *Ideal {
	I := New(r)
	I.up.Set(t, U)
	I.standard.Set(t, r.lazardBasis(t, r.DownAll(t, r.engine, U.Gens)))
	I.Gens = I.Basis(t.With(func(o *task.Options) { o.Route = task.Direct }))
	return I
}

func TestLocalRoutesAgainstThePlainOne(t *testing.T) {
	run := task.Background()
	lesson := run.With(func(o *task.Options) { o.Steps, o.Primes = true, []uint64{2, 3, 5} })
	direct := run.With(func(o *task.Options) { o.Route = task.Direct })
	for number, r := range localRings(run) {
		for seed := range uint64(8) {
			random := rand.New(rand.NewPCG(seed, uint64(number)))
			var gens []Poly
			for i := range 3*max(1, r.Rank()) + int(seed%2) {
				gens = append(gens, nearOrigin(run, r, random, i%3, i/3%max(1, r.Rank())))
			}
			f, by := nearOrigin(run, r, random, 0, 0), New(r.Scalars(), nearOrigin(run, r.Scalars(), random, 1, 0))
			I, up := New(r, gens...), New(r, gens...).upstairs(run)
			want := plainly(run, r, up)
			same := func(fs, gs []Poly) bool { return slices.EqualFunc(fs, gs, Poly.Equal) }
			for name, holds := range map[string]bool{
				"colength":       New(r, gens...).VectorDim(run).String() == want.VectorDim(run).String(),
				"leading ideal":  slices.EqualFunc(New(r, gens...).Leads(run), want.Leads(run), monomial.Mono.Equal),
				"basis":          same(I.Basis(run), want.Gens),
				"lesson's basis": same(New(r, gens...).Basis(lesson), want.Gens),
				"normal form":    same(I.Reduce(run, f), want.Reduce(direct, f)),
				"ideal quotient": same(I.applyUpstairs(run, quotientRoutes, by).Gens, plainly(run, r, up.Quotient(run, r.tagged(run, by.upstairs(run)))).Gens),
			} {
				if !holds {
					t.Errorf("ring %d: the %s of %s differs", number, name, r.Show(gens...))
				}
			}
		}
	}
}

func TestTjurinaNumbersAgainstBases(t *testing.T) {
	run := task.Background()
	r := localRings(run)[0]
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		f := r.Up.Add(polytest.Parse(r.Up, "x^4+y^4+z^"+"45"[seed%2:][:1]), polytest.Random(r.Up, random, 1+int(seed), 5, 9, true))
		gens := fieldpoly.Each([]poly.Poly{r.Up.Derivative(f, 0), r.Up.Derivative(f, 1), r.Up.Derivative(f, 2), f}, fieldpoly.Plain)
		for _, gens := range [][]Poly{gens[:3], gens} {
			if got, want := New(r, gens...).VectorDim(run), New(r, gens...).Std(run).VectorDim(run); got.String() != want.String() {
				t.Errorf("%s has the colength %v, want %v", r.Show(gens...), got, want)
			}
		}
	}
}
