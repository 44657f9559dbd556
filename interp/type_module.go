package interp

import (
	"context"
	"fmt"
	"slices"

	"diq/algebra"
)

// ModuleType is the type of a [Module].
const ModuleType Type = "module"

// Module is a list of at least one vector of a free module. It keeps what is known of its bases.
type Module struct {
	ring    *algebra.Ring
	rank    int
	degrees []int // of the unit vectors, if they were set
	// One of these is made from the other when first needed.
	gens   []Vector
	module *algebra.Module
}

func init() {
	declareType(ModuleType, kind{
		conversions: []conversion{
			{distances{IntType: 8, BigIntType: 8, NumberType: 5, PolyType: 4, IdealType: 3, MatrixType: 2, VectorType: 1}, ModuleType, toModule},
			{distances{ModuleType: 1}, MatrixType, func(_ *Interpreter, v Value) Value { return Matrix{v.(*Module).grid()} }},
		},
		gather: func(in *Interpreter, vs Values) Value { return in.allOf(vs...) },
	})
}

// Type implements Value.
func (*Module) Type() Type { return ModuleType }

// ModuleOf returns M as a value.
func ModuleOf(M *algebra.Module) *Module { return &Module{ring: M.Ring(), rank: M.Rank(), module: M} }

// NewModule returns the module of gens, which belong to r, in a free module of at least that rank. It keeps the slice.
func NewModule(r *algebra.Ring, rank int, gens ...Vector) *Module {
	checkRank(rank)
	for _, v := range gens {
		rank = max(rank, len(v.entries))
	}
	if len(gens) == 0 {
		gens = []Vector{{ring: r}}
	}
	return &Module{ring: r, rank: rank, gens: gens}
}

// Rank returns that of the free module.
func (M *Module) Rank() int { return M.rank }

// Generators returns the generators, zeros included.
func (M *Module) Generators() []Vector {
	if M.gens == nil {
		reserve[algebra.Poly](2 * M.rank * M.module.Len())
		gens := make([]Vector, M.module.Len())
		for i := range gens {
			gens[i] = NewVector(M.ring, M.module.Generator(i)...)
		}
		M.gens = NewModule(M.ring, M.rank, gens...).gens
	}
	return slices.Clip(M.gens)
}

// Algebra returns the module that the operations work on. There the rank 0 is 1.
func (M *Module) Algebra(ctx context.Context) *algebra.Module {
	if M.module == nil {
		gens := make([]algebra.Vector, len(M.gens))
		for i, v := range M.gens {
			gens[i] = v.entries
		}
		M.module = must(M.ring.Module(ctx, M.rank, gens...))
	}
	return M.module
}

// Degrees returns those of the unit vectors, if they were set, and otherwise nil.
func (M *Module) Degrees() []int { return slices.Clip(M.degrees) }

// WithDegrees returns M with degrees for its unit vectors, or with none unless there is one for each.
func (M *Module) WithDegrees(degrees []int) *Module {
	N := *M
	if N.degrees = nil; len(degrees) == M.rank {
		N.degrees = degrees
	}
	return &N
}

// toModule takes the columns of a matrix.
func toModule(in *Interpreter, v Value) Value {
	if v, ok := v.(Vector); ok {
		return NewModule(v.ring, 1, v)
	}
	m := in.matrix(v)
	return moduleOfColumns(m.owner(), m.Grid)
}

func moduleOfColumns(r *algebra.Ring, m Grid[algebra.Poly]) *Module {
	gens := grown([]Vector(nil), m.Cols)
	for column := range slices.Chunk(m.Transposed().Entries, m.Rows) {
		gens = append(gens, NewVector(r, column...))
	}
	return NewModule(r, m.Rows, gens...)
}

func (in *Interpreter) module(v Value) *Module { return in.convert(v, ModuleType).(*Module) }

// allOf returns the module with the generators of each of vs.
func (in *Interpreter) allOf(vs ...Value) *Module {
	var gens []Vector
	rank := 1
	for _, v := range vs {
		M := in.module(v)
		rank, gens = max(rank, M.rank), append(grown(gens, len(M.Generators())), M.Generators()...)
	}
	return NewModule(in.basering(), rank, gens...)
}

func (M *Module) grid() Grid[algebra.Poly] {
	gens := M.Generators()
	m := NewGrid(max(M.rank, 1), len(gens), M.ring.Zero())
	for j, v := range gens {
		for i, f := range v.entries {
			m.Entries[i*m.Cols+j] = f
		}
	}
	return m
}

func (M *Module) polys(*Interpreter) []algebra.Poly { return M.grid().Entries }
func (M *Module) owner() *algebra.Ring              { return M.ring }

func (M *Module) reshaped(fs []algebra.Poly) Value {
	cols := len(M.Generators())
	return NewModule(M.ring, M.rank, moduleOfColumns(M.ring, Grid[algebra.Poly]{len(fs) / cols, cols, fs}).gens...)
}

func (M *Module) spread(*Interpreter) (vs Values) {
	for _, v := range M.Generators() {
		vs = append(grown(vs, 1), v)
	}
	return vs
}

func (M *Module) mapped(in *Interpreter, m ringMap) Value {
	gens := cloned(M.Generators())
	for i, v := range gens {
		gens[i] = v.mapped(in, m).(Vector)
	}
	image := NewModule(m.to, M.rank, gens...)
	if m.keepsVariables() {
		image.degrees = M.degrees
	}
	return image
}

func (*Module) calculate(in *Interpreter, op string, x, y Value) Value { return in.moduleOp(op, x, y) }

// generatesModule reports whether v is a module, a vector, an ideal or a scalar.
func generatesModule(v Value) bool {
	return v.Type() == ModuleType || v.Type() == VectorType || generatesIdeal(v)
}

// moduleOp adds submodules, multiplies and divides them by ideals, and otherwise takes them for matrices.
func (in *Interpreter) moduleOp(op string, x, y Value) Value {
	switch {
	case op == "+" && (x.Type() == MatrixType || y.Type() == MatrixType): // its columns are more generators
		return in.moduleOp(op, in.module(x), in.module(y))
	case !generatesModule(x) || !generatesModule(y):
	case op == "+":
		return in.withoutWaste(in.allOf(x, y))
	case op == "*" && generatesIdeal(x):
		return in.multiples(x, y)
	case op == "*" && generatesIdeal(y):
		return in.multiples(y, x)
	case op == ":" && generatesIdeal(y):
		return ModuleOf(must(in.module(x).Algebra(in.context()).Quotient(in.context(), in.ideal(y).Algebra())))
	case op == ":":
		return IdealOf(must(in.module(x).Algebra(in.context()).Colon(in.context(), in.module(y).Algebra(in.context()))))
	}
	return in.matrixOp(op, in.asMatrix(x), in.asMatrix(y))
}

// asMatrix converts only a vector or a module.
func (in *Interpreter) asMatrix(v Value) Value {
	if t := v.Type(); t == ModuleType || t == VectorType {
		return in.matrix(v)
	}
	return v
}

// multiples keeps each generator in its place if the factor is a scalar, or x a vector.
func (in *Interpreter) multiples(factor, x Value) *Module {
	M := in.module(x)
	var gens []Vector
	for _, f := range in.polys(plain(factor)) {
		for _, v := range M.Generators() {
			in.check()
			gens = append(grown(gens, 1), NewVector(M.ring, in.entrywise("*", v.entries, f)...))
		}
	}
	if isScalar(factor) || x.Type() == VectorType {
		return NewModule(M.ring, M.rank, gens...)
	}
	return in.withoutWaste(NewModule(M.ring, M.rank, gens...))
}

// withoutWaste drops zeros and multiples of earlier generators.
func (in *Interpreter) withoutWaste(M *Module) *Module {
	gens := in.withoutRepeatedVectors(M.Generators(), true)
	return NewModule(M.ring, M.rank, slices.DeleteFunc(gens, func(v Vector) bool { return len(v.entries) == 0 })...)
}

// withoutRepeatedVectors is withoutRepeats for vectors.
func (in *Interpreter) withoutRepeatedVectors(gens []Vector, multiples bool) []Vector {
	gens = cloned(gens)
	seen := map[int][]algebra.Vector{}
	for i, v := range gens {
		entries, hash := v.entries, len(v.entries)
		if in.check(); multiples && len(entries) > 0 {
			entries = in.entrywise("/", entries, entries[len(entries)-1].Number(0))
		}
		for _, f := range entries {
			hash = hash*1_000_003 + hashOf(f)
		}
		if slices.ContainsFunc(seen[hash], func(w algebra.Vector) bool { return slices.EqualFunc(entries, w, algebra.Poly.Equal) }) {
			gens[i].entries = nil
		} else {
			seen[hash] = append(seen[hash], entries)
		}
	}
	return gens
}

func (*Module) compare(in *Interpreter, op string, x, y Value) Value {
	return in.compareModules(op, x, y)
}

// compareModules orders them by inclusion, and takes one beside a matrix for a matrix.
func (in *Interpreter) compareModules(op string, x, y Value) Value {
	if !generatesModule(x) || !generatesModule(y) {
		return Matrix{}.compare(in, op, in.asMatrix(x), in.asMatrix(y))
	}
	ctx := in.context()
	M, N := in.module(x).Algebra(ctx), in.module(y).Algebra(ctx)
	if op[0] == '>' {
		M, N = N, M
	}
	inside := must(N.Contains(ctx, M))
	if op == "<=" || op == ">=" || !inside {
		return verdict(inside != (op == "!="))
	}
	return verdict(must(M.Contains(ctx, N)) == (op == "=="))
}

func (M *Module) negated(in *Interpreter) Value { return in.multiples(IntOf(-1), M) }
func (*Module) indexCount(given int) int        { return min(given, 2) }

// entry gives a generator, or for two indices an entry of the matrix.
func (M *Module) entry(_ *Interpreter, p position) Value {
	gens := M.Generators()
	if p.alone {
		return gens[p.within(M, len(gens))]
	}
	Grid[int]{Rows: M.rank, Cols: len(gens)}.offset(p)
	return Poly{gens[p.col-1].at(p.row - 1)}
}

func (M *Module) withEntry(in *Interpreter, p position, v Value, owned bool) Value {
	if !p.alone {
		M.entry(in, p)
		v = M.Generators()[p.col-1].withEntry(in, position{row: p.row, col: 1}, v, false)
		p = position{row: p.col, col: 1}
	}
	w := in.vector(v)
	M.Generators()
	return &Module{ring: M.ring, rank: max(M.rank, len(w.entries)), gens: put(M, M.gens, p, w, Vector{ring: M.ring}, owned)}
}

func (M *Module) size() (n int) {
	for _, v := range M.Generators() {
		n += min(len(v.entries), 1)
	}
	return n
}

func (M *Module) inline(in *Interpreter) string {
	return join(M.Generators(), func(v Vector) string { return v.inline(in) })
}

func (M *Module) display(in *Interpreter, name string) string {
	return numbered(name, M.Generators(), func(v Vector) string { return v.inline(in) })
}

func (M *Module) laidOut(in *Interpreter) string { return Matrix{M.grid()}.laidOut(in) }
func (M *Module) literal(in *Interpreter) string { return in.cast(M) }
func (M *Module) caption() string                { return fmt.Sprintf(", rk %d\n", M.rank) }

func (M *Module) preview(*Interpreter) string {
	return fmt.Sprintf("%s of rank %d", count(len(M.Generators()), "generator"), M.rank)
}

func (M *Module) latex(w *latexWriter) string  { return `\operatorname{im}` + Matrix{M.grid()}.latex(w) }
func (*Module) survey(w *snapshot, _ string)   { w.needs(2) }
func (M *Module) savedItem(w *snapshot) string { return w.declared(M) }

func (M *Module) save(w *snapshot, name string) {
	w.statement(ModuleType, spelt(name), each(M.Generators(), func(v Vector) string { return v.savedItem(w) })...)
	if M.rank != NewModule(M.ring, 1, M.gens...).rank {
		w.line(`attrib(%s, "rank", %d);`, spelt(name), M.rank)
	}
	if M.degrees != nil {
		w.line(`attrib(%s, "isHomog", %s);`, spelt(name), IntVec(M.degrees).savedItem(w))
	}
}
