package interp

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/internal/memory"
	"diq/lang"
)

// RingType is the type of a [Ring].
const RingType Type = "ring"

// Ring is a ring as a value.
type Ring struct {
	Algebra *algebra.Ring
	Name    string // the one under which it was made or last set

	index     map[string]int // of the variables, and after them the parameters
	variables []Value        // made when first needed
	globals   scope
	local     bool  // it was made in a procedure
	used      bool  // it has been the base ring
	former    *Ring // one whose place it took, for the sake of the values left there

}

// quotientRingType only declares. Its values are rings.
const quotientRingType Type = "qring"

func init() {
	declareType(RingType, kind{declare: func(in *Interpreter, d *lang.Decl) { in.declareRing(d, (*Interpreter).ringOf) }})
	declareType(quotientRingType, kind{
		declare:     func(in *Interpreter, d *lang.Decl) { in.declareRing(d, (*Interpreter).quotientRingOf) },
		conversions: []conversion{{distances{RingType: 1}, quotientRingType, func(_ *Interpreter, v Value) Value { return v }}},
	})
}

// Type implements Value.
func (*Ring) Type() Type { return RingType }

// NewRing returns r as a value.
func NewRing(r *algebra.Ring) *Ring {
	memory.Prepare()
	names := namesOf(r)
	ring := &Ring{Algebra: r, index: map[string]int{}, variables: make([]Value, len(names)), globals: scope{}}
	for i, name := range names {
		ring.index[name] = i
	}
	return ring
}

// namesOf returns the names of the variables, and then those of the parameters.
func namesOf(r *algebra.Ring) []string { return append(r.Variables(), r.Field().Parameters()...) }

// generatorsOf returns the variables, and then the parameters.
func generatorsOf(r *algebra.Ring) []algebra.Poly { return namesakes(r, r) }

func (r *Ring) has(name string) bool {
	_, ok := r.index[name]
	return ok
}

func (r *Ring) variable(name string) Value {
	i := r.index[name]
	if r.variables[i] == nil {
		if r.variables[i] = (Poly{r.Algebra.Variable(i)}); i >= r.Algebra.NumVariables() {
			r.variables[i] = constantOf(r.Algebra.Variable(i))
		}
	}
	return r.variables[i]
}

// Field returns the field's name as Singular writes it: QQ or ZZ/p, or with parameters as in 0,s,t.
func (r *Ring) Field() string {
	if isFloating(r.Algebra) {
		return floatingName(r.Algebra.Field())
	}
	if r.Algebra.Field().Parameters() == nil {
		return r.primeField()
	}
	return r.fieldDeclaration()
}

func (r *Ring) primeField() string {
	if p := r.Algebra.Characteristic(); p > 0 {
		return fmt.Sprintf("ZZ/%d", p)
	}
	return "QQ"
}

// fieldNumber is what a declaration starts with: the characteristic, or the size of a Galois field.
func (r *Ring) fieldNumber() *big.Int {
	if k := r.Algebra.Field(); k.IsGalois() {
		return k.Size()
	}
	return new(big.Int).SetUint64(r.Algebra.Characteristic())
}

func (r *Ring) fieldDeclaration() string {
	return strings.Join(append([]string{r.fieldNumber().String()}, r.Algebra.Field().Parameters()...), ",")
}

// relations returns nil unless the ring is a quotient.
func (r *Ring) relations() []algebra.Poly {
	if I := r.Algebra.Relations(); I.Len() > 0 {
		return I.Generators()
	}
	return nil
}

// Blocks returns the ordering, with a block of size 0 for Singular's c or C.
func (r *Ring) Blocks() []algebra.Block {
	blocks := r.Algebra.Blocks()
	if slices.ContainsFunc(blocks, func(b algebra.Block) bool { return !ordersVariables(b) }) {
		return blocks
	}
	return append(blocks, algebra.Block{Kind: algebra.LastUnitLargest})
}

// Ordering returns the ordering as a declaration would give it, without outer parentheses.
func (r *Ring) Ordering() string {
	var parts []string
	for _, b := range r.Blocks() {
		switch {
		case b.Weights != nil:
			parts = append(parts, fmt.Sprintf("%s(%s)", b.Kind, separated(b.Weights, strconv.Itoa, ",")))
		case b.Size > 0:
			parts = append(parts, fmt.Sprintf("%s(%d)", b.Kind, b.Size))
		default:
			parts = append(parts, string(b.Kind))
		}
	}
	return strings.Join(parts, ",")
}

// String returns the right side of the ring's declaration.
func (r *Ring) String() string {
	return fmt.Sprintf("(%s),(%s),(%s)", r.Field(), strings.Join(r.Algebra.Variables(), ","), r.Ordering())
}

func (*Ring) calculate(in *Interpreter, op string, x, y Value) Value {
	if r, s, ok := both[*Ring](x, y); ok && op == "+" {
		return r.join(in, s)
	}
	return nil
}

// join returns the ring with the variables of both, as blocks, or under dp if they overlap.
// It has the relations of both.
func (r *Ring) join(in *Interpreter, s *Ring) *Ring {
	added := slices.DeleteFunc(s.Algebra.Variables(), r.has)
	blocks := append(r.Algebra.Blocks(), slices.DeleteFunc(s.Algebra.Blocks(), func(b algebra.Block) bool { return !ordersVariables(b) })...)
	if len(added) == 0 {
		blocks = r.Algebra.Blocks()
	} else if len(added) < s.Algebra.NumVariables() {
		blocks = nil
	}
	sum := must(commonField(r, s).Ring(append(r.Algebra.Variables(), added...), blocks...))
	return NewRing(in.divided(in.divided(sum, r.relations()...), s.relations()...))
}

func commonField(r, s *Ring) *algebra.Field {
	k, l := r.Algebra.Field(), s.Algebra.Field()
	p, q := k.Characteristic(), l.Characteristic()
	_, kAlgebraic := k.MinimalPolynomial()
	_, lAlgebraic := l.MinimalPolynomial()
	switch {
	case p != q && p != 0 && q != 0:
		failf("cannot add rings of the characteristics %d and %d", p, q)
	case isFloating(r.Algebra) || isFloating(s.Algebra):
		if r.fieldDescription() == s.fieldDescription() || l.Parameters() == nil && q == 0 && !isFloating(s.Algebra) {
			return k
		} else if k.Parameters() == nil && p == 0 && !isFloating(r.Algebra) {
			return l
		}
	case !kAlgebraic && !lAlgebraic:
		own := k.Parameters()
		more := slices.DeleteFunc(l.Parameters(), func(name string) bool { return slices.Contains(own, name) })
		return must(algebra.NewField(max(p, q), append(own, more...)...))
	case l.Parameters() == nil && p >= q, k.Equal(l) && slices.Equal(k.Parameters(), l.Parameters()):
		return k
	case k.Parameters() == nil && q >= p:
		return l
	}
	failf("cannot add rings over the fields %s and %s", r.fieldDescription(), s.fieldDescription())
	return nil
}

// definition is the same for rings that are equal.
func (r *Ring) definition() string {
	return r.String() + r.fieldDescription() + r.Algebra.Relations().String()
}

func (*Ring) compare(_ *Interpreter, op string, x, y Value) Value {
	if r, s, ok := both[*Ring](x, y); ok && isEquality(op) {
		return Bool(r.definition() == s.definition() == (op == "=="))
	}
	return nil
}

// size is that of the field, or -1 if that is infinite.
func (r *Ring) size() int {
	n := r.Algebra.Field().Size()
	if n == nil {
		return -1
	}
	if !n.IsInt64() {
		failf("the field has %s elements, which is past the limit for a size", n)
	}
	return int(n.Int64())
}
