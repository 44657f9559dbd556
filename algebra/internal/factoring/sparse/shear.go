package sparse

import (
	"math"
	"slices"

	"diq/algebra/internal/task"
)

// Shear is a change of variables: each is multiplied by x to the power of its
// weight, and one, the pivot, is then set to 1. As the pivot's weight is 1 or -1,
// this is an automorphism of the Laurent polynomials, and up to monomials it keeps
// gcds and factors.
type Shear struct {
	weights []int
	pivot   int
}

// Apply returns the sheared support, with 0 as its least power of x.
func (h Shear) Apply(s Support) Support {
	n, low := len(h.weights), math.MaxInt
	sheared, store := make(Support, len(s)), make([]int, n*len(s))
	for i, e := range s {
		image := store[i*n : (i+1)*n]
		copy(image[1:], e[:h.pivot])
		copy(image[h.pivot+1:], e[h.pivot+1:])
		for v, w := range h.weights {
			image[0] += w * e[v]
		}
		sheared[i], low = image, min(low, image[0])
	}
	for _, e := range sheared {
		if e[0] -= low; e[0] >= MaxDense {
			task.Fail(ErrTooLarge)
		}
	}
	return sheared
}

// Undo inverts Apply up to a monomial. Its exponents may be negative.
func (h Shear) Undo(s Support) Support {
	plain := make(Support, len(s))
	for i, image := range s {
		e, degree := slices.Insert(slices.Clone(image[1:]), h.pivot, 0), image[0]
		for v, w := range h.weights {
			degree -= w * e[v]
		}
		e[h.pivot] = degree * h.weights[h.pivot]
		plain[i] = e
	}
	return plain
}

// search is a walk over weights.
type search struct {
	Shear
	t        *task.Task
	supports []Support
	degrees  [][]int // of their terms, by the weights
}

// FindShear returns a shear that gives the first support, of two terms or more, a
// single term of top degree in x, and keeps all the degrees low. If p is not 0, the
// support's exponents must differ modulo p, and those of x then do too.
//
// It changes one weight at a time, greedily while that thins out the top terms and
// else at random. Random weights from a wide range single out a term.
func FindShear(t *task.Task, p uint64, supports ...Support) Shear {
	s := &search{t: t, supports: supports, Shear: Shear{weights: make([]int, len(supports[0][0])), pivot: -1}}
	for _, support := range supports {
		s.degrees = append(s.degrees, make([]int, len(support)))
	}
	for top, stuck := len(supports[0]), 0; top > 1 || !s.separable(p); {
		v, step := s.bestMove(top)
		if step == 0 {
			v, step = s.randomMove(top, 1+stuck/4)
			stuck++
		}
		if s.pivot < 0 {
			s.pivot = v
		}
		top, _ = s.measure(0, v, step)
		s.weights[v] += step
		for k, support := range supports {
			for i, e := range support {
				s.degrees[k][i] += step * e[v]
			}
		}
	}
	return s.Shear
}

func (s *search) separable(p uint64) bool {
	first := s.degrees[0][0]
	return p == 0 || slices.ContainsFunc(s.degrees[0], func(d int) bool { return int64(d-first)%int64(p) != 0 })
}

// measure returns a support's number of top terms and its degree in x, were step
// added to the weight of v.
func (s *search) measure(k, v, step int) (top, degree int) {
	low, high := math.MaxInt, math.MinInt
	for i, e := range s.supports[k] {
		d := s.degrees[k][i] + step*e[v]
		if d > high {
			high, top = d, 0
		}
		if d == high {
			top++
		}
		low = min(low, d)
	}
	return top, high - low
}

// bestMove returns a change of weight that leaves fewer top terms, or the step 0.
func (s *search) bestMove(top int) (variable, step int) {
	best := math.Inf(1)
	for v := range s.weights {
		s.t.Check()
		for _, change := range []int{1, -1, 2, -2} {
			if v == s.pivot || s.pivot < 0 && change%2 == 0 {
				continue
			}
			count, degree := s.measure(0, v, change)
			if count >= top {
				continue
			}
			for k := 1; k < len(s.supports); k++ {
				_, d := s.measure(k, v, change)
				degree += d
			}
			if cost := float64(degree) * float64(count); cost < best {
				best, variable, step = cost, v, change
			}
		}
	}
	return variable, step
}

// randomMove returns a random change of weight, in a variable that tells top terms
// apart if there are several.
func (s *search) randomMove(top, reach int) (variable, step int) {
	random, terms, high := s.t.Rand(), s.supports[0], slices.Max(s.degrees[0])
	first := terms[slices.Index(s.degrees[0], high)]
	for {
		v, i := random.IntN(len(s.weights)), random.IntN(len(terms))
		if v != s.pivot && (top == 1 || s.degrees[0][i] == high && terms[i][v] != first[v]) {
			return v, (1 + random.IntN(reach)) * (1 - 2*random.IntN(2))
		}
	}
}
