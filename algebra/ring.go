package algebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// MaxVariables bounds the number of a ring's variables.
const MaxVariables = 10_000

// Ring is a polynomial ring over Q or F_p with a global monomial ordering.
// Its variables are counted from 0.
type Ring struct {
	ring   *poly.Ring
	blocks []Block
}

// NewRing returns a ring over Q, for characteristic 0, or over F_p, for a prime
// below 2^63. Without blocks, the ordering is [DegRevLex].
func NewRing(characteristic uint64, variables []string, blocks ...Block) (*Ring, error) {
	n := len(variables)
	switch {
	case characteristic >= 1<<63:
		return nil, errors.New("the characteristic is past the limit: it must be 0 or a prime below 2^63")
	case characteristic != 0 && !zp.IsPrime(characteristic):
		return nil, fmt.Errorf("the characteristic must be 0 or a prime, and %d is neither", characteristic)
	case n == 0 || n > MaxVariables:
		return nil, fmt.Errorf("a ring has from 1 to the limit of %d variables", MaxVariables)
	}
	seen := make(map[string]bool, n)
	for _, name := range variables {
		if seen[name] {
			return nil, fmt.Errorf("the variable %s is listed twice", name)
		}
		seen[name] = true
	}
	if len(blocks) == 0 {
		blocks = []Block{{Kind: DegRevLex}}
	}
	blocks, err := sized(blocks, n)
	if err != nil {
		return nil, err
	}
	order, err := compile(blocks, n)
	if err != nil {
		return nil, err
	}
	return &Ring{poly.NewRing(characteristic, n, order, slices.Clone(variables)), blocks}, nil
}

// Characteristic returns 0 for Q and p for F_p.
func (r *Ring) Characteristic() uint64 { return r.ring.P }

// NumVariables returns the number of variables.
func (r *Ring) NumVariables() int { return r.ring.N }

// Variables returns the names of the variables.
func (r *Ring) Variables() []string { return slices.Clone(r.ring.Names) }

// Blocks returns the ordering, with each size filled in.
func (r *Ring) Blocks() []Block { return cloneBlocks(r.blocks) }

// Variable returns variable i, which must exist.
func (r *Ring) Variable(i int) Poly { return r.wrap(r.ring.Var(i)) }

// Zero returns 0.
func (r *Ring) Zero() Poly { return r.wrap(poly.Poly{}) }

// One returns 1.
func (r *Ring) One() Poly { return r.wrap(r.ring.One()) }

// Term returns c times the monomial with these exponents. Those left out are 0.
func (r *Ring) Term(c *big.Rat, exponents ...int) (Poly, error) {
	if len(exponents) > r.ring.N {
		return Poly{}, fmt.Errorf("there are %d exponents for %d variables", len(exponents), r.ring.N)
	}
	m := make(monomial.Mono, r.ring.N)
	for v, e := range exponents {
		switch {
		case e < 0:
			return Poly{}, errNegativePower
		case e > monomial.MaxDegree:
			return Poly{}, monomial.ErrDegree
		}
		m[v] = int32(e)
	}
	var f poly.Poly
	err := task.Try(func() { f = r.ring.Term(c, m) })
	if errors.Is(err, poly.ErrDenominator) {
		err = r.vanishing()
	}
	return r.wrap(f), err
}

func (r *Ring) vanishing() error {
	return fmt.Errorf("division by zero: a denominator is a multiple of the characteristic %d", r.ring.P)
}

// Sum returns the sum of fs, in time n log n for n terms.
func (r *Ring) Sum(ctx context.Context, fs ...Poly) (Poly, error) {
	terms, err := r.unwrapAll(fs)
	if err != nil {
		return Poly{}, err
	}
	return r.compute(ctx, func(t *task.Task) poly.Poly { return r.ring.Sum(t, terms) })
}

// compute runs an operation that makes a polynomial of r.
func (r *Ring) compute(ctx context.Context, op func(*task.Task) poly.Poly) (Poly, error) {
	f, err := run(ctx, op)
	return r.wrap(f), err
}

// own returns the engine's form of f, and fails unless it belongs to r.
func (r *Ring) own(f Poly) poly.Poly {
	if f.ring != r {
		task.Fail(ErrRing)
	}
	return f.poly
}

func (r *Ring) ownAll(fs []Poly) []poly.Poly {
	out, err := r.unwrapAll(fs)
	if err != nil {
		task.Fail(err)
	}
	return out
}

func (r *Ring) wrap(f poly.Poly) Poly { return Poly{r, f} }

func (r *Ring) wrapAll(fs []poly.Poly) []Poly {
	out := make([]Poly, len(fs))
	for i, f := range fs {
		out[i] = r.wrap(f)
	}
	return out
}

// unwrapAll returns the engine's form of fs, which must belong to r.
func (r *Ring) unwrapAll(fs []Poly) ([]poly.Poly, error) {
	out := make([]poly.Poly, len(fs))
	for i, f := range fs {
		if f.ring != r {
			return nil, ErrRing
		}
		out[i] = f.poly
	}
	return out, nil
}
