package task

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// A thread stays awake a while for more work. Waking one can take as long as a whole share of a small
// matrix, and mostly the next share comes soon. On a loaded machine it does not, since the thread that
// waits holds up the other. So each wait in vain halves the next, until one succeeds.
const (
	patience     = 500 * time.Microsecond
	mostHalvings = 4
)

var halvings atomic.Int32

// share is work that another goroutine may take, until its owner withdraws it.
type share struct {
	work        func()
	taken, done atomic.Bool
	running     sync.WaitGroup
}

// awake is the helpers that look for a share.
var awake = struct {
	free   atomic.Int32 // those to whom none has been sent
	shares chan *share
}{shares: make(chan *share, 64)}

func takeFreeHelper() bool {
	for {
		if n := awake.free.Load(); n == 0 || awake.free.CompareAndSwap(n, n-1) {
			return n > 0
		}
	}
}

// offer passes the share to a helper that is awake, or to a new one.
func (s *share) offer() {
	if s.running.Add(1); takeFreeHelper() {
		awake.shares <- s
	} else {
		go help(s)
	}
}

// finish withdraws the share, or waits for its end.
func (s *share) finish() {
	if s.taken.Swap(true) && !spin(s.done.Load) {
		s.running.Wait()
	}
}

func help(s *share) {
	for {
		if !s.taken.Swap(true) {
			s.work()
			s.done.Store(true)
			s.running.Done()
		}
		if int(awake.free.Add(1)) < runtime.GOMAXPROCS(0) {
			s = nil // which frees what it holds
			spin(func() bool {
				select {
				case s = <-awake.shares:
				default:
				}
				return s != nil
			})
			if s != nil {
				continue
			}
		}
		if takeFreeHelper() {
			return
		}
		s = <-awake.shares // one is on its way
	}
}

// spin reports whether something happens soon. It lets other goroutines run meanwhile.
func spin(happened func() bool) (ok bool) {
	if ok = happened(); ok || runtime.GOMAXPROCS(0) == 1 {
		return ok
	}
	start, h := time.Now(), halvings.Load()
	for time.Since(start) < patience>>h {
		for range 1000 {
			if !happened() {
				continue
			}
			if time.Since(start) < patience>>h {
				halvings.Store(0)
			}
			return true
		}
		runtime.Gosched()
	}
	halvings.Store(min(h+1, mostHalvings))
	return false
}
