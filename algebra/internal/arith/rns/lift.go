package rns

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// Vector is fractions over a common denominator. A nil numerator is 0.
type Vector struct {
	Num []*big.Int
	Den *big.Int
}

// Images is the residues of some vectors modulo one batch.
type Images struct {
	Batch   *Batch
	Live    Lanes
	Vectors [][]kernel.Packed
	Hearsay bool // they come from a file, and may be wrong
}

// Lifting gathers the residues of a list of vectors until it can lift them all.
// The newest prime takes no part in the lifting, and each fraction is checked there.
type Lifting struct {
	images  []Images
	vectors []Vector
	Primes  int
	doubted int // the batches that were no hearsay, when they were last tried alone
}

// Add takes in more residues.
func (l *Lifting) Add(images Images) {
	if l.vectors == nil {
		l.vectors = make([]Vector, len(images.Vectors))
	}
	if images.Live != 0 {
		l.images = append(l.images, images)
		l.Primes += images.Live.Count()
	}
}

// Forget discards the fractions found so far, and keeps the residues.
func (l *Lifting) Forget() { l.vectors = make([]Vector, len(l.vectors)) }

// Has reports whether the last n vectors are lifted.
func (l *Lifting) Has(n int) bool {
	return !slices.ContainsFunc(l.vectors[len(l.vectors)-n:], func(v Vector) bool { return v.Den == nil })
}

// Lift returns the vectors, if the primes suffice. One wrong residue would keep them
// from ever sufficing, so those that are no hearsay are tried alone whenever they have doubled.
func (l *Lifting) Lift(t *task.Task) ([]Vector, bool) {
	if vectors, ok := l.lift(t); ok || !slices.ContainsFunc(l.images, func(im Images) bool { return im.Hearsay }) {
		return vectors, ok
	}
	own := Lifting{vectors: l.vectors}
	for _, im := range l.images {
		if !im.Hearsay {
			own.Add(im)
		}
	}
	if len(own.images) < 2*l.doubted {
		return nil, false
	}
	l.doubted = len(own.images)
	return own.lift(t)
}

func (l *Lifting) lift(t *task.Task) ([]Vector, bool) {
	if l.Primes < 2 {
		return nil, false
	}
	a := l.newAttempt()
	var open []int
	for i := len(l.vectors) - 1; i >= 0; i-- {
		if l.vectors[i].Den == nil {
			open = append(open, i)
		}
	}
	// The late vectors tend to be the hard ones: while one fails, spare the rest.
	for size := 1; len(open) > 0; size *= 8 {
		group := open[:min(size, len(open))]
		if open = open[len(group):]; len(l.images[0].Vectors[group[0]])*len(group)*l.Primes < 10_000 {
			for _, i := range group {
				l.vectors[i] = a.lift(t, i)
			}
		} else {
			t.Each(len(group), func(t *task.Task, k int) { l.vectors[group[k]] = a.lift(t, group[k]) })
		}
		if slices.ContainsFunc(group, func(i int) bool { return l.vectors[i].Den == nil }) {
			return nil, false
		}
	}
	return l.vectors, true
}

type attempt struct {
	images    []Images
	system    System
	sizes     []int // of the moduli of the first 1, 2, ... batches, at least
	fresh     zp.Field
	freshLane int
}

func (l *Lifting) newAttempt() *attempt {
	last := l.images[len(l.images)-1]
	a := &attempt{images: l.images, freshLane: bits.Len16(uint16(last.Live)) - 1}
	a.fresh = zp.New(uint64(last.Batch.Primes[a.freshLane]))
	size := 0
	for i, images := range l.images {
		if i == len(l.images)-1 {
			images.Live &^= 1 << a.freshLane
		}
		a.system.Append(images.Batch, images.Live)
		for lane, p := range images.Batch.Primes {
			if images.Live.Has(lane) {
				size += bits.Len32(p) - 1
			}
		}
		a.sizes = append(a.sizes, size)
	}
	return a
}

// scaled lifts one vector's entries times a denominator, with some of the batches.
type scaled struct {
	*attempt
	Lifter
	vector      int
	base        *Base
	weights, ys []kernel.Packed
	denAtFresh  uint64
}

func (a *attempt) scaled(vector, batches int, den *big.Int) *scaled {
	s := &scaled{attempt: a, vector: vector, base: a.system.Base(batches), denAtFresh: a.fresh.FromBig(den)}
	s.weights, s.ys = make([]kernel.Packed, batches), make([]kernel.Packed, batches)
	for i, b := range s.base.Batches {
		s.weights[i] = b.Times(b.Residue(den), &s.base.Weights[i])
	}
	return s
}

// entry returns entry k times the denominator, modulo the base and modulo the fresh prime.
func (s *scaled) entry(k int) (*big.Int, uint64) {
	for i, b := range s.base.Batches {
		s.ys[i] = s.images[i].Vectors[s.vector][k]
		b.Scale(s.ys[i:i+1], &s.weights[i])
	}
	residue := s.images[len(s.images)-1].Vectors[s.vector][k][s.freshLane]
	return s.Lift(s.base, s.ys), s.fresh.Mul(uint64(residue), s.denAtFresh)
}

// integer returns entry k times the denominator, if that looks like an integer.
func (s *scaled) integer(k int) (*big.Int, bool) {
	z, want := s.entry(k)
	size := s.base.Modulus.BitLen()
	return z, z.BitLen() < size-min(16, size/8) && s.fresh.FromBig(z) == want
}

func (s *scaled) fraction(t *task.Task, k int) (num, den *big.Int, ok bool) {
	z, want := s.entry(k)
	f := s.fresh
	return reconstruct(t, z, s.base.Modulus, func(num, den *big.Int) bool {
		return f.FromBig(den) != 0 && f.FromBig(num) == f.Mul(want, f.FromBig(den))
	})
}

// lift carries the common denominator along. Once that is known, an entry is
// an integer, which needs no reconstruction and only about half of the primes.
func (a *attempt) lift(t *task.Task, vector int) Vector {
	n, all := len(a.images[0].Vectors[vector]), len(a.images)
	v := Vector{Num: make([]*big.Int, n), Den: big.NewInt(1)}
	dens := make([]*big.Int, n) // each entry's, at the time it was lifted
	var s *scaled
	var store intStore
	for k, size := n-1, 0; k >= 0; k-- {
		t.Check()
		if s == nil {
			enough, _ := slices.BinarySearch(a.sizes, size+48)
			s = a.scaled(vector, min(enough+1, all), v.Den)
		}
		z, ok := s.integer(k)
		if !ok {
			if z, v.Den = a.widen(t, vector, k, v.Den); z == nil {
				return Vector{}
			}
			s, size = nil, max(size, z.BitLen())
		}
		if z.Sign() != 0 {
			v.Num[k], dens[k] = store.keep(z, k+1), v.Den
		}
	}
	var factor, from *big.Int
	for k, den := range dens {
		if den == nil || den == v.Den {
			continue
		}
		if den != from {
			factor, from = new(big.Int).Quo(v.Den, den), den
		}
		v.Num[k].Mul(v.Num[k], factor)
	}
	return v
}

// widen lifts entry k with all primes, and returns it over a multiple of den.
func (a *attempt) widen(t *task.Task, vector, k int, den *big.Int) (num, wider *big.Int) {
	s := a.scaled(vector, len(a.images), den)
	if z, ok := s.integer(k); ok {
		return z, den
	}
	if num, more, ok := s.fraction(t, k); ok {
		return num, more.Mul(more, den)
	}
	if den.BitLen() == 1 {
		return nil, nil
	}
	// The entry may have little to do with the denominators so far.
	num, own, ok := a.scaled(vector, len(a.images), big.NewInt(1)).fraction(t, k)
	if !ok {
		return nil, nil
	}
	rest := new(big.Int).GCD(nil, nil, den, own)
	rest.Quo(den, rest)
	return num.Mul(num, rest), own.Mul(own, rest)
}

// intStore allocates many integers at once.
type intStore struct {
	ints  []big.Int
	words []big.Word
}

// keep returns a copy of z, of which at most left are still to come.
func (s *intStore) keep(z *big.Int, left int) *big.Int {
	n := len(z.Bits())
	if len(s.ints) == 0 {
		s.ints = make([]big.Int, left)
	}
	if len(s.words) < n+2 {
		s.words = make([]big.Word, (n+2)*min(left, 64))
	}
	x := s.ints[0].SetBits(s.words[: 0 : n+2]).Set(z)
	s.ints, s.words = s.ints[1:], s.words[n+2:]
	return x
}
