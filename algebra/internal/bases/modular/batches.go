package modular

import (
	"fmt"
	"strings"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/event"
	"diq/algebra/internal/task"
)

// batches is the images of one list of vectors on a shelf, which this process, earlier ones
// and workers have put there. Each is a file "KIND.WORKER.PRIME". A nil *batches has none.
type batches struct {
	t       *task.Task
	source  *source
	shelf   *checkpoint.Shelf
	lengths []int
	kind    string

	pending []rns.Images // until the work is long enough to be kept
	met     map[string]bool
	unread  []string
	ready   []rns.Images
	listed  bool

	post  *checkpoint.Post
	heard map[string]bool // the workers that have delivered
	told  event.Workers
}

func kindOf(lengths []int) string {
	key := checkpoint.Digest(func(c *checkpoint.Codec) { checkpoint.Raw(c, &lengths) })
	return fmt.Sprintf("%x.", key[:8])
}

// batchName returns that of a worker's file. The main process is worker 0.
func batchName(kind string, worker int, images rns.Images) string {
	return fmt.Sprintf("%s%d.%d", kind, worker, images.Batch.Primes[0])
}

func (d *driver[F]) batches(p *party[F], lengths []int) *batches {
	if p.shelf == nil {
		return nil
	}
	return &batches{t: d.t, source: d.source, shelf: p.shelf, lengths: lengths, kind: kindOf(lengths), met: map[string]bool{}, heard: map[string]bool{}}
}

// askFor has workers replay a program, if there are any, until they are withdrawn.
func (b *batches) askFor(program *trace.Program) {
	if b.list(); program.IsPortable() {
		b.post = b.shelf.Post(func(c *checkpoint.Codec) { program.Code(c, fglm.Blank) })
	}
}

// helped reports whether workers may come.
func (b *batches) helped() bool { return b != nil && b.post != nil }

func (b *batches) withdraw() {
	if !b.helped() {
		return
	}
	if b.post.Withdraw(len(b.heard) > 0); b.told.Asked > 0 {
		b.t.Emit(event.Workers{})
	}
}

func (b *batches) put(images ...rns.Images) {
	if b == nil {
		return
	}
	if b.pending = append(b.pending, images...); !b.shelf.Due() {
		return
	}
	for _, im := range b.pending {
		name := batchName(b.kind, 0, im)
		b.met[name] = true
		b.shelf.Write(name, func(c *checkpoint.Codec) { im.Code(c, b.lengths) })
	}
	b.pending = nil
}

// list looks for new files: once, and then only while workers are about.
func (b *batches) list() {
	asked := b.post.Asked()
	if b.listed && asked == 0 {
		return
	}
	for _, name := range b.shelf.Names(b.kind) {
		if b.met[name] {
			continue
		}
		if b.met[name], b.unread = true, append(b.unread, name); b.listed {
			worker, _, _ := strings.Cut(name[len(b.kind):], ".")
			b.heard[worker] = true
		}
	}
	b.listed = true
	if now := (event.Workers{Asked: asked, Heard: min(len(b.heard), asked)}); now != b.told {
		b.told = now
		b.t.Emit(now)
	}
}

// take returns up to n batches that it has not returned before.
func (b *batches) take(n int) []rns.Images {
	if b == nil {
		return nil
	}
	for b.list(); len(b.ready) < n && len(b.unread) > 0; {
		b.readAhead()
	}
	taken := b.ready[:min(n, len(b.ready))]
	b.ready = b.ready[len(taken):]
	return taken
}

// readAhead reads a file with each thread, and drops the primes that have been met.
func (b *batches) readAhead() {
	images := make([]rns.Images, min(b.t.Threads, len(b.unread)))
	b.t.Each(len(images), func(_ *task.Task, i int) {
		im := rns.Images{Hearsay: true}
		if b.shelf.Read(b.unread[i], func(c *checkpoint.Codec) { im.Code(c, b.lengths) }) {
			images[i] = im
		}
	})
	b.unread = b.unread[len(images):]
	for _, im := range images {
		for lane := range kernel.Lanes {
			if im.Live.Has(lane) && !b.source.claim(uint64(im.Batch.Primes[lane])) {
				im.Live &^= 1 << lane
			}
		}
		if im.Live != 0 {
			b.ready = append(b.ready, im)
		}
	}
}
