// Package memory keeps the process under a limit, and paces the garbage collector.
package memory

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"

	"diq/internal/memory/huge"
)

// The collector waits for at least this much garbage: computations allocate much
// and keep little. More would cost as much in fresh pages as it saves. Go's
// smallest goal is 4 MB at 100 percent.
const (
	slack       = 12 * megabyte
	idlePercent = int(slack / (4 * megabyte) * 100)
)

// Budget is the process's memory.
type Budget struct {
	mu      sync.Mutex
	limit   Size // 0 until the default is needed
	held    Size // by the session's variables, after the limit was passed
	marked  Size // how much of the heap has huge pages
	capped  bool // ulimit has lowered the limit
	percent int  // the collector's; 0 if GOGC has set it
}

// current is the budget that Reserve asks. A program that embeds diq has none.
var current atomic.Pointer[Budget]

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
	current.Store(b)
	return b
}

// setLimit has the collector work harder before the limit, so that garbage does not reach it.
// No limit can be above what ulimit leaves, where Go's runtime would end the process.
func (b *Budget) setLimit(limit Size) {
	used, _, _ := measure()
	b.limit = min(limit, max(processLimit(os.DirFS("/"), used), smallest))
	b.capped = b.limit < limit
	debug.SetMemoryLimit(min(int64(b.limit-b.limit/8), debug.SetMemoryLimit(-1)))
}

// Prepare readies the heap for computations. A short script that has none is over sooner without.
func Prepare() {
	if b := current.Load(); b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.markFirstStep()
	}
}

func (b *Budget) markFirstStep() {
	if b.marked == 0 {
		b.marked = huge.Step
		huge.Mark(1)
	}
}

// markAhead keeps huge pages ahead of a growing heap, while that is far from the limit.
func (b *Budget) markAhead(used Size) {
	const most = 4096 * megabyte
	b.markFirstStep()
	marked := max(b.marked, used) // one allocation may have gone far past the mark
	if used > b.marked*3/4 && 16*marked <= b.limit && marked < most {
		b.marked = 2 * marked
		huge.Mark(int(b.marked-used+huge.Step-1) / huge.Step)
	}
}

// Limit returns the limit.
func (b *Budget) Limit() Size {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.settle()
	return b.limit
}

func (b *Budget) settle() {
	if b.limit == 0 {
		b.setLimit(allowed() / 5 * 4)
	}
}

// Check returns the memory in use, and whether that is within the limit. A
// computation's watcher calls it every few milliseconds.
func (b *Budget) Check() (used Size, ok bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	used, live, pointers := measure()
	b.pace(live, pointers)
	ceiling := b.ceiling(used)
	if used > ceiling && live <= ceiling {
		runtime.GC()
		used, _, _ = measure()
	}
	b.markAhead(used)
	return used, used <= ceiling
}

// ceiling is the limit, but variables that fill the memory leave some room to look at them, or to kill them.
func (b *Budget) ceiling(used Size) Size {
	b.settle()
	b.held = min(b.held, used)
	return max(b.limit, b.held+b.limit/16)
}

// Hint says what to do about a lack of memory.
func Hint() string {
	const advice = "kill NAME; frees a value"
	if runtime.GOOS == "js" {
		return advice + ", and an installed diq has all of the machine's memory"
	}
	setter := "--memory"
	if b := current.Load(); b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		if b.capped {
			setter = "ulimit -v or -d"
		}
	}
	return setter + " sets the limit, and " + advice
}

// Refusal is the error of an allocation that does not fit.
type Refusal struct{ Wanted, Limit Size }

func (r Refusal) Error() string {
	return fmt.Sprintf("out of memory: this needs %v more, which would pass the limit of %v", r.Wanted, r.Limit)
}

// Reserve returns a Refusal unless that many more bytes fit. It comes before each large
// allocation, which a watcher would see only when it is too late.
func Reserve(bytes Size) error {
	b := current.Load()
	if bytes < megabyte || b == nil {
		return nil
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	used, _, _ := measure()
	ceiling := b.ceiling(used)
	if used+bytes > ceiling && bytes < ceiling {
		runtime.GC()
		used, _, _ = measure()
	}
	if used+bytes > ceiling {
		return Refusal{bytes, b.limit}
	}
	return nil
}

// Recover gives back the memory of a computation that passed the limit.
func (b *Budget) Recover() {
	b.mu.Lock()
	defer b.mu.Unlock()
	debug.FreeOSMemory()
	b.held, _, _ = measure()
}

// pace sets the collector's goal. A collection costs only what holds pointers,
// so a heap of matrices is allowed less garbage than one of syntax trees. A
// large heap is allowed no more than half its size.
func (b *Budget) pace(live, pointers Size) {
	percent := idlePercent
	if live > 0 {
		percent = min(percent, int(10*max(slack, live/4, min(2*pointers, live, max(4*slack, live/2)))/live+1)*10)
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
