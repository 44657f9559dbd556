package decomposition

import (
	"context"
	"errors"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// checkDecomposition holds parts against the definition, given the true primes.
func checkDecomposition(t *testing.T, I *ideal.Ideal, parts []primary.Component, primes []*ideal.Ideal) {
	t.Helper()
	work := task.Background()
	var got []*ideal.Ideal
	for _, c := range parts {
		got = append(got, c.Prime)
		if !IsPrimary(work, c.Primary) || !Radical(work, c.Primary).Equal(work, c.Prime) {
			t.Errorf("%s: %s is not primary for %s", idealtest.Show(I), idealtest.Show(c.Primary), idealtest.Show(c.Prime))
		}
	}
	if idealtest.Show(got...) != idealtest.Show(primes...) {
		t.Fatalf("%s: the primes are %s, want %s", idealtest.Show(I), idealtest.Show(got...), idealtest.Show(primes...))
	}
	if all := ideal.Meet(work, primary.Primaries(parts)); !all.Equal(work, I) {
		t.Errorf("%s: the components intersect to %s", idealtest.Show(I), idealtest.Show(all))
	}
}

var known = []struct {
	name                     string
	p                        uint64
	variables, ideal, primes string
}{
	{"zero", 0, "x,y", "0", "0"},
	{"linear", 0, "x,y,z", "x+y-1,z-2", "x+y-1,z-2"},
	{"embedded point", 0, "x,y", "x^2,x*y", "x; x,y"},
	{"the paper's example", 0, "x,y", "x^3*y+x*y,x^5+x^3", "x; x^2+1; x,y"},
	{"three layers", 0, "x,y,z", "x^3,x^2*y,x*y^2*z", "x; x,y; x,z"},
	{"high power", 0, "x,y", "x^1000,x*y", "x; x,y"},
	{"conjugates", 0, "x,y", "x^2-2,y^2-2", "x-y,y^2-2; x+y,y^2-2"},
	{"splits modulo every prime", 0, "x,y", "x^2-2,y^4-6*y^2+9", "x^2-2,y^2-3"},
	{"conjugates over a function field", 0, "x,y,z", "x^2-z^3-1,y^2-z^3-1", "x-y,y^2-z^3-1; x+y,y^2-z^3-1"},
	{"no element factors", 0, "x,y,u,v", "x^2-u^2-v^2,y^2-u^4-u^2*v^2", "x^2-u^2-v^2,y-u*x; x^2-u^2-v^2,y+u*x"},
	{"biquadratic over a function field", 32003, "x,y,z", "x^2-z^3-1,y^2-z^3-2", "x^2-z^3-1,y^2-z^3-2"},
	{"cyclic 4", 0, "a,b,c,d", "a+b+c+d,a*b+b*c+c*d+d*a,a*b*c+b*c*d+c*d*a+d*a*b,a*b*c*d-1",
		"a+c,b+d,c*d-1; a+c,b+d,c*d+1; a-1,b-1,c+1,d+1; a+1,b+1,c-1,d-1; a-1,b+1,c+1,d-1; a+1,b-1,c-1,d+1;" +
			"a+c,b+d,c-d,d^2+1; a+c,b+d,c+d,d^2+1"},
	{"inseparable", 2, "x,y,z", "x^2+z,y^2+z", "x+y,y^2+z"},
	{"inseparable without a substitution", 2, "x,y,u,v", "v*x^2+u,v*y^2+u", "u,v; x+y,v*y^2+u"},
	{"no primitive element", 3, "x,y,u,v", "x^3-u^2-u^3,y^3-v^2-v^3", "x^3-u^2-u^3,y^3-v^2-v^3"},
	{"field too small to separate", 2, "x,y,z", "x^2+x+1,y^2+y+1,z^2+z+1",
		"x+z,y+z,z^2+z+1; x+z+1,y+z,z^2+z+1; x+z,y+z+1,z^2+z+1; x+z+1,y+z+1,z^2+z+1"},
}

func TestKnownDecompositions(t *testing.T) {
	for _, c := range known {
		t.Run(c.name, func(t *testing.T) {
			r := polytest.Ring(c.p, c.variables)
			for _, r := range []*poly.Ring{r, r.WithOrder(monomial.Lex(0, r.N))} {
				I := idealtest.Parse(r, c.ideal)
				checkDecomposition(t, I, Decompose(idealtest.Seeded(1), I), idealtest.ParseAll(r, c.primes))
			}
		})
	}
}

func TestUnitIdeal(t *testing.T) {
	work, I := task.Background(), idealtest.Parse(polytest.Ring(0, "x,y"), "x,x+1")
	if n := len(Decompose(work, I)) + len(MinimalPrimes(work, I)) + len(AssociatedPrimes(work, I)); n > 0 {
		t.Errorf("the unit ideal has %d components and primes", n)
	}
	if IsPrime(work, I) || IsPrimary(work, I) || idealtest.Show(Radical(work, I), Hull(work, I)) != "1; 1" {
		t.Error("the unit ideal is neither prime nor primary, and is its own radical and hull")
	}
}

func TestRefusals(t *testing.T) {
	r := polytest.Ring(0, "x,y")
	I := idealtest.Parse(r, "x^2*y-x^2,x*y^2-x*y") // the primes are (x), (y-1) and (x,y)
	for _, c := range []struct {
		op   func(t *task.Task, I, J *ideal.Ideal) *ideal.Ideal
		J    string
		want error
	}{
		{Localize, "1", ErrUnit},
		{Localize, "x*y", ErrNotPrime},
		{Localize, "x^2", ErrNotPrime},
		{ComponentOf, "1", ErrUnit},
		{ComponentOf, "x^2,y", ErrNotRadical},
		{ComponentOf, "x,y-1", ErrNotAssociated},
		{ComponentOf, "y", ErrNotAssociated},
		{ComponentOf, "x*y-x,y^2-y", ErrMixed},
	} {
		if err := task.Try(func() { c.op(task.Background(), I, idealtest.Parse(r, c.J)) }); !errors.Is(err, c.want) {
			t.Errorf("for %s the error is %v, want %v", c.J, err, c.want)
		}
	}
}

func TestIsComponent(t *testing.T) {
	r := polytest.Ring(0, "x,y")
	I := idealtest.Parse(r, "x^2,x*y")
	for text, want := range map[string]bool{
		"x": true, "x^2,y": true, "x^2,x*y,y^5": true, "x^2,y+3*x": true,
		"x,y": false, "x,y^2": false, "x^2": false, "x^2,x*y": false, "x,y-1": false, "1": false,
	} {
		if IsComponent(task.Background(), I, idealtest.Parse(r, text)) != want {
			t.Errorf("for %s the answer is not %v", text, want)
		}
	}
}

// The prime modulo which exponents are sought is fixed, so an input can make it unlucky.
func TestUnluckyPrimeForExponents(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), task.Background()
	p := r.Int(int64(modular.PermissiblePrime(1<<30, nil)))
	x, y, z := r.Var(0), r.Var(1), r.Var(2)
	for _, f := range []poly.Poly{r.Add(r.Mul(work, y, y), r.Mul(work, p, x)), r.Add(r.Pow(work, z, 3), r.Product(work, p, x, y))} {
		I := ideal.New(r, polytest.Products(r, []poly.Poly{f}, []poly.Poly{x, y, z})...)
		checkDecomposition(t, I, Decompose(work, I), []*ideal.Ideal{ideal.New(r, f), ideal.New(r, x, y, z)})
	}
	// Modulo the prime the two points are one, so no guess at an isolated component can be trusted.
	I := ideal.New(r, r.Product(work, x, x, r.Add(x, p)), y, z)
	checkDecomposition(t, I, Decompose(work, I), []*ideal.Ideal{ideal.New(r, x, y, z), ideal.New(r, r.Add(x, p), y, z)})
}

// Katsura's system has a few rational points beside one large orbit.
func TestFewPointsBesideMany(t *testing.T) {
	r := polytest.Ring(0, "a,b,c,d,e,f")
	I := idealtest.Parse(r, "a+2*b+2*c+2*d+2*e+2*f-1,a^2+2*b^2+2*c^2+2*d^2+2*e^2+2*f^2-a,2*a*b+2*b*c+2*c*d+2*d*e+2*e*f-b,"+
		"b^2+2*a*c+2*b*d+2*c*e+2*d*f-c,2*b*c+2*a*d+2*b*e+2*c*f-d,c^2+2*b*d+2*a*e+2*b*f-e")
	work := idealtest.Seeded(1)
	var degrees []int64
	primes := MinimalPrimes(work, I)
	for _, P := range primes {
		degrees = append(degrees, P.VectorDim(work).Int64())
	}
	if slices.Sort(degrees); !slices.Equal(degrees, []int64{1, 1, 30}) || !ideal.Meet(work, primes).Equal(work, I) {
		t.Errorf("the primes have the degrees %v", degrees)
	}
}

func TestStepsTellEachPart(t *testing.T) {
	var found []string
	work := task.New(context.Background(), task.Options{Steps: true, Observer: func(e event.Event) {
		if e, ok := e.(event.Found); ok && e.Name != "factors" {
			found = append(found, e.Name+": "+e.Value.String())
		}
	}})
	Decompose(work, idealtest.Parse(polytest.Ring(0, "x,y,z"), "x^2,x*y+x,z-1"))
	want := []string{"minimal prime: z-1, x", "component: z-1, x", "I:D: z-1, y+1, x", "embedded prime: z-1, y+1, x", "component: z-1, y+1, x^2"}
	if !slices.Equal(found, want) {
		t.Errorf("got %q, want %q", found, want)
	}
}

// The two embedded lines have no independent set in common, so no one fibre shows both.
func TestComponentForSeveralPrimes(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), task.Background()
	I, J := idealtest.Parse(r, "x^4,x^3*y,x^2*y*z,x^3*z"), idealtest.Parse(r, "x,y*z")
	I = I.Intersect(work, idealtest.Parse(r, "x^4,y"), idealtest.Parse(r, "x^5,z^2"))
	Q := ComponentOf(work, I, J)
	if !Radical(work, Q).Equal(work, J) || !IsComponent(work, I, Q) {
		t.Errorf("%s is no intersection of components for %s", idealtest.Show(Q), idealtest.Show(J))
	}
}

func TestProofOfPredicates(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), task.Background()
	for _, text := range []string{"x*y", "x^2,x*y"} {
		if IsPrimary(work, idealtest.Parse(r, text)) {
			t.Errorf("%s is not primary", text)
		}
	}
	idealtest.Expect(t, r, "1", Localize(work, idealtest.Parse(r, "x"), idealtest.Parse(r, "y")))
	if IsComponent(work, idealtest.Parse(r, "x"), idealtest.Parse(r, "x,y")) {
		t.Error("a prime that is not associated has a component")
	}
	if IsComponent(work, idealtest.Parse(r, "x^2"), idealtest.Parse(r, "x")) {
		t.Error("a double line has the simple one as its component")
	}
}
