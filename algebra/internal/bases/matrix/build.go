package matrix

import (
	"sync"
	"sync/atomic"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/task"
)

// builder does F4's symbolic preprocessing, in waves: it finds reducers for the
// monomials met so far, and multiplies them out, which meets more. Its lists
// hold monomials until finish turns them into columns. A store keeps a large builder,
// and small ones go from store to store, so that the space is used again.
type builder struct {
	*Store
	t        *task.Task
	matrix   *Matrix
	monos    []packed.ID // as they are met
	reducers []reducer   // for those
	blocks   blockTable
	jobs     []job
	work     int // entries in the jobs
	lists    [][]uint32
	workers  []*buildWorker
}

var smallBuilders = sync.Pool{New: func() any { return new(builder) }}

type reducer struct{ poly, block int32 }

// job sets products to monos times by.
type job struct {
	products, monos []packed.ID
	by              packed.Ratio
}

type buildWorker struct {
	packed.Multiplier
	mono monomial.Mono
	met  []packed.ID
	_    [64]byte // keeps the workers on different cache lines
}

// Build returns the matrix that reduces the given rows by the reducers.
func (s *Store) Build(t *task.Task, sources []Source) *Matrix {
	b, m := s.builder, &Matrix{Rows: make([]Row, len(sources))}
	if b == nil {
		b = smallBuilders.Get().(*builder)
	}
	b.Store, b.t, b.matrix = s, t, m
	b.monos, b.reducers, b.lists = b.monos[:0], b.reducers[:0], b.lists[:0]
	b.blocks.reset()
	for len(b.workers) < t.Threads {
		b.workers = append(b.workers, new(buildWorker))
	}
	for _, w := range b.workers[:t.Threads] {
		w.mono = append(w.mono[:0], make([]int32, s.Ring.N+17)...)[:s.Ring.N+1]
	}
	for _, src := range sources {
		if src.kind == reserved {
			b.monos, b.reducers = append(b.monos, src.lcm), append(b.reducers, reducer{poly: -1})
			s.scratch()[src.lcm] = uint32(len(b.monos))
		}
	}
	for i, src := range sources {
		t.Check()
		m.Rows[i] = b.row(src)
	}
	for b.runJobs(); len(b.reducers) < len(b.monos); b.runJobs() {
		t.Check()
		b.findReducers()
	}
	b.finish()
	if b.Store, b.t, s.builder = nil, nil, b; cap(b.monos)+cap(b.lists) < 1<<15 {
		s.builder = nil
		smallBuilders.Put(b)
	}
	return m
}

// Release lets later matrices use the memory of m, whose columns are no longer needed.
func (s *Store) Release(m *Matrix) { s.arena.release(m.memory) }

// Trim gives up the memory that was kept for later matrices.
func (s *Store) Trim() { s.builder, s.arena, s.column = nil, arena{}, nil }

func (b *builder) findReducers() {
	first := len(b.reducers)
	wave := b.monos[first:min(len(b.monos), first+1<<13)]
	b.reducers = append(b.reducers, make([]reducer, len(wave))...)
	found := b.reducers[first:]
	b.t.Chunks(len(wave), 512, func(worker, from, to int) {
		for i := from; i < to; i++ {
			found[i].poly = b.Reducer(wave[i], b.workers[worker].mono)
		}
	})
	for i, r := range found {
		if r.poly >= 0 {
			found[i].block = b.multiply(r.poly, packed.Ratio{Num: wave[i], Den: b.Lead(r.poly)}, b.shared[b.shapes[r.poly].sheet])
		}
	}
}

// multiply returns the block that will hold the tail of by*f.
func (b *builder) multiply(f int32, by packed.Ratio, shared bool) int32 {
	sh := b.shapes[f]
	sheet := b.sheets[sh.sheet]
	number, fresh := b.blocks.find(b.Table, sh.sheet, by, shared)
	bl := &b.blocks.list[number]
	if fresh {
		n := b.uncut(sheet, by)
		bl.cols, bl.filled = b.arena.allocate(n), int32(n)
	}
	if sh.start < bl.filled {
		b.schedule(job{bl.cols[sh.start:bl.filled], sheet[sh.start:bl.filled], by})
		bl.filled = sh.start
	}
	return number
}

func (b *builder) schedule(j job) {
	b.jobs, b.lists, b.work = append(b.jobs, j), append(b.lists, j.products), b.work+len(j.monos)+4
}

func (b *builder) runJobs() {
	for len(b.jobs) > 0 {
		b.Reserve(min(len(b.jobs), b.Len()/2))
		column := b.scratch()
		b.t.Chunks(len(b.jobs), 1+len(b.jobs)*10_000/b.work, func(worker, from, to int) {
			b.workers[worker].run(b.Table, b.jobs[from:to], column)
		})
		left := b.jobs[:0]
		for _, j := range b.jobs {
			if len(j.monos) > 0 {
				left = append(left, j)
			}
		}
		if b.jobs = left; len(left) > 0 { // the table is full, or its fields too narrow
			b.Mul(left[0].monos[0], b.Div(left[0].by.Num, left[0].by.Den))
		}
		for _, w := range b.workers {
			for _, m := range w.met {
				b.monos = append(b.monos, m)
				column[m] = uint32(len(b.monos))
			}
			w.met = w.met[:0]
		}
	}
	b.work = 0
}

// run does as much of each job as the table allows, and claims the monomials not met before.
func (w *buildWorker) run(table *packed.Table, jobs []job, column []uint32) {
	for i := range jobs {
		j := &jobs[i]
		n := w.MulAll(table, j.products, j.monos, j.by)
		for _, m := range j.products[:n] {
			if atomic.LoadUint32(&column[m]) == 0 && atomic.CompareAndSwapUint32(&column[m], 0, 1) {
				w.met = append(w.met, m)
			}
		}
		if j.products, j.monos = j.products[n:], j.monos[n:]; len(j.monos) > 0 {
			return
		}
	}
}

func (b *builder) part(f int32, by packed.Ratio, scale int32, withLead bool) Part {
	number := b.multiply(f, by, true)
	p := Part{Poly: f, Scale: scale, Cols: b.blocks.list[number].from(b.shapes[f].start)}
	if withLead {
		lists := b.arena.allocate(2)
		p.Lead, lists[1] = lists[:1], b.Lead(f)
		b.schedule(job{p.Lead, lists[1:], by})
	}
	return p
}

func (b *builder) row(src Source) Row {
	f, g := src.f, src.g
	switch src.kind {
	case pair:
		return Row{By: -1, Parts: []Part{
			b.part(f, packed.Ratio{Num: src.lcm, Den: b.Lead(f)}, Plus, false),
			b.part(g, packed.Ratio{Num: src.lcm, Den: b.Lead(g)}, Minus, false),
		}}
	case reserved:
		return Row{By: -1, Parts: []Part{b.part(f, packed.Ratio{Num: src.lcm, Den: b.Lead(f)}, Plus, true)}}
	case product:
		if len(b.Tail(g)) > len(b.Tail(f)) {
			f, g = g, f
		}
		row := Row{By: g, Parts: append(make([]Part, 0, 1+len(b.Tail(g))), b.part(f, packed.Ratio{Num: b.Lead(g)}, Plus, true))}
		for k, m := range b.Tail(g) {
			row.Parts = append(row.Parts, b.part(f, packed.Ratio{Num: m}, int32(k), true))
		}
		return row
	}
	return Row{By: -1, Parts: []Part{b.part(f, packed.Ratio{}, Plus, true)}}
}

func (b *builder) finish() {
	m, pivots := b.matrix, 0
	m.Monos = make([]packed.ID, len(b.monos))
	for i, mono := range b.monos {
		if b.reducers[i].poly >= 0 {
			m.Monos[pivots] = mono
			pivots++
		} else {
			m.Monos[len(b.monos)-1-(i-pivots)] = mono
		}
	}
	b.Sort(b.t, m.Monos[:pivots])
	b.Sort(b.t, m.Monos[pivots:])
	m.Pivots = make([]Pivot, pivots)
	blocks := make([]int32, pivots)
	b.t.Chunks(pivots, 2048, func(_, from, to int) {
		for c := from; c < to; c++ {
			r := b.reducers[b.column[m.Monos[c]]-1]
			cols := b.blocks.list[r.block].from(b.shapes[r.poly].start)
			m.Pivots[c], blocks[c] = Pivot{Cols: cols, Poly: r.poly, head: int32(len(cols)), bundle: -1}, r.block
		}
	})
	for c, block := range blocks {
		m.entries += 1 + len(m.Pivots[c].Cols)
		m.offer(&b.blocks.list[block].waiting, uint32(c))
	}
	b.renumber(b.t, m.Monos, b.lists)
	m.memory, b.matrix = b.arena.take(), nil
}

type partialBundle struct {
	members bundle
	count   int32
}

// offer adds a pivot to its block's next bundle, if its tail is long enough to gain.
func (m *Matrix) offer(w *partialBundle, c uint32) {
	shared := len(m.Pivots[c].Cols)
	if shared < 8 {
		return
	}
	w.members[w.count] = c
	if w.count = (w.count + 1) % int32(len(w.members)); w.count > 0 {
		return
	}
	for _, member := range w.members {
		shared = min(shared, len(m.Pivots[member].Cols))
	}
	for _, member := range w.members {
		p := &m.Pivots[member]
		p.head, p.bundle = int32(len(p.Cols)-shared), int32(len(m.bundles))
	}
	m.bundles = append(m.bundles, w.members)
}
