package points

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"
	"time"

	"diq/algebra/internal/arith/decimal"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func patient(t *testing.T, seed uint64) *task.Task {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	t.Cleanup(cancel)
	return task.New(ctx, task.Options{Seed: seed})
}

// system reads generators with semicolons between, each a product of sums with commas between. ~ is 10^-50.
func system(variables, text string) *ideal.Ideal {
	r := polytest.Ring(0, variables)
	var gens []poly.Poly
	for product := range strings.SplitSeq(strings.ReplaceAll(text, "~", "1/1"+strings.Repeat("0", 50)), ";") {
		gens = append(gens, r.Product(task.Background(), polytest.List(r, product)...))
	}
	return ideal.New(r, gens...)
}

func show(points []Point, digits int) string {
	write := func(c *big.Rat) string {
		text, exponent := decimal.Format(c, digits)
		return strings.Repeat("-", max(0, -c.Sign())) + strings.TrimSuffix(fmt.Sprint(text, "e", exponent), "e0")
	}
	var lines []string
	for _, p := range points {
		var parts []string
		for _, c := range p.Coordinates {
			parts = append(parts, strings.TrimSuffix(write(c.Re)+"|"+write(c.Im), "|0"))
		}
		lines = append(lines, strings.TrimSuffix(fmt.Sprint(strings.Join(parts, ","), "*", p.Multiplicity), "*1"))
	}
	return strings.Join(lines, " ")
}

func TestPoints(t *testing.T) {
	threes := "0." + strings.Repeat("3", 49)
	for _, c := range []struct {
		name, gens string
		digits     int
		want       string
	}{
		{"no point", "x;x-1", 3, ""},
		{"10^-50 apart", "x-1/3,x-1/3-~;y-1", 51, threes + "33,1 " + threes + "43,1"},
		{"apart, but printed alike", "x-1/3,x-1/3-~;y-x", 2, "0.33,0.33 0.33,0.33"},
		{"10^-50 off the real line", "x^2-2*x+1+~*~;y-1", 3, "1|-0.1e-49,1 1|0.1e-49,1"},
		{"multiple", "x-1,x-1,x-1,x^2+2;y-x,y-x", 3, "1,1*6 0|-1.41,0|-1.41*2 0|1.41,0|1.41*2"},
		{"a fat point", "x^2;x*y;y^2,y-2", 3, "0,0*3 0,2"},
		{"shared coordinates", "x^2-2;y^2-y", 4, "-1.414,0 -1.414,1 1.414,0 1.414,1"},
		{"shared, and with no split over Q", "x^2-y;y^2-2", 3, "-1.19,1.41 1.19,1.41 0|-1.19,-1.41 0|1.19,-1.41"},
		{"a real coordinate of a point that is not", "x^2-2;y^2+1", 3, "-1.41,0|-1 -1.41,0|1 1.41,0|-1 1.41,0|1"},
		{"ties", "y^2-2;8*x-1,8*x+3", 2, "-0.38,-1.4 -0.38,1.4 0.13,-1.4 0.13,1.4"},
		{"near a tie", "y-1;x-1/8+~*~*~,x-1/8", 2, "0.12,1 0.13,1"},
		{"near 0", "y^2-2;x-~*~*~*y", 2, "-0.14e-149,-1.4 0.14e-149,1.4"},
		{"ties off the line", "y^2+1;x-1/8-3/8*y", 2, "0.13|-0.38,0|-1 0.13|0.38,0|1"},
		{"near ties off the line", "y^2+1;x-1/8+~*~*~-3/8*y+~*~*~*y", 2, "0.12|-0.37,0|-1 0.12|0.37,0|1"},
		{"near the axes", "y^2+1;x-~*~*~-y,x-1-~*~*~*y", 2, "0.1e-149|-1,0|-1 0.1e-149|1,0|1 1|-0.1e-149,0|-1 1|0.1e-149,0|1"},
	} {
		for seed := range uint64(2) {
			u, I := patient(t, seed+1), system("x,y", c.gens)
			all := Of(u, I, Request{Digits: c.digits})
			if got := show(all, c.digits); got != c.want {
				t.Errorf("%s: %s", c.name, got)
			}
			real := Of(u, I, Request{c.digits, true})
			if n := len(real); n != CountReal(u, I) || show(real, c.digits) != show(all[:n], c.digits) || n < len(all) && all[n].IsReal() {
				t.Errorf("%s: the real points are %s", c.name, show(real, c.digits))
			}
		}
	}
}

func TestClassicSystems(t *testing.T) {
	for _, c := range []struct {
		variables, gens string
		all, real       int
	}{
		{"a,b,c,d,e", "a+b+c+d+e;a*b+b*c+c*d+d*e+e*a;a*b*c+b*c*d+c*d*e+d*e*a+e*a*b;a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c;a*b*c*d*e-1", 70, 10},
		{"a,b,c,d", "a+2*b+2*c+2*d-1;a^2+2*b^2+2*c^2+2*d^2-a;2*a*b+2*b*c+2*c*d-b;b^2+2*a*c+2*b*d-c", 8, 6},
		{"x", "x^101-x", 101, 3},
	} {
		u, I := patient(t, 1), system(c.variables, c.gens)
		all, real := Of(u, I, Request{Digits: 12}), Of(u, I, Request{12, true})
		if len(all) != c.all || len(real) != c.real || show(real, 12) != show(all[:c.real], 12) {
			t.Errorf("%s has %d points, and %d real ones", c.gens, len(all), len(real))
		}
	}
}

func TestNumberFields(t *testing.T) {
	for _, c := range []struct{ minimal, gens, root, all, real string }{
		{"a^2-2", "x^2-a", "1.41", "-1.19 1.19", "-1.19 1.19"},
		{"a^3-2", "x^2+a", "1.26", "0|-1.12 0|1.12", ""},
		{"a^2+1", "x^2-2,x+a,x+a", "0|1", "-1.41 1.41 0|-1*2", "-1.41 1.41"},
		{"a^4+a^3+a^2+a+1", "x-a-a^4", "0.309|0.951", "0.618", "0.618"},
		{"a^2-2*a+1-2*~*~", "x-a+1", "1", "0.141e-49", "0.141e-49"},
	} {
		u, I := patient(t, 1), system("x,a", c.gens+";"+c.minimal)
		minimal := system("a", c.minimal).Gens[0]
		all, root := Over(u, I, minimal, Request{Digits: 3})
		real, _ := Over(u, I, minimal, Request{3, true})
		got := fmt.Sprintln(show([]Point{{[]Number{root}, 1}}, 3), "/", show(all, 3), "/", show(real, 3))
		if got != fmt.Sprintln(c.root, "/", c.all, "/", c.real) {
			t.Errorf("%s over %s: %s", c.gens, c.minimal, got)
		}
	}
}
