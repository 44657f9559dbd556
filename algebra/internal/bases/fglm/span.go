package fglm

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
)

// span is an echelon form that remembers how its rows were made.
type span struct {
	field  zp.Field
	pivots []int
	rows   [][]uint64 // from the pivot on: a vector, and then its combination of the vectors added
}

// add takes in v and returns nil, or returns the c with v + sum of c[i]*(vector i) = 0.
func (s *span) add(v []uint64) []uint64 {
	n := len(v)
	sum := newSum(s.field, n+len(s.rows)+1)
	copy(sum.values, v)
	sum.values[n+len(s.rows)] = 1
	for i, at := range s.pivots {
		if c := s.field.Reduce(sum.values[at]); c != 0 {
			sum.add(at, s.rows[i], s.field.Neg(c))
		}
	}
	row := sum.reduced()
	at := slices.IndexFunc(row, func(c uint64) bool { return c != 0 })
	if at >= n {
		return row[n:]
	}
	row, inverse := row[at:], s.field.Inv(row[at])
	for k, c := range row {
		row[k] = s.field.Mul(c, inverse)
	}
	s.pivots, s.rows = append(s.pivots, at), append(s.rows, row)
	return nil
}

// sum is a vector whose reduction waits, if the prime is small enough.
type sum struct {
	field  zp.Field
	values []uint64
	bound  uint64 // a multiple of the prime
}

func newSum(field zp.Field, n int) sum {
	return sum{field, make([]uint64, n), field.P << (63 - bits.Len64(field.P))}
}

func (s sum) add(at int, row []uint64, c uint64) {
	values := s.values[at:][:len(row)]
	if s.field.P >= 1<<31 {
		for k, x := range row {
			values[k] = s.field.Add(values[k], s.field.Mul(c, x))
		}
		return
	}
	for k, x := range row {
		y := values[k] + c*x
		values[k] = min(y, y-s.bound)
	}
}

func (s sum) scatter(cols []uint32, row []uint64, c uint64) {
	for k, at := range cols {
		if s.field.P >= 1<<31 {
			s.values[at] = s.field.Add(s.values[at], s.field.Mul(c, row[k]))
		} else {
			y := s.values[at] + c*row[k]
			s.values[at] = min(y, y-s.bound)
		}
	}
}

func (s sum) reduced() []uint64 {
	for k, x := range s.values {
		s.values[k] = s.field.Reduce(x)
	}
	return s.values
}
