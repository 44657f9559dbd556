package graded

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Grades is one more grading, by numbers modulo a large prime. It is a generic one of those that keep the basis
// homogeneous, so it tells apart nearly all that they do. The maps of a resolution fall into blocks by it.
type Grades struct{ Variables, Units []uint64 }

var grades = zp.New(1<<61 - 1)

// Add returns the sum of two grades.
func Add(a, b uint64) uint64 { return grades.Add(a, b) }

// Of returns the grade of a monomial without tags.
func (g Grades) Of(m monomial.Mono) (sum uint64) {
	for v, e := range m {
		if e > 0 {
			sum = Add(sum, grades.Mul(uint64(e), g.Variables[v]))
		}
	}
	return sum
}

// OfVector returns the grade of a monomial with a unit vector.
func (g Grades) OfVector(m monomial.Mono) uint64 { return Add(g.Units[m[0]], g.Of(m[poly.Tags:])) }

func (g Grades) addMultiple(c uint64, h Grades) {
	for v, x := range h.Variables {
		g.Variables[v] = Add(g.Variables[v], grades.Mul(c, x))
	}
	for i, x := range h.Units {
		g.Units[i] = Add(g.Units[i], grades.Mul(c, x))
	}
}

// maxUnknowns bounds the variables and unit vectors for which gradings are sought.
const maxUnknowns = 500

// Grades starts from a basis of all gradings, and each term that one of them sets apart from its leading term costs one.
func (M *Module) Grades(t *task.Task) Grades {
	r, n, unknowns := M.Ring, M.Variables(), M.Variables()+len(M.Degrees)
	grading := func(i int) Grades {
		all := make([]uint64, unknowns)
		if i >= 0 {
			all[i] = 1
		}
		return Grades{all[:n], all[n:]}
	}
	var left []Grades
	for i := 0; i < unknowns && unknowns <= maxUnknowns; i++ {
		left = append(left, grading(i))
	}
	for _, f := range M.Basis {
		t.Check()
		for k := 1; k < f.Len(); k++ {
			gap := func(g Grades) uint64 { return grades.Sub(g.OfVector(r.Mono(f, k)), g.OfVector(r.Lead(f))) }
			if at := slices.IndexFunc(left, func(g Grades) bool { return gap(g) != 0 }); at >= 0 {
				lost := left[at]
				left = slices.Delete(left, at, at+1)
				for _, g := range left[at:] {
					g.addMultiple(grades.Neg(grades.Mul(gap(g), grades.Inv(gap(lost)))), lost)
				}
			}
		}
	}
	sum, random := grading(-1), rand.New(rand.NewPCG(1, 1))
	for _, g := range left {
		sum.addMultiple(random.Uint64N(grades.P), g)
	}
	return sum
}
