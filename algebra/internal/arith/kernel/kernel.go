// Package kernel holds the inner loops of the linear algebra. Most work on 16
// lanes at once: 16 rows modulo one prime, or one row modulo 16 primes. Lanes lie
// side by side in memory, so no loop gathers.
//
// Sums are reduced late. A lane stays below its bound K, a multiple of p*2^32.
// Each step adds at most K, and then takes K off again where that leaves the
// lane non-negative, which is one subtraction and one minimum on its high half.
//
// The assembly versions are chosen when the program starts, and give the same
// residues as their portable twins. DIQ_KERNEL=avx2 or portable asks for less.
package kernel

import "diq/algebra/internal/arith/zp"

// Lanes is the number of values that a kernel works on at once.
const Lanes = 16

// Packed holds a residue per lane.
type Packed [Lanes]uint32

// Vec holds an unreduced sum per lane: the even lanes, and then the odd ones.
// A shift then turns a Packed into a Vec.
type Vec [Lanes]uint64

// At returns where a Vec keeps a lane.
func At(lane int) int { return lane>>1 | lane&1<<3 }

// Vec returns the same values as sums.
func (p *Packed) Vec() (v Vec) {
	for i := range Lanes / 2 {
		v[i], v[i+Lanes/2] = uint64(p[2*i]), uint64(p[2*i+1])
	}
	return v
}

// Moduli holds each lane's prime and constants. The assembly knows its layout.
type Moduli struct {
	prime   Vec
	wrap    Vec  // 2^32 mod p
	wrapOf  Vec  // wrap * 2^32 / p
	inverse Vec  // 2^32 / p
	bound   Vec  // K
	tight   bool // K has room for two products only, not for four

	large bool // one prime of over 31 bits: sums stay reduced, in portable code
	field zp.Field
	level level
	fold  *folding // see Folded
}

type level int

const (
	portable level = iota
	vector         // AVX2 or NEON
	avx512
)

// Uniform returns the moduli with one prime, of any size, in all lanes.
func Uniform(field zp.Field) *Moduli {
	m := &Moduli{field: field, large: field.P >= 1<<31}
	if !m.large {
		m.level = best
		for i := range Lanes {
			m.set(i, field.P)
		}
	}
	return m
}

// Mixed returns the moduli with a prime below 2^30 in each lane.
func Mixed(primes *Packed) *Moduli {
	m := &Moduli{level: best}
	for lane, p := range primes {
		m.set(At(lane), uint64(p))
	}
	return m
}

func (m *Moduli) set(i int, p uint64) {
	m.prime[i], m.wrap[i], m.inverse[i] = p, 1<<32%p, 1<<32/p
	m.wrapOf[i] = m.wrap[i] << 32 / p
	k, step := 1<<31/p*p, (p-1)*(p-1)>>30+1 // both in units of 2^32
	switch {
	case step <= k:
	case k+p+step <= 1<<32:
		k += p
	default:
		m.tight = true
	}
	m.bound[i] = k << 32
}

// Four is the coefficients and the multipliers of four rows with the same columns.
type Four[C uint64 | Packed] struct {
	Rows [4]*C
	By   [4]*Vec
}

// Invert replaces each lane of v, which is reduced, by its inverse. It leaves zeros.
func (m *Moduli) Invert(v *Vec) {
	if m.fold != nil {
		m.fold.inverse(v)
		return
	}
	for i, a := range v {
		r0, r1 := uint32(m.prime[i]), uint32(a)
		s0, s1 := int32(0), int32(1)
		for r1 != 0 {
			q := r0 / r1
			r0, r1, s0, s1 = r1, r0-q*r1, s1, s0-int32(q)*s1
		}
		v[i] = uint64(int64(s0) + int64(m.prime[i])&int64(s0>>31))
	}
}
