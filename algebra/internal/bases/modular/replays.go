package modular

import (
	"slices"
	"time"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/task"
)

// replays yields a program's images: those on the shelf first, and otherwise its own.
type replays struct {
	t       *task.Task
	source  *source
	program *trace.Program
	team    int
	shelved *batches
	running *task.Aside[[]rns.Images]
}

func (d *driver[F]) replays(p *party[F], program *trace.Program) *replays {
	r := &replays{t: d.t, source: d.source, program: program, team: teamFor(d.t, program)}
	if p.shelf != nil {
		r.shelved = d.batches(p, program.Lengths())
		r.shelved.askFor(program)
	}
	return r
}

// teamFor returns how many batches are replayed at once. Threads share one where they can.
func teamFor(t *task.Task, program *trace.Program) int {
	if program.Wide() {
		return 1
	}
	return t.Threads
}

func isOutvoted(images rns.Images) bool { return images.Live.Count() <= kernel.Lanes/2 }

// next returns up to n batches from the shelf, or else a team's. It fails if most primes disagree with the program.
// With workers about, the team works aside, since their batches may be enough before it ends.
func (r *replays) next(n int) (images []rns.Images, ok bool) {
	for start := time.Now(); !ok; {
		if images = r.shelved.take(n); len(images) > 0 {
			return images, true
		}
		if !r.shelved.helped() {
			images = r.round()(r.t)
			break
		}
		if r.running == nil {
			r.running = task.Start(r.t, r.round())
		}
		images, ok = r.running.Wait(20*time.Millisecond + time.Since(start)/32)
	}
	if r.running = nil; slices.ContainsFunc(images, isOutvoted) {
		return nil, false
	}
	r.shelved.put(images...)
	return images, true
}

// round draws a team's primes, and returns the work on them.
func (r *replays) round() func(*task.Task) []rns.Images {
	images := make([]rns.Images, r.team)
	for i := range images {
		images[i].Batch = r.source.batch(r.program.Cost())
	}
	return func(t *task.Task) []rns.Images {
		t.Each(r.team, func(t *task.Task, i int) { images[i] = r.program.Replay(t, images[i].Batch) })
		return images
	}
}

func (r *replays) stop() {
	if r.running != nil {
		r.running.Stop()
	}
	r.shelved.withdraw()
}
