package modular

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// source yields permissible primes, each once: the task's chosen ones, and then random ones.
type source struct {
	t      *task.Task
	ring   *poly.Ring
	field  numberfield.Field
	inputs []poly.Poly
	chosen []uint64
	first  uint64              // comes after those, unless it is 0
	suits  func(p uint64) bool // nil if all do
	drawn  map[uint64]bool
	voters *rand.Rand // draws the primes that do all the work
}

func newSource(t *task.Task, r *poly.Ring, inputs [][]poly.Poly) *source {
	fs := numberfield.Strip(r, slices.Concat(inputs...))
	return &source{t: t, ring: r, field: numberfield.Of(r, fs), inputs: fs, chosen: t.Primes, drawn: map[uint64]bool{}, voters: t.Rand()}
}

// choosing reports whether chosen primes are left.
func (s *source) choosing() bool { return len(s.chosen) > 0 }

func (s *source) next() uint64 {
	for len(s.chosen) > 0 {
		p := s.chosen[0]
		if s.chosen = s.chosen[1:]; s.claim(p) && s.permissible(p) {
			return p
		}
	}
	if p := s.first; p != 0 && s.claim(p) && s.permissible(p) {
		return p
	}
	return s.random(s.voters)
}

func (s *source) random(from *rand.Rand) uint64 {
	for {
		if p := rns.RandomPrime(from); s.claim(p) && s.permissible(p) {
			return p
		}
	}
}

// batch returns random primes for a replay of that cost, which itself notices those that are not permissible.
func (s *source) batch(cost int) *rns.Batch {
	return s.field.Batch(s.t, rns.Top, cost, s.claim)
}

func (s *source) claim(p uint64) bool {
	s.t.Check()
	fresh := !s.drawn[p]
	s.drawn[p] = true
	return fresh
}

func (s *source) permissible(p uint64) bool {
	at, ok := s.field.At(s.t, p)
	if !ok {
		s.t.Emit(event.Dropped{P: p, Reason: "it is not permissible: the minimal polynomial has no root modulo it, or a repeated factor"})
		return false
	}
	if slices.ContainsFunc(s.inputs, func(f poly.Poly) bool { return !at.Permits(s.ring, f) }) {
		s.t.Emit(event.Dropped{P: p, Reason: "it is not permissible: it divides a leading coefficient or a denominator of the input"})
		return false
	}
	return s.suits == nil || s.suits(p)
}

// PermissiblePrime returns the largest prime below limit that divides no leading
// coefficient of the normalized fs.
func PermissiblePrime(limit uint64, fs []poly.Poly) uint64 {
	for p := limit - 1; ; p-- {
		if zp.IsPrime(p) && !slices.ContainsFunc(fs, func(f poly.Poly) bool { return zp.New(p).FromBig(f.Num[0]) == 0 }) {
			return p
		}
	}
}

// RandomPrime returns some large prime that is permissible for the normalized fs.
func RandomPrime(t *task.Task, fs []poly.Poly) uint64 {
	return PermissiblePrime(1<<30-t.Rand().Uint64N(1<<29), fs)
}

// WithPlace returns the largest prime from the permissible p down that is permissible
// for the monic fs, and over which r's field has a place.
func WithPlace(t *task.Task, r *poly.Ring, p uint64, fs []poly.Poly) uint64 {
	for ; ; p = PermissiblePrime(p, fs) {
		if _, ok := numberfield.Whole(r).At(t, p); ok {
			return p
		}
	}
}
