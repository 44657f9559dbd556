package checkpoint

import (
	"context"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"sync/atomic"
	"time"
)

// Cluster starts workers that share the folder. The zero value has none.
type Cluster struct {
	Workers int
	// After is how long work runs before it is worth their start.
	After time.Duration
	// Submit starts them on a post's path, and returns the call that dismisses them, or nil if it failed.
	Submit func(post string) (dismiss func())
}

// notice is the small file of a post. Its owner rewrites it as a sign of life,
// and a worker looks only for a change, so that the machines' clocks need not agree.
type notice struct{ workers, beats int }

func (p *notice) code(c *Codec) {
	Int(c, &p.workers, &p.beats)
	c.Require(p.workers > 0)
}

const (
	beat      = time.Second
	silence   = 15 * time.Second // after which the owner counts as gone
	glance    = 10 * time.Millisecond
	jobSuffix = ".job"
)

// Post is a request for help.
type Post struct {
	folder *Folder
	asked  atomic.Int64
	timer  *time.Timer
	cancel context.CancelFunc
	ended  chan struct{}
}

// Post asks for help with the job that code writes, once the work is long enough. With no cluster it returns nil.
func (s *Shelf) Post(code func(*Codec)) *Post {
	f := s.call.Folder
	if f.Cluster.Workers == 0 {
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	p := &Post{folder: f, cancel: cancel, ended: make(chan struct{})}
	p.timer = time.AfterFunc(f.Cluster.After<<min(f.inVain.Load(), 10)-time.Since(s.began), func() {
		defer close(p.ended)
		defer cancel()
		name, sign := fmt.Sprintf("post-%x", rand.Uint64()), notice{workers: f.Cluster.Workers}
		if !s.Write(name, sign.code) {
			return
		}
		defer s.remove(name, name+jobSuffix)
		f.posts.Go(func() { p.employ(ctx, filepath.Join(s.path(), name)) }) // apart, since a scheduler may be slow to answer
		for ok := s.Write(name+jobSuffix, code); ok && sleep(ctx, beat); s.Write(name, sign.code) {
			sign.beats++
		}
	})
	return p
}

func (p *Post) employ(ctx context.Context, path string) {
	defer p.cancel()
	if dismiss := p.folder.Cluster.Submit(path); dismiss != nil {
		p.asked.Store(int64(p.folder.Cluster.Workers))
		<-ctx.Done()
		dismiss()
	}
}

// Asked returns how many workers are on their way.
func (p *Post) Asked() int {
	if p == nil {
		return 0
	}
	return int(p.asked.Load())
}

// Withdraw dismisses the workers. If they were of no help, the next post waits twice as long, which spares a slow queue.
func (p *Post) Withdraw(helped bool) {
	if p.cancel(); p.timer.Stop() {
		return
	}
	if <-p.ended; !helped {
		p.folder.inVain.Add(1)
	}
}

// sleep reports whether ctx lasted.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
		return true
	case <-ctx.Done():
		return false
	}
}
