package koszul

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/task"
	"diq/internal/memory"
)

var binomials = func() (b [MaxVariables + 1][MaxVariables + 2]int) {
	for n := range b {
		b[n][0] = 1
		for k := 1; k <= n; k++ {
			b[n][k] = b[n-1][k-1] + b[n-1][k]
		}
	}
	return b
}()

// Sets returns the number of sets of i out of n variables.
func Sets(n, i int) int {
	if i < 0 || i > n {
		return 0
	}
	return binomials[n][i]
}

// Dim returns the number of cells at a level and in a degree.
func (c *Complex) Dim(t *task.Task, level int, degree int64) int {
	sets := Sets(c.module.Variables(), level)
	if sets == 0 {
		return 0
	}
	return sets * len(c.piece(t, degree-int64(level)).monos)
}

type cell struct {
	set, mono uint32
	key       float64 // rises as the product of the set and the monomial falls
}

// cells is those of one level and degree.
type cells struct {
	blocks map[uint64][]cell // by grade, each by rising key
	monos  int
	places []uint32 // in their blocks, by number
}

// number counts the sets as they rise as numbers, and within each the monomials.
func (s *cells) number(set, mono uint32) int {
	n := 0
	for k := 1; set != 0; k, set = k+1, set&(set-1) {
		n += binomials[bits.TrailingZeros32(set)][k]
	}
	return n*s.monos + int(mono)
}

// cells orders them as Schreyer would. Most rows then lead in columns of their own, as they would for M's leading monomials.
func (c *Complex) cells(t *task.Task, level int, degree int64) *cells {
	n, size := c.module.Variables(), c.Dim(t, level, degree)
	if err := memory.ReserveFor[cell](2 * size); err != nil {
		task.Fail(err)
	}
	s := &cells{blocks: map[uint64][]cell{}, places: make([]uint32, size)}
	if size == 0 {
		return s
	}
	monos := c.piece(t, degree-int64(level)).monos
	s.monos = len(monos)
	worth, keys, grades := make([]float64, n), make([]float64, len(monos)), make([]uint64, len(monos))
	for v := range worth {
		worth[v] = math.Pow(float64(degree-int64(level)-slices.Min(c.module.Degrees)+2), float64(v))
	}
	for k, m := range monos {
		keys[k], grades[k] = -float64(m[0])/float64(len(c.leads)), c.grades.OfVector(m)
		for v, e := range m[poly.Tags:] {
			keys[k] += float64(e) * worth[v]
		}
	}
	for set := uint64(1)<<level - 1; set < 1<<n; set = nextSet(set) {
		t.Check()
		key, grade := 0.0, uint64(0)
		for rest := set; rest != 0; rest &= rest - 1 {
			v := bits.TrailingZeros64(rest)
			key, grade = key+worth[v], graded.Add(grade, c.grades.Variables[v])
		}
		for k := range monos {
			g := graded.Add(grade, grades[k])
			s.blocks[g] = append(s.blocks[g], cell{uint32(set), uint32(k), key + keys[k]})
		}
	}
	for _, block := range s.blocks {
		slices.SortFunc(block, func(a, b cell) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.set, b.set)) })
		for k, x := range block {
			s.places[s.number(x.set, x.mono)] = uint32(k)
		}
	}
	return s
}

// nextSet returns the next larger number with as many bits, and a huge one after 0.
func nextSet(set uint64) uint64 {
	if set == 0 {
		return math.MaxUint64
	}
	up := set + set&-set
	return up | (set^up)>>(2+bits.TrailingZeros64(set))
}
