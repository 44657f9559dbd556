//go:build !linux

package main

import "os"

// Memory is measured on Linux only.

func peakMemory(int) int64                   { return 0 }
func finalPeakMemory(*os.ProcessState) int64 { return 0 }
