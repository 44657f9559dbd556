// Package koszul has the Koszul complex of a standard graded module M, whose homology counts M's Betti numbers.
//
// At level i and in degree d it has a cell for each set of i variables and each standard monomial of
// degree d-i. The map takes out each variable in turn, with alternating signs, and multiplies the monomial by it. That needs
// no syzygy, and the rows are short however dense M's equations are. But all sets occur, so M should have few variables.
package koszul

import (
	"cmp"
	"maps"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/resolutions/graded"
	"diq/algebra/internal/resolutions/rank"
	"diq/algebra/internal/task"
	"diq/internal/memory"
)

// MaxVariables is the most that a set can hold.
const MaxVariables = 32

// Complex is the Koszul complex of a module. One goroutine uses it at a time.
type Complex struct {
	module  *graded.Module
	image   *poly.Ring // modulo the prime
	leads   [][]monomial.Mono
	grades  graded.Grades
	reducer *exact.Reducer
	pieces  map[int64]*piece
}

// New returns the complex. The prime is the module's characteristic, or over Q permissible for its basis.
func New(t *task.Task, M *graded.Module, p uint64) *Complex {
	c := &Complex{M, M.Ring.Modulo(p), make([][]monomial.Mono, len(M.Degrees)), M.Grades(t), exact.NewReducer(t, M.Ring, M.Basis), map[int64]*piece{}}
	for _, m := range M.Ring.Leads(M.Basis) {
		c.leads[m[0]] = append(c.leads[m[0]], m)
	}
	return c
}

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

// differential is the map from one level to the one below, in one degree.
type differential struct {
	*Complex
	from, to *cells
	products [][]product
}

func (c *Complex) differential(t *task.Task, from, to *cells, level int, degree int64) differential {
	d := differential{Complex: c, from: from, to: to}
	if len(from.places) > 0 && len(to.places) > 0 {
		d.products = c.products(t, degree-int64(level))
	}
	return d
}

// entries shows to visit each entry in the row of a cell, as term k of a product.
func (d differential) entries(x cell, visit func(column uint32, p *product, k int, negative bool)) {
	negative := false
	for rest := x.set; rest != 0 && d.products != nil; rest, negative = rest&(rest-1), !negative {
		p, places := &d.products[x.mono][bits.TrailingZeros32(rest)], d.to.places[d.to.number(x.set^rest&-rest, 0):]
		for k, mono := range p.places {
			visit(places[mono], p, k, negative)
		}
	}
}

// matrix returns the block of a grade, less some rows and columns.
func (d differential) matrix(t *task.Task, grade uint64, lessRows, lessColumns []int) *rank.Matrix {
	block, field := d.from.blocks[grade], d.image.F
	m := &rank.Matrix{Field: field}
	column, left := make([]int32, len(d.to.blocks[grade])), make([]bool, len(block))
	for _, c := range lessColumns {
		column[c] = -1
	}
	for c := range column {
		if column[c] == 0 {
			column[c] = int32(m.Columns)
			m.Columns++
		}
	}
	for _, i := range lessRows {
		left[i] = true
	}
	var row matrix.Sparse
	for i, x := range block {
		if t.Check(); left[i] {
			continue
		}
		row.Cols, row.Values = row.Cols[:0], row.Values[:0]
		d.entries(x, func(c uint32, p *product, k int, negative bool) {
			if value := p.residues[k]; column[c] >= 0 {
				if negative {
					value = field.Neg(value)
				}
				row.Cols, row.Values = append(row.Cols, uint32(column[c])), append(row.Values, value)
			}
		})
		m.Rows = append(m.Rows, matrix.Sparse{Cols: slices.Clone(row.Cols), Values: slices.Clone(row.Values), Row: i})
	}
	if r := d.module.Ring; r.P == 0 {
		m.Exact = func(row matrix.Sparse) (entries []*big.Rat) {
			d.entries(block[row.Row], func(c uint32, p *product, k int, negative bool) {
				if column[c] >= 0 {
					x := r.Coefficient(p.Poly, k)
					if entries = append(entries, x); negative {
						x.Neg(x)
					}
				}
			})
			return entries
		}
	}
	return m
}

// leaders returns the rows that first lead in each column of a block, and those columns.
// Both sets are independent.
func (d differential) leaders(t *task.Task, grade uint64) (rows, columns []int) {
	taken := make([]bool, len(d.to.blocks[grade]))
	for i, x := range d.from.blocks[grade] {
		t.Check()
		first := len(taken)
		d.entries(x, func(c uint32, _ *product, _ int, _ bool) { first = min(first, int(c)) })
		if first < len(taken) && !taken[first] {
			taken[first], rows, columns = true, append(rows, i), append(columns, first)
		}
	}
	return rows, columns
}

// Rank returns that of the map from a level, in a degree.
//
// The map above has its image in this one's kernel, so the cells in which that image leads add nothing to
// the rank. Nor do the cells below that the map from there keeps independent.
func (c *Complex) Rank(t *task.Task, level int, degree int64) (sum int) {
	if c.Dim(t, level, degree) == 0 || c.Dim(t, level-1, degree) == 0 {
		return 0
	}
	var ds [3]differential // below, this one, and above
	to := c.cells(t, level-2, degree)
	for k := range ds {
		from := c.cells(t, level-1+k, degree)
		ds[k], to = c.differential(t, from, to, level-1+k, degree), from
	}
	grades := slices.Collect(maps.Keys(ds[1].from.blocks))
	ranks, solvers := make([]int, len(grades)), make([]*matrix.Solver, t.Threads)
	t.EachWorker(len(grades), func(t *task.Task, worker, i int) {
		if solvers[worker] == nil {
			solvers[worker] = matrix.NewSolver(c.image.F)
		}
		below, _ := ds[0].leaders(t, grades[i])
		if c.module.Ring.P == 0 { // each column that is left beyond the rank has to be lifted
			below = ds[0].matrix(t, grades[i], nil, nil).Independent(t, solvers[worker])
		}
		_, above := ds[2].leaders(t, grades[i])
		m := ds[1].matrix(t, grades[i], above, below)
		ranks[i] = m.Rank(t, len(m.Independent(t, solvers[worker])))
	})
	for _, r := range ranks {
		sum += r
	}
	return sum
}
