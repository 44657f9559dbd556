package kernel

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/zp"
)

// fixture holds random data, half of it the largest residue, to strain the bounds.
type fixture struct {
	*Moduli
	fields [Lanes]zp.Field // by place in a Vec
	random *rand.Rand
	acc    []Vec
	want   []Vec
}

const columns = 9

func (f *fixture) residue(i int) uint64 {
	if f.random.IntN(2) == 0 {
		return f.fields[i].P - 1
	}
	return f.random.Uint64N(f.fields[i].P)
}

func (f *fixture) vec() *Vec {
	var v Vec
	for i := range v {
		v[i] = f.residue(i)
	}
	return &v
}

func (f *fixture) expect(col uint32, a, b *Vec) {
	for i, field := range f.fields {
		f.want[col][i] = field.Add(f.want[col][i], field.Mul(field.Reduce(a[i]), b[i]))
	}
}

func (f *fixture) cols() []uint32 {
	var cols []uint32
	for _, c := range f.random.Perm(columns)[:1+f.random.IntN(columns)] {
		cols = append(cols, uint32(c))
	}
	return cols
}

func broadcast(x uint64) *Vec { return (*Vec)(slices.Repeat([]uint64{x}, Lanes)) }

func (f *fixture) row(cols []uint32, by *Vec) []uint64 {
	row := make([]uint64, len(cols))
	for k, col := range cols {
		row[k] = f.residue(0)
		f.expect(col, broadcast(row[k]), by)
	}
	return row
}

func (f *fixture) lanes(cols []uint32, by *Vec) []Packed {
	row := make([]Packed, len(cols))
	for k, col := range cols {
		v := f.vec()
		pack(f.level, &row[k], v)
		f.expect(col, v, by)
	}
	return row
}

func (f *fixture) check(t *testing.T) {
	t.Helper()
	for col := range f.acc {
		nonzero := f.Negate(&f.acc[col])
		if f.Negate(&f.acc[col]); f.acc[col] != f.want[col] || nonzero != (f.want[col] != Vec{}) {
			t.Fatalf("level %d, p = %d: got %v, want %v", f.level, f.fields[0].P, f.acc[col], f.want[col])
		}
	}
}

// eachLevel runs a test on the portable kernels and on each assembly twin that this machine has.
func eachLevel(m *Moduli, primes *Vec, test func(*fixture)) {
	for l := portable; l <= m.level; l++ {
		twin := *m
		twin.level = l
		f := &fixture{Moduli: &twin, random: rand.New(rand.NewPCG(1, 2)), acc: make([]Vec, columns), want: make([]Vec, columns)}
		for i, p := range primes {
			f.fields[i] = zp.New(p)
		}
		test(f)
	}
}

func TestRowKernels(t *testing.T) {
	for _, p := range []uint64{2, 3, 32003, 1073741789, 1073741827, 1327217881, 1500000001, 1<<31 - 1, 1<<61 - 1, 1<<63 - 25} {
		eachLevel(Uniform(zp.New(p)), broadcast(p), func(f *fixture) {
			f.check(t)
			for range 200 {
				cols, by := f.cols(), f.vec()
				f.AddRow(f.acc, cols, f.row(cols, by), by)
				var four Four[uint64]
				for r := range 4 {
					four.By[r] = f.vec()
					four.Rows[r] = &f.row(cols, four.By[r])[0]
				}
				f.AddRows4(f.acc, cols, &four)
			}
			f.check(t)
		})
	}
}

func TestLaneKernels(t *testing.T) {
	primes := Packed{2, 3, 5, 32003, 715827883}
	for lane, p := 5, uint64(1<<30); lane < Lanes; p-- {
		if zp.IsPrime(p) {
			primes[lane] = uint32(p)
			lane++
		}
	}
	spread := primes.Vec()
	eachLevel(Mixed(&primes), &spread, func(f *fixture) {
		for range 200 {
			cols, by := f.cols(), f.vec()
			f.AddLanes(f.acc, cols, f.lanes(cols, by), by)
			var four Four[Packed]
			for r := range 4 {
				four.By[r] = f.vec()
				four.Rows[r] = &f.lanes(cols, four.By[r])[0]
			}
			f.AddLanes4(f.acc, cols, &four)
			xs, table := make([]uint32, len(cols)), make([]Packed, len(cols))
			for k := range xs {
				xs[k] = ^uint32(f.random.Uint64N(1 << f.random.IntN(33)))
				table[k] = f.lanes(cols[:1], f.reduced(uint64(xs[k])))[0]
			}
			f.Dot(&f.acc[cols[0]], xs, table)
		}
		f.check(t)
		f.checkScale(t)
	})
}

func (f *fixture) reduced(x uint64) *Vec {
	v := broadcast(x)
	for i, field := range f.fields {
		v[i] = field.Reduce(x)
	}
	return v
}

func (f *fixture) checkScale(t *testing.T) {
	for range 100 {
		a, b := f.vec(), f.vec()
		var by Packed
		by.Pack(b)
		row := make([]Packed, 2)
		row[1].Pack(a)
		f.Scale(row, &by)
		got, inverse := row[1].Vec(), *a
		f.Invert(&inverse)
		for i, field := range f.fields {
			if got[i] != field.Mul(a[i], b[i]) || inverse[i] != field.Inv(a[i]) {
				t.Fatalf("level %d, p = %d: wrong product or inverse of %d and %d", f.level, field.P, a[i], b[i])
			}
		}
	}
}

func TestAddMul(t *testing.T) {
	for _, p := range []uint64{2, 503, 1<<31 - 1, 1<<32 - 5, 1<<63 - 25} {
		eachLevel(Uniform(zp.New(p)), broadcast(p), func(f *fixture) {
			for n := range 200 {
				got, src, c := f.vec(), f.vec()[:n%Lanes], f.residue(0)
				want := *got
				for i, x := range src {
					want[i] = f.field.Add(want[i], f.field.Mul(x, c))
				}
				if addMul(min(level(n/Lanes%2), best), got[:], src, c, p); *got != want {
					t.Fatalf("level %d, p = %d: got %v, want %v", f.level, p, got, want)
				}
			}
		})
	}
}
