package koszul

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/resolutions/rank"
	"diq/algebra/internal/task"
)

// differential is the map from one level to the one below, in one degree.
type differential struct {
	*Complex
	from, to *cells
	products [][]product
}

func (c *Complex) differential(t *task.Task, from, to *cells, level int, degree int64) differential {
	d := differential{Complex: c, from: from, to: to}
	if len(from.places) > 0 && len(to.places) > 0 {
		d.products = c.products(t, degree-int64(level))
	}
	return d
}

// entries shows to visit each entry in the row of a cell, as term k of a product.
func (d differential) entries(x cell, visit func(column uint32, p *product, k int, negative bool)) {
	negative := false
	for rest := x.set; rest != 0 && d.products != nil; rest, negative = rest&(rest-1), !negative {
		p, places := &d.products[x.mono][bits.TrailingZeros32(rest)], d.to.places[d.to.number(x.set^rest&-rest, 0):]
		for k, mono := range p.places {
			visit(places[mono], p, k, negative)
		}
	}
}

// matrix returns the block of a grade, less some rows and columns.
func (d differential) matrix(t *task.Task, grade uint64, lessRows, lessColumns []int) *rank.Matrix {
	block, field := d.from.blocks[grade], d.image.F
	m := &rank.Matrix{Field: field}
	column, left := make([]int32, len(d.to.blocks[grade])), make([]bool, len(block))
	for _, c := range lessColumns {
		column[c] = -1
	}
	for c := range column {
		if column[c] == 0 {
			column[c] = int32(m.Columns)
			m.Columns++
		}
	}
	for _, i := range lessRows {
		left[i] = true
	}
	var row matrix.Sparse
	for i, x := range block {
		if t.Check(); left[i] {
			continue
		}
		row.Cols, row.Values = row.Cols[:0], row.Values[:0]
		d.entries(x, func(c uint32, p *product, k int, negative bool) {
			if value := p.residues[k]; column[c] >= 0 {
				if negative {
					value = field.Neg(value)
				}
				row.Cols, row.Values = append(row.Cols, uint32(column[c])), append(row.Values, value)
			}
		})
		m.Rows = append(m.Rows, matrix.Sparse{Cols: slices.Clone(row.Cols), Values: slices.Clone(row.Values), Row: i})
	}
	if r := d.module.Ring; r.P == 0 {
		m.Exact = func(row matrix.Sparse) (entries []*big.Rat) {
			d.entries(block[row.Row], func(c uint32, p *product, k int, negative bool) {
				if column[c] >= 0 {
					x := r.Coefficient(p.Poly, k)
					if entries = append(entries, x); negative {
						x.Neg(x)
					}
				}
			})
			return entries
		}
	}
	return m
}

// leaders returns the rows that first lead in each column of a block, and those columns.
// Both sets are independent.
func (d differential) leaders(t *task.Task, grade uint64) (rows, columns []int) {
	taken := make([]bool, len(d.to.blocks[grade]))
	for i, x := range d.from.blocks[grade] {
		t.Check()
		first := len(taken)
		d.entries(x, func(c uint32, _ *product, _ int, _ bool) { first = min(first, int(c)) })
		if first < len(taken) && !taken[first] {
			taken[first], rows, columns = true, append(rows, i), append(columns, first)
		}
	}
	return rows, columns
}
