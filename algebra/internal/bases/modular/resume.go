package modular

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A checkpoint holds three things for a party: its batches, its candidate, and the claim that
// this was derived. The first two are guesses, which go through the final test like any other.

// prepareCheckpoint makes each run of the operation meet the same witness, whose image then tells it
// from other operations on these inputs. It draws once from the caller's random source, however much is found done.
func (d *driver[F]) prepareCheckpoint() {
	d.began = time.Now()
	d.key = checkpoint.Digest(func(c *checkpoint.Codec) {
		r := d.Ring
		c.Text(fmt.Sprintf("%d %#v %t %d %x\n", r.N, r.Order, r.Tagged, r.Shifts, r.Root))
		codeLists(d.t, c, d.Inputs)
	})
	seed := d.t.Rand().Uint64() | 1
	d.t = d.t.Apart()
	d.t.Seed, d.source.t, d.source.voters = seed, d.t, rand.New(rand.NewChaCha8(d.key))
}

// codeLists writes lists of polynomials.
func codeLists(t *task.Task, c *checkpoint.Codec, lists [][]poly.Poly) {
	checkpoint.List(c, &lists, func(fs *[]poly.Poly) {
		checkpoint.List(c, fs, func(f *poly.Poly) {
			t.Check()
			checkpoint.Raw(c, &f.Exp)
			checkpoint.Raw(c, &f.Mod)
			checkpoint.List(c, &f.Num, c.Big)
			c.Big(&f.Den)
		})
	})
}

// shelf returns that of the party which an image founds. A lesson shows all the work, so it has none.
func (d *driver[F]) shelf(image Image[F]) *checkpoint.Shelf {
	if d.t.Steps {
		return nil
	}
	return d.t.Checkpoint.Shelf(d.began, func(c *checkpoint.Codec) {
		c.Text(fmt.Sprintf("operation %x %d %t\n", d.key, image.prime.Ring.P, image.prime.Tape.HasSpans()))
		var lists [][]poly.Poly
		for _, basis := range image.Bases {
			lists = append(lists, trace.Plain(basis))
		}
		codeLists(d.t, c, lists)
	})
}

const candidateFile = checkpoint.Lasting + "candidate"

// tailLengths returns the numbers of coordinates in an image's monic tails, over a field of some degree.
func tailLengths[F any](image Image[F], degree int) (lengths []int) {
	for _, f := range slices.Concat(image.Bases...) {
		lengths = append(lengths, (f.Len()-1)*degree)
	}
	return lengths
}

// keep shelves a candidate by its tails, so that one which is read back has the witness's monomials.
func (d *driver[F]) keep(p *party[F], c Candidate) {
	if !p.shelf.Due() {
		return
	}
	k, polys := d.source.field, slices.Concat(c.Bases...)
	p.shelf.Write(candidateFile, func(c *checkpoint.Codec) {
		checkpoint.List(c, &polys, func(f *poly.Poly) {
			(&rns.Vector{Num: k.Split(d.Ring, *f).Num[k.Degree():], Den: f.Num[0]}).Code(c)
		})
	})
}

// recall returns the candidate that an earlier run has left.
func (d *driver[F]) recall(p *party[F]) (Candidate, bool) {
	if p.shelf == nil || p.recalled {
		return Candidate{}, false
	}
	p.recalled = true
	var tails []rns.Vector
	if !p.shelf.Read(candidateFile, func(c *checkpoint.Codec) {
		checkpoint.List(c, &tails, func(v *rns.Vector) { v.Code(c) })
		c.Require(slices.EqualFunc(tails, tailLengths(p.witness, d.source.field.Degree()), func(v rns.Vector, n int) bool { return len(v.Num) == n }))
	}) {
		return Candidate{}, false
	}
	polys := slices.Concat(p.witness.Bases...)
	return d.candidate(p.witness, func(i int) poly.Poly { return d.assemble(polys[i].Poly, tails[i]) }), true
}

// claim is a share of a proof whose file says all by its name. The zero value is neither known nor kept.
type claim struct {
	shelf *checkpoint.Shelf
	name  string
	known bool
}

// derivedClaim is that c has a derivation from the inputs. Its file stands for that, so the batches can go.
func (d *driver[F]) derivedClaim(p *party[F], c Candidate) claim {
	if p.shelf == nil {
		return claim{}
	}
	name := fmt.Sprintf("%sderived-%x", checkpoint.Lasting, checkpoint.Digest(func(codec *checkpoint.Codec) { codeLists(d.t, codec, c.Bases) }))
	return claim{p.shelf, name, p.shelf.Read(name, func(*checkpoint.Codec) {})}
}

// keep shelves the claim in place of the shares that it rests on.
func (c claim) keep(shares *checkpoint.Call) {
	if c.shelf.Due() && c.shelf.Write(c.name, func(*checkpoint.Codec) {}) {
		shares.Discard()
		c.shelf.Trim()
	}
}
