package matrix

import (
	"diq/algebra/internal/packed"
	"diq/algebra/internal/task"
)

// builder does F4's symbolic preprocessing. Its lists hold monomials until
// finish turns them into columns.
type builder struct {
	*Store
	t      *task.Task
	monos  []packed.ID // as they are met
	blocks []block
	byKey  map[uint64]int32
	leads  [][]uint32
	arena  []uint32
}

// block is a sheet times a monomial, worked out from the place filled on.
type block struct {
	cols   []uint32
	filled int32
}

type reducer struct{ poly, block int32 }

// Build returns the matrix that reduces the given rows by the reducers.
func (s *Store) Build(t *task.Task, sources []Source) *Matrix {
	b := &builder{Store: s, t: t, byKey: map[uint64]int32{}}
	for _, src := range sources {
		if src.kind == reserved {
			b.meet([]packed.ID{s.Lead(src.f)})
		}
	}
	reducers := make([]reducer, len(b.monos))
	for i := range reducers {
		reducers[i].poly = -1
	}
	m := &Matrix{Rows: make([]Row, len(sources))}
	for i, src := range sources {
		t.Check()
		m.Rows[i] = b.row(src)
	}
	for len(reducers) < len(b.monos) {
		t.Check()
		mono := b.monos[len(reducers)]
		r := reducer{poly: s.Reducer(mono)}
		if r.poly >= 0 {
			r.block = b.multiply(r.poly, s.Div(mono, s.Lead(r.poly)))
		}
		reducers = append(reducers, r)
	}
	b.finish(m, reducers)
	return m
}

func (b *builder) meet(monos []packed.ID) {
	column := b.scratch()
	for _, m := range monos {
		if column[m] == 0 {
			b.monos = append(b.monos, m)
			column[m] = uint32(len(b.monos))
		}
	}
}

func (b *builder) allocate(n int) []uint32 {
	if len(b.arena) < n {
		b.arena = make([]uint32, max(n, min(1<<18, 64*(len(b.blocks)+1))))
	}
	list := b.arena[:n:n]
	b.arena = b.arena[n:]
	return list
}

// multiply returns the block that holds the tail of by*f.
func (b *builder) multiply(f int32, by packed.ID) int32 {
	sh := b.shapes[f]
	sheet, key := b.sheets[sh.sheet], uint64(sh.sheet)<<32|uint64(by)
	number, known := b.byKey[key]
	if !known {
		number = int32(len(b.blocks))
		b.byKey[key], b.blocks = number, append(b.blocks, block{b.allocate(len(sheet)), int32(len(sheet))})
	}
	if bl := &b.blocks[number]; sh.start < bl.filled {
		fresh := bl.cols[sh.start:bl.filled]
		b.MulAll(fresh, sheet[sh.start:bl.filled], by)
		b.meet(fresh)
		bl.filled = sh.start
	}
	return number
}

func (b *builder) part(f int32, by packed.ID, scale int32, withLead bool) Part {
	number := b.multiply(f, by)
	p := Part{Poly: f, Scale: scale, Cols: b.blocks[number].cols[b.shapes[f].start:]}
	if withLead {
		p.Lead = b.allocate(1)
		p.Lead[0] = b.Mul(b.Lead(f), by)
		b.meet(p.Lead)
		b.leads = append(b.leads, p.Lead)
	}
	return p
}

func (b *builder) row(src Source) Row {
	f, g := src.f, src.g
	switch src.kind {
	case pair:
		return Row{By: -1, Parts: []Part{
			b.part(f, b.Div(src.lcm, b.Lead(f)), Plus, false),
			b.part(g, b.Div(src.lcm, b.Lead(g)), Minus, false),
		}}
	case product:
		if len(b.Tail(g)) > len(b.Tail(f)) {
			f, g = g, f
		}
		row := Row{By: g, Parts: []Part{b.part(f, b.Lead(g), Plus, true)}}
		for k, m := range b.Tail(g) {
			b.t.Check()
			row.Parts = append(row.Parts, b.part(f, m, int32(k), true))
		}
		return row
	}
	return Row{By: -1, Parts: []Part{b.part(f, packed.One, Plus, true)}}
}

func (b *builder) finish(m *Matrix, reducers []reducer) {
	var free []packed.ID
	m.Monos = make([]packed.ID, 0, len(b.monos))
	for i, mono := range b.monos {
		if reducers[i].poly >= 0 {
			m.Monos = append(m.Monos, mono)
		} else {
			free = append(free, mono)
		}
	}
	b.Sort(b.t, m.Monos)
	b.Sort(b.t, free)
	m.Pivots = make([]Pivot, len(m.Monos))
	waiting := make([]partialBundle, len(b.blocks))
	for c, mono := range m.Monos {
		r := reducers[b.column[mono]-1]
		cols := b.blocks[r.block].cols[b.shapes[r.poly].start:]
		m.Pivots[c] = Pivot{Cols: cols, Poly: r.poly, head: int32(len(cols)), bundle: -1}
		m.offer(&waiting[r.block], uint32(c))
	}
	m.Monos = append(m.Monos, free...)
	lists := b.leads
	for _, bl := range b.blocks {
		lists = append(lists, bl.cols[bl.filled:])
	}
	b.renumber(m.Monos, lists)
}

type partialBundle struct {
	members bundle
	count   int
}

// offer adds a pivot to its block's next bundle, if its tail is long enough to gain.
func (m *Matrix) offer(w *partialBundle, c uint32) {
	shared := len(m.Pivots[c].Cols)
	if shared < 8 {
		return
	}
	w.members[w.count] = c
	if w.count = (w.count + 1) % len(w.members); w.count > 0 {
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
