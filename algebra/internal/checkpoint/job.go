package checkpoint

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"time"
)

// ErrDismissed says that a post was withdrawn, or that its owner is gone.
var ErrDismissed = errors.New("the main process needs no more help")

// Job is a post, as a worker sees it.
type Job struct {
	Workers          int
	dir, shelf, name string
}

// Answer reads the job of the post at path with code, and calls work under a context that ends with the post.
func Answer(ctx context.Context, path string, code func(*Codec), work func(context.Context, Job) error) error {
	folder := filepath.Dir(path)
	j := Job{dir: filepath.Dir(folder), shelf: filepath.Base(folder), name: filepath.Base(path)}
	var p notice
	if err := read(j.dir, j.shelf, j.name, p.code); err != nil {
		return fmt.Errorf("%s is no post of a running diq", path)
	}
	j.Workers = p.workers
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	go func() {
		j.watch(ctx, p)
		cancel(ErrDismissed)
	}()
	for wait := glance; ; wait = min(wait+wait/8, beat) {
		switch err := read(j.dir, j.shelf, j.name+jobSuffix, code); {
		case err == nil:
			return work(ctx, j)
		case !errors.Is(err, fs.ErrNotExist):
			return fmt.Errorf("%s%s is damaged", path, jobSuffix)
		case !sleep(ctx, wait):
			return context.Cause(ctx)
		}
	}
}

// watch lasts as long as the post shows signs of life.
func (j Job) watch(ctx context.Context, last notice) {
	for changed := time.Now(); time.Since(changed) < silence && sleep(ctx, beat/4); {
		var p notice
		if err := read(j.dir, j.shelf, j.name, p.code); errors.Is(err, fs.ErrNotExist) {
			return
		} else if err == nil && p != last {
			last, changed = p, time.Now()
		}
	}
}

// Deliver puts a file on the post's shelf, which it never makes anew.
func (j Job) Deliver(name string, code func(*Codec)) error {
	err := write(j.dir, j.shelf, name, code)
	if errors.Is(err, fs.ErrNotExist) {
		return ErrDismissed
	}
	return err
}
