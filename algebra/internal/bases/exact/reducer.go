package exact

import (
	"maps"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Reducer divides polynomials over Q, a number field or F_p by a fixed list. One goroutine uses it at a time.
type Reducer struct {
	ring     *poly.Ring
	store    *matrix.Store
	divisors []int32
	prover   Prover         // over Q
	solver   *matrix.Solver // over F_p
	tails    [][]uint64
}

// NewReducer returns the reducer by the given nonzero polynomials.
func NewReducer(t *task.Task, r *poly.Ring, divisors []poly.Poly) *Reducer {
	d := &Reducer{ring: r, store: matrix.NewStore(r)}
	if r.Root != nil {
		divisors = d.chooseField(t, divisors)
	}
	if r.P > 0 {
		d.solver = matrix.NewSolver(r.F)
	}
	d.divisors = d.add(t, divisors)
	d.store.SetReducers(d.divisors)
	return d
}

// Truncate makes d work modulo the monomials of a degree and above, under an ordering that starts
// with a negative degree. A dividend must lead in none of them.
func (d *Reducer) Truncate(degree int64) { d.store.Truncate(degree) }

// add takes in the monic multiples of fs.
func (d *Reducer) add(t *task.Task, fs []poly.Poly) []int32 {
	if d.overNumbers() {
		return d.addOverNumbers(t, fs)
	}
	r, numbers := d.ring, make([]int32, len(fs))
	for i, place := range d.store.Import(t, fs) {
		t.Check()
		numbers[i] = place.Poly
		if f := fs[i]; r.P > 0 {
			d.tails = append(d.tails, matrix.Spread(place, r.Monic(f).Mod[1:]))
		} else {
			if f.Num[0].Sign() < 0 {
				f = r.Neg(f)
			}
			d.prover.Set(place.Poly, rns.Vector{Num: matrix.Spread(place, f.Num[1:]), Den: f.Num[0]})
		}
	}
	return numbers
}

func (d *Reducer) wholes(t *task.Task, fs []poly.Poly) []matrix.Source {
	var rows []matrix.Source
	for _, f := range d.add(t, fs) {
		rows = append(rows, matrix.Whole(f))
	}
	return rows
}

func (d *Reducer) products(t *task.Task, fs, gs []poly.Poly) []matrix.Source {
	var rows []matrix.Source
	left, right := d.add(t, fs), d.add(t, gs)
	for _, f := range left {
		for _, g := range right {
			rows = append(rows, matrix.Product(f, g))
		}
	}
	return rows
}

// Remainders returns those of fs.
func (d *Reducer) Remainders(t *task.Task, fs []poly.Poly) []poly.Poly {
	fs = d.lower(t, fs)
	r, rests := d.ring, d.remainders(t, d.wholes(t, poly.Nonzero(fs)))
	return poly.Each(fs, func(f poly.Poly) poly.Poly {
		if f.IsZero() {
			return f
		}
		rest := r.Scale(rests[0], r.Coefficient(f, 0))
		rests = rests[1:]
		return rest
	})
}

// Vanish reports whether all of fs reduce to 0.
func (d *Reducer) Vanish(t *task.Task, fs []poly.Poly) bool {
	return d.vanish(t, d.wholes(t, poly.Nonzero(d.lower(t, fs))))
}

// ProductsVanish reports whether all f*g reduce to 0.
func (d *Reducer) ProductsVanish(t *task.Task, fs, gs []poly.Poly) bool {
	return d.vanish(t, d.products(t, poly.Nonzero(d.lower(t, fs)), poly.Nonzero(d.lower(t, gs))))
}

// IsBasis reports whether the divisors, which have minimal leading monomials,
// are a Groebner basis: whether the S-polynomials that the criteria leave reduce to 0.
func (d *Reducer) IsBasis(t *task.Task) bool {
	order := slices.Clone(d.divisors)
	slices.SortFunc(order, func(f, g int32) int { return d.store.Compare(d.store.Lead(f), d.store.Lead(g)) })
	pairs := matrix.NewPairs(d.store, 0)
	for _, f := range order {
		t.Check()
		pairs.Insert(f)
	}
	return d.vanish(t, slices.DeleteFunc(pairs.All(), d.store.IsCut))
}

// jobs builds a matrix per degree, and says which rows each holds.
func (d *Reducer) jobs(t *task.Task, rows []matrix.Source) (jobs []Job, holds [][]int) {
	byDegree := map[int64][]int{}
	for i, row := range rows {
		degree := d.store.RowDegree(row)
		byDegree[degree] = append(byDegree[degree], i)
	}
	for _, degree := range slices.Sorted(maps.Keys(byDegree)) {
		m := d.store.Build(t, poly.Gather(rows, byDegree[degree]))
		t.Emit(event.Matrix{Degree: int(degree), Rows: len(m.Rows) + len(m.Pivots), Columns: len(m.Monos)})
		jobs, holds = append(jobs, Job{Matrix: m}), append(holds, byDegree[degree])
	}
	return jobs, holds
}

func (d *Reducer) release(jobs []Job) {
	for _, j := range jobs {
		d.store.Release(j.Matrix)
	}
}

func (d *Reducer) vanish(t *task.Task, rows []matrix.Source) bool {
	jobs, _ := d.jobs(t, rows)
	defer d.release(jobs)
	if d.solver == nil {
		return d.prover.Vanish(t, jobs...)
	}
	return !slices.ContainsFunc(jobs, func(j Job) bool {
		e := d.solver.Echelon(j.Matrix, d.tails, 1)
		e.AddRows(t)
		return e.Rank() > 0
	})
}

func (d *Reducer) remainders(t *task.Task, rows []matrix.Source) []poly.Poly {
	jobs, holds := d.jobs(t, rows)
	defer d.release(jobs)
	rests := make([]poly.Poly, len(rows))
	if d.solver != nil {
		for i, j := range jobs {
			for k, row := range d.solver.Remainders(t, j.Matrix, d.tails) {
				rests[holds[i][k]] = poly.Poly{Exp: d.exponents(j, row.Cols), Mod: row.Values}
			}
		}
		return rests
	}
	for i, reduced := range d.prover.Remainders(t, jobs...) {
		for k, row := range reduced {
			t.Check()
			f := poly.Poly{Exp: d.exponents(jobs[i], row.Cols), Num: row.Num}
			if d.overNumbers() {
				f = d.prover.Field.Join(d.ring, numberfield.Poly{Exp: f.Exp, Vector: row.Vector})
			}
			rests[holds[i][k]] = poly.Fraction(f.Exp, f.Num, row.Den)
		}
	}
	return rests
}

func (d *Reducer) exponents(j Job, cols []uint32) []int32 {
	return d.store.Exponents(poly.Gather(j.Matrix.Monos, cols))
}
