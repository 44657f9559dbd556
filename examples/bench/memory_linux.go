package main

import (
	"fmt"
	"os"
	"strings"
	"syscall"
)

// peakMemory returns the most memory that a process has had so far, or 0 if it is gone.
func peakMemory(pid int) int64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kilobytes int64
	if _, err := fmt.Sscan(rest, &kilobytes); err != nil {
		return 0
	}
	return kilobytes << 10
}

// finalPeakMemory is for a process that was gone too soon for peakMemory. Its figure is
// never below this process's own memory, which the child had before it started its program.
func finalPeakMemory(state *os.ProcessState) int64 {
	return int64(state.SysUsage().(*syscall.Rusage).Maxrss) << 10
}
