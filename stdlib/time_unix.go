//go:build unix

package stdlib

import (
	"syscall"
	"time"
)

func processorTime(*call) time.Duration {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return must(time.Duration(usage.Utime.Nano()+usage.Stime.Nano()), err)
}
