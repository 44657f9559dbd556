package gf

const (
	// MaxExtension bounds the size of an extension, so that sums of products of
	// digits fit in a word.
	MaxExtension = 1 << 60

	// MaxTable bounds the size of an extension that multiplies by tables.
	MaxTable = 1 << 18

	maxDigits = 40 // of an element in odd characteristic
)

// Extension returns F_p[z]/(m), for a monic irreducible m of degree above 1,
// given from its constant coefficient up.
func Extension(p uint64, m []uint64) *Field {
	f := Prime(p)
	f.K, f.Q = len(m)-1, 1
	for _, c := range m[:f.K] {
		f.wrapDigits = append(f.wrapDigits, f.prime.Neg(c))
		f.wrap += f.prime.Neg(c) * f.Q
		f.Q *= p
	}
	if f.Q <= MaxTable {
		f.tabulate()
	}
	return f
}

func (f *Field) tabulate() {
	var exp []uint32
	for g := f.P; uint64(len(exp)) != f.Q-1; g++ {
		exp = append(exp[:0], 1)
		for x := g; x != 1; x = f.mulExtension(g, x) {
			exp = append(exp, uint32(x))
		}
	}
	log, zech, p := make([]uint32, f.Q), make([]uint32, len(exp)), uint32(f.P)
	for i, x := range exp {
		log[x], zech[i] = uint32(i), x-x%p+(x+1)%p
	}
	f.log, f.exp, f.zech = log, append(exp, exp...), append(zech, zech...)
}

func (f *Field) addExtension(a, b uint64) uint64 {
	switch {
	case f.P == 2 || a == 0 || b == 0:
		return a ^ b
	case f.log != nil:
		ratio := f.zech[f.log[b]+uint32(f.Q-1)-f.log[a]]
		if ratio == 0 {
			return 0
		}
		return uint64(f.exp[f.log[a]+f.log[ratio]])
	}
	var sum uint64
	for place := uint64(1); place < f.Q; place *= f.P {
		sum += place * f.prime.Add(a%f.P, b%f.P)
		a, b = a/f.P, b/f.P
	}
	return sum
}

func (f *Field) mulExtension(a, b uint64) uint64 {
	switch {
	case a == 0 || b == 0:
		return 0
	case f.log != nil:
		return uint64(f.exp[f.log[a]+f.log[b]])
	case f.P == 2:
		return f.mulBits(a, b)
	case f.K == 2:
		return f.mulPairs(a, b)
	}
	return f.mulDigits(a, b)
}

func (f *Field) addMulByTables(dst, src []uint64, c uint64) {
	log, exp, zech, order := f.log, f.exp, f.zech, uint32(f.Q-1)
	logC := log[c]
	for i, x := range src {
		switch d := dst[i]; {
		case x == 0:
		case f.P == 2 || d == 0:
			dst[i] = d ^ uint64(exp[logC+log[x]])
		default:
			term := logC + log[x]
			if ratio := zech[min(term, term-order)+order-log[d]]; ratio == 0 {
				dst[i] = 0
			} else {
				dst[i] = uint64(exp[log[d]+log[ratio]])
			}
		}
	}
}

func (f *Field) mulBits(a, b uint64) (product uint64) {
	for ; a != 0; a >>= 1 {
		product ^= b & -(a & 1)
		b <<= 1
		b ^= (f.Q | f.wrap) & -(b >> f.K)
	}
	return product
}

func (f *Field) mulPairs(a, b uint64) uint64 {
	a0, a1, b0, b1 := a%f.P, a/f.P, b%f.P, b/f.P
	top := a1 * b1 % f.P
	return (a0*b0+top*f.wrapDigits[0])%f.P + (a0*b1+a1*b0+top*f.wrapDigits[1])%f.P*f.P
}

func (f *Field) mulDigits(a, b uint64) (product uint64) {
	var digits [maxDigits]uint64
	var sums [2 * maxDigits]uint64
	for i := range f.K {
		digits[i], b = b%f.P, b/f.P
	}
	top := f.K - 2
	for i := 0; a != 0; i, a = i+1, a/f.P {
		addScaled(sums[i:], digits[:f.K], a%f.P)
		top++
	}
	for ; top >= f.K; top-- {
		addScaled(sums[top-f.K:], f.wrapDigits, sums[top]%f.P)
	}
	for ; top >= 0; top-- {
		product = product*f.P + sums[top]%f.P
	}
	return product
}

// addScaled adds c*src to dst as integers.
func addScaled(dst, src []uint64, c uint64) {
	dst = dst[:len(src)]
	for i, x := range src {
		dst[i] += c * x
	}
}
