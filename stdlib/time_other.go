//go:build !unix

package stdlib

import "time"

// processorTime falls back on the clock.
func processorTime(c *call) time.Duration { return time.Since(c.Interp.Started) }
