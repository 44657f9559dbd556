package modular_test

import (
	"context"
	"encoding/binary"
	"hash/crc32"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// process is one run on a checkpoint folder.
type process struct {
	dir     string
	stopAt  int // it is cut off at that many primes, unless that is 0
	cluster checkpoint.Cluster
	task.Options
}

// run returns the result, or nil if it is cut off.
func (p process) run(t *testing.T, work func(*task.Task) []poly.Poly) []poly.Poly {
	t.Helper()
	folder, err := checkpoint.Open(p.dir, func(err error) { t.Error(err) })
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close(false)
	folder.Patience, folder.Cluster = 0, p.cluster
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	o := p.Options
	o.Route, o.Checkpoint, o.Observer = task.Modular, folder.Begin(), func(e event.Event) {
		if prime, ok := e.(event.Prime); ok && prime.Count == p.stopAt {
			cancel()
		}
		if p.Observer != nil {
			p.Observer(e)
		}
	}
	result, _ := task.Run(ctx, o, work) // it can only be cancelled
	return result
}

// noting returns an observer that adds the primes to a set.
func noting(primes map[uint64]bool) func(event.Event) {
	return func(e event.Event) {
		if prime, ok := e.(event.Prime); ok {
			primes[prime.P] = true
		}
	}
}

type problem struct {
	name string
	work func(*task.Task) []poly.Poly
}

// problems need a few hundred primes each.
func problems() []problem {
	long := new(big.Int).Exp(big.NewInt(7), big.NewInt(200), nil).String()
	basis := func(r *poly.Ring, gens string) func(*task.Task) []poly.Poly {
		fs := append(polytest.List(r, strings.ReplaceAll(gens, "N", long)), numberfield.Relations(r)...)
		return func(t *task.Task) []poly.Poly { return ideal.New(r, fs...).Basis(t) }
	}
	const gens = "x^2+N*y*z+3*x+1, y^2+N*x*z+5*z+2, z^2+7*x*y+N*y+N*x+3"
	graded := polytest.Ring(0, "x,y,z")
	rooted, _ := polytest.Rooted("x,y,z", monomial.DegRevLex(0, 3), "a^2-2")
	return []problem{
		{"a derivation", basis(graded, gens)},
		{"a change of ordering", basis(graded.Wider(3, monomial.Lex(0, 3)), gens)},
		{"a number field", basis(rooted, gens+"*a")},
	}
}

func files(t *testing.T, dir, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, "*", pattern))
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

const batchFiles = "*.*.*"

// forge changes the end of a file's content, and mends its checksum.
func forge(t *testing.T, path string, change func(last []byte)) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	data = data[:len(data)-crc32.Size]
	change(data[len(data)-64:])
	if err := os.WriteFile(path, binary.BigEndian.AppendUint32(data, crc32.Checksum(data, crc32.MakeTable(crc32.Castagnoli))), 0o666); err != nil {
		t.Fatal(err)
	}
}

func same(a, b []poly.Poly) bool { return slices.EqualFunc(a, b, poly.Poly.Equal) }

func TestARunGoesOnFromItsFiles(t *testing.T) {
	for _, c := range problems() {
		for _, chosen := range [][]uint64{nil, {1073741789}} { // with a chosen prime, each does all the work
			dir, before, after := t.TempDir(), map[uint64]bool{}, map[uint64]bool{}
			if (process{dir: dir, stopAt: 40, Options: task.Options{Threads: 2, Primes: chosen, Observer: noting(before)}}).run(t, c.work) != nil {
				t.Fatalf("%s is too short", c.name)
			}
			kept := files(t, dir, batchFiles)
			got := process{dir: dir, Options: task.Options{Threads: 1, Primes: chosen, Observer: noting(after)}}.run(t, c.work)
			if !same(got, c.work(task.Background())) {
				t.Errorf("%s: the result differs", c.name)
			}
			shared := 0
			for p := range before {
				if after[p] {
					shared++
				}
			}
			if replayed := chosen == nil || c.name == "a number field"; len(kept) == 0 || replayed != (shared >= 32) {
				t.Errorf("%s with %v: %d files, and %d primes are met again", c.name, chosen, len(kept), shared)
			}
			if left := files(t, dir, batchFiles); len(left) > 0 {
				t.Errorf("%s leaves %v", c.name, left)
			}
			clear(after)
			if !same(got, process{dir: dir, Options: task.Options{Primes: chosen, Observer: noting(after)}}.run(t, c.work)) || len(after) > 2 {
				t.Errorf("%s: a finished run takes %d primes again", c.name, len(after))
			}
		}
	}
}

func TestAWrongImageChangesNothing(t *testing.T) {
	for _, c := range problems() {
		for _, likely := range []bool{false, true} {
			p := process{dir: t.TempDir(), stopAt: 40, Options: task.Options{Probabilistic: likely}}
			p.run(t, c.work)
			forge(t, files(t, p.dir, batchFiles)[0], func(last []byte) { last[0] ^= 1 })
			if p.stopAt = 0; !same(p.run(t, c.work), c.work(task.Background())) {
				t.Errorf("%s: the result differs", c.name)
			}
		}
	}
}

// The candidate here is right modulo the witness prime, so only its derivation can tell.
func TestAKeptDerivationVouchesForOneCandidate(t *testing.T) {
	c, p := problems()[0], process{dir: t.TempDir()}
	var witness uint64
	p.Observer = func(e event.Event) {
		if prime, ok := e.(event.Prime); ok && prime.Count == 1 {
			witness = prime.P
		}
	}
	want := p.run(t, c.work)
	if left := files(t, p.dir, "*"); len(left) != 2 {
		t.Errorf("more is left than the candidate and its claim: %v", left)
	}
	forge(t, files(t, p.dir, "kept-candidate")[0], func(last []byte) { // the top word of a denominator
		binary.NativeEndian.PutUint64(last[56:], binary.NativeEndian.Uint64(last[56:])+witness)
	})
	reduces := 0
	p.Observer = func(e event.Event) {
		if test, ok := e.(event.Test); ok && test.Passed && strings.Contains(test.Name, "witness") {
			reduces++
		}
	}
	if got := p.run(t, c.work); !same(got, want) || reduces != 2 {
		t.Errorf("%d candidates reduce to their witnesses, and the result is right: %t", reduces, same(got, want))
	}
}

func TestWorkersTakePrimesOfTheirOwn(t *testing.T) {
	for _, c := range problems() {
		var workers sync.WaitGroup
		p, primes, arrays := process{dir: t.TempDir()}, map[uint64]bool{}, atomic.Int32{}
		p.cluster = checkpoint.Cluster{Workers: 3, Submit: func(post string) func() {
			arrays.Add(1)
			ctx, cancel := context.WithCancel(t.Context())
			for _, number := range []int{1, 3, 3} { // one never starts, and one is requeued
				workers.Go(func() { _ = modular.Serve(ctx, task.Options{Threads: 1}, post, number) }) // each may be late, or cancelled
			}
			return func() { cancel(); arrays.Add(-1) }
		}}
		p.Observer = func(e event.Event) {
			noting(primes)(e)
			if prime, ok := e.(event.Prime); ok && prime.Count == 2 { // the workers get their chance on any machine
				for start := time.Now(); len(files(t, p.dir, "*.[13].*")) == 0 && time.Since(start) < time.Minute; {
					time.Sleep(time.Millisecond)
				}
			}
			if w, ok := e.(event.Workers); ok && w.Heard > 2 {
				t.Errorf("%s: %v", c.name, w)
			}
		}
		got := p.run(t, c.work)
		workers.Wait()
		foreign := 0
		for prime := range primes {
			if idle := rns.Below(1, 3); prime < idle.End && prime >= idle.End-idle.Size {
				t.Errorf("%s: %d belongs to the worker that never started", c.name, prime)
			} else if prime < rns.Below(0, 3).End {
				foreign++
			}
		}
		if !same(got, c.work(task.Background())) || foreign == 0 || arrays.Load() != 0 {
			t.Errorf("%s: %d primes came from workers, and %d arrays are left", c.name, foreign, arrays.Load())
		}
	}
}

func TestTheFreshPrimeIsNoneOfAKeptCandidate(t *testing.T) {
	r, used := polytest.Ring(0, "x"), map[uint64]bool{}
	var fresh uint64
	work := func(t *task.Task) []poly.Poly {
		bases, _ := modular.Run(t, modular.Operation[bool]{
			Ring: r, Inputs: [][]poly.Poly{polytest.List(r, "x^3-9*x, x^3+x^2-6*x")},
			Work: func(t *task.Task, p modular.Prime) modular.Image[bool] {
				if p.Sample {
					fresh = p.Ring.P
				}
				return modular.Image[bool]{Bases: []modp.Basis{modp.New(t, p.Ring, p.Mode).Std(p.Inputs[0]).Basis}}
			},
		})
		return bases[0]
	}
	p := process{dir: t.TempDir(), Options: task.Options{Probabilistic: true, Seed: 3, Observer: noting(used)}}
	p.run(t, work)
	if p.run(t, work); len(used) < 16 || used[fresh] {
		t.Errorf("the check is at %d, and the candidate came from %v", fresh, used)
	}
}
