package ideal

import (
	"testing"

	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// vectors reads those of a free module in x, y and z, whose unit vectors are spelt out as u^i*v^(n-i).
func vectors(rank int, text string) (*poly.Ring, []poly.Poly) {
	r := polytest.Ring(0, "u,v,w,x,y,z").Free(make([]int32, rank))
	return r, polytest.List(r, text)
}

func TestFinalTestOfSyzygies(t *testing.T) {
	line, gens := vectors(1, "v*x^2-3*v*y, v*x*y+5*v*z, 7*v*y^2+v*x")
	source, _ := vectors(3, "0")
	checkFinal(t, "syzygies", kernelOperation(source, line, gens, nil, 0))
	checkFinal(t, "syzygies modulo", kernelOperation(source, line, gens, polytest.List(line, "v*z^2-2*v*x"), 0))
}

func TestFinalTestOfCofactors(t *testing.T) {
	run := task.Background()
	r, all := vectors(3, "v^3*x*w-u*v^2, 1")
	sum := ranked(r, []int32{moduleRank, cofactorRank, memberRank})
	read := func(text string) []poly.Poly { return polytest.List(sum, text) }
	op := cofactorOperation(sum, sum.ConvertAll(run, r, all[:1]), read("u^2*v*w^2-v^3*w*x*y"))
	for text, want := range map[string]bool{"u^2*v*w^2-u*v^2*y": true, "u^2*v*w^2-2*u*v^2*y": false, "u^2*v*w^2-v^3*w*x*y": false} {
		if op.Final(run, modular.Candidate{Bases: [][]poly.Poly{read(text)}}, modular.Image[none]{}) != want {
			t.Errorf("that %s has the cofactor of x*y should be %t", text, want)
		}
	}
}
