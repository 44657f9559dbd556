package betti

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/koszul"
	"diq/algebra/internal/resolutions/schreyer"
	"diq/algebra/internal/task"
)

const prime = 1073741789

// present returns the module whose relations have these entries in the ring s.
func present(s *poly.Ring, degrees []int64, columns ...[]poly.Poly) *graded.Module {
	t, shifts := task.Background(), make([]int32, len(degrees))
	for i, d := range degrees {
		shifts[i] = int32(d)
	}
	r := s.Wider(s.N+poly.Tags, monomial.DegRevLex(0, s.N+poly.Tags)).Free(shifts)
	var gens []poly.Poly
	for _, entries := range columns {
		var v poly.Poly
		for i, f := range entries {
			v = r.Add(v, r.Map(t, s, f, func(dst, src monomial.Mono) bool { copy(dst, r.Unit(i)); copy(dst[poly.Tags:], src); return true }))
		}
		gens = append(gens, v)
	}
	return &graded.Module{Ring: r, Basis: ideal.New(r, gens...).Basis(t), Gens: poly.Nonzero(gens), Weights: monomial.Ones(s.N), Degrees: degrees}
}

func cyclic(p uint64, variables, gens string) *graded.Module {
	s := polytest.Ring(p, variables)
	return present(s, []int64{0}, slices.Collect(slices.Chunk(polytest.List(s, gens), 1))...)
}

func randomModule(seed uint64) *graded.Module {
	random := rand.New(rand.NewPCG(seed, 5))
	s := polytest.Ring([]uint64{0, 2, 3, 32003, 1<<61 - 1}[seed%5], "a,b,c,d,e,f"[:2*(3+random.IntN(4))-1])
	degrees, terms := [][]int64{{0}, {0}, {0}, {0, 1}, {2, 2}}[random.IntN(5)], 1+random.IntN(3)
	columns := make([][]poly.Poly, 2+random.IntN(7))
	for j := range columns {
		degree := int(slices.Max(degrees)) + (3+random.IntN(2)-len(degrees))*min(1, random.IntN(12)+2-len(degrees))
		for _, d := range degrees {
			columns[j] = append(columns[j], polytest.Random(s, random, terms+1-len(degrees), degree-int(d), 2, true))
		}
	}
	return present(s, degrees, columns...)
}

func primeOf(M *graded.Module) uint64 {
	if M.Ring.P == 0 {
		return prime
	}
	return M.Ring.P
}

// homology is the definition: it takes each rank in the Koszul complex, with no section and no deduction.
func homology(t *task.Task, M *graded.Module, bounds []map[int64]int) (levels []map[int64]int) {
	c := koszul.New(t, M, primeOf(M))
	for i, degrees := range bounds {
		level := map[int64]int{}
		for d := range degrees {
			if b := c.Dim(t, i, d) - c.Rank(t, i, d) - c.Rank(t, i+1, d); b != 0 {
				level[d] = b
			}
		}
		if len(level) > 0 {
			levels = append(levels, level)
		}
	}
	return levels
}

func TestRoutesAgree(t *testing.T) {
	climbed := 0
	for seed := range uint64(150) {
		tk, M := task.Background().With(func(o *task.Options) { o.Seed = seed + 1 }), randomModule(seed)
		frame, codim := schreyer.NewFrame(tk, M, M.Variables()+1), M.Codim(tk)
		want := homology(tk, M, frame.Counts())
		check := func(route string, got, want []map[int64]int) {
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("seed %d, %s: got %v, want %v", seed, route, got, want)
			}
		}
		if b := newTable(frame.Counts(), codim); b.climb(tk, frame.Complex(primeOf(M)), math.Inf(1)) {
			check("Schreyer", b.levels(), want)
			climbed++
		}
		b := newTable(frame.Counts(), codim)
		section, ok := M.Section(tk, codim)
		for n := codim + 1; !ok; n++ {
			section, ok = M.Section(tk, n)
		}
		b.byKoszul(tk, koszul.New(tk, section, primeOf(M)), estimate{M, M.Series(tk), section.Variables()})
		check("Koszul", b.levels(), want)
		for _, length := range []int{1, 2, 100} {
			got, _ := Numbers(tk, M, length)
			check(fmt.Sprint("length ", length), got, want[:min(len(want), length+1)])
		}
	}
	if climbed < 130 {
		t.Errorf("Schreyer's resolution served only %d times", climbed)
	}
}

const (
	projectivePlane = "a*b*c, a*b*f, a*c*e, a*d*e, a*d*f, b*c*d, b*d*e, b*e*f, c*d*f, c*e*f"
	planeModulo2    = "[map[0:1] map[3:10] map[4:15] map[5:6 6:1] map[6:1]]"
)

func TestKnownTables(t *testing.T) {
	for _, c := range []struct {
		p          uint64
		gens, want string
	}{
		{2, projectivePlane, planeModulo2},
		{0, projectivePlane, "[map[0:1] map[3:10] map[4:15] map[5:6]]"},
		// The axes of a and d are no regular sequence.
		{0, "b*c-a*d, b^3-a^2*c, c^3-b*d^2, a*c^2-b^2*d", "[map[0:1] map[2:1 3:3] map[4:4] map[5:1]]"},
		// These are complete intersections, but not modulo 2 and 3.
		{0, "a*b+6*c^2, b^2+6*a*c, a^2", "[map[0:1] map[2:3] map[4:3] map[6:1]]"},
		{0, "a*d-b*c, a*f-c*e, b*f-d*e+6*a^2", "[map[0:1] map[2:3] map[4:3] map[6:1]]"},
	} {
		for _, primes := range [][]uint64{nil, {2}, {3}} {
			tk := task.Background().With(func(o *task.Options) { o.Primes = primes })
			if got, _ := Numbers(tk, cyclic(c.p, "a,b,c,d,e,f", c.gens), 100); fmt.Sprint(got) != c.want {
				t.Errorf("%s in characteristic %d with the primes %v: got %v, want %s", c.gens, c.p, primes, got, c.want)
			}
		}
	}
}

// Modulo 11 each of these has other Betti numbers, or a basis that is not monic over Z.
func TestResiduesAreNotTakenForIntegers(t *testing.T) {
	for _, gens := range []string{"b^2-2*c*d, c^2, a*b-3*a*d, b*c+b*d", "a*b+11*c^2, b^2+11*a*c, a^2", "2*a*b+c^2, a^2"} {
		tk, M := task.Background(), cyclic(0, "a,b,c,d", gens)
		frame := schreyer.NewFrame(tk, M, 5)
		if b := newTable(frame.Counts(), M.Codim(tk)); b.climb(tk, frame.Complex(11), math.Inf(1)) {
			t.Errorf("%s has the table %v", gens, b.levels())
		}
	}
}

func TestClimbGoesOnAfterItsBudget(t *testing.T) {
	tk, M := task.Background(), cyclic(2, "a,b,c,d,e,f", projectivePlane)
	frame := schreyer.NewFrame(tk, M, M.Variables()+1)
	b, c, failures := newTable(frame.Counts(), M.Codim(tk)), frame.Complex(2), 0
	for budget := 1e3; !b.climb(tk, c, budget); budget *= 1.02 {
		failures++
	}
	if got := fmt.Sprint(b.levels()); failures == 0 || got != planeModulo2 {
		t.Errorf("got %s after %d failures", got, failures)
	}
}
