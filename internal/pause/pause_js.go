package pause

import (
	"runtime"
	"time"
)

// Host, if set, blocks until JavaScript has handled its events.
var Host func()

const (
	stride     = 32 // points for each look at the clock, which is a call of JavaScript
	goTurn     = 2 * time.Millisecond
	hostTurn   = 25 * time.Millisecond
	deepStride = 64
)

var (
	points           uint
	start            = time.Now()
	lastGo, lastHost time.Duration
)

// Point stands beside each check for cancellation.
func Point() {
	if points++; points%stride == 0 {
		share()
	}
}

func share() {
	switch now := time.Since(start); {
	case Host != nil && now-lastHost > hostTurn:
		lastGo, lastHost = now, now
		Host()
	case now-lastGo > goTurn:
		lastGo = now
		runtime.Gosched()
	}
}

// Deep is told the depth of a recursion that the user's text controls. Each call takes room on
// JavaScript's small stack too, and a change of goroutine empties that.
func Deep(depth int) {
	if depth%deepStride == 0 {
		runtime.Gosched()
	}
}
