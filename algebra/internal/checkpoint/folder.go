// Package checkpoint keeps the finished parts of long computations in a folder, where
// a later process finds them, and where workers on other machines add to them.
//
// Each piece of work has a Shelf, a subfolder that is named by a digest of that work.
// A file that cannot be written or read costs only time, so nothing here returns such an error.
package checkpoint

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

// Folder is a checkpoint folder, as one process uses it.
type Folder struct {
	// Patience is how long work runs before it is worth a file.
	Patience time.Duration
	Cluster  Cluster

	dir  string
	warn func(error)
	once sync.Once

	lock     sync.Mutex
	present  map[string]bool // the shelves that were there at the start, or made since
	finished []string
	posts    sync.WaitGroup
	inVain   atomic.Int32 // posts
}

const seedFile = "seed"

// Open makes the folder if it is missing. warn hears of the first file that cannot be written.
func Open(dir string, warn func(error)) (*Folder, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	f := &Folder{Patience: 100 * time.Millisecond, dir: dir, warn: warn, present: map[string]bool{}}
	if err := os.MkdirAll(dir, 0o777); errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) {
		f.complain(err)
	} else if err != nil {
		return nil, err
	}
	for _, name := range f.shelves() {
		f.present[name] = true
	}
	return f, nil
}

func (f *Folder) shelves() []string {
	return slices.DeleteFunc(names(f.dir), func(name string) bool {
		digest, err := hex.DecodeString(name)
		return err != nil || len(digest) != len(Key{})
	})
}

func names(dir string) (list []string) {
	entries, _ := os.ReadDir(dir) // what cannot be listed is not there
	for _, e := range entries {
		list = append(list, e.Name())
	}
	return list
}

func (f *Folder) complain(err error) {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	f.once.Do(func() { f.warn(fmt.Errorf("cannot write a checkpoint in %s: %w", f.dir, err)) })
}

// Seed returns the one that the interrupted runs had, and otherwise draws and keeps a new one.
func (f *Folder) Seed() (seed uint64) {
	code := func(c *Codec) { Int(c, &seed) }
	if read(f.dir, "", seedFile, code) != nil {
		seed = rand.Uint64() | 1
		if err := write(f.dir, "", seedFile, code); err != nil {
			f.complain(err)
		}
	}
	return seed
}

// Close waits until the workers are dismissed. If nothing is to be run again, it removes all that finished calls have left.
func (f *Folder) Close(done bool) {
	f.posts.Wait()
	if done {
		for _, name := range f.finished {
			f.discard(name)
		}
	}
	var seed uint64
	if len(f.shelves()) == 0 && read(f.dir, "", seedFile, func(c *Codec) { Int(c, &seed) }) == nil {
		_ = os.Remove(filepath.Join(f.dir, seedFile)) // it does no harm
	}
}

func (f *Folder) discard(shelf string) {
	if dir := filepath.Join(f.dir, shelf); os.RemoveAll(dir) != nil {
		_ = os.RemoveAll(dir) // a worker's last file came in between
	}
}

// Call is one call of the engine, with the shelves that it has used. A nil Call keeps nothing.
type Call struct {
	*Folder
	outer *Call
	used  []*Shelf
}

// Begin starts a call.
func (f *Folder) Begin() *Call { return &Call{Folder: f} }

// Part starts a part of the call, whose shelves can be discarded together.
func (c *Call) Part() *Call {
	if c == nil {
		return nil
	}
	return &Call{Folder: c.Folder, outer: c}
}

// Discard removes the call's shelves.
func (c *Call) Discard() {
	for _, s := range c.used {
		c.discard(s.name)
	}
}

// Finish says that the call has its answer, so that the attempts that it gave up will not go on either.
func (c *Call) Finish() {
	if c == nil {
		return
	}
	for _, s := range c.used {
		s.Trim()
		c.lock.Lock()
		c.finished = append(c.finished, s.name)
		c.lock.Unlock()
	}
}
