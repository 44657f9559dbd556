package checkpoint

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

type sample struct {
	count  int
	number *big.Int
	lists  [][]uint32
}

func (s *sample) code(c *Codec) {
	Int(c, &s.count)
	c.Big(&s.number)
	List(c, &s.lists, c.Shared)
}

func newSample() *sample {
	twice := []uint32{1, 2, 3}
	return &sample{-7, new(big.Int).Lsh(big.NewInt(-3), 100), [][]uint32{twice, {}, twice[:2], twice}}
}

func newShelf(t *testing.T, dir string, warn func(error)) (*Call, *Shelf) {
	t.Helper()
	f, err := Open(dir, warn)
	if err != nil {
		t.Fatal(err)
	}
	call := f.Begin()
	return call, call.Shelf(time.Now(), func(c *Codec) { c.Text("work") })
}

func TestOnlyAWholeFileIsRead(t *testing.T) {
	dir, want := t.TempDir(), newSample()
	_, first := newShelf(t, dir, func(err error) { t.Error(err) })
	first.Write("a", want.code)
	_, s := newShelf(t, dir, nil)
	var got sample
	if !s.Read("a", got.code) || !reflect.DeepEqual(&got, want) || &got.lists[0][0] != &got.lists[3][0] {
		t.Fatalf("read %v, want %v", got, want)
	}
	whole, err := os.ReadFile(filepath.Join(s.path(), "a"))
	if err != nil {
		t.Fatal(err)
	}
	refuse := func(what, name string, data []byte) {
		if err := os.WriteFile(filepath.Join(s.path(), name), data, 0o666); err != nil {
			t.Fatal(err)
		}
		if s.Read(name, new(sample).code) {
			t.Errorf("a file is read though %s", what)
		}
	}
	refuse("it has another name", "b", whole)
	refuse("it is longer", "a", append(slices.Clone(whole), 0))
	for i := range whole {
		refuse(fmt.Sprint("it ends at ", i), "a", whole[:i])
		flipped := slices.Clone(whole)
		flipped[i] ^= 0x40
		refuse(fmt.Sprint("it is damaged at ", i), "a", flipped)
	}
}

func TestAFailedWriteWarnsOnce(t *testing.T) {
	warnings := 0
	_, s := newShelf(t, t.TempDir(), func(error) { warnings++ })
	if err := os.WriteFile(s.path(), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	if s.Write("a", newSample().code) || s.Write("b", newSample().code) || warnings != 1 {
		t.Errorf("%d warnings", warnings)
	}
}

func TestRoomIsGivenBack(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "notes"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	call, s := newShelf(t, dir, nil)
	seed := call.Seed()
	s.Write("batch", newSample().code)
	s.Write(Lasting+"result", newSample().code)
	call.Close(true)
	if call, s = newShelf(t, dir, nil); len(s.Names("")) != 2 || call.Seed() != seed {
		t.Fatalf("a call that was cut off left %v", s.Names(""))
	}
	call.Finish()
	call.Close(false)
	if left := s.Names(""); !slices.Equal(left, []string{Lasting + "result"}) {
		t.Fatalf("a finished call left %v", left)
	}
	if call.Close(true); !slices.Equal(names(dir), []string{"notes"}) {
		t.Errorf("a finished run left %v", names(dir))
	}
}

func TestAWorkerOutlastsNoOwner(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		call, s := newShelf(t, t.TempDir(), nil)
		lasted := func(post string) time.Duration {
			start := time.Now()
			err := Answer(t.Context(), post, new(sample).code, func(ctx context.Context, _ Job) error {
				<-ctx.Done()
				return context.Cause(ctx)
			})
			if !errors.Is(err, ErrDismissed) {
				t.Error(err)
			}
			return time.Since(start)
		}

		posts, dismissed := make(chan string), false
		call.Cluster = Cluster{1, time.Second, func(post string) func() {
			posts <- post
			return func() { dismissed = true }
		}}
		post := s.Post(newSample().code)
		time.AfterFunc(time.Minute, func() { post.Withdraw(false) })
		if d := lasted(<-posts); d < time.Minute-time.Second || d > time.Minute {
			t.Errorf("a post of 59 s kept its worker for %v", d)
		}
		if call.Close(false); !dismissed {
			t.Error("the workers were not dismissed")
		}

		s.began = time.Now()
		next := s.Post(newSample().code)
		if <-posts; time.Since(s.began) != 2*time.Second {
			t.Errorf("after a post in vain, the next came in %v", time.Since(s.began))
		}
		next.Withdraw(true)

		s.Write("orphan", (&notice{workers: 1}).code)
		s.Write("orphan"+jobSuffix, newSample().code)
		if d := lasted(filepath.Join(s.path(), "orphan")); d != silence {
			t.Errorf("a dead owner's post kept its worker for %v", d)
		}
	})
}
