package matrix

import (
	"sort"

	"diq/algebra/internal/bases/packed"
)

// Truncate makes the matrices to come drop each term of a tail whose degree reaches cut, which is
// positive. The ordering must start with a negative degree. Those terms then end each tail,
// and reduction ends because finitely many monomials are left.
func (s *Store) Truncate(cut int64) { s.cut = cut }

// Degree returns the size of the ordering's first weighted degree.
func (s *Store) Degree(m packed.ID) int64 {
	d := s.Table.Degree(m)
	return max(d, -d)
}

// IsCut reports whether all terms of a row lie past the cut.
func (s *Store) IsCut(src Source) bool { return s.cut > 0 && s.RowDegree(src) >= s.cut }

// uncut returns how many of a sheet's monomials stay when it is multiplied.
func (s *Store) uncut(sheet []packed.ID, by packed.Ratio) int {
	if s.cut == 0 {
		return len(sheet)
	}
	room := s.cut - s.Degree(by.Num) + s.Degree(by.Den)
	return sort.Search(len(sheet), func(k int) bool { return s.Degree(sheet[k]) >= room })
}
