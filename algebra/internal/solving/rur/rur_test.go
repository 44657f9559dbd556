package rur

import (
	"math/big"
	"slices"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func system(text string) *ideal.Ideal {
	r := polytest.Ring(0, "x,y,z")
	return ideal.New(r, polytest.List(r, text)...)
}

// holdsIn checks a representation by a basis of its graph.
func (rep Representation) holdsIn(t *task.Task, I *ideal.Ideal) bool {
	r := polytest.Ring(0, "x,y,z,T")
	value := func(f zpoly.Poly) (sum poly.Poly) {
		for _, c := range slices.Backward(f) {
			sum = r.Add(r.Mul(t, sum, r.Var(3)), r.Constant(new(big.Rat).SetInt(c)))
		}
		return sum
	}
	graph := []poly.Poly{value(rep.F)}
	for v, g := range rep.Nums {
		if graph = append(graph, r.Sub(r.Var(v), r.Var(3))); g != nil {
			graph[v+1] = r.Sub(r.Mul(t, r.Var(v), value(rep.Den)), value(g))
		}
	}
	J := ideal.New(r, graph...).Eliminate(t, []int{3})
	return J.Equal(t, ideal.New(r, r.ConvertAll(t, I.Ring, I.Gens)...).Eliminate(t, []int{3})) && int64(len(rep.F)-1) == I.VectorDim(t).Int64()
}

func TestRepresentations(t *testing.T) {
	for _, text := range []string{
		"x-1,y-2,3*z-1", "x,y,z", "x^2-2,y^2-3,z-x-y", "x^2-1,y^2-1,z^2-1", "x^2-x,y-7,z", "x*y-1,x^2+y^2-5,z^3-x-1000000007",
		"x+y+z,x*y+y*z+z*x,x*y*z-1", "3*x^2-y*z-1,5*y^2-x+z,z^2-7*x*y+2",
	} {
		for _, primes := range [][]uint64{nil, {2, 3, 5, 7, 11, 13}, {101, 103, 107, 1000000007}} {
			u, I := task.Background(), system(text)
			u.Primes = primes
			if !OfRadical(u, I).holdsIn(task.Background(), I) {
				t.Errorf("%s, from the primes %v", text, primes)
			}
		}
	}
}

func TestHighPowers(t *testing.T) {
	for _, text := range []string{"x^17-3*x^5-1,y,z", "2*x^16-x-1,y^2-2,z-1", "x^19-x^7-1,y-1,z-x^2-x", "x^2-3,y^16-x*y^9-1,z"} {
		u, I := task.Background(), system(text)
		for attempt := range 4 {
			rep, err := try(u, I, attempt)
			if err != nil && attempt < 3 {
				continue
			}
			if rep.Nums = append(rep.Nums, nil); err != nil || !rep.solvesPlainly(u, I) {
				t.Errorf("%s, attempt %d: %v", text, attempt, err)
			}
			break
		}
	}
}

// solvesPlainly puts a representation, with a last coordinate for its root, into the generators as they are.
func (rep Representation) solvesPlainly(t *task.Task, I *ideal.Ideal) bool {
	r := polytest.Ring(0, "x,y,z,T")
	gens := r.ConvertAll(t, I.Ring, I.Gens)
	if rep.Nums[2] == nil {
		r, gens, rep.Nums = I.Ring, I.Gens, rep.Nums[:3]
	}
	return int64(len(rep.F)-1) == I.VectorDim(t).Int64() && rep.solves(t, r, gens)
}

// The fraction for x^16 is that for 2, whatever x is.
func TestPowersMustBeSquares(t *testing.T) {
	u, r := task.Background(), polytest.Ring(0, "x,T")
	low := lower(u, r, polytest.List(r, "x^16-2"))
	two := zpoly.Poly{big.NewInt(2)}
	rep := Representation{F: zpoly.Poly{big.NewInt(-1), big.NewInt(1)}, Den: zpoly.Poly{big.NewInt(1)}, Nums: []zpoly.Poly{two, two, two, two, two, nil}}
	if !rep.solves(u, low.ring, low.gens[:1]) || rep.solves(u, low.ring, low.gens) {
		t.Error("the equations of the powers must be what refuses 2")
	}
}

func TestMultiplePointsHaveNone(t *testing.T) {
	for _, text := range []string{"x,y,z^2", "x^2,y^2,z-1", "x-z,y,z^3-z^2"} {
		if _, ok := Of(task.Background(), system(text)); ok {
			t.Errorf("%s has a representation", text)
		}
	}
}

func TestFinalRefusesEachChange(t *testing.T) {
	u, I := task.Background(), system("3*x^2-y*z-1,5*y^2-x+z,z^2-7*x*y+2")
	op := operation(u, I, 0)
	found, _ := modular.Run(u, op)
	for i, f := range found[0] {
		wrong := slices.Clone(found[0])
		wrong[i] = I.Ring.Add(f, I.Ring.Var(2))
		if op.Final(u, modular.Candidate{Bases: [][]poly.Poly{wrong}}, modular.Image[struct{}]{}) {
			t.Errorf("a change in polynomial %d passes", i)
		}
	}
}

func TestPrimesOfTheProofCannotBeFooled(t *testing.T) {
	u, r := task.Background(), polytest.Ring(0, "T")
	gens, root := polytest.List(r, "T^2-1"), big.NewInt(1)
	for _, p := range newShape(3).batches(u, 1)[0].Primes {
		root.Mul(root, big.NewInt(int64(p)))
	}
	for _, c := range []*big.Int{big.NewInt(1), big.NewInt(2), root.Add(root, big.NewInt(1))} {
		rep := OfRoots(r, r.Sub(r.Var(0), r.Constant(new(big.Rat).SetInt(c))))
		if rep.solves(u, r, gens) != (c.BitLen() == 1) {
			t.Errorf("wrong about the root %s", c)
		}
	}
	if rep := OfRoots(r, polytest.Parse(r, "T^2-2")); rep.solves(u, r, polytest.List(r, "T-1")) {
		t.Error("a polynomial divides one of a lower degree")
	}
}
