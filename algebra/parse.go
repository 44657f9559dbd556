package algebra

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Parse reads an expanded polynomial as [Poly.String] writes it, such as
// "3/2*x^2*y - z + 1".
func (r *Ring) Parse(text string) (Poly, error) {
	var terms []Poly
	rest := strings.Join(strings.Fields(text), "")
	for len(terms) == 0 || rest != "" {
		end, depth := len(rest), 0
		for i, c := range rest {
			if c == '(' {
				depth++
			} else if c == ')' {
				depth--
			} else if i > 0 && depth == 0 && (c == '+' || c == '-') {
				end = i
				break
			}
		}
		term, err := r.parseTerm(rest[:end])
		if err != nil {
			return Poly{}, err
		}
		terms, rest = append(terms, term), rest[end:]
	}
	return r.Sum(context.Background(), terms...)
}

func (r *Ring) parseTerm(term string) (Poly, error) {
	c, powers := big.NewRat(1, 1), make([]int, r.ring.N)
	factors, negative := strings.CutPrefix(strings.TrimPrefix(term, "+"), "-")
	if negative {
		c.Neg(c)
	}
	for factor := range strings.SplitSeq(factors, "*") {
		if number, ok := parseFraction(factor); ok {
			c.Mul(c, number)
			continue
		}
		name, power, raised := strings.Cut(factor, "^")
		if !raised {
			power = "1"
		}
		v := slices.Index(r.ring.Names, name)
		e, err := strconv.ParseUint(power, 10, 31)
		if v < 0 || err != nil {
			return Poly{}, fmt.Errorf("in the term %q, %q is neither a number nor a power of a variable", term, factor)
		}
		powers[v] += int(e)
	}
	return r.Term(c, powers...)
}

// parseFraction reads decimal digits only: big.Rat would take 010 for octal.
func parseFraction(text string) (*big.Rat, bool) {
	top, bottom, divided := strings.Cut(text, "/")
	if !divided {
		bottom = "1"
	}
	num, numOK := new(big.Int).SetString(top, 10)
	den, denOK := new(big.Int).SetString(bottom, 10)
	if !numOK || !denOK || den.Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).SetFrac(num, den), true
}
