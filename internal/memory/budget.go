// Package memory keeps the process under a limit, and paces the garbage collector.
package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// The collector waits for at least this much garbage: computations allocate much
// and keep little. More would cost as much in fresh pages as it saves. Go's
// smallest goal is 4 MB at 100 percent.
const (
	slack       = 12 * megabyte
	idlePercent = int(slack / (4 * megabyte) * 100)
)

// Budget is the process's memory. It serves one goroutine at a time.
type Budget struct {
	limit   Size // 0 until the default is needed
	held    Size // by the session's variables, after the limit was passed
	percent int  // the collector's; 0 if GOGC has set it
}

// NewBudget takes charge of the collector. For a limit of 0 it takes most of what
// the machine allows, and looks that up only when a computation has run a while.
func NewBudget(limit Size) *Budget {
	b := new(Budget)
	if os.Getenv("GOGC") == "" {
		b.percent = idlePercent
		debug.SetGCPercent(b.percent)
	}
	if limit > 0 {
		b.setLimit(limit)
	}
	return b
}

// setLimit has the collector work harder before the limit, so that garbage does not reach it.
func (b *Budget) setLimit(limit Size) {
	b.limit = limit
	debug.SetMemoryLimit(min(int64(limit-limit/8), debug.SetMemoryLimit(-1)))
}

// Limit returns the limit.
func (b *Budget) Limit() Size {
	if b.limit == 0 {
		b.setLimit(allowed() / 5 * 4)
	}
	return b.limit
}

// Check returns the memory in use, and whether that is within the limit. A
// computation's watcher calls it every few milliseconds.
func (b *Budget) Check() (used Size, ok bool) {
	used, live, pointers := measure()
	b.pace(live, pointers)
	// Variables that fill the memory leave some room to look at them, or to kill them.
	b.held = min(b.held, used)
	ceiling := max(b.Limit(), b.held+b.limit/16)
	if used > ceiling && live <= ceiling {
		runtime.GC()
		used, _, _ = measure()
	}
	return used, used <= ceiling
}

// Recover gives back the memory of a computation that passed the limit.
func (b *Budget) Recover() {
	debug.FreeOSMemory()
	b.held, _, _ = measure()
}

// pace sets the collector's goal. A collection costs only what holds pointers,
// so a heap of matrices is allowed less garbage than one of syntax trees.
func (b *Budget) pace(live, pointers Size) {
	percent := idlePercent
	if live > 0 {
		percent = min(percent, int(10*max(slack, live/4, min(2*pointers, live))/live+1)*10)
	}
	if b.percent != 0 && percent != b.percent {
		b.percent = percent
		debug.SetGCPercent(percent)
	}
}

// measure returns the memory in use, garbage included, what the last collection kept, and how much of it holds pointers.
func measure() (used, live, pointers Size) {
	samples := []metrics.Sample{
		{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"},
		{Name: "/memory/classes/heap/free:bytes"}, {Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"},
	}
	metrics.Read(samples)
	at := func(i int) Size { return Size(samples[i].Value.Uint64()) }
	return at(0) - at(1) - at(2), at(3), at(4)
}
