package algebra

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra/internal/arith/determinant"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Ordering is a kind of monomial ordering, by its name in Singular.
type Ordering string

// The orderings.
const (
	Lex            Ordering = "lp"
	DegRevLex      Ordering = "dp"
	DegLex         Ordering = "Dp"
	WeightedRevLex Ordering = "wp"
	WeightedLex    Ordering = "Wp"
	ExtraWeight    Ordering = "a"  // compares by weights, and leaves its variables to the next block
	MatrixOrder    Ordering = "M"  // compares by each row of a square matrix in turn
	InverseLex     Ordering = "rp" // Lex from the last variable on

	// These cover no variable. They say where the unit vectors of a module are compared,
	// and whether the first or the last is the largest. Without one, that is as for a last C.
	FirstUnitLargest Ordering = "c"
	LastUnitLargest  Ordering = "C"

	// In the local orderings, the smaller exponent or degree wins.
	LocalLex            Ordering = "ls"
	LocalDegRevLex      Ordering = "ds"
	LocalDegLex         Ordering = "Ds"
	LocalWeightedRevLex Ordering = "ws"
	LocalWeightedLex    Ordering = "Ws"
)

// Block orders consecutive variables. Earlier blocks decide first.
type Block struct {
	Kind Ordering
	// Size is the number of variables. It follows from the weights if there are
	// any, and otherwise 0 stands for all that the other blocks leave.
	Size int
	// Weights has one for each variable, or for MatrixOrder the rows one after another.
	Weights []int
}

const maxMatrixOrder = 200

// sized returns a copy of blocks with the sizes filled in, if they cover n variables.
func sized(blocks []Block, n int) ([]Block, error) {
	blocks = cloneBlocks(blocks)
	covered, open := 0, -1
	for i := range blocks {
		b := &blocks[i]
		if b.ofUnits() {
			if b.Size = 0; slices.ContainsFunc(blocks[:i], Block.ofUnits) {
				return nil, errors.New("an ordering has only one of c and C")
			}
			continue
		}
		if err := b.measure(); err != nil {
			return nil, err
		}
		if b.Size == 0 {
			b.Size, open = 1, i
		}
		if b.Kind != ExtraWeight {
			covered += min(b.Size, MaxVariables+1)
		}
	}
	if open >= 0 && covered < n {
		blocks[open].Size, covered = 1+n-covered, n
	}
	if covered != n {
		return nil, fmt.Errorf("the ordering is for %d variables, but the ring has %d", covered, n)
	}
	return blocks, nil
}

func (b Block) ofUnits() bool { return b.Kind == FirstUnitLargest || b.Kind == LastUnitLargest }

func cloneBlocks(blocks []Block) []Block {
	blocks = slices.Clone(blocks)
	for i := range blocks {
		blocks[i].Weights = slices.Clone(blocks[i].Weights)
	}
	return blocks
}

// measure checks the block, and sets its size if it has weights.
func (b *Block) measure() error {
	switch b.Kind {
	case Lex, DegRevLex, DegLex, InverseLex, LocalLex, LocalDegRevLex, LocalDegLex:
		if b.Size < 0 || len(b.Weights) > 0 {
			return fmt.Errorf("the ordering %s takes only a positive number of variables", b.Kind)
		}
		return nil
	case WeightedRevLex, WeightedLex, LocalWeightedRevLex, LocalWeightedLex, ExtraWeight, MatrixOrder:
	default:
		return fmt.Errorf("there is no ordering %s", b.Kind)
	}
	if b.Size = len(b.Weights); b.Size == 0 {
		return fmt.Errorf("the ordering %s needs weights", b.Kind)
	}
	low, high := slices.Min(b.Weights), slices.Max(b.Weights)
	switch {
	case high > monomial.MaxWeight || low < -monomial.MaxWeight:
		return fmt.Errorf("a weight is past the limit of %d", monomial.MaxWeight)
	case b.Kind == MatrixOrder:
		return b.measureMatrix()
	}
	return nil
}

func (b *Block) measureMatrix() error {
	for b.Size = 1; b.Size*b.Size < len(b.Weights); b.Size++ {
	}
	switch {
	case b.Size*b.Size != len(b.Weights):
		return fmt.Errorf("a matrix ordering needs a square matrix, and this one has %d entries", len(b.Weights))
	case b.Size > maxMatrixOrder:
		return fmt.Errorf("a matrix ordering is past the limit of %d variables", maxMatrixOrder)
	case singular(b.Weights, b.Size):
		return errors.New("the matrix of the ordering is singular, so it cannot tell all monomials apart")
	}
	return nil
}

// singular reports whether an n by n matrix has determinant 0.
func singular(entries []int, n int) bool {
	Q := field.New(0).Base
	rows := slices.Chunk(fieldpoly.Each(widen(entries), Q.Int), n)
	return determinant.Of(task.Background(), Q, slices.Collect(rows)).IsZero()
}

// compile turns sized blocks into the engine's rules.
func compile(blocks []Block, n int) (order monomial.Order, units presented.Position, err error) {
	from, before := 0, -1
	for _, b := range blocks {
		switch {
		case b.ofUnits():
			before, units.Falling = len(order), b.Kind == FirstUnitLargest
			continue
		case from+b.Size > n:
			return nil, units, fmt.Errorf("the ordering %s has more weights than there are variables left", b.Kind)
		}
		if order = append(order, b.rules(from)...); b.Kind != ExtraWeight {
			from += b.Size
		}
	}
	if before >= 0 {
		units.Early = len(order) - before
	}
	return order, units, nil
}

func (b Block) rules(from int) (order monomial.Order) {
	to, weights := from+b.Size, monomial.Ones(b.Size)
	if len(b.Weights) > 0 {
		weights = widen(b.Weights)
	}
	switch b.Kind {
	case Lex:
		return monomial.Lex(from, to)
	case InverseLex:
		for v := to; v > from; v-- {
			order = append(order, monomial.Lex(v-1, v)...)
		}
		return order
	case LocalLex:
		for v := from; v < to; v++ {
			order = append(order, monomial.Rule{Kind: monomial.ByRevLex, From: v, To: v + 1})
		}
		return order
	case WeightedRevLex, WeightedLex:
		if slices.Min(weights) <= 0 { // as in Singular, the degree decides next, so a variable of weight 0 is above 1
			ties := Block{Kind: DegRevLex, Size: b.Size}
			if b.Kind == WeightedLex {
				ties.Kind = DegLex
			}
			return append(monomial.Order{monomial.Weighted(from, weights)}, ties.rules(from)...)
		}
	case LocalDegRevLex, LocalDegLex, LocalWeightedRevLex, LocalWeightedLex:
		for i, w := range weights {
			weights[i] = -w
		}
	}
	for row := range slices.Chunk(weights, b.Size) {
		order = append(order, monomial.Weighted(from, row))
	}
	switch b.Kind {
	case DegRevLex, WeightedRevLex, LocalDegRevLex, LocalWeightedRevLex:
		return monomial.WeightedRevLex(from, weights)
	case DegLex, WeightedLex, LocalDegLex, LocalWeightedLex:
		return append(order, monomial.Lex(from, to)...)
	}
	return order
}

func widen(xs []int) []int64 {
	wide := make([]int64, len(xs))
	for i, x := range xs {
		wide[i] = int64(x)
	}
	return wide
}
