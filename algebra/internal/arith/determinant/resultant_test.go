package determinant

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestResultantIsSylvestersDeterminant(t *testing.T) {
	for seed := range uint64(120) {
		r, random := polytest.Ring([]uint64{0, 2, 32003}[seed%3], "x,y,z"), rand.New(rand.NewPCG(seed, 1))
		run, fs := task.Background(), []poly.Poly{polytest.Random(r, random, 3, 5, 4, false), polytest.Random(r, random, 3, 5, 4, false)}
		if fs[0].IsZero() || fs[1].IsZero() {
			continue
		}
		fs[0] = r.Mul(run, fs[0], r.Constant(big.NewRat(5, 3)))
		degrees := []int{int(r.Degrees(fs[0])[0]), int(r.Degrees(fs[1])[0])}
		var rows, copied [][]poly.Poly
		for k, f := range fs {
			for shift := range degrees[1-k] {
				row := make([]poly.Poly, degrees[0]+degrees[1])
				for _, part := range r.Split(f, 0) {
					row[shift+degrees[k]-int(part.Exponent)] = part.Coefficient
				}
				rows, copied = append(rows, row), append(copied, slices.Clone(row))
			}
		}
		b := unlimited(run, r)
		want := expansion(b, rows)
		all := []poly.Poly{Resultant(run, r, fs[0], fs[1], 0), subresultants(b, fs[0], fs[1], 0), bareiss(b, copied)}
		if r.P != 2 && min(degrees[0], degrees[1]) > 0 {
			plan, den := planResultant(run, r, fs[0], fs[1], 0)
			all = append(all, plan.Over(run, den))
			plan, den = planOf(run, r, rows)
			all = append(all, plan.Over(run, den))
		}
		for k, got := range all {
			if !got.Equal(want) {
				t.Fatalf("method %d: the resultant of %v is not %v", k, r.Show(fs...), r.Show(got))
			}
		}
	}
}

// Hadamard's matrices meet his bound, here at each length around a multiple of a prime's.
func TestProofOfTheBoundOnCoefficients(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y")
	for size := range int64(70) {
		c := r.Mul(run, r.Pow(run, r.Int(2), size), polytest.Parse(r, "7/3*x*y^2"))
		rows := make([][]poly.Poly, 4)
		for i := range rows {
			for j := range rows {
				rows[i] = append(rows[i], r.Mul(run, c, r.Int(int64(1-bits.OnesCount(uint(i&j))%2*2))))
			}
		}
		if plan, den := planOf(run, r, rows); !plan.Over(run, den).Equal(expansion(unlimited(run, r), rows)) {
			t.Fatalf("wrong determinant for entries of %d bits", size)
		}
	}
}

// The degrees pass the characteristic, so there are too few points.
func TestProofThatThePointsAreApart(t *testing.T) {
	run, r := task.Background(), polytest.Ring(7, "x,y")
	power := func(text string, e int64) poly.Poly { return r.Add(r.Pow(run, polytest.Parse(r, text), e), r.Var(1)) }
	a, b := power("x+2*y+3", 6), power("3*x+y+1", 5)
	if !Resultant(run, r, a, b, 0).Equal(subresultants(unlimited(run, r), a, b, 0)) {
		t.Error("wrong resultant")
	}
}
